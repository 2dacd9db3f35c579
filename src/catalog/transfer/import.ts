import { isDeepStrictEqual } from 'node:util';
import type { Database, Transaction } from '../../db/database';
import { badInput, UserError } from '../../errors';
import type { FigureDifference } from '../../files/checks/differences';
import { checkFileSize } from '../../files/limits';
import type { Mapping } from '../../files/mapping';
import { problemAt, say, type Problem } from '../../files/problems';
import type { FileDesign, FileReading, readDesigns, ReadOptions } from '../../files/read-designs';
import { heading } from '../../files/terms/vocabulary';
import { english, type Translate } from '../../i18n';
import { offload } from '../../offload/pool';
import type { analyzeWinding } from '../../reactor/analysis';
import type { Rating, RequirementsInput } from '../../reactor/types';
import { projectAccess, specificationAccess, type Actor } from '../access';
import { requireOpen } from '../archiving';
import { cleanLabels, storeDesigns, type NewDesign } from '../designs/store';
import { createSpecification, requirementsOf } from '../specifications';
import { cleanName } from '../text';
import { planImport, type Destination, type PlannedDesign, type PlannedGroup } from './plan';
import { templateMapping } from './templates';

const read = offload<typeof readDesigns>('files/read-designs', 'readDesigns');
const analyze = offload<typeof analyzeWinding>('reactor/analysis', 'analyzeWinding');

export interface ImportRequest extends Pick<
  ReadOptions,
  'fileName' | 'encoding' | 'decimalMark' | 'acceptDoubts' | 'withPreview'
> {
  projectId?: string | null;
  specificationId?: string | null;
  content: Uint8Array;
  /** They fill in what the file leaves open. */
  requirements?: RequirementsInput | null;
  dryRun?: boolean | null;
  /** The name of a saved mapping. */
  template?: string | null;
  /** It counts before the template. */
  mapping?: Mapping | null;
}

export interface ImportReport extends Omit<FileReading, 'designs'> {
  fileName: string;
  /** Whether the library now holds every design of the file. */
  stored: boolean;
  newCount: number;
  duplicateCount: number;
  designs: PlannedDesign[];
}

type WordedDifference = Omit<FigureDifference, 'term'> & { designName: string; sheet: string | null; figure: string };

export function differencesOf({ designs }: ImportReport, t: Translate = english): WordedDifference[] {
  return designs.flatMap(({ name, worksheet, differences }) =>
    differences.map(({ term, ...own }) => ({
      designName: name,
      sheet: worksheet,
      figure: heading({ ...term, label: t(term.label) }),
      ...own,
    })),
  );
}

async function requireDestination(db: Transaction, actor: Actor, request: ImportRequest): Promise<Destination> {
  const { projectId, specificationId, requirements } = request;
  if (projectId != null && specificationId == null) {
    const project = await projectAccess.require(db, actor, projectId, 'EDITOR', 'projectId');
    requireOpen(project);
    return { projectId: project.id };
  }
  if (projectId != null || specificationId == null) {
    throw badInput('projectId', 'or specificationId says where the designs go. Give exactly one of them.');
  }
  if (requirements)
    throw badInput('requirements', 'cannot go with a specification, which has its own. Leave them out.');
  const specification = await specificationAccess.require(db, actor, specificationId, 'EDITOR', 'specificationId');
  requireOpen(specification);
  return { projectId: specification.projectId, specification };
}

/** So that a dry run finds what storing would refuse. */
function labelErrors(design: FileDesign): Problem[] {
  try {
    cleanLabels(design);
    if (design.specificationName) cleanName('name of the specification', design.specificationName);
    return [];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return [
      problemAt(
        { sheet: design.worksheet ?? undefined, row: design.row },
        say('REFUSED_NAME', { cause: error.phrase }),
      ),
    ];
  }
}

function describeRating({ powerKvar, voltageV, inductanceMh }: Rating): string {
  const short = (value: number): number => Number(value.toPrecision(4));
  return `${short(powerKvar)} kvar, ${short(voltageV)} V, ${short(inductanceMh)} mH`;
}

async function storeGroup(db: Transaction, actor: Actor, projectId: string, group: PlannedGroup): Promise<void> {
  const designs = group.designs.filter(({ isDuplicate }) => !isDuplicate);
  if (designs.length === 0) return;
  const name = designs[0].specificationName ?? describeRating(group.requirements.rating);
  const specification =
    group.specification ??
    (await createSpecification(db, actor, { projectId, name, requirements: group.requirements }));
  const requirements = requirementsOf(specification);
  const rows: NewDesign[] = [];
  for (const design of designs) {
    // Requirements that differ in their last digits share a specification, and a stored sheet is true of exactly that.
    if (!isDeepStrictEqual(design.sheet.requirements, requirements))
      design.sheet = await analyze(requirements, design.winding);
    rows.push({ sheet: design.sheet, name: design.name, note: design.note, origin: 'IMPORTED' });
  }
  (await storeDesigns(db, specification, rows)).forEach((id, index) => (designs[index].designId = id));
}

/** Stores all of a file's designs or, if it has any error, none. Faults in the file are reported, not thrown. */
export async function importDesigns({ prisma }: Database, actor: Actor, request: ImportRequest): Promise<ImportReport> {
  const { content, encoding, decimalMark, acceptDoubts, withPreview } = request;
  checkFileSize(content.length);
  const fileName = cleanName('fileName', request.fileName);
  const destination = await requireDestination(prisma, actor, request);
  const { specification } = destination;
  const requirements = specification ? requirementsOf(specification) : (request.requirements ?? {});
  const mappings = [await templateMapping(prisma, request.template), request.mapping];
  const how = { encoding, decimalMark, mappings, acceptDoubts, withPreview };
  const reading = await read(content, { fileName, ...how, requirements, overrideFile: !!specification });

  const errors = [...reading.errors, ...reading.designs.flatMap(labelErrors)];
  const designs = reading.designs.map((design): PlannedDesign => ({ ...design, isDuplicate: false, designId: null }));
  const stored = errors.length === 0 && !request.dryRun;
  if (stored) {
    await prisma.$transaction(async (transaction) => {
      // Imports into one project take turns, so the second of two that race finds what the first has stored.
      await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('aircore_import'), hashtext(${destination.projectId}))`;
      // Access may have ended while the file was read.
      const groups = await planImport(transaction, await requireDestination(transaction, actor, request), designs);
      for (const group of groups) await storeGroup(transaction, actor, destination.projectId, group);
    });
  } else await planImport(prisma, destination, designs);

  for (const design of designs) design.designId ??= design.repeats?.designId ?? null;
  const duplicateCount = designs.filter(({ isDuplicate }) => isDuplicate).length;
  return { ...reading, fileName, stored, newCount: designs.length - duplicateCount, duplicateCount, designs, errors };
}
