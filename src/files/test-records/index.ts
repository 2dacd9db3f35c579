// Reads test records from a table with a row for each coil.
import { limitExceeded } from '../../errors';
import { phrase } from '../../i18n';
import { treeOf, type Stated } from '../../reactor/orders/stated';
import type { Measurements } from '../../reactor/testing/measurements';
import { cellText, filledColumns, type Cell, type Grid, type Row } from '../grids/grid';
import { readGrids } from '../grids/read-grids';
import { squeeze } from '../plain-text';
import { Findings, named, UnreadableFile, type Place, type Problem } from '../problems';
import { evidentDecimalMark, type DecimalMark } from '../tables/numbers';
import { DOUBTFUL_WHEN_OMITTED, isAnyUnit } from '../terms/units';
import { isBlank, readCell, type Habits } from './cells';
import { columnOf, MEANINGS, readHeader, unitOf, type Column, type Path } from './columns';
import { evidentOrder } from './days';

/** Each takes about ten analyses. */
export const MAX_FILE_RECORDS = 200;
/** Titles may stand above the header. */
const MAX_ROWS_ABOVE = 50;
const SUMMARY = /^(total|sum|mean|average|avg|min|max|minimum|maximum|合计|平均值?|最大值|最小值)$/;

export interface FileRecord {
  place: Place;
  /** By the paths of its fields. */
  columns: Record<string, number>;
  test: Measurements & { serialNumber: string; builtOn?: string; testedOn?: string; note?: string };
}

export interface RecordOptions {
  encoding?: string | null;
  decimalMark?: DecimalMark | null;
}

interface Table {
  grid: Grid;
  header: Row;
  columns: Column[];
  rows: Row[];
}

function tableOf(grid: Grid, findings: Findings): Table | undefined {
  const isUnit = (cell: Cell): boolean =>
    cell === undefined || (typeof cell === 'string' && (isAnyUnit(cell) || isBlank(cell)));
  for (const [index, header] of grid.rows.slice(0, MAX_ROWS_ABOVE).entries()) {
    const units = grid.rows.at(index + 1)?.cells.every(isUnit) ? grid.rows[index + 1] : undefined;
    const columns = readHeader(header, units, { sheet: grid.sheet }, findings);
    if (columns) return { grid, header, columns, rows: grid.rows.slice(index + (units ? 2 : 1)) };
  }
  return undefined;
}

function habitsOf({ grid, columns, rows }: Table, given: DecimalMark | null | undefined): Habits {
  const cellsOf = (wanted: (path: Path) => unknown): Cell[] =>
    columns.filter(({ path }) => wanted(path)).flatMap(({ index }) => rows.flatMap(({ cells }) => cells[index] ?? []));
  const evident = evidentDecimalMark(cellsOf(unitOf));
  const usual = grid.separator === ',' ? '.' : undefined;
  return {
    mark: given ?? (evident === 'both' ? undefined : (evident ?? usual)),
    dayOrder: evidentOrder(cellsOf((path) => path.endsWith('On'))),
  };
}

/** A condition without its reading, such as a temperature that is filled in for every row, says nothing. */
function withoutLoneConditions(stated: Stated): Stated {
  const readings = ['dcResistance.resistanceOhm', 'loss.lossW', 'heatRun.meanRiseK'];
  const lacking = readings.filter((path) => !(path in stated)).map((path) => path.replace(/\w+$/, ''));
  return Object.fromEntries(
    Object.entries(stated).filter(([path]) => !lacking.some((group) => path.startsWith(group))),
  );
}

function readRow(
  { grid, header, columns }: Table,
  row: Row,
  habits: Habits,
  findings: Findings,
): FileRecord | undefined {
  const place = { sheet: grid.sheet, row: row.number };
  const serial = cellText(row.cells[columns.find(({ path }) => path === 'serialNumber')?.index ?? 0]);
  if (columnOf(serial, 0)?.path === 'serialNumber' || row.cells.every(isBlank)) return undefined;
  if (row.isHidden || SUMMARY.test(squeeze(serial))) {
    findings.warnings.add(place, phrase('This row is hidden, or sums up the others. It is left out.'));
    return undefined;
  }
  if (serial && filledColumns(row).length === 1) {
    findings.warnings.add(
      place,
      phrase('This row has text in the column of serial numbers alone, so it may be a remark. It is left out.'),
    );
    return undefined;
  }
  const before = findings.errors.reported;
  for (const column of filledColumns(row).filter((index) => header.cells[index] === undefined)) {
    const isPastTheEnd = grid.separator !== undefined && column >= header.cells.length;
    if (isPastTheEnd)
      findings.errors.add(
        place,
        phrase('This row has more fields than the header. Put numbers with a decimal comma in quotes.'),
      );
    else findings.warnings.add({ sheet: grid.sheet, column }, phrase('This column has no heading, and is left out.'));
  }

  const stated: Stated = {};
  for (const column of columns) {
    const [cell, at] = [row.cells[column.index], { ...place, column: column.index }];
    if (cell === undefined || isBlank(cell)) continue;
    const read = readCell(cell, column, habits);
    if ('problem' in read) findings.errors.add(at, read.problem);
    else
      stated[column.path] =
        column.path === 'note' && stated.note ? `${String(stated.note)}; ${read.value}` : read.value;
    if (column.temperatureC !== undefined && /resistanceOhm|lossW/.test(column.path)) {
      stated[column.path.replace(/\w+$/, 'temperatureC')] ??= column.temperatureC;
    }
    const unit = unitOf(column.path);
    if ('assumedUnit' in read && read.assumedUnit && (unit === 'Ω' || DOUBTFUL_WHEN_OMITTED.has(unit))) {
      const values = { heading: named(MEANINGS[column.path]), unit };
      findings.warnings.add(
        { ...at, row: header.number },
        phrase('{{heading}} has no unit, and is taken to be in {{unit}}.', values),
      );
    }
  }
  if (findings.errors.reported > before) return undefined;
  return {
    place,
    columns: Object.fromEntries(columns.map(({ path, index }) => [path, index])),
    test: { serialNumber: '', ...treeOf(withoutLoneConditions(stated)) },
  };
}

function readTables(grids: Grid[], options: RecordOptions, findings: Findings): FileRecord[] {
  const tables = grids.flatMap((grid) => {
    const table = tableOf(grid, findings);
    if (!table && grids.length > 1)
      findings.warnings.add(
        { sheet: grid.sheet },
        phrase('This worksheet has no column of serial numbers, and is left out.'),
      );
    return table ?? [];
  });
  if (tables.length === 0) {
    throw new UnreadableFile(
      phrase('No header was found. Give a row with “Serial number” and the readings, such as “Inductance (mH)”.'),
    );
  }
  const count = tables.reduce((total, { rows }) => total + rows.length, 0);
  if (count > MAX_FILE_RECORDS) {
    throw limitExceeded(
      'contentBase64',
      'has {{count}} rows of test records. Split it into files of {{max}} or fewer.',
      { count, max: MAX_FILE_RECORDS },
    );
  }
  if (findings.errors.reported > 0) return [];
  const records = tables.flatMap((table) => {
    const habits = habitsOf(table, options.decimalMark);
    return table.rows.flatMap((row) => readRow(table, row, habits, findings) ?? []);
  });
  if (records.length === 0 && findings.errors.reported === 0)
    throw new UnreadableFile(phrase('There is no row below the header.'));
  return records;
}

/** The values are as written. Their ranges are checked when they become records. */
export async function readTestRecords(
  content: Uint8Array,
  options: RecordOptions = {},
): Promise<{ records: FileRecord[]; errors: Problem[]; warnings: Problem[] }> {
  const findings = new Findings();
  let records: FileRecord[] = [];
  try {
    records = readTables(await readGrids(content, options.encoding ?? undefined, findings), options, findings);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    findings.errors.add(error.place, error.statement);
  }
  return { records, errors: findings.errors.list(), warnings: findings.warnings.list() };
}
