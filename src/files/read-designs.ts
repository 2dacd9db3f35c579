// From a file's bytes to calculation sheets. Pure, so that it can run on another thread.
import type { CalculationSheet, Winding } from '../reactor/types';
import { computeChecked } from './checks';
import { findDifferences, type FigureDifference } from './checks/differences';
import { readGrids } from './grids/read-grids';
import { checkColumnCount, checkDesignCount, MAX_COLUMNS } from './limits';
import { Corrections, joinMappings, type Mapping } from './mapping';
import { previewOf, type PreviewGrid } from './preview';
import { Findings, quote, say, UnreadableFile, type Problem } from './problems';
import { findDesigns, type DesignTable } from './tables/designs';
import { labelsOf, type DesignLabels } from './tables/labels';
import type { DecimalMark } from './tables/numbers';
import { withFactsOf } from './tables/other-sheets';
import { readTable } from './tables/reading';
import type { GivenRequirements } from './tables/requirements';
import { rowsToRead, scanGrid, type ScannedGrid } from './tables/scan';
import { readColumnLabel } from './terms/vocabularies';

export interface ReadOptions extends GivenRequirements {
  /** It names a design that has no name of its own. The kind of file is told from the content. */
  fileName: string;
  /** Of a text file that does not mark its own. */
  encoding?: string;
  decimalMark?: DecimalMark;
  /** Where two of their rules fit one column, the later holds. */
  mappings?: (Mapping | null | undefined)[];
  /** The user has checked the reading, so what speaks against it is only a warning. */
  acceptDoubts?: boolean;
  withPreview?: boolean;
}

export interface FileDesign extends DesignLabels {
  winding: Winding;
  sheet: CalculationSheet;
  /** Where its first layer stands. */
  worksheet: string | null;
  row: number;
  differences: FigureDifference[];
}

export interface FileReading {
  /** Those that could be computed. Any other has errors. */
  designs: FileDesign[];
  errors: Problem[];
  warnings: Problem[];
  /** Whether some of the errors are doubts, which `acceptDoubts` would let pass. */
  hasDoubts: boolean;
  grids: PreviewGrid[];
}

function reportMissingTables(grids: ScannedGrid[], findings: Findings): void {
  const empty = grids.filter(({ layers }) => layers.length === 0);
  for (const { grid, headerPlace } of empty) {
    if (headerPlace) findings.warnings.add(headerPlace, say('NO_LAYERS'));
    else if (grid.sheet !== undefined && rowsToRead(grid).length > 0)
      findings.warnings.add({ sheet: grid.sheet }, say('WORKSHEET_LEFT_OUT'));
  }
  if (empty.length < grids.length) return;
  if (grids.some(({ grid }) => grid.isTooWide)) checkColumnCount(MAX_COLUMNS + 1);
  findings.errors.add({}, say(empty.some(({ headerPlace }) => headerPlace) ? 'NO_LAYERS' : 'NO_TABLE'));
}

function readDesign(written: DesignTable, isAlone: boolean, options: ReadOptions, findings: Findings): FileDesign[] {
  const reading = readTable(written, options, findings);
  const computed = reading && computeChecked(reading, options, findings);
  if (!computed) return [];
  const { table, coils, winding, sheet } = computed;
  const { sheet: worksheet = null, row = 1 } = table.rows[0].line.at(0);
  const differences = findDifferences(table, coils, sheet, findings);
  return [{ ...labelsOf(table, options.fileName, isAlone), winding, sheet, worksheet, row, differences }];
}

/** Faults in the file are listed. Only a file past a limit, or a fault in `options`, is thrown. */
export async function readDesigns(content: Uint8Array, options: ReadOptions): Promise<FileReading> {
  const findings = new Findings(options.acceptDoubts);
  const corrections = new Corrections(joinMappings(...(options.mappings ?? [])), options.fileName);
  const grids: ScannedGrid[] = [];
  let designs: FileDesign[] = [];
  try {
    const tables = (await readGrids(content, options.encoding, findings)).flatMap((grid) => {
      const errorsBefore = findings.errors.reported;
      const scanned = scanGrid(grid, corrections, findings);
      grids.push(scanned);
      const own = scanned.layers.length > 0 ? findDesigns(scanned, options.decimalMark, findings) : [];
      // A fault in a grid's header or layout puts all its designs in doubt.
      return findings.errors.reported === errorsBefore ? own : [];
    });
    checkDesignCount(tables.length);
    reportMissingTables(grids, findings);
    const elsewhere = grids.flatMap(({ layers, facts }) => (layers.length === 0 ? facts : []));
    designs = tables
      .map((table) => withFactsOf(elsewhere, table, options.requirements, findings))
      .flatMap((table) => readDesign(table, tables.length === 1, options, findings));
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    findings.errors.add(error.place, error.statement);
  }
  const preview = options.withPreview
    ? previewOf(grids, (text, column) => corrections.read(readColumnLabel, text, column))
    : [];
  for (const { header, column } of grids.length > 0 ? corrections.unused() : []) {
    findings.warnings.add({}, say('UNUSED_RULE', { text: quote(header || (column ?? '')) }));
  }
  return {
    designs,
    errors: findings.errors.list(),
    warnings: findings.warnings.list(),
    hasDoubts: findings.doubts.reported > 0,
    grids: preview,
  };
}
