import type { CalculationSheet } from '../../reactor/types';
import { columnLetter, type Findings } from '../problems';
import { CURRENT, INNER_DIAMETER, RESULTS } from '../terms/design-terms';
import { EXTRA_ARMS, LAYER_COLUMNS, layerPositions, WHOLE_TURNS, WINDING_COLUMNS } from '../terms/layer-terms';
import { heading, type Term } from '../terms/vocabulary';
import type { DesignTable } from './designs';
import type { Quantity } from './entry';
import { addsArms } from './layers';
import type { LayerRow } from './scan';

/** A figure that the file states and that comes out otherwise here. */
export interface FigureDifference {
  figure: string;
  row: number | null;
  column: string | null;
  inFile: number;
  computed: number;
}

/** Programs that agree on the method still differ by about this much, through their constants and their rounding. */
const TOLERANCE = 0.005;

const LAYER_FIGURES = LAYER_COLUMNS.filter((term) => !WINDING_COLUMNS.includes(term));
const SHEET_FIGURES = [...RESULTS.filter((term) => term !== INNER_DIAMETER), CURRENT];

/** @param resolution The worth of the file's last digit: a figure that was only rounded does not differ. */
export function figuresDiffer(inFile: number, resolution: number, computed: number): boolean {
  return Math.abs(inFile - computed) > Math.max(resolution / 2, TOLERANCE * Math.abs(computed));
}

/** @param rows The row of each of the sheet's layers. */
export function findDifferences(
  table: DesignTable,
  rows: LayerRow[],
  sheet: CalculationSheet,
  findings: Findings,
): FigureDifference[] {
  const differences: FigureDifference[] = [];
  const compare = (term: Term, stated: Quantity | undefined, computed: number | null): void => {
    if (!stated || computed === null || !figuresDiffer(stated.value, stated.resolution, computed)) return;
    const { row = null, column } = stated.place;
    differences.push({
      figure: heading(term),
      row,
      column: column === undefined ? null : columnLetter(column),
      inFile: stated.value,
      computed,
    });
  };
  for (const term of SHEET_FIGURES) {
    const entries = table.facts.get(term.key);
    compare(term, entries && table.numbers.readAgreed(entries, 'design', findings.warnings), term.of(sheet));
  }
  layerPositions(sheet).forEach((position, index) => {
    for (const term of LAYER_FIGURES) {
      const entry = rows[index].entries.get(term);
      const isWound = (term === WHOLE_TURNS || term === EXTRA_ARMS) && addsArms(rows[index]);
      if (entry && !isWound) compare(term, table.numbers.read(entry, findings.warnings), term.of(position));
    }
  });
  return differences;
}
