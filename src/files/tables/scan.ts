// From a grid to its layer rows and its facts, with every cell accounted for.
import { msg, translator } from '../../i18n';
import { filledColumns, type Grid, type Row } from '../grids/grid';
import { accountForLines, accountForTable, reportTheRest } from '../layout/accounting';
import { applyBlocks, type NoteLine } from '../layout/blocks';
import { settleColumns } from '../layout/columns';
import { FactReader, type Remark } from '../layout/facts';
import { checkFieldCounts, layerRow, type LayerRow } from '../layout/layer-row';
import { Ledger } from '../layout/ledger';
import { firstText, linesOf, type Line, type ReadLabel } from '../layout/lines';
import { sortLines, type SortedLines } from '../layout/sections';
import { findBareSums } from '../layout/sums';
import { checkColumnCount, checkStatedValueCount, MAX_COLUMNS } from '../limits';
import type { Corrections } from '../mapping';
import { plainText } from '../plain-text';
import { named, quote, say, type Findings, type Place } from '../problems';
import { TURNS, WHOLE_TURNS, WIRE_DIAMETER } from '../terms/layer-terms';
import { FLAT_WIRE } from '../terms/other-terms';
import { readColumnLabel, readFactLabel } from '../terms/vocabularies';
import type { Entry } from './entry';

/** A cell that stands alone and ends so is the end of what is read. */
export const NOT_READ = msg('(not read on import)');

export interface ScannedGrid {
  grid: Grid;
  ledger: Ledger;
  layers: LayerRow[];
  facts: Entry[];
  remarks: Remark[];
  /** The rows marked as totals. */
  totals: Line[];
  /** The first header. Undefined if the grid has no layer table. */
  headerPlace?: Place;
}

export function rowsToRead({ rows }: Grid): Row[] {
  const marks = [NOT_READ, translator('zh-CN')(NOT_READ)].map(plainText);
  const end = rows.findIndex((row) => {
    const [first, ...others] = filledColumns(row).map((column) => row.cells[column]);
    return others.length === 0 && typeof first === 'string' && marks.some((mark) => plainText(first).endsWith(mark));
  });
  return end < 0 ? rows : rows.slice(0, end);
}

function sortGrid(
  grid: Grid,
  rows: Row[],
  corrections: Corrections,
  findings: Findings,
): [Line[], SortedLines, Ledger] {
  const readColumn: ReadLabel = (text, column) => corrections.read(readColumnLabel, text, column);
  const leavesOut = (line: Line): boolean => corrections.leavesOut(grid.sheet, line.place.row, firstText(line));
  const sort = (lines: Line[]): [Line[], SortedLines, Ledger] => {
    const ledger = new Ledger();
    const facts = new FactReader((text) => corrections.read(readFactLabel, text), ledger);
    return [lines, sortLines(lines, { readColumn, facts, leavesOut, findings }), ledger];
  };
  const upright = sort(linesOf(grid, rows));
  if (upright[1].sections.some(({ lines }) => lines.length > 0)) return upright;
  const turned = linesOf(
    grid,
    rows.filter((_, index) => upright[1].roles.get(upright[0][index]) !== 'LEFT_OUT'),
    readColumn,
  );
  if (turned.every(({ place }) => place.row !== undefined)) return upright;
  return sort([...upright[0].filter(leavesOut), ...turned]);
}

function checkColumns(row: LayerRow, findings: Findings): void {
  const { table, entries } = row;
  const place = { ...(table.header.lines[0] ?? row.line).place };
  const flat = table.columns.get(FLAT_WIRE);
  if (flat && entries.has(FLAT_WIRE))
    return findings.errors.add(flat.place, say('FLAT_WIRE', { text: quote(flat.text) }));
  for (const term of [WIRE_DIAMETER, table.columns.has(WHOLE_TURNS) ? WHOLE_TURNS : TURNS]) {
    if (!table.columns.has(term) && !entries.has(term))
      findings.errors.add(place, say('MISSING_COLUMN', { term: named(term) }));
  }
}

export function scanGrid(grid: Grid, corrections: Corrections, findings: Findings): ScannedGrid {
  const rows = rowsToRead(grid);
  const [lines, { sections, roles, notes, middleStart }, ledger] = sortGrid(grid, rows, corrections, findings);
  const remarks = [...notes.values()].flatMap((own) => own.remarks);
  const scanned = {
    grid,
    ledger,
    remarks,
    layers: [],
    totals: [],
    facts: [...notes.values()].flatMap(({ facts }) => facts),
  };
  const headerPlace = sections.length > 0 ? (sections[0].header.lines[0] ?? sections[0].lines[0])?.place : undefined;
  if (sections.every((section) => section.lines.length === 0)) return { ...scanned, headerPlace };
  if (grid.isTooWide) checkColumnCount(MAX_COLUMNS + 1);
  checkStatedValueCount(scanned.facts.reduce((count, { parts }) => count + (parts?.length ?? 1), 0));

  const positionOf = new Map(lines.map((line, position) => [line, position]));
  const isMiddle = (line: Line): boolean =>
    !!middleStart && Number(positionOf.get(line)) > Number(positionOf.get(middleStart));
  const followsGap = (line: Line): boolean =>
    !line.isAdjacent || roles.get(lines[Number(positionOf.get(line)) - 1]) !== 'LAYER';
  const tables = sections.flatMap(({ header, positions, lines: candidates }) => {
    for (const sum of findBareSums(candidates, positions, findings)) roles.set(sum, 'TOTAL');
    const own = candidates.filter((line) => roles.get(line) === 'LAYER');
    if (own.length === 0) return [];
    const isUpright = own[0].place.row !== undefined;
    const table = settleColumns(header, own, isUpright ? (grid.hiddenColumns ?? []) : [], findings);
    if (grid.separator && isUpright) checkFieldCounts(own, table, findings);
    return [{ table, own }];
  });
  accountForLines(roles, ledger, findings);
  for (const { table, own } of tables) accountForTable(table, own, ledger, findings);
  const layers = tables.flatMap(({ table, own }) =>
    own.map((line) => layerRow(line, table, { isMiddle: isMiddle(line), followsGap: followsGap(line) })),
  );

  let rowsAbove = 0;
  const noteLines = lines.flatMap((line): NoteLine[] => {
    rowsAbove += Number(roles.get(line) === 'LAYER');
    const own = notes.get(line);
    return own ? [{ facts: own.facts, isAdjacent: line.isAdjacent, rowsAbove }] : [];
  });
  const { facts, strays } = applyBlocks(noteLines, layers);
  for (const { place, label } of strays) findings.doubts.add(place, say('STRAY_BLOCK', { term: named(label.term) }));
  layers.forEach((row, index) => row.table !== layers[index - 1]?.table && checkColumns(row, findings));
  reportTheRest(rows, grid.sheet, remarks, ledger, findings);
  return { ...scanned, layers, facts, headerPlace, totals: lines.filter((line) => roles.get(line) === 'TOTAL') };
}
