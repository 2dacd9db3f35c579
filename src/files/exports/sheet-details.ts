// The tables that go with a calculation sheet. Imports skip them, since all of it is computed.
import { wordFindings } from '../../reactor/findings';
import { marginsOf } from '../../reactor/margins';
import { materialsOf } from '../../reactor/materials';
import { fieldDistances, fluxDensities } from '../../reactor/stray-field';
import type { CalculationSheet, FieldPoint } from '../../reactor/types';
import { NOT_READ } from '../tables/scan';
import { NUMBER_WIDTH, tableLines, type Line, type TableColumn, type Worksheet } from './document';

/** Where the stray field is wanted. */
export interface FieldRequest {
  points: FieldPoint[];
  fluxDensitiesMt: number[];
}

export interface DetailTable {
  title: string;
  lines: Line[];
}

const TEXT_WIDTH = 60;

function table<Row>(title: string, rows: Row[], columns: TableColumn<Row>[]): DetailTable[] {
  return rows.length > 0 ? [{ title, lines: tableLines(columns, rows) }] : [];
}

export function marginTables(sheet: CalculationSheet): DetailTable[] {
  return table('Margins', marginsOf(sheet), [
    { label: 'Limit', of: ({ label }) => label },
    { label: 'Unit', of: ({ unit }) => unit },
    { label: 'Bound', of: ({ limit }) => (limit.startsWith('min') ? 'at least' : 'at most') },
    { label: 'Allowed', decimals: 2, of: ({ allowed }) => allowed },
    { label: 'Actual', decimals: 2, of: ({ actual }) => actual },
    { label: 'Margin', decimals: 2, of: ({ margin }) => margin },
    { label: 'Verdict', of: ({ met }) => (met ? 'met' : 'BROKEN') },
  ]);
}

export function lossTables({ losses, lossW, spectrum, encapsulations }: CalculationSheet): DetailTable[] {
  const parts = Object.entries({
    'Resistive (I²R)': losses.resistiveW,
    'Added by the loss factor': losses.allowanceW,
    Eddy: losses.eddyW,
    Stray: losses.strayW,
    Total: lossW,
  }).filter(([, partW]) => partW !== null);
  return [
    ...table('Loss parts', parts, [
      { label: 'Part', of: ([part]) => part },
      { label: 'Loss', unit: 'W', decimals: 1, of: ([, partW]) => partW },
    ]),
    ...table('Loss by frequency', spectrum.length > 1 ? spectrum : [], [
      { label: 'Frequency', unit: 'Hz', decimals: 1, of: ({ frequencyHz }) => frequencyHz },
      { label: 'Current', unit: 'A', decimals: 2, of: ({ currentA }) => currentA },
      { label: 'Voltage', unit: 'V', decimals: 1, of: ({ voltageV }) => voltageV },
      { label: 'Resistive loss', unit: 'W', decimals: 1, of: ({ resistiveLossW }) => resistiveLossW },
      { label: 'Eddy loss', unit: 'W', decimals: 1, of: ({ eddyLossW }) => eddyLossW },
    ]),
    ...table('Encapsulations', encapsulations, [
      { label: 'Encapsulation', decimals: 0, of: (row) => encapsulations.indexOf(row) + 1 },
      { label: 'Inner diameter', unit: 'mm', decimals: 2, of: ({ innerDiameterMm }) => innerDiameterMm },
      { label: 'Outer diameter', unit: 'mm', decimals: 2, of: ({ outerDiameterMm }) => outerDiameterMm },
      { label: 'Height', unit: 'mm', decimals: 2, of: ({ heightMm }) => heightMm },
      { label: 'Loss', unit: 'W', decimals: 1, of: (row) => row.lossW },
      { label: 'Temperature rise', unit: 'K', decimals: 2, of: ({ temperatureRiseK }) => temperatureRiseK },
    ]),
  ];
}

export function materialTables(sheet: CalculationSheet): DetailTable[] {
  return table('Materials', materialsOf(sheet), [
    { label: 'Wire diameter', unit: 'mm', decimals: 2, of: ({ wireDiameterMm }) => wireDiameterMm },
    { label: 'Length', unit: 'm', decimals: 1, of: ({ lengthM }) => lengthM },
    { label: 'Mass', unit: 'kg', decimals: 2, of: ({ massKg }) => massKg },
  ]);
}

export function fieldTables(sheet: CalculationSheet, { points, fluxDensitiesMt }: FieldRequest): DetailTable[] {
  const distances = fluxDensitiesMt.map((fluxDensityMt) => fieldDistances(sheet, fluxDensityMt));
  return [
    ...table('Stray field: distances from the center', distances, [
      { label: 'Flux density', unit: 'mT', of: ({ fluxDensityMt }) => fluxDensityMt },
      { label: 'Along the axis', unit: 'mm', decimals: 0, of: ({ axialMm }) => axialMm },
      { label: 'In the mid-plane', unit: 'mm', decimals: 0, of: ({ radialMm }) => radialMm },
    ]),
    ...table('Stray field at points', fluxDensities(sheet, points), [
      { label: 'From the axis', unit: 'mm', of: ({ radialMm }) => radialMm },
      { label: 'From the mid-plane', unit: 'mm', of: ({ axialMm }) => axialMm },
      { label: 'Radial', unit: 'mT', decimals: 4, of: ({ radialMt }) => radialMt },
      { label: 'Axial', unit: 'mT', decimals: 4, of: ({ axialMt }) => axialMt },
      { label: 'Total', unit: 'mT', decimals: 4, of: ({ totalMt }) => totalMt },
    ]),
  ];
}

function worksheet(name: string, tables: DetailTable[], widths: number[]): Worksheet {
  const lines = tables.flatMap(({ title, lines: own }): Line[] => [
    { cells: [] },
    { style: 'bold', cells: [title] },
    ...own,
  ]);
  return { name, lines: [{ style: 'title', cells: [`${name} ${NOT_READ}`] }, ...lines], frozenLines: 0, widths };
}

export function detailWorksheets(sheet: CalculationSheet, field: FieldRequest): Worksheet[] {
  const sentences = (title: string, texts: string[]): DetailTable => ({
    title,
    lines: (texts.length > 0 ? texts : ['None.']).map((text) => ({ cells: [text] })),
  });
  const checks = [
    ...marginTables(sheet),
    sentences(
      'Broken limits',
      wordFindings(sheet).violations.map(({ message }) => message),
    ),
    sentences('Warnings', wordFindings(sheet).warnings),
  ];
  const methods = table(`Model version ${sheet.modelVersion}`, wordFindings(sheet).methods, [
    { label: 'Subject', of: ({ subject }) => subject },
    { label: 'Method', of: ({ method }) => method },
    { label: 'Checked against', of: ({ checkedAgainst }) => checkedAgainst },
  ]).map(({ title, lines }) => ({ title, lines: lines.map((line): Line => ({ style: 'prose', ...line })) }));
  const numbers = [TEXT_WIDTH / 2, ...Array<number>(6).fill(NUMBER_WIDTH)];
  return [
    worksheet('Margins', checks, numbers.with(0, TEXT_WIDTH)),
    worksheet('Losses and field', [...lossTables(sheet), ...fieldTables(sheet, field)], numbers),
    worksheet('Materials', materialTables(sheet), numbers),
    worksheet('Methods', methods, [TEXT_WIDTH / 2, TEXT_WIDTH, TEXT_WIDTH]),
  ];
}
