// One winding near its present turns. Layer currents are linear in the turns, and every figure is linear in the turns
// and in the layers' squared currents. So the circulating loss, which is quadratic, is kept whole.
import type { LineSlopes } from './slopes';

/** Weights on a stretch of the model's state: the changes of each phase's squared currents, then those of the turns. */
export interface Term {
  start: number;
  weights: Float64Array;
}

export interface Figure {
  value: number;
  terms: Term[];
}

/**
 * `sum` counts as it is, of all `highest` only the greatest counts, `aim` counts by its square, and so does `limit`
 * where it is above 0.
 */
export interface Goal extends Figure {
  kind: 'sum' | 'highest' | 'aim' | 'limit';
  weight: number;
  /** A limit is aimed short by this, since a penalty lets it be passed a little. */
  margin?: number;
  /** What passing a limit at all adds to the merit of whole arms. */
  cliff?: number;
}

/** A 20 Mvar coil has about so many. */
const USUAL_LAYERS = 110;

/** The greatest is smoothed over this share: log-sum-exp, which Newton's method can follow. */
export const SMOOTHING = 0.002;

function softMaximum(goals: Goal[], values: ArrayLike<number>): number {
  let [highest, total] = [-Infinity, 0];
  for (let g = 0; g < goals.length; g++) if (goals[g].kind === 'highest') highest = Math.max(highest, values[g]);
  for (let g = 0; g < goals.length; g++)
    if (goals[g].kind === 'highest') total += Math.exp((values[g] - highest) / SMOOTHING);
  return total === 0 ? 0 : highest + SMOOTHING * Math.log(total);
}

/** How far a goal of these kinds is missed. */
function missOf({ kind, margin = 0 }: Goal, value: number): number {
  if (kind === 'limit') return Math.max(0, value + margin);
  return kind === 'aim' ? value : 0;
}

export class LocalModel {
  /** Its last `size` entries are the changes of the free layers' turns. */
  readonly state: Float64Array;
  readonly values: Float64Array;
  /** By phase and frequency, at the present changes. */
  readonly currentsA: Float64Array[][];

  /** @param phases The coils that have this winding, each with its frequencies. */
  constructor(
    readonly phases: LineSlopes[][],
    readonly layerCount: number,
    readonly size: number,
    readonly goals: Goal[],
  ) {
    this.state = new Float64Array(phases.length * layerCount + size);
    this.values = new Float64Array(goals.length);
    this.currentsA = phases.map((lines) => lines.map(({ currentsA }) => currentsA.slice()));
  }

  /** The share of their steps that searches take. A step's time grows with the cube of the layers. */
  get effort(): number {
    return Math.min(1, (USUAL_LAYERS / this.size) ** 3);
  }

  get changes(): Float64Array {
    return this.state.subarray(this.state.length - this.size);
  }

  move(free: number, turns: number): void {
    const { state, layerCount, phases } = this;
    state[state.length - this.size + free] += turns;
    for (let phase = 0; phase < phases.length; phase++) {
      for (let line = 0; line < phases[phase].length; line++) {
        const currents = this.currentsA[phase][line];
        const slopes = phases[phase][line].currentSlopesA[free];
        for (let at = 0; at < currents.length; at++) {
          const change = turns * slopes[at];
          state[phase * layerCount + (at >> 1)] += change * (2 * currents[at] + change);
          currents[at] += change;
        }
      }
    }
  }

  moveAll(turns: ArrayLike<number>, share = 1): void {
    for (let free = 0; free < this.size; free++) this.move(free, share * turns[free]);
  }

  /** Less is better. It leaves each goal's figure in `values`. */
  merit(withCliffs = false): number {
    const { goals, values, state } = this;
    let [merit, highestWeight] = [0, 0];
    for (let g = 0; g < goals.length; g++) {
      const goal = goals[g];
      let { value } = goal;
      for (const { start, weights } of goal.terms) {
        for (let at = 0; at < weights.length; at++) value += weights[at] * state[start + at];
      }
      values[g] = value;
      if (goal.kind === 'highest') highestWeight = goal.weight;
      else merit += goal.weight * (goal.kind === 'sum' ? value : missOf(goal, value) ** 2);
      if (withCliffs && value > 0) merit += goal.cliff ?? 0;
    }
    return merit + highestWeight * softMaximum(goals, values);
  }

  /**
   * The merit's slope by each entry of the state, the same for the greatest rise alone, and the merit's second
   * derivative by each goal. The merit is convex in the state, so it never falls below this tangent.
   */
  tangent(): { prices: Float64Array; shares: Float64Array; bends: number[] } {
    const { goals, values, state } = this;
    this.merit();
    const highest = softMaximum(goals, values);
    const [prices, shares] = [new Float64Array(state.length), new Float64Array(state.length)];
    const bends = goals.map((goal, g) => {
      const share = goal.kind === 'highest' ? Math.exp((values[g] - highest) / SMOOTHING) : 0;
      const miss = missOf(goal, values[g]);
      const slope = goal.weight * (goal.kind === 'sum' ? 1 : share + 2 * miss);
      for (const { start, weights } of goal.terms) {
        for (let at = 0; at < weights.length; at++) {
          prices[start + at] += slope * weights[at];
          shares[start + at] += share * weights[at];
        }
      }
      return goal.weight * (share / SMOOTHING + (miss !== 0 || goal.kind === 'aim' ? 2 : 0));
    });
    return { prices, shares, bends };
  }
}
