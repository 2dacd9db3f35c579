// How well an encapsulation's ideal turns would fall on the spider's arms with another wire.
//
// The turns fall from layer to layer with the field and the radial pitch, and their mean moves with the height. Where
// turns are few, one wire may leave a tenth of the circulating loss of the next.
import { MU_0 } from '../../../reactor/inductance';
import { MAX_LAYERS } from '../../../reactor/input-limits';
import type { Encapsulation } from '../coil';
import type { Problem, Wire } from '../problem';
import { ampereTurnsPerM, layerLengthM } from './flux';

/** An error across a duct loses about this share of one between two layers, as the duct's inductance holds it back. */
const DUCT_SHARE = 0.15;

/** Scratch space of `trial`. */
const errors = new Float64Array(MAX_LAYERS);

/** The loss that an error of one arm in a layer drives, over the layer's own loss. */
export function armLossShare({ voltageV, arms, conductor }: Problem, encapsulation: Encapsulation): number {
  const { fluxWb, fluxPerGrowth, pitchM, heightM, areaM2, currentA } = encapsulation;
  const armV = (voltageV * (1 + fluxPerGrowth / fluxWb) * pitchM) / (heightM * arms);
  const resistiveV = conductor.resistanceOhm(layerLengthM(encapsulation), areaM2) * currentA;
  return (armV * armV) / (resistiveV * resistiveV);
}

function offArm(arms: number): number {
  return arms - Math.round(arms);
}

/** Follows the encapsulations from the inside out while they are rewound. */
export class ArmFit {
  /** How far the earlier encapsulations have pushed this one outward. */
  private shiftM = 0;
  /** The mean error of the encapsulation before, in arms; NaN where it is not known. */
  private before = NaN;
  private trialError = NaN;
  private keptError = NaN;
  private keptShiftM = 0;
  private trialShiftM = 0;

  /** @param aligned Whether the encapsulations' heights are balanced, so that their mean turns are known to a part of an arm. */
  constructor(
    private readonly spiderArms: number,
    private readonly aligned: boolean,
  ) {}

  /** The mean square of the errors in arms, for the best rounding. `taller` is the logarithm of the height's growth. */
  trial(encapsulation: Encapsulation, wire: Wire, layers: number, taller: number): number {
    const { radiusM, heightM, pitchM, areaM2, thicknessM, fluxWb, fluxPerRadius, fluxPerGrowth } = encapsulation;
    const arms = (this.spiderArms * heightM) / pitchM;
    const perFlux = -arms / (fluxWb + fluxPerGrowth);
    const layerAmpereTurns = (ampereTurnsPerM(encapsulation) * wire.areaM2 * pitchM) / (wire.axialPitchM * areaM2);
    const slope = perFlux * wire.radialPitchM * fluxPerRadius;
    const bend = -perFlux * wire.radialPitchM * MU_0 * Math.PI * radiusM * layerAmpereTurns;
    this.trialShiftM = layers * wire.radialPitchM - thicknessM;
    const extraFlux = fluxPerGrowth * taller + fluxPerRadius * (this.shiftM + this.trialShiftM / 2);
    const mean = arms * (1 - extraFlux / fluxWb);
    for (let layer = 0; layer < layers; layer++) {
      const offset = layer - (layers - 1) / 2;
      errors[layer] = offArm(mean + slope * offset + bend * (offset * offset - (layers * layers - 1) / 12));
    }

    // In the best rounding, all errors lie within one arm above the lowest of them.
    let least = Infinity;
    for (let lowest = 0; lowest < layers; lowest++) {
      let total = 0;
      let squares = 0;
      for (let layer = 0; layer < layers; layer++) {
        const error = errors[layer] < errors[lowest] ? errors[layer] + 1 : errors[layer];
        total += error;
        squares += error * error;
      }
      const meanError = total / layers;
      const step = this.aligned && !Number.isNaN(this.before) ? offArm(meanError - this.before) : 0;
      const cost = squares / layers - meanError * meanError + DUCT_SHARE * step * step;
      if (cost >= least) continue;
      least = cost;
      this.trialError = meanError;
    }
    return least;
  }

  /** The last trial is the best so far. */
  keep(): void {
    this.keptError = this.trialError;
    this.keptShiftM = this.trialShiftM;
  }

  next(): void {
    this.before = this.keptError;
    this.shiftM += this.keptShiftM;
  }
}
