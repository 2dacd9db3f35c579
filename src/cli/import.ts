import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { validate as isId } from 'uuid';
import { notFound, visibleProjects, type Actor } from '../catalog/access';
import { hostUser } from '../catalog/administrator';
import { differencesOf, importDesigns, type ImportReport } from '../catalog/transfer/import';
import type { PlannedDesign } from '../catalog/transfer/plan';
import { attach } from '../db/connect';
import type { Database } from '../db/database';
import { databaseLocation, requireExisting } from '../db/location';
import { badInput } from '../errors';
import { tableLines } from '../files/exports/document';
import { stopOffloadThreads } from '../offload/pool';
import { printFindings, readInputFile, type FileFlags } from './file-flags';
import { requirementsFromFlags } from './requirement-flags';
import { textTable } from './sheet-text';

export interface ImportFlags extends FileFlags {
  project?: string;
  specification?: string;
  dryRun?: boolean;
  user?: string;
}

async function projectIdOf({ prisma }: Database, actor: Actor, nameOrId: string): Promise<string> {
  if (isId(nameOrId)) return nameOrId;
  const projects = await prisma.project.findMany({ where: { name: nameOrId.trim(), ...visibleProjects(actor) } });
  if (projects.length === 0) throw notFound('--project', 'project');
  if (projects.length === 1) return projects[0].id;
  throw badInput(
    '--project',
    `names several projects. Give one of their ids: ${projects.map(({ id }) => id).join(', ')}.`,
  );
}

function reportJson(report: ImportReport): object {
  const designs = report.designs.map(({ name, note, worksheet, row, isDuplicate, designId, sheet }) => ({
    ...{ name, note, worksheet, row, isDuplicate, sheet },
    design: designId && { id: designId },
  }));
  return { ...report, designs, differences: differencesOf(report) };
}

function reportText({ designs, stored, newCount, duplicateCount }: ImportReport): string {
  const lines = tableLines<PlannedDesign>(
    [
      { label: 'Design', of: ({ name }) => name },
      { label: 'Power', unit: 'kvar', decimals: 1, of: ({ sheet }) => sheet.requirements.rating.powerKvar },
      { label: 'Mass', unit: 'kg', decimals: 2, of: ({ sheet }) => sheet.massKg },
      { label: 'Loss', unit: 'W', decimals: 1, of: ({ sheet }) => sheet.lossW },
      { label: 'Broken limits', of: ({ sheet }) => sheet.violations.length },
      { label: 'Status', of: ({ isDuplicate }) => (isDuplicate ? 'duplicate' : 'new') },
      { label: 'Id', of: ({ designId }) => designId ?? '' },
    ],
    designs,
  );
  const added = `${newCount} new design${newCount === 1 ? '' : 's'}`;
  return `${textTable(lines)}\n${stored ? 'Stored' : 'Dry run: would store'} ${added}; ${duplicateCount} already there.`;
}

export async function importFile(file: string, flags: ImportFlags): Promise<void> {
  if (flags.project === undefined && flags.specification === undefined) {
    throw badInput('--project', 'or --specification says where the designs go. Give one of them.');
  }
  const content = await readInputFile(file);
  const requirements = requirementsFromFlags(flags);
  const database = await attach(requireExisting(databaseLocation(process.env)));
  let report: ImportReport;
  try {
    const actor = await hostUser(database, flags.user);
    report = await importDesigns(database, actor, {
      projectId: flags.project === undefined ? undefined : await projectIdOf(database, actor, flags.project),
      specificationId: flags.specification,
      fileName: file === '-' ? 'Design' : path.basename(file),
      content,
      requirements: isDeepStrictEqual(requirements, { rating: {} }) ? undefined : requirements,
      dryRun: flags.dryRun,
      encoding: flags.encoding,
      decimalMark: flags.decimalMark,
    });
  } finally {
    await stopOffloadThreads();
    await database.close();
  }

  if (flags.json) console.log(JSON.stringify(reportJson(report), null, 2));
  else printFindings(report);
  if (report.errors.length > 0) {
    // Ending by an error would cut off a report that is still on its way through a pipe.
    console.error('aircore: The file has errors, so nothing was stored.');
    process.exitCode = 1;
  } else if (!flags.json) console.log(reportText(report));
}
