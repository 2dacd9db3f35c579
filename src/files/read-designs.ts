// From a file's bytes to calculation sheets. Pure, so that it can run on another thread.
import { readGrids } from './grids/read-grids';
import type { Grid } from './grids/grid';
import { checkDesignCount } from './limits';
import { Findings, UnreadableFile, type Problem } from './problems';
import { findDesigns, NO_LAYERS, type DesignTable } from './tables/designs';
import { findDifferences, type FigureDifference } from './tables/differences';
import { readEncapsulations } from './tables/encapsulations';
import { labelsOf, type DesignLabels } from './tables/labels';
import type { DecimalMark } from './tables/numbers';
import { readRequirements, type GivenRequirements } from './tables/requirements';
import { computeWinding, type ComputedWinding } from './tables/winding';

export interface ReadOptions extends GivenRequirements {
  /** It names a design that has no name of its own. The kind of file is told from the content. */
  fileName: string;
  /** Of a text file that does not mark its own. */
  encoding?: string;
  decimalMark?: DecimalMark;
}

export interface FileDesign extends DesignLabels, ComputedWinding {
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
}

const NO_TABLE =
  'No layer table was found. It needs a header row with columns such as "Encapsulation", "Wire diameter (mm)", ' +
  '"Mean diameter (mm)" and "Turns" (包封, 线径, 中径, 匝数), and a row for each layer below it.';

/** A fault in a grid's header or layout puts all its designs in doubt. */
function soundTables(grid: Grid, options: ReadOptions, findings: Findings): DesignTable[] {
  const errorsBefore = findings.errors.reported;
  const tables = findDesigns(grid, options.decimalMark, findings);
  return findings.errors.reported === errorsBefore ? tables : [];
}

function readDesign(table: DesignTable, isAlone: boolean, options: ReadOptions, findings: Findings): FileDesign[] {
  const encapsulations = readEncapsulations(table, findings);
  const requirements = readRequirements(table, options, findings);
  const computed = encapsulations && requirements && computeWinding(table, encapsulations, requirements, findings);
  if (!computed) return [];
  const rows = encapsulations.flatMap(({ layers }) => layers.map(({ row }) => row));
  return [
    {
      ...labelsOf(table, options.fileName, isAlone),
      ...computed,
      worksheet: table.place.sheet ?? null,
      row: table.place.row ?? 1,
      differences: findDifferences(table, rows, computed.sheet, findings),
    },
  ];
}

/** Faults in the file are listed. Only a file past a limit, or a fault in `options`, is thrown. */
export async function readDesigns(content: Uint8Array, options: ReadOptions): Promise<FileReading> {
  const findings = new Findings();
  let designs: FileDesign[] = [];
  try {
    const grids = await readGrids(content, options.encoding, findings);
    const tables = grids.flatMap((grid) => soundTables(grid, options, findings));
    checkDesignCount(tables.length);
    if (tables.length === 0 && findings.errors.reported === 0) {
      const isEmptyTable = findings.warnings.list().some(({ message }) => message === NO_LAYERS);
      findings.errors.add({}, isEmptyTable ? NO_LAYERS : NO_TABLE);
    }
    designs = tables.flatMap((table) => readDesign(table, tables.length === 1, options, findings));
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    findings.errors.add(error.place, error.message);
  }
  return { designs, errors: findings.errors.list(), warnings: findings.warnings.list() };
}
