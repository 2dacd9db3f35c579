import { badInput, UserError } from '../errors';
import type { Mapping } from '../files/mapping';
import { readDesigns } from '../files/read-designs';
import type { FieldPoint } from '../reactor/types';
import { mappingFromFlags, printFindings, readInputFile, type FileFlags } from './file-flags';
import { requirementsFromFlags } from './requirement-flags';
import type { SheetFlags } from './sheet-flags';
import { names, saveSheet, sheetJson } from './sheet-output';

export interface AnalyzeFlags extends FileFlags, SheetFlags {
  design?: string;
  fieldAtMm?: FieldPoint[];
  fluxDensityMt?: number[];
}

/** Only a template needs the database, whose modules take long to load. */
async function savedMapping(name: string): Promise<Mapping | null> {
  const { withDatabase } = await import('./import.js');
  const { templateMapping } = await import('../catalog/transfer/templates.js');
  return withDatabase(({ prisma }) => templateMapping(prisma, name));
}

export async function analyze(file: string, flags: AnalyzeFlags): Promise<void> {
  const reading = await readDesigns(await readInputFile(file), {
    fileName: file === '-' ? 'Design' : file,
    encoding: flags.encoding,
    decimalMark: flags.decimalMark,
    mappings: [flags.template === undefined ? null : await savedMapping(flags.template), mappingFromFlags(flags)],
    acceptDoubts: flags.acceptDoubts,
    requirements: requirementsFromFlags(flags),
    overrideFile: true,
  });
  const designs = reading.designs.filter(({ name }) => flags.design === undefined || name === flags.design);
  printFindings({ ...reading, designs });
  if (reading.designs.length === 0) throw new UserError('BAD_USER_INPUT', 'No sheet could be computed.');
  if (designs.length === 0) throw badInput('--design', `names none of ${names(reading.designs)}.`);

  const field = { points: flags.fieldAtMm ?? [], fluxDensitiesMt: flags.fluxDensityMt ?? [] };
  if (flags.output !== undefined) await saveSheet(flags.output, designs, field, flags);
  if (flags.json) {
    const isOne = designs.length === 1 && (flags.design !== undefined || reading.errors.length === 0);
    const named = (): object[] => designs.map(({ name, sheet }) => ({ name, ...sheetJson(sheet, field) }));
    console.log(JSON.stringify(isOne ? sheetJson(designs[0].sheet, field) : named(), null, 2));
  } else {
    const { sheetText } = await import('./sheet-text.js');
    console.log(designs.map(({ name, sheet }) => sheetText(name, sheet, field, flags)).join('\n\n\n'));
  }
}
