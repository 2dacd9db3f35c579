import { filledColumns, type Grid, type Row } from '../grids/grid';
import { checkNoteCellCount, checkStatedValueCount } from '../limits';
import { quote, type Findings, type Place } from '../problems';
import { LAYER_COLUMNS, TURNS, WHOLE_TURNS, WIRE_DIAMETER } from '../terms/layer-terms';
import type { Label, Term } from '../terms/vocabulary';
import type { Entry } from './entry';
import { factsBelow, labelsAcross, rowFacts } from './facts';
import { chooseColumns, headerAt, type Column, type Header } from './header';
import { looksNumeric } from './numbers';
import { kindOfRow } from './row-kind';

/** A cell that stands alone and ends so is the end of what is read. */
export const NOT_READ = '(not read on import)';

/** Dashes and ditto marks say no more than an empty cell. */
const PLACEHOLDER = /^([-–—]+|["〃″]|同上|ditto)$/i;

export interface LayerRow {
  place: Place;
  columns: Map<Term, Column>;
  entries: Map<Term, Entry>;
}

export interface ScannedGrid {
  layers: LayerRow[];
  facts: Entry[];
  /** The first header. Undefined if the grid has no layer table. */
  headerPlace?: Place;
}

interface Table {
  header: Header;
  columns: Map<Term, Column>;
}

export function rowsToRead({ rows }: Grid): Row[] {
  const end = rows.findIndex((row) => {
    const [first, ...others] = filledColumns(row).map((column) => row.cells[column]);
    return others.length === 0 && typeof first === 'string' && first.endsWith(NOT_READ);
  });
  return end < 0 ? rows : rows.slice(0, end);
}

function layerRow(row: Row, { columns }: Table, sheet: string | undefined): LayerRow {
  const entries = new Map<Term, Entry>();
  for (const [term, { index: column, row: headerRow, label }] of columns) {
    const cell = row.cells[column];
    if (cell === undefined || !label || (typeof cell === 'string' && PLACEHOLDER.test(cell))) continue;
    const place = { sheet, row: row.number, column };
    entries.set(term, { label, labelPlace: { ...place, row: headerRow }, cell, place });
  }
  return { place: { sheet, row: row.number }, columns, entries };
}

/** In a text file, one separator too many or too few moves every later value under the wrong header. */
function checkFieldCount(row: Row, { header, columns }: Table, widest: number, findings: Findings): void {
  const lastHeaded = Math.max(...header.columns.map(({ index }) => index));
  const stray = filledColumns(row).find((column) => column > lastHeaded && looksNumeric(row.cells[column]));
  if (stray !== undefined) {
    findings.errors.add(
      { row: row.number, column: stray },
      'This number has no header, so the row may be shifted. Put quotation marks around numbers that hold the separator, or add a header.',
    );
  }
  const lastLayerColumn = Math.max(...LAYER_COLUMNS.map((term) => columns.get(term)?.index ?? 0));
  const needed = Math.min(lastLayerColumn + 1, widest);
  if (row.cells.length >= needed) return;
  findings.errors.add(
    { row: row.number },
    `The row has ${row.cells.length} fields where others have ${needed}, so it is cut off or shifted. Keep a separator for each empty cell.`,
  );
}

function openTable(header: Header, place: Place, findings: Findings): Table {
  const columns = chooseColumns(header, place.sheet, findings);
  const missing = [WIRE_DIAMETER, columns.has(WHOLE_TURNS) ? WHOLE_TURNS : TURNS].filter((term) => !columns.has(term));
  for (const { label } of missing)
    findings.errors.add(place, `The header has no column "${label}". Add one, or give it that name.`);
  return { header, columns };
}

/** Sorts a grid's rows into headers, layers, and the titles and notes that may hold facts. */
export function scanGrid(grid: Grid, findings: Findings): ScannedGrid {
  const { sheet } = grid;
  const rows = rowsToRead(grid);
  const scanned: ScannedGrid = { layers: [], facts: [] };
  const taken: [Row, Table][] = [];
  let table: Table | undefined;
  let lastTableRow = 0;
  let across: { labels?: Map<number, Label>; row: number } = { row: 0 };
  let notesInside: Row[] = [];

  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    const place = { sheet, row: row.number };
    const header = headerAt(rows, index);
    if (header) {
      checkNoteCellCount((findings.noteCells += header.columns.filter(({ label }) => !label).length));
      table = openTable(header, place, findings);
      scanned.headerPlace ??= place;
      index += header.height - 1;
      [lastTableRow, across, notesInside] = [rows[index].number, { row: 0 }, []];
      continue;
    }
    const below = across.labels && factsBelow(across.labels, across.row, row, sheet);
    const kind = table && !below ? kindOfRow(row, table.columns, row.number === lastTableRow + 1) : 'note';
    if (table && kind !== 'note') lastTableRow = row.number;
    if (kind === 'totals') findings.warnings.add(place, 'The row was taken for a total and left out.');
    if (table && kind === 'layer') {
      for (const note of notesInside.splice(0)) {
        const text = note.cells[filledColumns(note)[0]];
        const shown = typeof text === 'object' ? 'The row' : quote(text ?? '');
        findings.warnings.add({ sheet, row: note.number }, `${shown} stands among the layers but was not read as one.`);
      }
      taken.push([row, table]);
    } else if (below) scanned.facts.push(...below);
    else if (kind === 'note') {
      const texts = row.cells.filter((cell) => cell !== undefined && !looksNumeric(cell));
      checkNoteCellCount((findings.noteCells += texts.length));
      across = { labels: labelsAcross(row), row: row.number };
      if (!across.labels) scanned.facts.push(...rowFacts(row, sheet));
      if (table) notesInside.push(row);
    }
  }

  checkStatedValueCount(scanned.facts.reduce((count, { items }) => count + (items?.length ?? 1), 0));

  const widest = new Map<Table, number>();
  for (const [row, table] of taken)
    widest.set(table, Math.max(widest.get(table) ?? 0, (filledColumns(row).at(-1) ?? 0) + 1));
  for (const [row, table] of taken) {
    if (grid.separator) checkFieldCount(row, table, widest.get(table) ?? 0, findings);
    scanned.layers.push(layerRow(row, table, sheet));
  }
  return scanned;
}
