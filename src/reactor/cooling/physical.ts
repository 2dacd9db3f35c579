// Temperatures from heat transfer.
import { AlongHeight } from './along-height';
import { Exposure, tallestOf } from './exposure';
import { LEVEL_CONSTANTS, ONE_NODE_CONSTANTS } from './fitted';
import { LEVELS, MIDDLES } from './levels';
import { OneNode } from './one-node';
import type { ThermalResponse } from './response';
import type { Cooling, CoolingSettings, Cylinders, Face, Heats, Rises, TemperatureProfile } from './types';

/** For planning, before an encapsulation is known. Its inside takes a few percent of the rise, so a usual one serves. */
const USUAL_WINDING_M = 0.012;
const USUAL_BORE_IN_HEIGHTS = 2;
/** Halving this often finds a face's rise to a millionth. */
const BISECTIONS = 20;

export class PhysicalCooling implements Cooling {
  private readonly exposure: Exposure;
  private readonly oneNode: OneNode;
  private readonly alongHeight: AlongHeight;

  constructor(readonly settings: CoolingSettings) {
    this.exposure = new Exposure(settings);
    this.oneNode = new OneNode(this.exposure, ONE_NODE_CONSTANTS);
    this.alongHeight = new AlongHeight(this.exposure, LEVEL_CONSTANTS);
  }

  solve(cylinders: Cylinders, heats: Heats, rises: Rises): void {
    this.oneNode.solve(cylinders, heats, rises);
    if (!rises.runaway) this.alongHeight.solve(cylinders, heats, rises, this.oneNode);
  }

  estimate(cylinders: Cylinders, heats: Heats, rises: Rises): void {
    this.oneNode.solve(cylinders, heats, rises);
  }

  linearize(cylinders: Cylinders, heats: Heats, rises: Rises, response: ThermalResponse): void {
    this.oneNode.linearize(cylinders, heats, rises, response);
  }

  profile(cylinders: Cylinders, heats: Heats): TemperatureProfile | null {
    const [meanK, hotSpotK, heatW] = [0, 1, 2].map(() => new Float64Array(cylinders.count));
    const rises = { meanK, hotSpotK, heatW, runaway: false };
    this.solve(cylinders, heats, rises);
    if (rises.runaway) return null;
    const heightM = tallestOf(cylinders);
    return {
      levelsM: Array.from(MIDDLES, (middle) => (middle - 0.5) * heightM),
      risesK: Array.from(hotSpotK, (highestK, k) => {
        const facesK = this.alongHeight.risesK.subarray(k * LEVELS, (k + 1) * LEVELS);
        // The winding is warmer than its faces by what takes the highest of them to the hot spot.
        const scale = highestK / Math.max(...facesK);
        return Array.from(facesK, (riseK) => scale * riseK);
      }),
    };
  }

  resistivityRatio(meanRiseK: number): number {
    return this.exposure.resistivityRatio(meanRiseK);
  }

  fluxAt(face: Face, heightM: number, meanRiseK: number, boreDiameterM = USUAL_BORE_IN_HEIGHTS * heightM): number {
    const { factor, stickCoverage, ductWidthM, wallThicknessM } = this.settings;
    const { laws } = this.oneNode;
    const resistance = this.exposure.innerResistance(USUAL_WINDING_M + 2 * wallThicknessM);
    let [lowK, highK, flux] = [0, meanRiseK / factor, 0];
    for (let step = 0; step < BISECTIONS; step++) {
      const faceK = (lowK + highK) / 2;
      if (face === 'duct') laws.duct(ductWidthM, heightM, faceK);
      else laws.open(heightM, faceK, face === 'bore' ? boreDiameterM : Infinity);
      flux = face === 'duct' ? (1 - stickCoverage) * laws.flux : laws.flux;
      if (factor * (faceK + flux * resistance) < meanRiseK) lowK = faceK;
      else highK = faceK;
    }
    return flux;
  }

  hotSpotRatio(heightM: number, meanRiseK: number): number {
    const { laws } = this.oneNode;
    this.fluxAt('duct', heightM, meanRiseK);
    const excessK =
      (this.settings.factor * laws.tilt * laws.steepness(heightM, laws.reach(USUAL_WINDING_M))) / laws.slope;
    return meanRiseK > 0 ? 1 + Math.max(excessK, 0) / meanRiseK : 1;
  }
}
