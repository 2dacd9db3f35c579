// NSGA-II and the paper's improved NSGA-II for two objectives; docs/optimizer.md has the method.
//
//   const state = createOptimizer(settings);
//   while (!isFinished(state)) {
//     const generation = tell(state, ask(state).map(evaluate));
//     if (generation) show(generation);
//   }
export { ask, isFinished, report, tell } from './generation';
export { hypervolume, spacing } from './indicators';
export { defaultOperators, type Operators, type OperatorsInput, PAPER_OPERATORS, resolveOperators } from './operators';
export { createOptimizer, extend, restart } from './start';
export type {
  Algorithm,
  Genome,
  Member,
  Objectives,
  OptimizerState,
  Outcome,
  Report,
  Settings,
  Variable,
} from './types';
