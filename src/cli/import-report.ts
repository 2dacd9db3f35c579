import { MAX_NAME_LENGTH } from '../catalog/text';
import { differencesOf, type ImportReport } from '../catalog/transfer/import';
import type { BatchReport } from '../catalog/transfer/import-files';
import type { PlannedDesign } from '../catalog/transfer/plan';
import { tableLines } from '../files/exports/document';
import { quote } from '../files/problems';
import { printFindings } from './file-flags';
import { textTable } from './sheet-text';

function reportJson(report: ImportReport): object {
  const designs = report.designs.map(({ name, note, worksheet, row, isDuplicate, designId, sheet }) => ({
    ...{ name, note, worksheet, row, isDuplicate, sheet },
    design: designId && { id: designId },
  }));
  const [errors, warnings] = [report.errors, report.warnings].map((problems) =>
    problems.map(({ statement, ...problem }) => ({ ...problem, code: statement?.code ?? null })),
  );
  return { ...report, grids: undefined, designs, errors, warnings, differences: differencesOf(report) };
}

function outcomeText(isStored: boolean, newCount: number, duplicateCount: number): string {
  const added = `${newCount} new design${newCount === 1 ? '' : 's'}`;
  return `${isStored ? 'Stored' : 'Dry run: would store'} ${added}; ${duplicateCount} already there.`;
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
  return `${textTable(lines)}\n${outcomeText(stored, newCount, duplicateCount)}`;
}

export function printReport(report: ImportReport, asJson = false): void {
  if (asJson) console.log(JSON.stringify(reportJson(report), null, 2));
  else printFindings(report);
  if (report.errors.length > 0) console.error('aircore: The file has errors, so nothing was stored.');
  else if (!asJson) console.log(reportText(report));
}

/** The summary, a line for each file, and then on standard error what was found in each. */
export function printBatch({ summary, files }: BatchReport, isDryRun = false, asJson = false): void {
  if (asJson) return console.log(JSON.stringify({ summary, files: files.map(reportJson) }, null, 2));
  const { fileCount, refusedCount, warnedCount, newCount, duplicateCount } = summary;
  console.log(
    `${fileCount} files: ${fileCount - refusedCount} read (${warnedCount} with warnings), ${refusedCount} refused.`,
  );
  console.log(`${outcomeText(!isDryRun, newCount, duplicateCount)}\n`);
  const ordered = files.toSorted((first, second) => Math.sign(second.errors.length) - Math.sign(first.errors.length));
  const unlessRefused = (count: 'newCount' | 'duplicateCount') => (report: ImportReport) =>
    report.errors.length > 0 ? '' : report[count];
  const lines = tableLines<ImportReport>(
    [
      { label: 'File', of: ({ fileName }) => fileName },
      { label: 'Status', of: ({ errors }) => (errors.length > 0 ? 'refused' : 'read') },
      { label: 'New', of: unlessRefused('newCount') },
      { label: 'Already there', of: unlessRefused('duplicateCount') },
      { label: 'Errors', of: ({ errors }) => errors.length },
      { label: 'Warnings', of: ({ warnings }) => warnings.length },
    ],
    ordered,
  );
  console.log(textTable(lines));
  for (const report of ordered.filter(
    (own) => own.errors.length + own.warnings.length + differencesOf(own).length > 0,
  )) {
    console.error(`\n${quote(report.fileName, MAX_NAME_LENGTH)}:`);
    printFindings(report);
  }
}
