// The levels into which `solve` cuts the height. They are thin at the ends, where windings end and faces radiate out.

/** The lower half's edges, as shares of the height. More levels did not bring the rises nearer to the fine grid's. */
const LOWER_EDGES = [0, 0.025, 0.06, 0.11, 0.18, 0.31];

export const EDGES = Float64Array.from([...LOWER_EDGES, 0.5, ...LOWER_EDGES.toReversed().map((edge) => 1 - edge)]);
export const LEVELS = EDGES.length - 1;
export const STEPS = EDGES.subarray(1).map((edge, i) => edge - EDGES[i]);
export const MIDDLES = STEPS.map((step, i) => EDGES[i] + step / 2);
