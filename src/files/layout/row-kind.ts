import { cellText, filledColumns, type Cell } from '../grids/grid';
import { looksNumeric, roughNumber } from '../tables/numbers';
import { DESIGN_NAME, PROJECT_NAME, SPECIFICATION_NAME } from '../terms/design-terms';
import {
  ENCAPSULATION,
  HEIGHT,
  LAYER,
  LAYER_COLUMNS,
  MEAN_DIAMETER,
  TURNS,
  WHOLE_TURNS,
  WIRE_DIAMETER,
} from '../terms/layer-terms';
import { BLOCK_TERMS, NOTE_COLUMN, readFactLabel } from '../terms/vocabularies';
import { givenTerm, type Term } from '../terms/vocabulary';
import { saysOnly, wordingOf } from '../terms/wording';
import type { Header } from './header';
import type { RowRole } from './ledger';
import { firstText, type Line } from './lines';

const FREE_TEXT = [DESIGN_NAME, NOTE_COLUMN, SPECIFICATION_NAME, PROJECT_NAME];

/** Where the header puts each term, before its columns are settled. */
export function positionsOf({ columns }: Header): Map<Term, number> {
  return new Map(columns.toReversed().flatMap(({ label, index }) => (label ? [[givenTerm(label), index]] : [])));
}

/** "Total", "1 Total", "包封1小计", "Mittelwert". In a name or a note, only a bare "Total" is one. */
function saysTotal(cell: Cell, isFreeText: boolean): boolean {
  if (typeof cell !== 'string' || !/\p{L}/u.test(cell) || cell.length > 40) return false;
  const wording = wordingOf(cell);
  const { concepts, unknown } = wording;
  if (isFreeText) return concepts.has('total') && saysOnly(wording, 'total');
  return (
    concepts.has('total') ||
    ((['mean', 'max', 'min'] as const).some((concept) => concepts.has(concept)) &&
      unknown.every((word) => /^(\d+|[ivx]+)$/.test(word)))
  );
}

/** A numbered footnote begins with a digit too. */
function isSentence(line: Line): boolean {
  return /\p{L}{2}.*\s\p{L}{2}|\p{Script=Han}{4}|:|：|```/u.test(firstText(line).slice(0, 200));
}

/**
 * What a line below the header is. A doubtful one counts as a layer: then its faults are reported, whereas a layer that
 * was taken for a note would be lost.
 *
 * @param isAdjacent Whether it directly follows the header or a layer.
 */
export function roleOf(line: Line, positions: Map<Term, number>, isAdjacent: boolean): RowRole {
  const indexOf = (term: Term): number => positions.get(term) ?? -1;
  const cellOf = (term: Term): Cell => line.cells[indexOf(term)];
  const isNumber = (term: Term): boolean => looksNumeric(cellOf(term));
  const filled = filledColumns(line);
  const first = line.cells[filled[0]];
  const turnsTerm = positions.has(TURNS) ? TURNS : WHOLE_TURNS;

  // A design may be called "Max" or "Current", but then its row describes a layer.
  const isNamedLayer = isNumber(turnsTerm) && (isNumber(LAYER) || isNumber(WIRE_DIAMETER));
  const isFreeText = (index: number): boolean => isNamedLayer && FREE_TEXT.some((term) => indexOf(term) === index);
  const numbers = LAYER_COLUMNS.filter(isNumber).length;
  const fact = typeof first === 'string' && !looksNumeric(first) ? readFactLabel(first)?.term : undefined;
  // Encapsulation I is no current, and "Cu" no label.
  const isLettered = isNamedLayer && numbers > 2 && cellText(first).length <= 2;
  const isNamed = isFreeText(filled[0]) && (isAdjacent || numbers > 2);
  const isOwnValue = isNamedLayer && numbers > 2 && !!fact && BLOCK_TERMS.includes(fact);
  if (fact && !isLettered && !isNamed && !isOwnValue) return 'NOTE';
  const isTotal = (index: number): boolean => saysTotal(line.cells[index], isFreeText(index));
  if ([filled[0], ...LAYER_COLUMNS.map(indexOf)].some(isTotal))
    return numbers > 0 || filled.length === 1 ? 'TOTAL' : 'NOTE';

  const isNothing = (term: Term): boolean => cellOf(term) === undefined || roughNumber(cellOf(term))?.value === 0;
  const isBlank =
    [turnsTerm, HEIGHT].every(isNothing) &&
    (isNothing(MEAN_DIAMETER) || (positions.has(WIRE_DIAMETER) && cellOf(WIRE_DIAMETER) === 0));
  const isOnlyNumbered = filled.every((index) => index === indexOf(LAYER) || index === indexOf(ENCAPSULATION));
  if (isBlank && (cellOf(turnsTerm) !== undefined || (isOnlyNumbered && isNumber(LAYER) && !isSentence(line))))
    return 'EMPTY';
  if (isNumber(turnsTerm)) return 'LAYER';

  if (looksNumeric(first))
    return numbers > 0 && (filled.length > 1 || isAdjacent) && !isSentence(line) ? 'LAYER' : 'NOTE';
  const hasBadTurns = cellOf(turnsTerm) !== undefined && !isSentence(line) && (filled.length === 1 || numbers > 0);
  return numbers >= 3 || (isAdjacent && (numbers >= 2 || hasBadTurns)) ? 'LAYER' : 'NOTE';
}
