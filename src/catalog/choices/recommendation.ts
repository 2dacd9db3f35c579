// Picks designs from a front: feasible, non-dominated designs, the least outlay first.
import type { Intent } from '../../db/generated/client';
import { badInput } from '../../errors';
import type { Outlay } from '../designs/fronts';
import { requireLifetimeCost, type Objectives, type Prices } from './prices';

/** Without an outlay, the front is one of mass. */
type FrontDesign = Objectives & Partial<Outlay>;

/** How far below the chord, on scaled objectives, a point must lie to be more than rounding noise. */
const MIN_KNEE_DEPTH = 1e-9;

/** The first of the points with the lowest score. */
function lowest<Point>(points: readonly Point[], score: (point: Point) => number): Point {
  return points.reduce((best, point) => (score(point) < score(best) ? point : best));
}

/**
 * The point farthest below the chord between the front's ends, with both objectives scaled to run from 0 to 1.
 * A straight or concave front has none; it gives the point nearest to the ideal of least outlay and least loss.
 */
function knee<Point extends FrontDesign>(front: readonly Point[]): Point {
  const [first, last] = [front[0], front[front.length - 1]];
  if (front.length < 3) return first;
  const spent = ({ outlay, massKg }: Point): number => outlay ?? massKg;
  const outlay = (point: Point): number => (spent(point) - spent(first)) / (spent(last) - spent(first));
  const loss = (point: Point): number => (point.lossW - last.lossW) / (first.lossW - last.lossW);
  const aboveChord = (point: Point): number => outlay(point) + loss(point) - 1;

  const deepest = lowest(front, aboveChord);
  if (aboveChord(deepest) < -MIN_KNEE_DEPTH) return deepest;
  return lowest(front.slice(1, -1), (point) => Math.hypot(outlay(point), loss(point)));
}

const NO_PRICES: Prices = { conductorPerKg: null, lossPerKw: null, worksConductorPerKg: 0 };

export type Recommender = <Point extends FrontDesign>(front: readonly Point[]) => Point | null;

/** Checks the request before any front is read. The rule that it returns gives null for an empty front. */
export function recommender(intent: Intent, prices = NO_PRICES): Recommender {
  switch (intent) {
    case 'MATERIAL_SAVING':
      return (front) => front.at(0) ?? null;
    case 'LOSS_SAVING':
      return (front) => front.at(-1) ?? null;
    case 'COMPROMISE':
      return (front) => (front.length > 0 ? knee(front) : null);
    case 'LOWEST_COST':
      requireLifetimeCost({ massKg: 0, lossW: 0 }, prices);
      return (front) => (front.length > 0 ? lowest(front, (point) => requireLifetimeCost(point, prices)) : null);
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
export function representatives<Point extends FrontDesign>(front: readonly Point[], count: number): Point[] {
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
