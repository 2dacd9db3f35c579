// A winding that is shorter than the coil is warmer than the mean over the whole height, and so are its neighbors there.
import { MAX_LAYERS } from '../input-limits';
import type { OneNodeConstants } from './fitted';
import type { Cylinders } from './types';

/** Each encapsulation passes on about half of an unevenness, so those further off than this hardly count. */
const NEIGHBORS = 4;

export class Padding {
  /** In K/W: how an encapsulation warms while its neighbors stay as they are. */
  readonly localKPerW = new Float64Array(MAX_LAYERS);
  /** The shares of the warming of its neighbor inside, and of the one outside, that it takes on. */
  readonly fromInside = new Float64Array(MAX_LAYERS);
  readonly fromOutside = new Float64Array(MAX_LAYERS);
  /** How far along the height its conduction reaches. */
  readonly reachesM = new Float64Array(MAX_LAYERS);

  constructor(private readonly constants: OneNodeConstants) {}

  /** How much the heat of encapsulation j, were it to stay in j, warms the height of winding k more than the whole. */
  private unevenK(heightsM: Float64Array, heatW: Float64Array, heightM: number, j: number, k: number): number {
    const bridgedM = this.constants.bridging * this.reachesM[j];
    const paddingM = heightM - heightsM[j];
    const beyondM = Math.max(heightsM[k] - heightsM[j], 0);
    const missed = (beyondM * beyondM * heightM) / ((beyondM + bridgedM) * heightsM[k]);
    return (heatW[j] * this.localKPerW[j] * ((paddingM * paddingM) / (paddingM + bridgedM) - missed)) / heightsM[j];
  }

  /** In K, for winding k in a coil of this height. */
  rise({ heightsM }: Cylinders, heatW: Float64Array, heightM: number, k: number): number {
    const { ownPadding, nextPadding, farPadding } = this.constants;
    let riseK = ownPadding * this.unevenK(heightsM, heatW, heightM, k, k);
    for (let way = -1; way <= 1; way += 2) {
      const from = way < 0 ? this.fromInside : this.fromOutside;
      for (let far = 1, weight = nextPadding * from[k]; far <= NEIGHBORS && weight > 0; far++) {
        riseK += weight * this.unevenK(heightsM, heatW, heightM, k + far * way, k);
        weight *= farPadding * from[k + far * way];
      }
    }
    return riseK;
  }
}
