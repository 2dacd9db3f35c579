import { type Algorithm, type Operators, PAPER_OPERATORS } from '../../src/optimizer';
import { median, percentile, printTable, verdict } from '../report';
import { IMPROVED_OPERATORS, standardOperators } from './operators';
import { OSY, type Problem, PROBLEMS } from './problems';
import { createScorer } from './score';
import { SEEDS, solve } from './solve';

const MANY_SEEDS = Array.from({ length: 401 }, (_, index) => index + 1001);
const STANDARD_ALLOWANCE = 1.15;
/** Runs on OSY score below about 0.01 with all of its front, and above 0.03 without one piece. */
const OSY_PIECE_LOST = 0.02;

/** The median IGD of pymoo 0.6.1.5 by the same method. */
const PYMOO: Record<string, { plain: number; pruned: number }> = {
  ZDT1: { plain: 0.00477, pruned: 0.00391 },
  ZDT2: { plain: 0.00485, pruned: 0.00408 },
  ZDT3: { plain: 0.0034, pruned: 0.00288 },
  ZDT4: { plain: 0.00554, pruned: 0.00544 },
  ZDT6: { plain: 0.01045, pruned: 0.01013 },
  BNH: { plain: 0.0053, pruned: 0.00438 },
  TNK: { plain: 0.00451, pruned: 0.00431 },
  OSY: { plain: 0.00905, pruned: 0.00811 },
  CONSTR: { plain: 0.00537, pruned: 0.00436 },
};

const VARIANTS: Record<string, Operators> = {
  'no proportional selection': { ...IMPROVED_OPERATORS, proportionalSelection: false },
  'no dense mutation': { ...IMPROVED_OPERATORS, denseMutation: false },
  'no archive': { ...IMPROVED_OPERATORS, externalArchive: false },
  'no differential steps': { ...IMPROVED_OPERATORS, differentialProbability: 0 },
  'the paper’s settings': PAPER_OPERATORS,
};

/** Prints both algorithms beside pymoo, then the improved one with each of its parts left out. */
export function printQuality(): void {
  const results = PROBLEMS.map(measure);
  printTable(
    ['problem', 'pymoo’s NSGA-II', 'our standard', 'ratio', 'at most 1.15'],
    results.map(({ name, standard }) => {
      const ratio = median(standard) / PYMOO[name].plain;
      return [
        name,
        igd(PYMOO[name].plain),
        igd(median(standard)),
        ratio.toFixed(3),
        verdict(ratio <= STANDARD_ALLOWANCE),
      ];
    }),
  );
  printTable(
    ['problem', 'pymoo, pruned crowding', 'our improved', 'ratio', 'seeds that beat it', 'below 1'],
    results.map(({ name, improved }) => {
      const { pruned } = PYMOO[name];
      const ratio = median(improved) / pruned;
      const wins = `${improved.filter((score) => score < pruned).length} of ${SEEDS.length}`;
      return [name, igd(pruned), igd(median(improved)), ratio.toFixed(3), wins, verdict(ratio < 1)];
    }),
  );
  printTable(
    ['problem', ...Object.keys(VARIANTS)],
    results.map(({ name, improved, variants }) => [
      name,
      ...variants.map((scores) => (median(scores) / median(improved)).toFixed(2)),
    ]),
  );
}

/** A run on OSY either finds the front's last piece or ends far off, so the median of 11 seeds says little. */
export function printOsySpread(): void {
  const score = createScorer(OSY);
  const row = (name: string, algorithm: Algorithm, operators: Operators, pymoo: number): string[] => {
    const scores = MANY_SEEDS.map((seed) => score(solve(OSY, algorithm, operators, seed)));
    const quartiles = [0.25, 0.5, 0.75].map((share) => igd(percentile(scores, share)));
    const lostShare = scores.filter((each) => each > OSY_PIECE_LOST).length / scores.length;
    return [name, ...quartiles, (median(scores) / pymoo).toFixed(2), `${Math.round(100 * lostShare)} %`];
  };
  printTable(
    [
      `OSY, ${MANY_SEEDS.length} other seeds`,
      'lower quartile',
      'median',
      'upper quartile',
      'median over pymoo’s',
      'runs that lose a piece',
    ],
    [
      row('our standard', 'NSGA2', standardOperators(OSY), PYMOO.OSY.plain),
      row('our improved', 'IMPROVED_NSGA2', IMPROVED_OPERATORS, PYMOO.OSY.pruned),
    ],
  );
}

function measure(problem: Problem): { name: string; standard: number[]; improved: number[]; variants: number[][] } {
  const score = createScorer(problem);
  const scores = (algorithm: Algorithm, operators: Operators): number[] =>
    SEEDS.map((seed) => score(solve(problem, algorithm, operators, seed)));
  return {
    name: problem.name,
    standard: scores('NSGA2', standardOperators(problem)),
    improved: scores('IMPROVED_NSGA2', IMPROVED_OPERATORS),
    variants: Object.values(VARIANTS).map((operators) => scores('IMPROVED_NSGA2', operators)),
  };
}

function igd(value: number): string {
  return value.toFixed(5);
}
