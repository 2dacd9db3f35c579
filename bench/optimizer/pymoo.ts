import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import type { Objectives } from '../../src/optimizer';
import { median } from '../report';
import { PROBLEMS } from './problems';
import { createScorer } from './score';
import { EVALUATIONS, POPULATION_SIZE, SEEDS } from './solve';

/** By problem, the median IGD of pymoo's NSGA-II: as it comes, and with pruned crowding. */
type Scores = Record<string, number[]>;

/**
 * Measured once with pymoo 0.6.1.5, outside this repository, on 11 seeds and with the budget and the score of this
 * benchmark. pymoo-fronts.py follows that method, but has not been run to confirm them.
 */
const RECORDED: Scores = {
  ZDT1: [0.00477, 0.00391],
  ZDT2: [0.00485, 0.00408],
  ZDT3: [0.0034, 0.00288],
  ZDT4: [0.00554, 0.00544],
  ZDT6: [0.01045, 0.01013],
  BNH: [0.0053, 0.00438],
  TNK: [0.00451, 0.00431],
  OSY: [0.00905, 0.00811],
  CONSTR: [0.00537, 0.00436],
};

/** Measures pymoo where python3 has it, which takes some minutes. */
export function pymooScores(): Scores {
  if (spawnSync('python3', ['-c', 'import pymoo']).status !== 0) {
    console.log('pymoo is not installed, so its figures are the recorded ones.\n');
    return RECORDED;
  }
  const script = path.join(__dirname, 'pymoo-fronts.py');
  return Object.fromEntries(
    PROBLEMS.map((problem) => {
      const args = [script, problem.name, POPULATION_SIZE, EVALUATIONS, ...SEEDS].map(String);
      const lines = execFileSync('python3', args, { encoding: 'utf8' }).trim().split('\n');
      const score = createScorer(problem);
      const variants = JSON.parse(lines[lines.length - 1]) as Objectives[][][];
      return [problem.name, variants.map((fronts) => median(fronts.map(score)))];
    }),
  );
}
