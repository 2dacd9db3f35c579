import { writeFile } from 'node:fs/promises';
import { badInput, UserError } from '../errors';
import type { FieldRequest } from '../files/exports/sheet-details';
import { DEFAULT_FLUX_DENSITIES_MT } from '../files/limits';
import { quote } from '../files/problems';
import { readDesigns, type FileDesign } from '../files/read-designs';
import { marginsOf } from '../reactor/margins';
import { materialsOf } from '../reactor/materials';
import { fieldDistances, fluxDensities } from '../reactor/stray-field';
import type { CalculationSheet, FieldPoint } from '../reactor/types';
import { printFindings, readInputFile, type FileFlags } from './file-flags';
import { requirementsFromFlags } from './requirement-flags';

export interface AnalyzeFlags extends FileFlags {
  design?: string;
  fieldAtMm?: FieldPoint[];
  fluxDensityMt?: number[];
  output?: string;
  overwrite?: boolean;
}

/** The API's `CalculationSheet`. Its fields that take arguments are there if their flags are. */
export function sheetJson(sheet: CalculationSheet, { points, fluxDensitiesMt }: FieldRequest): object {
  return {
    ...sheet,
    margins: marginsOf(sheet),
    materials: materialsOf(sheet),
    ...(points.length > 0 && { fluxDensities: fluxDensities(sheet, points) }),
    ...(fluxDensitiesMt.length > 0 && { fieldDistances: fluxDensitiesMt.map((value) => fieldDistances(sheet, value)) }),
  };
}

type NamedSheet = Pick<FileDesign, 'sheet' | 'name' | 'note' | 'specificationName'>;

function names(designs: NamedSheet[]): string {
  return designs.map(({ name }) => quote(name)).join(', ');
}

export async function saveSheet(
  output: string,
  designs: NamedSheet[],
  field: FieldRequest,
  overwrite = false,
): Promise<void> {
  const format = /\.xlsx$/i.test(output) ? 'XLSX' : /\.csv$/i.test(output) ? 'CSV' : undefined;
  if (!format) throw badInput('--output', 'must end in .xlsx or .csv.');
  if (designs.length > 1) throw badInput('--output', `takes one design. Choose with --design among ${names(designs)}.`);
  const { writeSheet } = await import('../files/exports/index.js');
  const [{ sheet, name, note, specificationName }] = designs;
  const fluxDensitiesMt = field.fluxDensitiesMt.length > 0 ? field.fluxDensitiesMt : DEFAULT_FLUX_DENSITIES_MT;
  const labeled = { sheet, name, note, specification: specificationName, project: null };
  const { contentBase64 } = await writeSheet(labeled, { ...field, fluxDensitiesMt }, format);
  try {
    await writeFile(output, contentBase64, { encoding: 'base64', flag: overwrite ? 'w' : 'wx' });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    throw new UserError('CONFLICT', `${output} exists. Choose another name, or add --overwrite.`);
  }
  console.error(`Wrote ${output}.`);
}

export async function analyze(file: string, flags: AnalyzeFlags): Promise<void> {
  const reading = await readDesigns(await readInputFile(file), {
    fileName: file === '-' ? 'Design' : file,
    encoding: flags.encoding,
    decimalMark: flags.decimalMark,
    requirements: requirementsFromFlags(flags),
    overrideFile: true,
  });
  const designs = reading.designs.filter(({ name }) => flags.design === undefined || name === flags.design);
  printFindings({ ...reading, designs });
  if (reading.designs.length === 0) throw new UserError('BAD_USER_INPUT', 'No sheet could be computed.');
  if (designs.length === 0) throw badInput('--design', `names none of ${names(reading.designs)}.`);

  const field = { points: flags.fieldAtMm ?? [], fluxDensitiesMt: flags.fluxDensityMt ?? [] };
  if (flags.output !== undefined) await saveSheet(flags.output, designs, field, flags.overwrite);
  if (flags.json) {
    const isOne = designs.length === 1 && (flags.design !== undefined || reading.errors.length === 0);
    const named = (): object[] => designs.map(({ name, sheet }) => ({ name, ...sheetJson(sheet, field) }));
    console.log(JSON.stringify(isOne ? sheetJson(designs[0].sheet, field) : named(), null, 2));
  } else {
    const { sheetText } = await import('./sheet-text.js');
    console.log(designs.map(({ name, sheet }) => sheetText(name, sheet, field)).join('\n\n\n'));
  }
}
