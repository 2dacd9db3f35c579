// How well a pack's ideal turns would fall on the spider's arms with another wire.
//
// The turns fall from layer to layer with the field and the radial pitch, and their mean moves with the height. Where
// turns are few, one wire may leave a tenth of the circulating loss of the next.
import { MU_0 } from '../../reactor/inductance';
import type { Wire } from './brief';
import type { Coil, Pack } from './coil';
import { lengthOf, loadOf } from './lumped';

/** An error between two packs loses less than one between two layers, as the duct's inductance holds it back. */
const DUCT_SHARE = 0.15;
const MAX_LAYERS_IN_PACK = 20;

const errors = new Float64Array(MAX_LAYERS_IN_PACK);

/** The loss that an error of one arm in a layer drives, over the layer's own loss. */
export function armLossShare({ brief }: Coil, pack: Pack): number {
  const armV = (brief.voltageV * (1 + pack.fluxPerGrowth / pack.fluxWb) * pack.pitchM) / (pack.heightM * brief.arms);
  const resistiveV = (brief.resistivityOhmM * lengthOf(pack) * pack.currentA) / pack.areaM2;
  return (armV * armV) / (resistiveV * resistiveV);
}

function offArm(arms: number): number {
  return arms - Math.round(arms);
}

/** Follows the packs from the inside out while they are rewound. */
export class Fit {
  /** How far the earlier packs have pushed this one outward. */
  private shiftM = 0;
  /** The mean error of the pack before, in arms; NaN where it is not known. */
  private before = NaN;
  private trialError = NaN;
  private keptError = NaN;
  private keptShiftM = 0;
  private trialShiftM = 0;

  /** @param aligned Whether the packs' heights are balanced, so that their mean turns are known to a part of an arm. */
  constructor(private readonly aligned: boolean) {}

  /** The mean square of the errors in arms, for the best rounding. `rise` is the logarithm of the height's growth. */
  trial({ brief }: Coil, pack: Pack, wire: Wire, layers: number, rise: number): number {
    const arms = (brief.arms * pack.heightM) / pack.pitchM;
    const perFlux = -arms / (pack.fluxWb + pack.fluxPerGrowth);
    const layerLoad = (loadOf(pack) * wire.areaM2 * pack.pitchM) / (wire.axialPitchM * pack.areaM2);
    const slope = perFlux * wire.radialPitchM * pack.fluxPerRadius;
    const bend = -perFlux * wire.radialPitchM * MU_0 * Math.PI * pack.radiusM * layerLoad;
    this.trialShiftM = layers * wire.radialPitchM - pack.thicknessM;
    const extraFlux = pack.fluxPerGrowth * rise + pack.fluxPerRadius * (this.shiftM + this.trialShiftM / 2);
    const mean = arms * (1 - extraFlux / pack.fluxWb);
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

  nextPack(): void {
    this.before = this.keptError;
    this.shiftM += this.keptShiftM;
  }
}
