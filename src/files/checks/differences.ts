import type { CalculationSheet } from '../../reactor/types';
import { columnLetter, type Findings } from '../problems';
import type { DesignTable } from '../tables/designs';
import type { Quantity } from '../tables/entry';
import type { Coils } from '../tables/winding';
import { CURRENT, INNER_DIAMETER, RESULTS, WEIGHT } from '../terms/design-terms';
import { LAYER_COLUMNS, layerPositions } from '../terms/layer-terms';
import { WOUND } from '../terms/vocabularies';
import type { Term } from '../terms/vocabulary';

/** A figure that the file states and that comes out otherwise here. */
export interface FigureDifference {
  term: Pick<Term, 'label' | 'unit'>;
  row: number | null;
  column: string | null;
  inFile: number;
  computed: number;
}

/** Programs that agree on the method still differ by about this much, through their constants and their rounding. */
const TOLERANCE = 0.005;

const LAYER_FIGURES = LAYER_COLUMNS.filter((term) => !WOUND.includes(term));
const SHEET_FIGURES = [...RESULTS.filter((term) => term !== INNER_DIAMETER), WEIGHT, CURRENT];

/** @param resolution The worth of the file's last digit: a figure that was only rounded does not differ. */
export function figuresDiffer(inFile: number, resolution: number, computed: number): boolean {
  return Math.abs(inFile - computed) > Math.max(resolution / 2, TOLERANCE * Math.abs(computed));
}

/** What the file says of the whole design. A column with a value for each layer says nothing of that. */
export function statedFigure({ facts, numbers }: DesignTable, term: Term, findings: Findings): Quantity | undefined {
  const entries = facts.get(term.key) ?? [];
  const isColumn = entries.length > 1 && entries.every(({ labelPlace }) => labelPlace === entries[0].labelPlace);
  if (entries.length === 0 || (isColumn && entries.some(({ cell }) => cell !== entries[0].cell))) return undefined;
  return numbers.readAgreed(entries, findings.warnings);
}

export function findDifferences(
  table: DesignTable,
  coils: Coils,
  sheet: CalculationSheet,
  findings: Findings,
): FigureDifference[] {
  const differences: FigureDifference[] = [];
  const compare = ({ label, unit }: Term, stated: Quantity | undefined, computed: number | null): void => {
    if (!stated || computed === null || !figuresDiffer(stated.value, stated.resolution, computed)) return;
    const { row = null, column } = stated.place;
    const letter = column === undefined ? null : columnLetter(column);
    differences.push({ term: { label, unit }, row, column: letter, inFile: stated.value, computed });
  };
  for (const term of SHEET_FIGURES) compare(term, statedFigure(table, term, findings), term.of(sheet));
  [coils.outer, coils.middle].forEach((coil, phase) => {
    const positions = layerPositions(sheet.set?.phases[phase] ?? sheet);
    coil
      .flatMap(({ layers }) => layers)
      .forEach(({ row, sharesRow }, index) => {
        for (const term of sharesRow ? [] : LAYER_FIGURES) {
          const entry = row.entries.get(term);
          if (entry) compare(term, table.numbers.read(entry, findings.warnings), term.of(positions[index]));
        }
      });
  });
  return differences;
}
