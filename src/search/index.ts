// Joins the optimizer and the synthesis of windings; docs/search.md has the method.
export { maxDesignLength } from './designs';
export { type Diagnosis, diagnosisText, wordDiagnosis } from './diagnosis-words';
export { createEvaluator, evaluateHere } from './evaluator';
export { labelOfInput } from './input-labels';
export { withFront } from './saved';
export { createSearch } from './search';
export { objectiveFor, resolveSettings } from './settings';
export type * from './types';
