// What fields cost. A plain field costs 1, and a field with a `first` argument costs that many times its selection.
import type { ComplexityEstimator } from 'graphql-query-complexity';
import { limitExceeded } from '../errors';
import type { Context } from './context';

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

/** A page of 500 designs may have 100 test records each. */
const MAX_COUNTED_ITEMS = 50_000;
const itemCounts = new WeakMap<Context, number>();

/**
 * For a list that has no pages and leads back to its own parent. Nested in itself it multiplies, far beyond its
 * estimate if it is long, so its items are counted while the operation runs.
 */
export function counted<Item>(context: Context, items: Item[]): Item[] {
  const count = (itemCounts.get(context) ?? 0) + items.length;
  itemCounts.set(context, count);
  if (count <= MAX_COUNTED_ITEMS) return items;
  throw limitExceeded('query', 'gives more than {{max}} revisions and test records. Ask for those of fewer designs.', {
    max: MAX_COUNTED_ITEMS,
  });
}
