// The method of `solve`: a heat balance for each level of each encapsulation. A sweep marches up with the air and
// corrects each level across all encapsulations, then spreads the corrections along each (alternating directions).
import { MAX_LAYERS } from '../input-limits';
import { Ducts } from './duct';
import { LEAST_RISE_K, tallestOf, type Exposure } from './exposure';
import type { LevelConstants } from './fitted';
import { byLevel, LEVELS, STEPS } from './levels';
import type { OneNode } from './one-node';
import { Tridiagonal } from './tridiagonal';
import type { Cylinders, Heats, Rises } from './types';
import { Walls } from './walls';

/** A fixed number keeps the rises smooth in the input, on which a search's last steps rely. Hard cases take more. */
const SWEEPS = 4;
const MAX_SWEEPS = 60;
const LAST_STEP = 0.004;
/** A free wall's flux grows with about this power of its rise. */
const FREE_WALL_EXPONENT = 1.25;

/** For each node, in W/K: the slope of its cooling to the surroundings, and that with the neighbors across the ducts. */
const [grounds, locals] = [byLevel(), byLevel()];
const correctionsW = byLevel();
/** For each encapsulation: its faces' rise over the whole height, their mean over the winding, and their highest. */
const [facesK, woundK, highestK, right] = Array.from({ length: 4 }, () => new Float64Array(MAX_LAYERS));
const chain = new Tridiagonal();

export class AlongHeight {
  /** What `solve` leaves: the faces' rises at the nodes. */
  readonly risesK = byLevel();
  private readonly ducts: Ducts;
  private readonly walls: Walls;

  constructor(
    private readonly exposure: Exposure,
    private readonly constants: LevelConstants,
  ) {
    this.ducts = new Ducts(exposure, constants);
    this.walls = new Walls(exposure, constants);
  }

  /** One step of Newton's method for level i, with the levels above and below it held. The air then rises through it. */
  private correctLevel(count: number, i: number, heatW: Float64Array): void {
    const { risesK, ducts, exposure } = this;
    const { wound, conduction, radiation, exchange, convection, ductAreasM2 } = this.walls;
    const { inward, own, outward } = chain;
    inward[0] = outward[count - 1] = 0;
    for (let k = 0, at = i, glowInside = 0, slopeInside = 0; k < count; k++, at += LEVELS) {
      const riseK = risesK[at];
      const glow = exposure.glow(riseK);
      const slope = exposure.glowSlope(riseK);
      right[k] = heatW[k] * wound[at] - convection[at] * riseK - radiation[at] * glow;
      if (i > 0) right[k] += conduction[at - 1] * (risesK[at - 1] - riseK);
      if (i < LEVELS - 1) right[k] += conduction[at] * (risesK[at + 1] - riseK);
      own[k] = grounds[at] = FREE_WALL_EXPONENT * convection[at] + radiation[at] * slope;
      if (k > 0) {
        const inside = at - LEVELS;
        const areaM2 = ductAreasM2[k - 1] * STEPS[i];
        const bothW = areaM2 * ducts.meanFlux(k - 1, inside, risesK[inside], riseK);
        const acrossW =
          areaM2 * ducts.differenceFlux(k - 1, inside, risesK[inside], riseK) + exchange[inside] * (glowInside - glow);
        right[k - 1] -= bothW + acrossW;
        right[k] -= bothW - acrossW;
        const both = areaM2 * ducts.meanTransfer[inside];
        const through = (areaM2 * ducts.differenceTransfer[inside] - both) / 2;
        locals[inside] = own[k - 1] += both + (inward[k] = through + exchange[inside] * slopeInside);
        own[k] += both + (outward[k - 1] = through + exchange[inside] * slope);
        grounds[inside] += both;
        grounds[at] += both;
      }
      locals[at] = own[k];
      glowInside = glow;
      slopeInside = slope;
    }
    chain.factor(count);
    chain.solve(right, right);
    for (let k = 0, at = i; k < count; k++, at += LEVELS) {
      correctionsW[at] = grounds[at] * right[k];
      if (k < count - 1) ducts.rise(k, i, risesK[at] + right[k], risesK[at + LEVELS] + right[k + 1]);
    }
  }

  /** Applies the corrections of encapsulation k, as conduction spreads them. */
  private spread({ count, heightsM }: Cylinders, heightM: number, k: number, heatW: number): void {
    const { risesK, constants } = this;
    const { wound, conduction } = this.walls;
    for (let i = 0, at = k * LEVELS, below = 0; i < LEVELS; i++, at++) {
      chain.own[i] = grounds[at] + (chain.inward[i] = below) + (chain.outward[i] = below = conduction[at]);
      right[i] = correctionsW[at];
    }
    chain.factor(LEVELS);
    chain.solve(right, right);
    facesK[k] = woundK[k] = highestK[k] = 0;
    for (let i = 0, at = k * LEVELS; i < LEVELS; i++, at++) {
      // The bounds hold back the first sweeps of a wild winding.
      let riseK = (risesK[at] = Math.min(Math.max(risesK[at] + right[i], risesK[at] / 8), 3 * risesK[at] + 1));
      facesK[k] += STEPS[i] * riseK;
      const filled = (wound[at] * heightsM[k]) / (STEPS[i] * heightM);
      if (filled > 0 && filled < 1 - 1e-9) {
        // Where a winding ends inside a level, its part is warmer than the padding's, less what conduction evens out.
        // A neighbor takes some of that heat, unless its own winding ends there too.
        const apartM =
          Math.abs(heightsM[k] - heightsM[Math.max(k - 1, 0)]) +
          Math.abs(heightsM[k] - heightsM[Math.min(k + 1, count - 1)]);
        const local =
          grounds[at] + ((locals[at] - grounds[at]) * apartM) / (apartM + constants.likeEnds * STEPS[i] * heightM);
        const bridged = constants.bridging * Math.sqrt(conduction[i === 0 ? at : at - 1] / local);
        riseK += (constants.windingEnd * heatW * wound[at] * (1 - filled)) / (local * (filled + bridged));
      }
      woundK[k] += wound[at] * riseK;
      if (riseK > highestK[k]) highestK[k] = riseK;
    }
  }

  /** Improves the `rises` that `start` has just given. */
  solve(cylinders: Cylinders, heats: Heats, rises: Rises, start: OneNode): void {
    const { count, innerRadiiM, outerRadiiM } = cylinders;
    const { exposure, ducts, walls, risesK } = this;
    const { meanK, hotSpotK, heatW } = rises;
    const { factor } = exposure.settings;
    const heightM = tallestOf(cylinders);
    walls.build(cylinders, heightM, start.facesK);
    for (let k = 0; k < count; k++) {
      facesK[k] = start.facesK[k];
      ducts.start(k, start.ductFluxes[k]);
      for (let at = k * LEVELS; at < (k + 1) * LEVELS; at++) risesK[at] = facesK[k];
    }
    for (let sweep = 1, settled = false; sweep <= MAX_SWEEPS && !settled; sweep++) {
      walls.convect(cylinders, heightM, 0, risesK, facesK[0]);
      if (count > 1) walls.convect(cylinders, heightM, count - 1, risesK, facesK[count - 1]);
      for (let k = 0; k < count - 1; k++) {
        ducts.open(k, innerRadiiM[k + 1] - outerRadiiM[k], heightM, (facesK[k] + facesK[k + 1]) / 2);
      }
      for (let i = 0; i < LEVELS; i++) this.correctLevel(count, i, heatW);

      settled = sweep >= SWEEPS;
      for (let k = 0; k < count; k++) {
        this.spread(cylinders, heightM, k, heatW[k]);
        const riseK = factor * (woundK[k] + heatW[k] * exposure.innerRisePerWatt(cylinders, k));
        if (Math.abs(riseK - meanK[k]) > LAST_STEP * riseK + LEAST_RISE_K) settled = false;
        hotSpotK[k] = riseK + factor * Math.max(highestK[k] - woundK[k], 0);
        heatW[k] = exposure.heatAt(heats, k, (meanK[k] = riseK));
      }
    }
    for (let k = 0; k < count; k++) if (exposure.runsAway(meanK[k])) rises.runaway = true;
  }
}
