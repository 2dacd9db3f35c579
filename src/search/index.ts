// Joins the optimizer and the synthesis of windings; docs/search.md has the method.
export { createEvaluator } from './evaluator';
export { createSearch } from './search';
export { resolveSettings } from './settings';
export type * from './types';
