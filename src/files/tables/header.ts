import { filledColumns, type Cell, type Row } from '../grids/grid';
import { columnLetter, quote, type Findings } from '../problems';
import { EXTRA_ARMS, TURNS, WHOLE_TURNS, WINDING_COLUMNS } from '../terms/layer-terms';
import { unitFactor } from '../terms/units';
import { readColumnLabel } from '../terms/vocabularies';
import { hasWrongUnit, type Label, type Term } from '../terms/vocabulary';
import { looksNumeric } from './numbers';

export interface Column {
  index: number;
  row: number;
  text: string;
  /** Undefined if the header is not known. */
  label?: Label;
}

/** The headed columns, and how many rows the header takes. */
export interface Header {
  columns: Column[];
  height: number;
}

const WOUND: Term[] = [...WINDING_COLUMNS, WHOLE_TURNS, EXTRA_ARMS];
const MAX_UNIT_LENGTH = 12;

function textOf(cell: Cell): string {
  return typeof cell === 'object' ? '' : String(cell ?? '');
}

export function countKnownHeaders(texts: string[]): number {
  return texts.filter((text) => !looksNumeric(text) && readColumnLabel(text.trim())).length;
}

function isWords(row: Row): boolean {
  const filled = filledColumns(row);
  return 2 * filled.filter((column) => looksNumeric(row.cells[column])).length < filled.length;
}

function columnsOf(row: Row): Column[] {
  return filledColumns(row).map((index) => {
    const text = textOf(row.cells[index]);
    return { index, row: row.number, text, label: readColumnLabel(text) };
  });
}

/** A header over two rows: "Diameter" above "Wire" and "Mean", or names that stand in either row. */
function columnsOfPair(upper: Row, lower: Row): Column[] {
  const columns: Column[] = [];
  let group = '';
  for (let index = 0; index < Math.max(upper.cells.length, lower.cells.length); index++) {
    const [top, bottom] = [textOf(upper.cells[index]), textOf(lower.cells[index])];
    group = top || group;
    const readings = bottom ? [`${bottom} ${group}`, `${group} ${bottom}`, bottom] : [top];
    const text = readings.find((reading) => readColumnLabel(reading)) ?? (bottom || top);
    if (text) columns.push({ index, row: (bottom ? lower : upper).number, text, label: readColumnLabel(text) });
  }
  return columns;
}

function woundTerms(columns: Column[]): Set<Term> {
  return new Set(columns.flatMap(({ label }) => (label && WOUND.includes(label.term) ? [label.term] : [])));
}

/** Turns and one more column make a header, and so do three others, whose want of turns is then reported. */
function isHeader(columns: Column[]): boolean {
  const terms = woundTerms(columns);
  return terms.size >= (terms.has(TURNS) || terms.has(WHOLE_TURNS) ? 2 : 3);
}

/** The columns with the units that a row below them gives, if that is a row of units. */
function withUnitRow(columns: Column[], row: Row): Column[] | undefined {
  const units = columns.map(({ index, text }) => {
    // A header that is merged over both rows repeats here.
    const written = textOf(row.cells[index]);
    return written === text ? '' : written;
  });
  const fits = (label: Label | undefined, text: string): boolean =>
    label?.term.unit !== undefined &&
    text !== '' &&
    (/^[([]/.test(text) || unitFactor(label.term.unit, text) !== undefined);
  if (units.some((text) => text.length > MAX_UNIT_LENGTH || (looksNumeric(text) && text !== '1'))) return undefined;
  if (!columns.some(({ label }, position) => fits(label, units[position]))) return undefined;
  return columns.map((column, position) => {
    const { label } = column;
    if (!label?.term.unit || !/[\p{L}%"℃]/u.test(units[position])) return column;
    // Where the header has a unit too, only one that says the same may stand below it.
    const factors = [label.unitText ?? units[position], units[position]].map((text) =>
      unitFactor(label.term.unit, text),
    );
    const unitText = factors[0] === factors[1] ? units[position] : [label.unitText, units[position]].join(' or ');
    return { ...column, label: { ...label, unitText } };
  });
}

/** The header that begins at this row, if one does. */
export function headerAt(rows: Row[], index: number): Header | undefined {
  const below = (offset: number): Row | undefined => {
    const row = rows[index + offset] as Row | undefined;
    return row?.number === rows[index].number + offset && isWords(row) ? row : undefined;
  };
  if (!isWords(rows[index])) return undefined;
  let header: Header = { columns: columnsOf(rows[index]), height: 1 };
  const second = below(1);
  if (second && !(isHeader(header.columns) && withUnitRow(header.columns, second))) {
    const pair = columnsOfPair(rows[index], second);
    const alone = Math.max(woundTerms(header.columns).size, woundTerms(columnsOf(second)).size);
    if (woundTerms(pair).size > alone) header = { columns: pair, height: 2 };
  }
  if (!isHeader(header.columns)) return undefined;
  const next = below(header.height);
  const withUnits = next && withUnitRow(header.columns, next);
  return withUnits ? { columns: withUnits, height: header.height + 1 } : header;
}

/** The column that gives each term. Reports those that are doubled or not understood. */
export function chooseColumns({ columns }: Header, sheet: string | undefined, findings: Findings): Map<Term, Column> {
  const chosen = new Map<Term, Column>();
  const wrongUnitsLast = columns.toSorted(
    (first, second) =>
      Number(!!first.label && hasWrongUnit(first.label)) - Number(!!second.label && hasWrongUnit(second.label)),
  );
  for (const column of wrongUnitsLast) {
    const { label, text, row, index } = column;
    const place = { sheet, row, column: index };
    const earlier = label && chosen.get(label.term);
    if (label && !earlier) chosen.set(label.term, column);
    else if (!label || !earlier || hasWrongUnit(label)) {
      findings.warnings.add(place, `The column ${quote(text)} is not known and was left out.`);
    } else {
      const doubled = `The columns ${columnLetter(earlier.index)} and ${columnLetter(index)} both give "${label.term.label}".`;
      if (WOUND.includes(label.term)) findings.errors.add(place, `${doubled} Rename or delete one.`);
      else findings.warnings.add(place, `${doubled} The first was read.`);
    }
  }
  return chosen;
}
