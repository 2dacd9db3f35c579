// Picks designs from a front: feasible, non-dominated designs, lightest first.
import type { Intent } from '../../db/generated/client';
import { badInput } from '../../errors';
import { checkPrices, lifetimeCost, type Objectives, type Prices } from './prices';

/** How far below the chord, on scaled objectives, a point must lie to be more than rounding noise. */
const MIN_KNEE_DEPTH = 1e-9;

/** The first of the points with the lowest score. */
function lowest<Point>(points: readonly Point[], score: (point: Point) => number): Point {
  return points.reduce((best, point) => (score(point) < score(best) ? point : best));
}

/**
 * The point farthest below the chord between the front's ends, with both objectives scaled to run from 0 to 1.
 * A straight or concave front has none; it gives the point nearest to the ideal of least mass and least loss.
 */
function knee<Point extends Objectives>(front: readonly Point[]): Point {
  const lightest = front[0];
  const lowestLoss = front[front.length - 1];
  if (front.length < 3) return lightest;
  const mass = (point: Point): number => (point.massKg - lightest.massKg) / (lowestLoss.massKg - lightest.massKg);
  const loss = (point: Point): number => (point.lossW - lowestLoss.lossW) / (lightest.lossW - lowestLoss.lossW);
  const aboveChord = (point: Point): number => mass(point) + loss(point) - 1;

  const deepest = lowest(front, aboveChord);
  if (aboveChord(deepest) < -MIN_KNEE_DEPTH) return deepest;
  return lowest(front.slice(1, -1), (point) => Math.hypot(mass(point), loss(point)));
}

export type Recommender = <Point extends Objectives>(front: readonly Point[]) => Point | null;

/** Checks the request before any front is read. The rule that it returns gives null for an empty front. */
export function recommender(intent: Intent, prices?: Prices | null): Recommender {
  checkPrices(prices);
  switch (intent) {
    case 'MATERIAL_SAVING':
      return (front) => front.at(0) ?? null;
    case 'LOSS_SAVING':
      return (front) => front.at(-1) ?? null;
    case 'COMPROMISE':
      return (front) => (front.length > 0 ? knee(front) : null);
    case 'LOWEST_COST':
      if (!prices) throw badInput('prices', 'are needed for LOWEST_COST. Give aluminumPerKg and lossPerKw.');
      return (front) => (front.length > 0 ? lowest(front, (point) => lifetimeCost(point, prices)) : null);
    case 'OTHER':
      throw badInput(
        'intent',
        'is OTHER, which only labels a selection. Ask for MATERIAL_SAVING, LOSS_SAVING, COMPROMISE or LOWEST_COST.',
      );
  }
}

/**
 * Up to `count` points that stand for the whole front, in order of how much they tell: the knee, the two ends, and
 * then each time the point in the middle of the longest stretch that is left out.
 */
export function representatives<Point extends Objectives>(front: readonly Point[], count: number): Point[] {
  if (front.length === 0) return [];
  const places = [...new Set([front.indexOf(knee(front)), 0, front.length - 1])];
  while (places.length < Math.min(count, front.length)) {
    const sorted = places.toSorted((a, b) => a - b);
    const stretches = sorted.slice(1).map((end, index) => ({ start: sorted[index], end }));
    const longest = lowest(stretches, ({ start, end }) => start - end);
    places.push((longest.start + longest.end) >> 1);
  }
  return places.slice(0, count).map((place) => front[place]);
}
