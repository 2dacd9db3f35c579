import { MAX_LAYERS } from '../input-limits';

/** A chain of heat balances: own[k]·x[k] − inward[k]·x[k−1] − outward[k]·x[k+1] = right[k], by Thomas's algorithm. */
export class Tridiagonal {
  readonly inward = new Float64Array(MAX_LAYERS);
  readonly own = new Float64Array(MAX_LAYERS);
  readonly outward = new Float64Array(MAX_LAYERS);
  count = 0;

  /** Overwrites `own` and `outward` with the factors. */
  factor(count: number): void {
    const { inward, own, outward } = this;
    this.count = count;
    for (let k = 0, carried = 0; k < count; k++) {
      own[k] = 1 / (own[k] - inward[k] * carried);
      carried = outward[k] *= own[k];
    }
  }

  /** The two arrays may be one. */
  solve(right: Float64Array, solution: Float64Array): void {
    const { inward, own, outward, count } = this;
    for (let k = 0, last = 0; k < count; k++) last = solution[k] = (right[k] + inward[k] * last) * own[k];
    for (let k = count - 2; k >= 0; k--) solution[k] += outward[k] * solution[k + 1];
  }
}
