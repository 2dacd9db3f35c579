// A calculation sheet as JSON or as a file.
import { writeFile } from 'node:fs/promises';
import { badInput, UserError } from '../errors';
import type { DocumentRequest } from '../files/exports/documents';
import type { FieldRequest } from '../files/exports/documents/stray-field';
import type { Subject } from '../files/exports/documents/subject';
import { DEFAULT_FLUX_DENSITIES_MT } from '../files/limits';
import { quote } from '../files/problems';
import type { FileDesign } from '../files/read-designs';
import { wordFindings } from '../reactor/findings';
import { marginsOf } from '../reactor/margins';
import { materialsOf } from '../reactor/materials';
import { secondOpinion } from '../reactor/second-opinion';
import { fieldDistances, fluxDensities } from '../reactor/stray-field';
import type { CalculationSheet } from '../reactor/types';
import { DOCUMENTS, PAPERS, type SheetFlags } from './sheet-flags';

export const NO_FIELD: FieldRequest = { points: [], fluxDensitiesMt: [] };

function sheetFields(sheet: CalculationSheet): object {
  const { set } = sheet;
  const opinion = secondOpinion(sheet);
  return {
    ...sheet,
    ...wordFindings(sheet),
    margins: marginsOf(sheet),
    materials: materialsOf(sheet),
    set: set && { ...set, phases: set.phases.map(sheetFields) },
    secondOpinion: opinion && sheetFields(opinion),
  };
}

/** The API's `CalculationSheet`. Its fields that take arguments are there if their flags are. */
export function sheetJson(sheet: CalculationSheet, { points, fluxDensitiesMt }: FieldRequest): object {
  return {
    ...sheetFields(sheet),
    ...(points.length > 0 && { fluxDensities: fluxDensities(sheet, points) }),
    ...(fluxDensitiesMt.length > 0 && { fieldDistances: fluxDensitiesMt.map((value) => fieldDistances(sheet, value)) }),
  };
}

type NamedSheet = Pick<FileDesign, 'sheet' | 'name' | 'note' | 'specificationName'>;

export function names(designs: NamedSheet[]): string {
  return designs.map(({ name }) => quote(name)).join(', ');
}

export function requestOf({ points, fluxDensitiesMt }: FieldRequest, flags: SheetFlags): DocumentRequest {
  return {
    kind: DOCUMENTS[flags.document ?? 'calculation-sheet'],
    language: flags.language ?? 'en',
    points,
    fluxDensitiesMt: fluxDensitiesMt.length > 0 ? fluxDensitiesMt : DEFAULT_FLUX_DENSITIES_MT,
  };
}

export async function saveDocument(
  output: string,
  subject: Subject,
  field: FieldRequest,
  flags: SheetFlags,
): Promise<void> {
  const format = /\.xlsx$/i.test(output) ? 'XLSX' : /\.csv$/i.test(output) ? 'CSV' : undefined;
  if (!format) throw badInput('--output', 'must end in .xlsx or .csv.');
  const { writeDocument } = await import('../files/exports/index.js');
  const { contentBase64 } = await writeDocument(subject, requestOf(field, flags), format, PAPERS[flags.paper ?? 'a4']);
  try {
    await writeFile(output, contentBase64, { encoding: 'base64', flag: flags.overwrite ? 'w' : 'wx' });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    throw new UserError('CONFLICT', `${output} exists. Choose another name, or add --overwrite.`);
  }
  console.error(`Wrote ${output}.`);
}

export async function saveSheet(
  output: string,
  designs: NamedSheet[],
  field: FieldRequest,
  flags: SheetFlags,
): Promise<void> {
  if (designs.length > 1) throw badInput('--output', `takes one design. Choose with --design among ${names(designs)}.`);
  const [{ sheet, name, note, specificationName }] = designs;
  await saveDocument(output, { sheet, name, note, specification: specificationName, project: null }, field, flags);
}
