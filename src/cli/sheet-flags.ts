import { Option, type Command } from 'commander';
import type { DocumentKind } from '../files/exports/documents';
import type { Paper } from '../files/exports/page-setup';
import { LANGUAGES, type Language } from '../i18n/phrase';

export const DOCUMENTS = {
  'calculation-sheet': 'CALCULATION_SHEET',
  'winding-card': 'WINDING_CARD',
  datasheet: 'DATASHEET',
} satisfies Record<string, DocumentKind>;

export const PAPERS = { a4: 'A4', letter: 'LETTER' } satisfies Record<string, Paper>;

export interface SheetFlags {
  document?: keyof typeof DOCUMENTS;
  language?: Language;
  paper?: keyof typeof PAPERS;
  output?: string;
  overwrite?: boolean;
}

export function addSheetFlags(command: Command): Command {
  const choice = (flag: string, description: string, choices: readonly string[]): Option =>
    new Option(flag, `${description}; ${choices[0]} if omitted`).choices(choices);
  return command
    .addOption(choice('--document <kind>', 'which document of the design to print', Object.keys(DOCUMENTS)))
    .addOption(choice('--language <tag>', "the document's language", LANGUAGES))
    .option('--output <file>', 'also write the document to an .xlsx or .csv file')
    .addOption(choice('--paper <size>', 'what the workbook is set up to print on', Object.keys(PAPERS)))
    .option('--overwrite', 'replace that file if it exists');
}
