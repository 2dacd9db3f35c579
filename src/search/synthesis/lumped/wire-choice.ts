// Gives each encapsulation the wire, strands and layers that come nearest to its targets. Misfits are squared logarithms.
import type { Coil, Encapsulation } from '../coil';
import { clamp, type Wire } from '../problem';
import { ArmFit, armLossShare } from './arm-fit';
import { growth, logRatio } from './flux';
import { fewWires } from './wire-sizes';

export interface WirePreferences {
  /** How much a height counts against a width. */
  heightWeight: number;
  /** Decides between many layers of thin wire and few of thick. */
  preferredLayers: number;
  /** How much circulating loss counts against a width. */
  armFitWeight: number;
}

/** The tallest layers should lie within `half`, a logarithm, of `middleM`. */
export interface HeightBand {
  middleM: number;
  half: number;
}

interface Option {
  wire: Wire;
  strands: number;
  layers: number;
  misfit: number;
}

/** A height goes with Φ/(Φ + h·∂Φ/∂h) as the power of its pitch, which is this in a coil half as tall as wide. */
export const HEIGHT_EXPONENT = 1.15;
/** One layer off counts as a width 3 % off, half a step between stock wires: it only decides near ties. */
const LAYER_WEIGHT = 1e-3;
/** Outside the band, a height counts ten times as much, since the limit then breaks. */
const SPREAD_WEIGHT = 100;
/** Where an arm loses less than this share, even a poor rounding loses under 1 %, and any wire will do. */
export const NOTABLE_ARM_LOSS = 0.1;

/** Whether the choice of wire should heed the spider's arms. */
export function hasFewTurns(coil: Coil): boolean {
  return armLossShare(coil.problem, coil.encapsulations[coil.count >> 1]) > NOTABLE_ARM_LOSS;
}

function bestOption(
  { problem }: Coil,
  encapsulation: Encapsulation,
  stock: readonly Wire[],
  preferences: WirePreferences,
  { middleM, half }: HeightBand,
  armFit?: ArmFit,
): Option {
  const { minLayersPerEncapsulation: fewest, maxLayersPerEncapsulation: most } = problem.requirements.construction;
  const { min: minStrands, max: maxStrands } = problem.bounds.strands;
  const { pitchM, targetPitchM, targetWidthM, tallestM } = encapsulation;
  const toTarget = HEIGHT_EXPONENT * logRatio(targetPitchM, pitchM);
  const toMiddle = logRatio(middleM, tallestM);
  const armFitWeight = armFit ? preferences.armFitWeight * armLossShare(problem, encapsulation) : 0;
  const best: Option = { wire: stock[0], strands: minStrands, layers: fewest, misfit: Infinity };

  for (const wire of stock) {
    const fewer = clamp(Math.floor(targetPitchM / wire.axialPitchM), minStrands, maxStrands);
    for (let strands = fewer; strands <= Math.min(fewer + 1, maxStrands); strands++) {
      const taller = HEIGHT_EXPONENT * logRatio(strands * wire.axialPitchM, pitchM);
      const outside = Math.max(Math.abs(taller - toMiddle) - half, 0);
      const off = preferences.heightWeight * (taller - toTarget);
      const heightMisfit = off * off + SPREAD_WEIGHT * outside * outside;
      if (heightMisfit >= best.misfit) continue;

      const layerWidthM = wire.areaM2 / wire.axialPitchM;
      const layers = clamp(Math.round(targetWidthM / layerWidthM), fewest, most);
      const wider = logRatio(layers * layerWidthM, targetWidthM);
      const more = layers - preferences.preferredLayers;
      let misfit = heightMisfit + wider * wider + LAYER_WEIGHT * more * more;
      if (armFit && misfit < best.misfit) misfit += armFitWeight * armFit.trial(encapsulation, wire, layers, taller);
      if (!(misfit < best.misfit)) continue;
      best.wire = wire;
      best.strands = strands;
      best.layers = layers;
      best.misfit = misfit;
      armFit?.keep();
    }
  }
  return best;
}

/** The `size` wires of the stock that together meet the targets best. */
export function narrowStock(coil: Coil, preferences: WirePreferences, band: HeightBand, size: number): Wire[] {
  const only = [coil.problem.stock[0]];
  return fewWires(coil.problem.stock, size, coil.count, (k, wire) => {
    only[0] = wire;
    return bestOption(coil, coil.encapsulations[k], only, preferences, band).misfit;
  });
}

/** @param balanced Whether the heights come from `balance`, and not from an outline. */
export function chooseWires(
  coil: Coil,
  stock: readonly Wire[],
  preferences: WirePreferences,
  band: HeightBand,
  balanced: boolean,
): void {
  const armFit = hasFewTurns(coil) ? new ArmFit(coil.problem.arms, balanced) : undefined;
  for (let k = 0; k < coil.count; k++) {
    const encapsulation = coil.encapsulations[k];
    const { pitchM } = encapsulation;
    const { wire, strands, layers } = bestOption(coil, encapsulation, stock, preferences, band, armFit);
    armFit?.next();
    encapsulation.wind(wire, strands, layers);
    const factor = growth(HEIGHT_EXPONENT * logRatio(encapsulation.pitchM, pitchM));
    encapsulation.heightM *= factor;
    encapsulation.tallestM *= factor;
  }
}
