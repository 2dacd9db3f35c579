import type { Database } from '../../db/database';
import { UserError } from '../../errors';
import { problemAt, say } from '../../files/problems';
import { phrase, type Phrase } from '../../i18n';
import type { Actor } from '../access';
import { haveSameRequirements, haveSameWinding } from './duplicates';
import { importDesigns, type ImportReport, type ImportRequest } from './import';

export interface ImportFile {
  fileName: string;
  /** Called when the file's turn comes, so that only one is in memory. It may throw a `UserError`. */
  read(): Uint8Array | Promise<Uint8Array>;
}

export interface ImportSummary {
  fileCount: number;
  /** The files that have errors. */
  refusedCount: number;
  /** Of the other files. */
  warnedCount: number;
  newCount: number;
  duplicateCount: number;
}

export interface BatchReport {
  summary: ImportSummary;
  files: ImportReport[];
}

/** The fields whose faults are one file's, and no reason to stop for the others. */
const OF_THE_FILE = ['contentBase64', 'fileName'];

function refusal(fileName: string, cause: Phrase): ImportReport {
  const errors = [problemAt({}, say('REFUSED_FILE', { cause }))];
  return {
    fileName,
    stored: false,
    newCount: 0,
    duplicateCount: 0,
    designs: [],
    errors,
    warnings: [],
    hasDoubts: false,
    grids: [],
  };
}

/** A dry run stores nothing, so the library cannot tell that an earlier file has the same design. */
function markRepeats(report: ImportReport, earlier: ImportReport[]): void {
  const before = earlier.flatMap(({ designs, errors }) =>
    errors.length === 0 ? designs.filter(({ isDuplicate }) => !isDuplicate) : [],
  );
  for (const design of report.designs.filter(({ isDuplicate }) => !isDuplicate)) {
    const twin = before.findIndex(
      ({ sheet }) =>
        haveSameWinding(sheet, design.sheet) && haveSameRequirements(sheet.requirements, design.sheet.requirements),
    );
    if (twin < 0) continue;
    before.splice(twin, 1);
    design.isDuplicate = true;
    report.newCount -= 1;
    report.duplicateCount += 1;
  }
}

function summaryOf(files: ImportReport[]): ImportSummary {
  const sound = files.filter(({ errors }) => errors.length === 0);
  return {
    fileCount: files.length,
    refusedCount: files.length - sound.length,
    warnedCount: sound.filter(({ warnings }) => warnings.length > 0).length,
    newCount: sound.reduce((count, { newCount }) => count + newCount, 0),
    duplicateCount: sound.reduce((count, { duplicateCount }) => count + duplicateCount, 0),
  };
}

/** Each file is stored whole or not at all, whatever becomes of the others. */
export async function importFiles(
  database: Database,
  actor: Actor,
  files: ImportFile[],
  request: Omit<ImportRequest, 'fileName' | 'content'>,
  maxDesigns = Infinity,
): Promise<BatchReport> {
  const reports: ImportReport[] = [];
  for (const { fileName, read } of files) {
    const imported = async (): Promise<ImportReport> =>
      reports.reduce((count, { designs }) => count + designs.length, 0) < maxDesigns
        ? importDesigns(database, actor, { ...request, fileName, content: await read() })
        : refusal(
            fileName,
            phrase('The files before it hold {{max}} designs or more. Import it after them.', { max: maxDesigns }),
          );
    const report = await imported().catch((error: unknown) => {
      // Once a file is stored, no refusal may take the place of the report that says so.
      const goesOn = ({ field = '' }: UserError): boolean =>
        OF_THE_FILE.includes(field) || reports.some(({ stored }) => stored);
      if (error instanceof UserError && goesOn(error)) return refusal(fileName, error.phrase);
      throw error;
    });
    if (request.dryRun) markRepeats(report, reports);
    reports.push(report);
  }
  return { summary: summaryOf(reports), files: reports };
}
