// The exact method: a heat balance for each level of each encapsulation. A sweep marches up with the air and solves each
// level across all encapsulations, then spreads its corrections along each one (Douglas's alternating directions).
import { MAX_LAYERS } from '../input-limits';
import { Ducts } from './duct';
import { LEAST_RISE_K, tallestOf, type Exposure } from './exposure';
import type { DuctConstants } from './fitted';
import { LEVELS, STEPS } from './levels';
import type { OneNode } from './one-node';
import { Tridiagonal } from './tridiagonal';
import type { Cylinders, Heats, Rises } from './types';
import { Walls } from './walls';

/** A fixed number keeps the rises smooth in the input, on which a search's last steps rely. Hard cases take more. */
const SWEEPS = 5;
const MAX_SWEEPS = 60;
const LAST_STEP = 0.003;
/** A free wall's flux grows with about this power of its rise. */
const FREE_WALL_EXPONENT = 1.25;

const byLevel = (): Float64Array => new Float64Array(MAX_LAYERS * LEVELS);
const byEncapsulation = (): Float64Array => new Float64Array(MAX_LAYERS);
/** For each node: its glow and that glow's slope, its conductance to the surroundings, and its pending correction in W. */
const [glows, slopes, grounds, correctionsW] = [byLevel(), byLevel(), byLevel(), byLevel()];
/** For each duct: Q/H so far, of the walls' mean and of their difference, and the uniform flux of the same draft. */
const [meanHeats, differenceHeats, draftFluxes] = [byEncapsulation(), byEncapsulation(), byEncapsulation()];
const [facesK, right] = [byEncapsulation(), byEncapsulation()];
const chain = new Tridiagonal();

export class AlongHeight {
  /** What `solve` leaves: the faces' rises, by encapsulation and then by level. */
  readonly risesK = byLevel();
  private readonly ducts: Ducts;
  private readonly walls: Walls;

  constructor(
    private readonly exposure: Exposure,
    private readonly constants: DuctConstants,
  ) {
    this.ducts = new Ducts(exposure, constants);
    this.walls = new Walls(exposure);
  }

  /** Corrects level i with the rises above and below it held, and lets the air take up its heat. */
  private balanceLevel(count: number, i: number, heatW: Float64Array): void {
    const { risesK } = this;
    const { wound, conduction, radiation, radiationAlong, convection, ductAreasM2 } = this.walls;
    const { meanTransfer, meanLag, differenceTransfer, differenceLag, escape } = this.ducts;
    const { inward, own, outward } = chain;
    const step = STEPS[i];
    for (let k = 0, at = i; k < count; k++, at += LEVELS) {
      let gainW = heatW[k] * wound[at] - convection[at] * risesK[at] - radiation[at] * glows[at];
      if (i > 0) {
        gainW +=
          conduction[at - 1] * (risesK[at - 1] - risesK[at]) + radiationAlong[at - 1] * (glows[at - 1] - glows[at]);
      }
      if (i < LEVELS - 1) {
        gainW += conduction[at] * (risesK[at + 1] - risesK[at]) + radiationAlong[at] * (glows[at + 1] - glows[at]);
      }
      right[k] = gainW;
      own[k] = grounds[at] = FREE_WALL_EXPONENT * convection[at] + radiation[at] * slopes[at];
    }
    inward[0] = outward[count - 1] = 0;
    for (let k = 0, at = i, next = i + LEVELS; k < count - 1; k++, at = next, next += LEVELS) {
      const areaM2 = ductAreasM2[k] * step;
      const mean = areaM2 * meanTransfer[at];
      const difference = areaM2 * differenceTransfer[at];
      const exchange = areaM2 * this.exposure.exchangeEmissivity * (1 - escape[at]);
      const bothW = mean * ((risesK[at] + risesK[next]) / 2 - meanLag[at] * meanHeats[k]);
      const convectedW = difference * ((risesK[at] - risesK[next]) / 2 - differenceLag[at] * differenceHeats[k]);
      const acrossW = convectedW + exchange * (glows[at] - glows[next]);
      right[k] -= bothW + acrossW;
      right[k + 1] -= bothW - acrossW;
      own[k] += mean + (inward[k + 1] = (difference - mean) / 2 + exchange * slopes[at]);
      own[k + 1] += mean + (outward[k] = (difference - mean) / 2 + exchange * slopes[next]);
      grounds[at] += mean;
      grounds[next] += mean;
    }
    chain.factor(count);
    chain.solve(right, right);
    for (let k = 0, at = i; k < count; k++, at += LEVELS) {
      correctionsW[at] = grounds[at] * right[k];
      if (k === count - 1) break;
      const innerK = risesK[at] + right[k];
      const outerK = risesK[at + LEVELS] + right[k + 1];
      const taken = step * meanTransfer[at] * ((innerK + outerK) / 2 - meanLag[at] * meanHeats[k]);
      draftFluxes[k] += step * (2 * meanHeats[k] + taken);
      meanHeats[k] += taken;
      differenceHeats[k] +=
        step * differenceTransfer[at] * ((innerK - outerK) / 2 - differenceLag[at] * differenceHeats[k]);
    }
  }

  /** Applies the corrections of encapsulation k, as conduction spreads them. Returns its winding's mean and leaves its highest rise in `right[0]`. */
  private spread(k: number): number {
    const { risesK } = this;
    const { wound, conduction, radiationAlong } = this.walls;
    const { inward, own, outward } = chain;
    for (let i = 0, at = k * LEVELS, below = 0; i < LEVELS; i++, at++) {
      const above = conduction[at] + radiationAlong[at] * slopes[at];
      own[i] = grounds[at] + (inward[i] = below) + (outward[i] = below = above);
      right[i] = correctionsW[at];
    }
    chain.factor(LEVELS);
    chain.solve(right, right);
    let woundK = 0;
    let wholeK = 0;
    let highestK = 0;
    for (let i = 0, at = k * LEVELS; i < LEVELS; i++, at++) {
      const riseK = (risesK[at] = Math.min(Math.max(risesK[at] + right[i], risesK[at] / 2), 2 * risesK[at] + 1));
      woundK += wound[at] * riseK;
      wholeK += STEPS[i] * riseK;
      if (riseK > highestK) highestK = riseK;
    }
    facesK[k] = wholeK;
    right[0] = highestK;
    return woundK;
  }

  /** Improves the `rises` that `start` has just given. */
  solve(cylinders: Cylinders, heats: Heats, rises: Rises, start: OneNode): void {
    const { count, innerRadiiM, outerRadiiM } = cylinders;
    const { exposure, ducts, walls, risesK } = this;
    const { meanK, hotSpotK, heatW } = rises;
    const { factor } = exposure.settings;
    const heightM = tallestOf(cylinders);
    walls.build(cylinders, heightM, ducts);
    for (let k = 0; k < count; k++) {
      facesK[k] = start.facesK[k];
      draftFluxes[k] = start.ductFluxes[k];
      for (let at = k * LEVELS; at < (k + 1) * LEVELS; at++) risesK[at] = facesK[k];
    }
    for (let sweep = 1, settled = false; sweep <= MAX_SWEEPS && !settled; sweep++) {
      for (let at = 0; at < count * LEVELS; at++) {
        glows[at] = exposure.glow(risesK[at]);
        slopes[at] = exposure.glowSlope(risesK[at]);
      }
      walls.convect(cylinders, heightM, risesK, facesK);
      for (let k = 0; k < count - 1; k++) {
        ducts.draw(k, innerRadiiM[k + 1] - outerRadiiM[k], heightM, (facesK[k] + facesK[k + 1]) / 2, draftFluxes[k]);
        meanHeats[k] = differenceHeats[k] = draftFluxes[k] = 0;
      }
      for (let i = 0; i < LEVELS; i++) this.balanceLevel(count, i, heatW);

      settled = sweep >= SWEEPS;
      for (let k = 0; k < count; k++) {
        const woundK = this.spread(k);
        const riseK = factor * (woundK + heatW[k] * exposure.innerRisePerWatt(cylinders, k));
        if (Math.abs(riseK - meanK[k]) > LAST_STEP * riseK + LEAST_RISE_K) settled = false;
        hotSpotK[k] = riseK + factor * this.constants.peak * Math.max(right[0] - woundK, 0);
        heatW[k] = exposure.heatAt(heats, k, (meanK[k] = riseK));
      }
    }
    for (let k = 0; k < count; k++) if (exposure.runsAway(meanK[k])) rises.runaway = true;
  }
}
