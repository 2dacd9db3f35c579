import type { Database } from '../../db/database';
import { UserError } from '../../errors';
import { problemAt, say } from '../../files/problems';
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

function refusal(fileName: string, error: unknown): ImportReport {
  if (!(error instanceof UserError) || !OF_THE_FILE.includes(error.field ?? '')) throw error;
  const errors = [problemAt({}, say('REFUSED_FILE', { cause: error.phrase }))];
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
): Promise<BatchReport> {
  const reports: ImportReport[] = [];
  for (const { fileName, read } of files) {
    const imported = async (): Promise<ImportReport> =>
      importDesigns(database, actor, { ...request, fileName, content: await read() });
    const report = await imported().catch((error: unknown) => refusal(fileName, error));
    if (request.dryRun) markRepeats(report, reports);
    reports.push(report);
  }
  return { summary: summaryOf(reports), files: reports };
}
