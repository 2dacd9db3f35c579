// Gives each pack the winding from stock that comes nearest to its wish.
import { clamp, type Wire } from './brief';
import type { Coil, Pack } from './coil';
import { armLossShare, Fit } from './fit';
import { growth, logRatio } from './lumped';

export interface Preferences {
  /** How much a pack's height counts against its width. */
  heightWeight: number;
  /** Decides between many layers of thin wire and few of thick. */
  preferredLayers: number;
  /** How much circulating loss counts against the square of the share by which the width is off. */
  fitWeight: number;
}

/** A pack's height goes with this power of its pitch, as a taller layer links less flux in each turn. */
export const HEIGHT_EXPONENT = 1.15;
/** Against the square of a logarithm: one layer off counts as a width 3 % off. */
const LAYER_WEIGHT = 1e-3;
/** How much more a height counts where it leaves the spread that the limit allows. */
const SPREAD_WEIGHT = 100;
/** Where an arm loses less than this share, any wire rounds well enough. */
const NOTABLE_ARM_LOSS = 0.1;

/** Whether the choice of wire should heed the spider's arms. */
export function hasFewTurns(coil: Coil): boolean {
  return armLossShare(coil, coil.packs[coil.count >> 1]) > NOTABLE_ARM_LOSS;
}

/** `toMiddle` is the logarithm of the middle height over the pack's, and `half` is half the spread allowed. */
function chooseWire(coil: Coil, pack: Pack, preferences: Preferences, toMiddle: number, half: number, fit?: Fit): void {
  const { stock, bounds, requirements } = coil.brief;
  const { minLayersPerEncapsulation: fewest, maxLayersPerEncapsulation: most } = requirements.construction;
  const { pitchM, wantedPitchM, wantedWidthM } = pack;
  const wanted = HEIGHT_EXPONENT * logRatio(wantedPitchM, pitchM);
  const fitWeight = fit ? preferences.fitWeight * armLossShare(coil, pack) : 0;
  let [leastCost, bestStrands, bestLayers] = [Infinity, bounds.strands.min, fewest];
  let bestWire: Wire = stock[0];

  for (const wire of stock) {
    const fewer = clamp(Math.floor(wantedPitchM / wire.axialPitchM), bounds.strands.min, bounds.strands.max);
    for (let strands = fewer; strands <= Math.min(fewer + 1, bounds.strands.max); strands++) {
      const rise = HEIGHT_EXPONENT * logRatio(strands * wire.axialPitchM, pitchM);
      const outside = Math.max(Math.abs(rise - toMiddle) - half, 0);
      const off = preferences.heightWeight * (rise - wanted);
      const heightCost = off * off + SPREAD_WEIGHT * outside * outside;
      if (heightCost >= leastCost) continue;

      const layerWidthM = wire.areaM2 / wire.axialPitchM;
      const layers = clamp(Math.round(wantedWidthM / layerWidthM), fewest, most);
      const wider = logRatio(layers * layerWidthM, wantedWidthM);
      const more = layers - preferences.preferredLayers;
      let cost = heightCost + wider * wider + LAYER_WEIGHT * more * more;
      if (fit && cost < leastCost) cost += fitWeight * fit.trial(coil, pack, wire, layers, rise);
      if (!(cost < leastCost)) continue;
      leastCost = cost;
      bestWire = wire;
      bestStrands = strands;
      bestLayers = layers;
      fit?.keep();
    }
  }
  fit?.nextPack();
  pack.wind(bestWire, bestStrands, bestLayers);
  const factor = growth(HEIGHT_EXPONENT * logRatio(pack.pitchM, pitchM));
  pack.heightM *= factor;
  pack.tallestM *= factor;
}

/** Keeps the tallest layers within `half`, a logarithm, of `middleM` where it can. */
export function chooseWires(
  coil: Coil,
  preferences: Preferences,
  middleM: number,
  half: number,
  balanced: boolean,
): void {
  const fit = hasFewTurns(coil) ? new Fit(balanced) : undefined;
  for (let k = 0; k < coil.count; k++) {
    const pack = coil.packs[k];
    chooseWire(coil, pack, preferences, logRatio(middleM, pack.tallestM), half, fit);
  }
}
