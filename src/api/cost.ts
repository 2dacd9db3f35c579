// What fields cost. A plain field costs 1, and a field with a `first` argument costs that many times its selection.
import type { ComplexityEstimator } from 'graphql-query-complexity';

/** What a list is taken to hold when its field says nothing. */
export const ASSUMED_LIST_LENGTH = 10;

/** The `complexity` of a list of about `length` items, each of which costs `itemCost` to fetch. */
export function listCost(length: number, itemCost = 1): ComplexityEstimator {
  return ({ childComplexity }) => length * (itemCost + childComplexity);
}

/** The `complexity` of a field that does `work` of its own, besides its selection. */
export function workCost(work: number): ComplexityEstimator {
  return ({ childComplexity }) => work + childComplexity;
}
