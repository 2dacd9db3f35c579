// The levels into which `solve` cuts the height. They are thin at the ends, where windings end and faces radiate out.
import { MAX_LAYERS } from '../input-limits';

/** The lower half's edges, as shares of the height. Fewer levels miss the hot spots of tall, padded windings. */
const LOWER_EDGES = [0, 0.015, 0.042, 0.08, 0.13, 0.2, 0.32];

export const EDGES = Float64Array.from([...LOWER_EDGES, 0.5, ...LOWER_EDGES.toReversed().map((edge) => 1 - edge)]);
export const LEVELS = EDGES.length - 1;
export const STEPS = EDGES.subarray(1).map((edge, i) => edge - EDGES[i]);
export const MIDDLES = STEPS.map((step, i) => EDGES[i] + step / 2);

/** An array for the nodes: by encapsulation or duct, and then by level. */
export function byLevel(): Float64Array {
  return new Float64Array(MAX_LAYERS * LEVELS);
}
