import { type Operators, PAPER_OPERATORS } from '../../src/optimizer';
import type { Problem } from './problems';

/** The defaults of pymoo's NSGA-II, which mutates 9 children in 10 at one variable a child. */
export function standardOperators({ variables }: Problem): Operators {
  return {
    ...PAPER_OPERATORS,
    crossoverProbability: 0.9,
    crossoverIndex: 15,
    mutationProbability: 0.9 / variables.length,
  };
}

/** One set for all problems. It was chosen on seeds 101 to 161, which the benchmark does not score. */
export const IMPROVED_OPERATORS: Operators = {
  ...PAPER_OPERATORS,
  crossoverProbability: 1,
  crossoverIndex: 15,
  differentialProbability: 0.3,
  mutationProbability: 0.03,
  selectionRatioStart: 0.55,
  selectionRatioEnd: 0.6,
};
