// The quick method: one node for each encapsulation, the mean rise of its faces over the whole padded height. To that
// mean it matters little where along the height the heat arises, so the balance is that of equal heights.
import { MAX_LAYERS } from '../input-limits';
import { LEAST_RISE_K, tallestOf, type Exposure } from './exposure';
import { FaceLaws } from './face-laws';
import type { OneNodeConstants } from './fitted';
import { Padding } from './padding';
import type { ThermalResponse } from './response';
import { Tridiagonal } from './tridiagonal';
import type { Cylinders, Heats, Rises } from './types';

/** A usual rise, from which Newton's method takes two or three steps. */
const START_K = 60;
/** A last step of this share leaves an error of about 0.1 %. */
const LAST_STEP = 0.04;
const MAX_STEPS = 40;
/** Near a runaway the heat's slope would cancel the cooling's. It counts for at most this share of it. */
const MOST_FEEDBACK = 0.7;
/** Neighbors share the hot spot's excess over the mean, so about this part of it follows an encapsulation's own rise. */
const OWN_PEAK = 1 / 3;
/** A face sheds heat with the power 0.75 of its height; a winding that only grows into its padding gains less. */
const GROWTH_EXPONENT = 0.6;

const array = (): Float64Array => new Float64Array(MAX_LAYERS);
const chain = new Tridiagonal();
/** In W: what each encapsulation gains, and what of its cooling makes its top warmer than its mean. */
const [surplusW, tiltW] = [array(), array()];
/** The slope of its cooling to the surroundings. */
const groundWPerK = array();
/** In K: what its winding is warmer for not being spread over the padding. */
const paddingK = array();

export class OneNode {
  /** What `solve` leaves: the faces' rises, and the flux in W/m² into the air of the duct outside each encapsulation. */
  readonly facesK = array();
  readonly ductFluxes = array();
  readonly laws: FaceLaws;
  private readonly padding: Padding;

  constructor(
    private readonly exposure: Exposure,
    private readonly constants: OneNodeConstants,
  ) {
    this.laws = new FaceLaws(exposure, constants);
    this.padding = new Padding(constants);
  }

  /** Fills `into` with the slopes of the heat balances at `facesK`, and `surplusW` with their residuals. */
  private assemble(cylinders: Cylinders, heats: Heats, rises: Rises, heightM: number, into: Tridiagonal): void {
    const { count, innerRadiiM, outerRadiiM } = cylinders;
    const { exposure, laws, facesK } = this;
    const { inward, own, outward } = into;
    const { localKPerW, fromInside, fromOutside } = this.padding;
    for (let k = 0; k < count; k++) {
      surplusW[k] = rises.heatW[k];
      own[k] = inward[k] = outward[k] = groundWPerK[k] = tiltW[k] = 0;
    }
    for (let side = 0; side < 2; side++) {
      const k = side * (count - 1);
      const radiusM = side === 0 ? innerRadiiM[0] : outerRadiiM[k];
      const areaM2 = 2 * Math.PI * radiusM * heightM;
      laws.open(heightM, facesK[k], side === 0 ? 2 * radiusM : Infinity);
      surplusW[k] -= areaM2 * laws.flux;
      groundWPerK[k] += areaM2 * laws.slope;
      tiltW[k] += areaM2 * laws.tilt;
    }
    for (let k = 0; k < count - 1; k++) {
      const areaM2 = Math.PI * (outerRadiiM[k] + innerRadiiM[k + 1]) * heightM * (1 - exposure.settings.stickCoverage);
      const innerK = facesK[k];
      const outerK = facesK[k + 1];
      laws.duct(innerRadiiM[k + 1] - outerRadiiM[k], heightM, (innerK + outerK) / 2);
      this.ductFluxes[k] = laws.convected;
      const across = laws.across * (innerK - outerK) + laws.exchange * (exposure.glow(innerK) - exposure.glow(outerK));
      surplusW[k] -= areaM2 * (laws.flux + across);
      surplusW[k + 1] -= areaM2 * (laws.flux - across);
      // The duct's cooling follows the mean of its walls, which couples them negatively.
      const through = laws.across - laws.slope / 2;
      own[k] += inward[k + 1] = areaM2 * (through + laws.exchange * exposure.glowSlope(innerK));
      own[k + 1] += outward[k] = areaM2 * (through + laws.exchange * exposure.glowSlope(outerK));
      for (let wall = k; wall <= k + 1; wall++) {
        groundWPerK[wall] += areaM2 * laws.slope;
        tiltW[wall] += areaM2 * laws.tilt;
      }
    }
    for (let k = 0; k < count; k++) {
      localKPerW[k] = 1 / (own[k] += groundWPerK[k]);
      fromInside[k] = Math.max(inward[k], 0) * localKPerW[k];
      fromOutside[k] = Math.max(outward[k], 0) * localKPerW[k];
      const gain = Math.min(rises.meanK[k] / facesK[k], 2 * exposure.settings.factor);
      own[k] -= Math.min(gain * exposure.heatSlope(heats, k, rises.meanK[k]), MOST_FEEDBACK * groundWPerK[k]);
    }
    into.factor(count);
  }

  solve(cylinders: Cylinders, heats: Heats, rises: Rises): void {
    const { count, innerRadiiM, outerRadiiM, heightsM } = cylinders;
    const { exposure, constants, laws, padding, facesK } = this;
    const { factor } = exposure.settings;
    const { meanK, hotSpotK, heatW } = rises;
    const heightM = tallestOf(cylinders);
    for (let k = 0; k < count; k++) {
      heatW[k] = exposure.heatAt(heats, k, (meanK[k] = factor * (facesK[k] = START_K)));
      padding.reachesM[k] = laws.reach(outerRadiiM[k] - innerRadiiM[k]);
    }
    for (let step = 0, settled = false; step < MAX_STEPS && !settled; step++) {
      this.assemble(cylinders, heats, rises, heightM, chain);
      chain.solve(surplusW, surplusW);
      settled = step > 0;
      for (let k = 0; k < count; k++) {
        // The padding's part is small, so its second value serves.
        if (step < 2) paddingK[k] = padding.rise(cylinders, heatW, heightM, k);
        facesK[k] = Math.max(facesK[k] + surplusW[k], facesK[k] / 8, LEAST_RISE_K);
      }
      for (let k = 0; k < count; k++) {
        const sheltered = facesK[k] * (1 + constants.shelter * (1 - heightsM[k] / heightM));
        const woundK = Math.max(sheltered + paddingK[k], facesK[k] / 2);
        const riseK = factor * (woundK + heatW[k] * exposure.innerRisePerWatt(cylinders, k));
        if (Math.abs(riseK - meanK[k]) > LAST_STEP * riseK) settled = false;
        heatW[k] = exposure.heatAt(heats, k, (meanK[k] = riseK));
      }
    }

    chain.solve(tiltW, tiltW);
    rises.runaway = false;
    for (let k = 0; k < count; k++) {
      const padded = 1 + constants.paddedPeak * (heightM / heightsM[k] - 1);
      const excessK =
        (tiltW[k] * laws.steepness(heightM, padding.reachesM[k])) / padded + constants.roundedPeak * paddingK[k];
      hotSpotK[k] = meanK[k] + factor * Math.max(excessK, 0);
      if (exposure.runsAway(meanK[k])) rises.runaway = true;
    }
  }

  /** The slopes are this method's own, scaled to the given rises. */
  linearize(cylinders: Cylinders, heats: Heats, rises: Rises, response: ThermalResponse): void {
    const { count, innerRadiiM, outerRadiiM } = cylinders;
    const { exposure, laws, facesK } = this;
    const { factor, stickCoverage } = exposure.settings;
    const heightM = tallestOf(cylinders);
    for (let k = 0; k < count; k++) {
      const meanK = rises.meanK[k] / factor;
      const withinK = rises.heatW[k] * exposure.innerRisePerWatt(cylinders, k);
      facesK[k] = Math.max(meanK - withinK, LEAST_RISE_K);
    }
    this.assemble(cylinders, heats, rises, heightM, response.balance);
    response.shedPerInnerDuct[0] = response.shedPerOuterDuct[count - 1] = 0;
    for (let k = 0; k < count; k++) {
      response.meanPerFaceK[k] = factor * (1 + this.constants.shelter * (1 - cylinders.heightsM[k] / heightM));
      response.meanPerWatt[k] = factor * exposure.innerRisePerWatt(cylinders, k);
      response.hotSpotPerMean[k] = rises.meanK[k] > 0 ? 1 + OWN_PEAK * (rises.hotSpotK[k] / rises.meanK[k] - 1) : 1;
      response.shedPerGrowth[k] = GROWTH_EXPONENT * rises.heatW[k];
      if (k === 0) continue;
      const widthM = innerRadiiM[k] - outerRadiiM[k - 1];
      const areaM2 = Math.PI * (outerRadiiM[k - 1] + innerRadiiM[k]) * heightM * (1 - stickCoverage);
      laws.duct(widthM, heightM, (facesK[k - 1] + facesK[k]) / 2);
      response.shedPerInnerDuct[k] = response.shedPerOuterDuct[k - 1] = areaM2 * laws.perWidth;
    }
  }
}
