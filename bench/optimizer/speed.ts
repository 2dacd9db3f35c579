import {
  type Algorithm,
  ask,
  createOptimizer,
  defaultOperators,
  isFinished,
  type Operators,
  tell,
} from '../../src/optimizer';
import { median, printTable, verdict } from '../report';
import { timePagmoMs } from './pagmo';
import { ZDT1 } from './problems';
import { POPULATION_SIZE, SEEDS, solve } from './solve';

const ALGORITHMS: [name: string, algorithm: Algorithm, operators: Operators][] = [
  ['standard', 'NSGA2', defaultOperators('NSGA2', ZDT1.variables.length)],
  ['improved', 'IMPROVED_NSGA2', defaultOperators('IMPROVED_NSGA2', ZDT1.variables.length)],
];

const GENERATIONS = 100;
/** N log N makes a generation about 13 times as dear at ten times the population, and N² 100 times. */
const MOST_GROWTH = 15;

/** Prints the CPU time of a run on ZDT1 beside that of pagmo's C++. */
export function printRunTimes(): void {
  const pagmoTimesMs = timePagmoMs(SEEDS.length);
  const pagmoMs = pagmoTimesMs && median(pagmoTimesMs);
  const rows = ALGORITHMS.map(([name, algorithm, operators]) => {
    const ms = median(SEEDS.map((seed) => cpuMs(() => solve(ZDT1, algorithm, operators, seed))));
    const comparison = pagmoMs === null ? ['', 'skipped'] : [(ms / pagmoMs).toFixed(2), verdict(ms <= pagmoMs)];
    return [`our ${name}`, ms.toFixed(0), ...comparison];
  });
  printTable(
    ['ZDT1, 25,000 evaluations', 'CPU time, ms', 'ratio', 'at most 1'],
    [['pagmo’s `nsga2`', pagmoMs?.toFixed(0) ?? 'needs g++ and libpagmo-dev', '', ''], ...rows],
  );
}

/** Prints what a generation costs at ten times the population. */
export function printGrowth(): void {
  const [small, large] = [POPULATION_SIZE, 10 * POPULATION_SIZE];
  const rows = ALGORITHMS.map(([name, algorithm, operators]) => {
    const generationMs = (size: number, seed: number): number =>
      cpuMs(() => evolve(algorithm, operators, size, seed)) / GENERATIONS;
    // The sizes take turns, so that a change in the machine's speed meets both.
    const pairs = SEEDS.map((seed) => [generationMs(small, seed), generationMs(large, seed)]);
    const [smallMs, largeMs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
    const growth = largeMs / smallMs;
    return [name, smallMs.toFixed(2), largeMs.toFixed(2), growth.toFixed(1), verdict(growth <= MOST_GROWTH)];
  });
  printTable(
    ['a generation of ZDT1', `population ${small}, ms`, `population ${large}, ms`, 'ratio', `at most ${MOST_GROWTH}`],
    rows,
  );
}

function evolve(algorithm: Algorithm, operators: Operators, size: number, seed: number): void {
  const state = createOptimizer({
    algorithm,
    variables: ZDT1.variables,
    populationSize: size,
    archiveSize: size,
    generations: GENERATIONS - 1,
    seed,
    operators,
  });
  while (!isFinished(state)) tell(state, ask(state).map(ZDT1.evaluate));
}

/** Over all of the process's threads, so that compiling and collecting garbage count too. */
function cpuMs(run: () => unknown): number {
  const start = process.cpuUsage();
  run();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}
