// A sum or a mean with no word beside it would pass for a layer.
import { MAX_LAYERS } from '../../reactor/input-limits';
import type { Cell } from '../grids/grid';
import { say, type Findings } from '../problems';
import { roughNumber, type WrittenNumber } from '../tables/numbers';
import { DESIGN_NAME, INNER_DIAMETER, OUTER_DIAMETER } from '../terms/design-terms';
import { ENCAPSULATION, HEIGHT, LAYER, MEAN_DIAMETER, TURNS, WHOLE_TURNS } from '../terms/layer-terms';
import type { Term } from '../terms/vocabulary';
import { valueIn } from './columns';
import type { Line } from './lines';

/** Turns are rounded one by one, and their sum once. */
const SUM_TOLERANCE = 0.5;

type Aggregate = 'sum' | 'mean';

/** Whether the number is the sum or the mean of the last two or more of those before it. */
function aggregateOf(own: WrittenNumber, before: number[]): { kind: Aggregate; count: number }[] {
  const found: { kind: Aggregate; count: number }[] = [];
  let sum = before.at(-1) ?? 0;
  let areWhole = Number.isInteger(sum);
  for (let count = 2; count <= before.length; count++) {
    sum += before[before.length - count];
    // Whole turns leave their fractions to another column.
    areWhole &&= Number.isInteger(before[before.length - count]);
    const restMax = areWhole ? count - SUM_TOLERANCE : 0;
    if (own.value >= sum - SUM_TOLERANCE && own.value <= sum + restMax + SUM_TOLERANCE)
      found.push({ kind: 'sum', count });
    if (Math.abs(own.value - sum / count) <= own.resolution / 2 + 1e-9) found.push({ kind: 'mean', count });
  }
  return found;
}

/** The lines that only sum up others. One that may be a layer as well is reported as a doubt. */
export function findBareSums(lines: Line[], positions: Map<Term, number>, findings: Findings): Set<Line> {
  const numberAt = (line: Line, term: Term): WrittenNumber | undefined =>
    roughNumber(valueIn(line, positions.get(term) ?? -1));
  const turnsTerm = positions.has(TURNS) ? TURNS : WHOLE_TURNS;
  const diameterTerm =
    [INNER_DIAMETER, OUTER_DIAMETER].find((term) => positions.has(term) && !positions.has(MEAN_DIAMETER)) ??
    MEAN_DIAMETER;
  const sums = new Set<Line>();
  let [layers, turnsBefore, design]: [Line[], number[], Cell] = [[], [], undefined];
  for (const line of lines) {
    const name: Cell = valueIn(line, positions.get(DESIGN_NAME) ?? -1) ?? design;
    if (name !== design) [layers, turnsBefore, design] = [[], [], name];
    const turns = numberAt(line, turnsTerm);
    const isNumbered = valueIn(line, positions.get(LAYER) ?? -1) !== undefined;
    const matches = turns && !isNumbered && layers.length <= MAX_LAYERS ? aggregateOf(turns, turnsBefore) : [];
    const verdicts = matches.map(({ kind, count }) => {
      const run = layers.slice(-count);
      const everyHas = (term: Term): boolean => run.every((layer) => numberAt(layer, term));
      const lacks = (term: Term): boolean => everyHas(term) && !numberAt(line, term);
      const diameters = run.map((layer) => numberAt(layer, diameterTerm)?.value ?? NaN);
      const diameter = numberAt(line, diameterTerm);
      const isAggregate = diameter && aggregateOf(diameter, diameters).some((each) => each.count === count);
      // In rows that are not sorted, a layer may lie in the middle of those before it.
      const isSorted = new Set(diameters.slice(1).map((own, index) => Math.sign(own - diameters[index]))).size === 1;
      if (everyHas(diameterTerm) && diameter) {
        if (!isAggregate || new Set(diameters).size === 1) return 'no';
        return kind === 'sum' || (isSorted && count % 2 === 1) ? 'sure' : 'maybe';
      }
      if (kind === 'sum') return [LAYER, diameterTerm, HEIGHT].some(lacks) ? 'sure' : 'maybe';
      // Layers often have equal turns, and a few round ones hit their mean by chance.
      const [first, before] = [run[0], layers.at(-count - 1)].map(
        (layer) => layer && valueIn(layer, positions.get(ENCAPSULATION) ?? -1),
      );
      const isWholeGroup = count === layers.length || (first !== undefined && first !== before);
      const isTelling =
        isWholeGroup &&
        count > 2 &&
        new Set(turnsBefore.slice(-count)).size > 2 &&
        !Number.isInteger(8 * (turns?.value ?? 0));
      if (lacks(LAYER) || (lacks(diameterTerm) && (lacks(HEIGHT) || isTelling))) return 'sure';
      return isTelling ? 'maybe' : 'no';
    });
    if (verdicts.includes('sure')) sums.add(line);
    else {
      if (verdicts.includes('maybe')) findings.doubts.add(line.place, say('BARE_SUM'));
      layers.push(line);
      turnsBefore.push(turns?.value ?? NaN);
    }
  }
  return sums;
}
