// Documents for a terminal, from the same blocks as a page or a workbook.
import Table from 'cli-table3';
import { isBlank, shown, type Block, type Line } from '../files/exports/document';
import { composeDocument } from '../files/exports/documents';
import { detailParts, layerTables, resultFacts } from '../files/exports/documents/calculation-sheet';
import { opinionCautions } from '../files/exports/documents/second-opinion';
import type { FieldRequest } from '../files/exports/documents/stray-field';
import { verdictOf, type Subject } from '../files/exports/documents/subject';
import { conductorName } from '../files/exports/documents/words';
import { LAYER_COLUMNS } from '../files/terms/layer-terms';
import { english } from '../i18n';
import { wordFindings } from '../reactor/findings';
import { secondOpinion } from '../reactor/second-opinion';
import type { CalculationSheet, Requirements } from '../reactor/types';
import type { SheetFlags } from './sheet-flags';
import { requestOf } from './sheet-output';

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

export function textTable(lines: Line[]): string {
  const table = new Table({
    chars: { ...Object.fromEntries(BORDERS.split(' ').map((border) => [border, ''])), left: '  ', middle: '  ' },
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': 0 },
    colAligns: lines[lines.length - 1].cells.map((cell) => (typeof cell === 'string' ? 'left' : 'right')),
  });
  table.push(...lines.map(({ cells }) => cells.map((cell) => (isBlank(cell) ? '________' : shown(cell)))));
  return table.toString().replace(/ +$/gm, '');
}

function blockText({ kind, title, lines, note }: Block): string {
  const joined = ({ cells: [label, ...values] }: Line): Line => ({
    cells: [label, values.length > 1 ? values.map(shown).join(' ') : values[0]],
  });
  const body =
    kind === 'TEXT'
      ? lines.map(({ cells }) => `  ${shown(cells[0])}`).join('\n')
      : textTable(kind === 'FACTS' ? lines.map(joined) : lines);
  return [title, body, note && `  ${note}`].filter(Boolean).join('\n');
}

export function ratingText({ rating, construction }: Requirements): string {
  const { powerKvar, voltageV, currentA, inductanceMh, frequencyHz } = rating;
  const [kvar, volts, amperes, mh] = [powerKvar, voltageV, currentA, inductanceMh].map((value) =>
    Number(value.toPrecision(5)),
  );
  return `Rated ${kvar} kvar, ${volts} V, ${amperes} A, ${mh} mH, ${frequencyHz} Hz; loss model ${construction.lossModel}`;
}

export function documentText(subject: Subject, field: FieldRequest, flags: SheetFlags): string {
  const { parts } = composeDocument(subject, requestOf(field, flags));
  return parts.flatMap(({ title, blocks }) => [title, ...blocks.map(blockText)]).join('\n\n');
}

/** The calculation sheet in short, unless the flags ask for a whole document. */
export function sheetText(name: string, sheet: CalculationSheet, field: FieldRequest, flags: SheetFlags = {}): string {
  if (flags.document ?? flags.language) {
    return documentText({ sheet, name, note: null, specification: null, project: null }, field, flags);
  }
  const columns = LAYER_COLUMNS.filter(({ key }) => key in SHORT_LABELS).map((term) => ({
    ...term,
    label: SHORT_LABELS[term.key],
  }));
  const opinion = secondOpinion(sheet);
  const [checks, ...details] = detailParts(sheet, opinion, english, field).map(({ blocks }) => blocks);
  const blocks = [
    ...layerTables(sheet, english, columns).map((block) => ({ ...block, title: block.title ?? 'Layers' })),
    ...resultFacts(sheet, english),
    ...details.flat(),
    ...checks.filter(({ lines }) => lines[0].cells[0] !== 'None.'),
  ];
  const methods = wordFindings(sheet).methods.map(
    ({ subject, method, checkedAgainst }) => `  ${subject}: ${method}\n    Checked against: ${checkedAgainst}`,
  );
  const { thermalModel } = sheet.requirements.construction;
  const basis = `${conductorName(sheet, english)}; thermal model ${thermalModel}. The voltage is across the coil.`;
  return [
    [
      `${name}: ${verdictOf(sheet, english)}`,
      ratingText(sheet.requirements),
      basis,
      ...opinionCautions(sheet, opinion, english),
    ].join('\n'),
    ...blocks.map(blockText),
    ['Methods', ...methods].join('\n'),
  ].join('\n\n');
}
