import { type Algorithm, defaultOperators, type Operators, PAPER_OPERATORS } from '../../src/optimizer';
import { median, percentile, printTable } from '../report';
import { OSY, type Problem, PROBLEMS } from './problems';
import { pymooScores } from './pymoo';
import { createScorer } from './score';
import { SEEDS, solve } from './solve';

/** A run on OSY either finds all pieces of the front or ends far off, so the median of 11 seeds says little. */
const OSY_SEEDS = Array.from({ length: 101 }, (_, index) => index + 1001);
/** Runs on OSY score below about 0.01 with all of its front, and above this without most of a piece. */
const OSY_PIECE_LOST = 0.02;

/** A way to run the optimizer: an algorithm, and what differs from its defaults. */
type Setup = [algorithm: Algorithm, changes?: Partial<Operators>];

const SETUPS = {
  '`NSGA2`': ['NSGA2'],
  'improved, the paper’s settings': ['IMPROVED_NSGA2', PAPER_OPERATORS],
  'improved, Aircore’s defaults': ['IMPROVED_NSGA2'],
} satisfies Record<string, Setup>;

const PARTS_LEFT_OUT: Record<string, Partial<Operators>> = {
  'proportional selection': { proportionalSelection: false },
  'dense mutation': { denseMutation: false },
  archive: { externalArchive: false },
  'differential step': { differentialProbability: 0 },
  'jump to a bound': { boundaryProbability: 0 },
};

function scoresOn(problem: Problem): (setup: Setup) => number[] {
  const score = createScorer(problem);
  return ([algorithm, changes]) => {
    const operators = { ...defaultOperators(algorithm, problem.variables.length), ...changes };
    return (problem === OSY ? OSY_SEEDS : SEEDS).map((seed) => score(solve(problem, algorithm, operators, seed)));
  };
}

const igd = (value: number): string => value.toFixed(5);

function osyRow(name: string, scores: number[]): string[] {
  const lostShare = scores.filter((score) => score > OSY_PIECE_LOST).length / scores.length;
  return [
    name,
    ...[0.25, 0.5, 0.75].map((share) => igd(percentile(scores, share))),
    `${Math.round(100 * lostShare)} %`,
  ];
}

/** Prints our settings beside pymoo, the spread on OSY, and the defaults with each of their parts left out. */
export function printQuality(): void {
  const pymoo = pymooScores();
  const [beside, spread, leftOut]: string[][][] = [[], [], []];
  for (const problem of PROBLEMS) {
    const scoresOf = scoresOn(problem);
    const ours = Object.entries(SETUPS).map(([name, setup]) => ({ name, scores: scoresOf(setup) }));
    const medians = [...pymoo[problem.name], ...ours.map(({ scores }) => median(scores))];
    beside.push([
      problem.name,
      ...medians.map((each) => (each === Math.min(...medians) ? `**${igd(each)}**` : igd(each))),
    ]);
    if (problem === OSY) {
      const jumpless = scoresOf(['IMPROVED_NSGA2', { boundaryProbability: 0 }]);
      spread.push(...ours.map(({ name, scores }) => osyRow(name, scores)), osyRow('the same, with no jump', jumpless));
    } else {
      const whole = medians[medians.length - 1];
      const parts = Object.values(PARTS_LEFT_OUT).map((changes) => median(scoresOf(['IMPROVED_NSGA2', changes])));
      leftOut.push([problem.name, ...parts.map((without) => (without / whole).toFixed(2))]);
    }
  }
  printTable(['problem', 'pymoo', 'pymoo, pruned crowding', ...Object.keys(SETUPS)], beside);
  printTable(
    [`OSY, ${OSY_SEEDS.length} seeds`, 'lower quartile', 'median', 'upper quartile', 'runs that lose a piece'],
    spread,
  );
  printTable(['without', ...Object.keys(PARTS_LEFT_OUT)], leftOut);
}
