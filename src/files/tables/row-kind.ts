import { filledColumns, type Row } from '../grids/grid';
import { squeeze } from '../plain-text';
import { DESIGN_NAME, PROJECT_NAME, SPECIFICATION_NAME } from '../terms/design-terms';
import { LAYER, LAYER_COLUMNS, TURNS, WHOLE_TURNS, WIRE_DIAMETER } from '../terms/layer-terms';
import { NOTE_COLUMN } from '../terms/vocabularies';
import type { Term } from '../terms/vocabulary';
import { beginsWithFact } from './facts';
import type { Column } from './header';
import { looksNumeric } from './numbers';

const FREE_TEXT = [DESIGN_NAME, NOTE_COLUMN, SPECIFICATION_NAME, PROJECT_NAME];
const SUMS = /^((grand|sub)?totals?|合计|总计|小计|合計|總計)$/;
const TOTALS =
  /^((grand|sub)?totals?|sum|summe|gesamt|average|avg|mean|max|min|σ)\d*$|^(包封\d*)?(合计|总计|小计|总和|共计|平均值?|合計|總計)$/;

/**
 * What a row below the header is. A doubtful one counts as a layer: then its faults are reported, whereas a layer that
 * was taken for a note would be lost.
 *
 * @param isAdjacent Whether it directly follows the header or a layer.
 */
export function kindOfRow(row: Row, columns: Map<Term, Column>, isAdjacent: boolean): 'layer' | 'totals' | 'note' {
  const indexOf = (term: Term): number => columns.get(term)?.index ?? -1;
  const isNumber = (term: Term): boolean => looksNumeric(row.cells[indexOf(term)]);
  const filled = filledColumns(row);
  const turnsTerm = columns.has(TURNS) ? TURNS : WHOLE_TURNS;

  // A design may be called "Max" or "Current", but then its row describes a layer.
  const isNamedLayer = isNumber(turnsTerm) && (isNumber(LAYER) || isNumber(WIRE_DIAMETER));
  const isFreeText = (column: number): boolean => isNamedLayer && FREE_TEXT.some((term) => indexOf(term) === column);
  const saysTotal = (column: number): boolean => {
    const cell = row.cells[column];
    return typeof cell === 'string' && !looksNumeric(cell) && (isFreeText(column) ? SUMS : TOTALS).test(squeeze(cell));
  };
  const numbers = LAYER_COLUMNS.filter(isNumber).length;
  // Encapsulation I is no current.
  const isLettered = isNamedLayer && numbers > 2 && String(row.cells[filled[0]]).length === 1;
  if (beginsWithFact(row) && !isLettered && !(isFreeText(filled[0]) && (isAdjacent || numbers > 2))) return 'note';
  if ([filled[0], ...LAYER_COLUMNS.map(indexOf)].some(saysTotal)) return 'totals';
  if (isNumber(turnsTerm)) return 'layer';

  if (looksNumeric(row.cells[filled[0]]))
    return numbers > 0 && (filled.length > 1 || isAdjacent) && !isSentence(row) ? 'layer' : 'note';
  const hasBadTurns =
    row.cells[indexOf(turnsTerm)] !== undefined && !isSentence(row) && (filled.length === 1 || numbers > 0);
  return numbers >= 3 || (isAdjacent && (numbers >= 2 || hasBadTurns)) ? 'layer' : 'note';
}

/** A numbered footnote begins with a digit too. */
function isSentence(row: Row): boolean {
  const cell = row.cells[filledColumns(row)[0]];
  return typeof cell === 'string' && /\p{L}{2}.*\s\p{L}{2}|\p{Script=Han}{4}|:|：|```/u.test(cell.slice(0, 200));
}
