// A calculation sheet for a terminal, from the same tables as an export.
import Table from 'cli-table3';
import { tableLines, type Line, type Value } from '../files/exports/document';
import {
  fieldTables,
  lossTables,
  marginTables,
  materialTables,
  type DetailTable,
  type FieldRequest,
} from '../files/exports/sheet-details';
import { resultLines, verdictOf } from '../files/exports/sheet';
import { LAYER_COLUMNS, layerPositions } from '../files/terms/layer-terms';
import { wordFindings } from '../reactor/findings';
import type { CalculationSheet, Requirements } from '../reactor/types';

/** The layer columns that fit in a terminal, under short headers. */
const SHORT_LABELS: Record<string, string> = {
  encapsulation: 'Enc.',
  wireDiameterMm: 'Wire',
  strands: 'Strands',
  layer: 'Layer',
  meanDiameterMm: 'Diameter',
  heightMm: 'Height',
  turns: 'Turns',
  wholeTurns: 'Whole',
  extraArms: 'Arms',
  currentA: 'I',
  currentDensityAPerMm2: 'J',
  resistiveVoltageV: 'IR',
};
const BORDERS =
  'top top-mid top-left top-right bottom bottom-mid bottom-left bottom-right left-mid mid mid-mid right right-mid';

function shown(cell: Value): string {
  if (cell === null || cell instanceof Date || typeof cell !== 'object') return String(cell ?? '');
  if (cell.value === null) return '';
  return cell.decimals === undefined ? String(Number(cell.value.toFixed(3))) : cell.value.toFixed(cell.decimals);
}

export function textTable(lines: Line[]): string {
  const table = new Table({
    chars: { ...Object.fromEntries(BORDERS.split(' ').map((border) => [border, ''])), left: '  ', middle: '  ' },
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': 0 },
    colAligns: lines[lines.length - 1].cells.map((cell) => (typeof cell === 'string' ? 'left' : 'right')),
  });
  table.push(...lines.map(({ cells }) => cells.map(shown)));
  return table.toString().replace(/ +$/gm, '');
}

export function ratingText({ rating, construction }: Requirements): string {
  const { powerKvar, voltageV, currentA, inductanceMh, frequencyHz } = rating;
  const [kvar, volts, amperes, mh] = [powerKvar, voltageV, currentA, inductanceMh].map((value) =>
    Number(value.toPrecision(5)),
  );
  return `Rated ${kvar} kvar, ${volts} V, ${amperes} A, ${mh} mH, ${frequencyHz} Hz; loss model ${construction.lossModel}`;
}

export function sheetText(name: string, sheet: CalculationSheet, field: FieldRequest): string {
  const columns = LAYER_COLUMNS.filter(({ key }) => key in SHORT_LABELS).map((term) => ({
    ...term,
    label: SHORT_LABELS[term.key],
  }));
  const tables: DetailTable[] = [
    { title: 'Layers', lines: tableLines(columns, layerPositions(sheet)) },
    { title: 'Results', lines: resultLines(sheet) },
    ...lossTables(sheet),
    ...materialTables(sheet),
    ...fieldTables(sheet, field),
    ...marginTables(sheet),
  ];
  const list = (title: string, texts: string[]): string[] => (texts.length > 0 ? [[title, ...texts].join('\n  ')] : []);
  return [
    `${name}: ${verdictOf(sheet)}\n${ratingText(sheet.requirements)}`,
    ...tables.map(({ title, lines }) => `${title}\n${textTable(lines)}`),
    ...list(
      'Broken limits',
      wordFindings(sheet).violations.map(({ message }) => message),
    ),
    ...list('Warnings', wordFindings(sheet).warnings),
    ...list(
      'Methods',
      wordFindings(sheet).methods.map(
        ({ subject, method, checkedAgainst }) => `${subject}: ${method}\n    Checked against: ${checkedAgainst}`,
      ),
    ),
  ].join('\n\n');
}
