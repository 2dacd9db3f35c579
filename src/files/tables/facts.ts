// What a grid says outside its layer table: "Rated voltage | 317.5 | V", a row of labels above a row of values, or a
// sentence such as "Note: inner diameter 827.02 mm; inductance 6.48 mH".
import { filledColumns, type Cell, type Row } from '../grids/grid';
import { plainText } from '../plain-text';
import type { Place } from '../problems';
import { unitFactor } from '../terms/units';
import { readFactLabel } from '../terms/vocabularies';
import { hasWrongUnit, type Label } from '../terms/vocabulary';
import type { Entry } from './entry';
import { looksNumeric, parseNumber } from './numbers';

const MAX_SENTENCE_LENGTH = 2000;
/** Stops, commas that are no part of a number, and the space after a number's unit. */
const PHRASE_END =
  /[;。\n]|(?<!\d),|,(?!\d)|\.(?:\s|$)(?<=[\dA-Za-z]\.\s?)(?<!dia\.\s?)|(?<=\d ?[A-Za-zμ%°]{1,4}) +(?=\p{L})/u;
const ASSIGNMENT = /^(?:.*:)??([^:=]+?)\s*(?:[:=为是]| is | of )\s*([^:=]+)$/u;
const WORDS_THEN_NUMBER = /^(?:.*:)?([^:\d]+?)\s*([+-]?\d[^:]*)$/u;

function labelIn(cell: Cell): Label | undefined {
  return typeof cell === 'string' && !looksNumeric(cell) ? readFactLabel(cell) : undefined;
}

function phraseFact(phrase: string): Pick<Entry, 'label' | 'cell'> | undefined {
  const labelOf = (words: string): Label | undefined =>
    readFactLabel(words.replace(/^\s*(the|and)\s+|(\s(is|of)|[为是])$/gi, ''));
  const assignment = ASSIGNMENT.exec(phrase);
  const assigned = assignment && labelOf(assignment[1]);
  if (assigned && (assigned.term.kind ? phrase.includes(':') : looksNumeric(assignment[2]))) {
    return { label: assigned, cell: assignment[2].trim() };
  }
  // Without a sign between them, only a fitting unit shows that the number belongs to the words.
  const [, words = '', number = ''] = WORDS_THEN_NUMBER.exec(phrase) ?? [];
  const label = labelOf(words);
  const unit = (parseNumber(number, '.') ?? parseNumber(number, ','))?.unit;
  return label?.term.unit && unit && unitFactor(label.term.unit, unit) ? { label, cell: number } : undefined;
}

function sentenceFacts(text: string, place: Place): Entry[] {
  if (text.length > MAX_SENTENCE_LENGTH || !/[\d:０-９：]/.test(text)) return [];
  return plainText(text)
    .split(PHRASE_END)
    .flatMap((phrase) => (phrase.length > 200 ? [] : (phraseFact(phrase.trim()) ?? [])))
    .map((fact) => ({ ...fact, place, labelPlace: place }));
}

/** The facts of one row, each to the right of its label or in the same cell. */
export function rowFacts(row: Row, sheet: string | undefined): Entry[] {
  const at = (column: number): Place => ({ sheet, row: row.number, column });
  const filled = filledColumns(row).map((column) => ({ column, cell: row.cells[column] as Entry['cell'] }));
  const facts: Entry[] = [];
  while (filled.length > 0) {
    const [{ column, cell }] = filled.splice(0, 1);
    let label = labelIn(cell);
    if (!label || filled.length === 0 || (label.term.kind === 'text' && hasWrongUnit(label))) {
      if (typeof cell === 'string') facts.push(...sentenceFacts(cell, at(column)));
      continue;
    }
    const { term } = label;
    const takeUnit = (): string | undefined => {
      const next = filled.at(0)?.cell;
      if (!term.unit || typeof next !== 'string' || looksNumeric(next)) return undefined;
      // A short word after a number is its unit even if it is a wrong one, which is then reported.
      const isUnit =
        unitFactor(term.unit, next) !== undefined ||
        (/^\p{L}{1,4}$/u.test(next) && !/\p{Script=Han}|^none$/iu.test(next) && !labelIn(next));
      return isUnit && filled.shift() ? next : undefined;
    };
    // The unit may stand before the value or after it.
    const unitBefore = filled.length > 1 ? takeUnit() : undefined;
    if (!term.kind && labelIn(filled[0].cell)) continue;
    const listLength = Math.max(1, filled.findLastIndex((next) => looksNumeric(next.cell)) + 1);
    const values = filled.splice(0, term.kind === 'list' ? listLength : 1);
    label = { term, unitText: unitBefore ?? (label.unitText === undefined ? takeUnit() : label.unitText) };
    const items = term.kind === 'list' ? values.map((value) => value.cell) : undefined;
    facts.push({ label, labelPlace: at(column), cell: values[0].cell, place: at(values[0].column), items });
  }
  return facts;
}

/** The labels of a row that heads values below it. */
export function labelsAcross(row: Row): Map<number, Label> | undefined {
  const filled = filledColumns(row);
  if (filled.some((column) => looksNumeric(row.cells[column]))) return undefined;
  const labels = new Map<number, Label>();
  for (const column of filled) {
    const label = labelIn(row.cells[column]);
    if (label) labels.set(column, label);
  }
  return [...labels.values()].filter(({ term }) => !term.kind).length >= 2 ? labels : undefined;
}

/** The values of a row under such labels. Undefined if it has no number under any, and so is something else. */
export function factsBelow(
  labels: Map<number, Label>,
  labelRow: number,
  row: Row,
  sheet: string | undefined,
): Entry[] | undefined {
  const facts = [...labels].flatMap(([column, label]): Entry[] => {
    const cell = row.cells[column];
    if (cell === undefined) return [];
    return [{ label, labelPlace: { sheet, row: labelRow, column }, cell, place: { sheet, row: row.number, column } }];
  });
  const numbers = facts.filter(({ label }) => !label.term.kind);
  return numbers.length > 0 && numbers.every(({ cell }) => looksNumeric(cell)) ? facts : undefined;
}

/** Whether the row begins with a fact, as "Rated voltage | 317.5" does, though its number lies under a header. */
export function beginsWithFact(row: Row): boolean {
  return labelIn(row.cells[filledColumns(row)[0]]) !== undefined;
}
