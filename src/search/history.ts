// Past designs, scaled to a new rating.
import { turnAreaMm2, turnPitchMm } from '../reactor/geometry';
import { sum } from '../reactor/sum';
import { type Brief, briefOf, clamp } from './synthesis/brief';
import { Coil } from './synthesis/coil';
import type { KnownPack } from './synthesis/likeness';
import type { Rating } from '../reactor/types';
import { widestBounds } from './bounds';
import type { HistorySeed } from './types';

/**
 * With the build in proportion to the diameter, the energy goes with size³·(packs·load)², the packs with the size, and
 * the load that a duct can cool with size^−½.
 */
const SIZE_EXPONENT = 1 / 4;

export interface PastDesign {
  /** For its own rating, at its own bore. */
  coil: Coil;
  packs: KnownPack[];
  layerCount: number;
  meanWireDiameterMm: number;
  /** These three are scaled to the new rating. */
  innerDiameterMm: number;
  density: number;
  counts: number[];
}

function energyOf({ inductanceMh, currentA }: Rating): number {
  return inductanceMh * currentA ** 2;
}

export function pastDesign(brief: Brief, { rating, winding }: HistorySeed): PastDesign {
  const { requirements, bounds } = brief;
  const packs = winding.encapsulations.map(({ wireDiameterMm, strands, layers }) => ({
    wireDiameterMm,
    strands,
    layers: layers.length,
    heightM:
      (sum(layers, ({ turns }) => turns) * turnPitchMm(requirements.construction, wireDiameterMm, strands)) /
      (1e3 * layers.length),
  }));
  const layerCount = sum(packs, ({ layers }) => layers);
  const areaM2 =
    sum(packs, ({ wireDiameterMm, strands, layers }) => layers * turnAreaMm2(wireDiameterMm, strands)) / 1e6;

  // Its harmonics are not known, and are taken to be in proportion to the new ones.
  const harmonics = requirements.duty.harmonics.map((line) => ({
    ...line,
    currentA: (line.currentA * rating.currentA) / brief.currentA,
  }));
  const own = {
    ...requirements,
    rating,
    limits: { ...requirements.limits, maxOuterDiameterMm: null },
    duty: { ...requirements.duty, harmonics },
  };
  const coil = new Coil(
    briefOf(own, {
      ...widestBounds(own),
      encapsulationCount: { min: packs.length, max: packs.length },
      innerDiameterMm: { min: winding.innerDiameterMm, max: winding.innerDiameterMm },
      meanWireDiameterMm: bounds.meanWireDiameterMm,
    }),
  );

  const scale = (energyOf(requirements.rating) / energyOf(rating)) ** SIZE_EXPONENT;
  const { min, max } = bounds.encapsulationCount;
  const counts = [Math.floor, Math.ceil].map((round) => clamp(round(scale * packs.length), min, max));
  return {
    coil,
    packs,
    layerCount,
    meanWireDiameterMm: sum(packs, ({ wireDiameterMm, layers }) => wireDiameterMm * layers) / layerCount,
    innerDiameterMm: scale * winding.innerDiameterMm,
    density: rating.currentA / areaM2,
    counts: [...new Set(counts)],
  };
}
