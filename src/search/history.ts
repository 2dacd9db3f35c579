// Past designs, scaled to a new rating.
import { sum } from '../reactor/sum';
import { clamp, type Problem, problemOf } from './synthesis/problem';
import { windingOfDesign } from './designs';
import { Coil } from './synthesis/coil';
import type { KnownEncapsulation } from './synthesis/lumped/known-winding';
import type { Rating } from '../reactor/types';
import { widestBounds } from './bounds';
import type { Design, Seed } from './types';

/**
 * With the build in proportion to the diameter, the energy goes with size³·(N·A)², the number N of encapsulations
 * with the size, and the ampere-turns A for each meter that a duct can cool with size^−½.
 */
const SIZE_EXPONENT = 1 / 4;
/** As many as a run takes from the library. */
const MAX_SEEDS = 24;

export interface PastDesign {
  /** For its own rating, at its own bore. */
  coil: Coil;
  encapsulations: KnownEncapsulation[];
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

export function pastDesign(problem: Problem, { rating, winding }: Seed): PastDesign {
  const { requirements, bounds, objective } = problem;
  const { section } = problem.conductor;
  const encapsulations = winding.encapsulations.map(({ wireDiameterMm, strands, layers }) => ({
    wireDiameterMm,
    strands,
    layers: layers.length,
    heightM: (sum(layers, ({ turns }) => turns) * section.turnPitchMm(wireDiameterMm, strands)) / (1e3 * layers.length),
  }));
  const layerCount = sum(encapsulations, ({ layers }) => layers);
  const areaM2 =
    sum(
      encapsulations,
      ({ wireDiameterMm, strands, layers }) => layers * section.turnAreaMm2(wireDiameterMm, strands),
    ) / 1e6;

  // Its harmonics and its fault are not known, and are taken to be in proportion to the new ones.
  const inProportion = <Duty extends { currentA: number }>(duty: Duty): Duty => ({
    ...duty,
    currentA: (duty.currentA * rating.currentA) / problem.currentA,
  });
  const { harmonics, shortCircuit } = requirements.duty;
  const own = {
    ...requirements,
    rating,
    limits: { ...requirements.limits, maxOuterDiameterMm: null },
    construction: { ...requirements.construction, mandrelDiametersMm: null },
    duty: {
      ...requirements.duty,
      harmonics: harmonics.map(inProportion),
      shortCircuit: shortCircuit && inProportion(shortCircuit),
    },
  };
  const coil = new Coil(
    problemOf(
      own,
      {
        ...widestBounds(own),
        encapsulationCount: { min: encapsulations.length, max: encapsulations.length },
        innerDiameterMm: { min: winding.innerDiameterMm, max: winding.innerDiameterMm },
        meanWireDiameterMm: bounds.meanWireDiameterMm,
      },
      objective,
    ),
  );

  const scale = (energyOf(requirements.rating) / energyOf(rating)) ** SIZE_EXPONENT;
  const { min, max } = bounds.encapsulationCount;
  const counts = [Math.floor, Math.ceil].map((round) => clamp(round(scale * encapsulations.length), min, max));
  return {
    coil,
    encapsulations,
    layerCount,
    meanWireDiameterMm: sum(encapsulations, ({ wireDiameterMm, layers }) => wireDiameterMm * layers) / layerCount,
    innerDiameterMm: scale * winding.innerDiameterMm,
    density: rating.currentA / areaM2,
    counts: [...new Set(counts)],
  };
}

/** Seeds spread along a front. */
export function seedsAlong(rating: Rating, front: readonly Design[]): Seed[] {
  const step = Math.ceil(front.length / MAX_SEEDS);
  return front.filter((_, at) => at % step === 0).map((design) => ({ rating, winding: windingOfDesign(design) }));
}
