// A table may run down the page or across it. Either way it is read as lines of cells that know their places.
import { cellText, filledColumns, type Cell, type Grid, type Row } from '../grids/grid';
import { MAX_COLUMNS } from '../limits';
import { columnLetter, type Place } from '../problems';
import { looksNumeric } from '../tables/numbers';
import { givenTerm, type Label, type Term } from '../terms/vocabulary';
import { LAYER_TERMS, makesHeader, withoutOrdinal } from './header';

export interface Line {
  cells: Cell[];
  place: Place;
  /** Whether it follows the line before without a gap. */
  isAdjacent: boolean;
  isHidden?: boolean;
  at(index: number): Place;
  /** What a mapping calls the position. */
  nameOf(index: number): string;
}

export type ReadLabel = (text: string, column?: string) => Label | 'ignored' | undefined;

export function firstText({ cells }: Pick<Line, 'cells'>): string {
  return cellText(cells.find((cell) => cell !== undefined));
}

function lineOfRow({ number, cells, isHidden }: Row, before: Row | undefined, sheet: string | undefined): Line {
  const at = (column: number): Place => ({ sheet, row: number, column });
  return {
    cells,
    isHidden,
    place: { sheet, row: number },
    isAdjacent: before?.number === number - 1,
    at,
    nameOf: columnLetter,
  };
}

function linesOfColumns(rows: Row[], { sheet, hiddenColumns }: Grid): Line[] {
  const columns = [...new Set(rows.flatMap(filledColumns))].sort((first, second) => first - second);
  return columns.map((column, position) => ({
    cells: rows.map(({ cells }) => cells[column]),
    place: { sheet, column },
    isAdjacent: columns[position - 1] === column - 1,
    isHidden: hiddenColumns?.includes(column),
    at: (index) => ({ sheet, row: rows[index]?.number, column }),
    nameOf: (index) => String(rows[index]?.number),
  }));
}

/** How many of these rows, from the first on, have a label each and then a value for each layer. */
function measureBand(rows: Row[], read: ReadLabel): { height: number; isTable: boolean } {
  const [labelColumn] = filledColumns(rows[0]);
  const terms = new Set<Term>();
  const end = rows.findIndex(({ cells, number }, index) => {
    if (number !== rows[0].number + index || looksNumeric(cells[labelColumn])) return true;
    const text = cellText(cells[labelColumn]);
    const label = read(text, String(number)) ?? read(withoutOrdinal(text));
    const term = typeof label === 'object' ? givenTerm(label) : undefined;
    const values = cells.slice(labelColumn + 1).filter((cell) => cell !== undefined);
    if (!term || !LAYER_TERMS.includes(term))
      return values.filter(looksNumeric).length < 2 && (!!term || values.length < (text === '' ? 2 : 3));
    if (values.length > 1) terms.add(term);
    return values.length === 0;
  });
  return { height: end < 0 ? rows.length : end, isTable: makesHeader(terms) };
}

/** @param read Given, transposed tables are looked for, and turned. */
export function linesOf(grid: Grid, rows: Row[], read?: ReadLabel): Line[] {
  const lines: Line[] = [];
  for (let index = 0; index < rows.length;) {
    const ahead = read ? rows.slice(index, index + MAX_COLUMNS) : [rows[index]];
    const { height, isTable } = read ? measureBand(ahead, read) : { height: 1, isTable: false };
    const band = ahead.slice(0, Math.max(1, height));
    if (isTable) lines.push(...linesOfColumns(band, grid));
    else lines.push(...band.map((row, offset) => lineOfRow(row, rows[index + offset - 1], grid.sheet)));
    index += band.length;
  }
  return lines;
}
