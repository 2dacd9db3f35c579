// The design problem: what synthesis needs of the requirements, worked out once and in SI units.
import { Conductor } from '../../reactor/conductor';
import type { Cooling } from '../../reactor/cooling';
import { coolingOf } from '../../reactor/heating';
import { MAX_LAYERS } from '../../reactor/input-limits';
import { sum } from '../../reactor/sum';
import type { Requirements } from '../../reactor/types';
import type { Bounds, Objective, Range } from '../types';
import { FaultLimit } from './fault-limit';
import { ThermalLimit } from './thermal-limit';

/** One strand. */
export interface Wire {
  diameterMm: number;
  areaM2: number;
  axialPitchM: number;
  radialPitchM: number;
  /** Its eddy loss over that of a 1 mm strand in the same field. */
  eddyRatio: number;
}

export interface Line {
  frequencyHz: number;
  currentA: number;
  /** The current times the root of the eddy loss in a meter of a 1 mm strand at 1 T. */
  eddyWeightA: number;
}

export interface Problem {
  requirements: Requirements;
  bounds: Bounds;
  objective: Objective;
  conductor: Conductor;
  cooling: Cooling;
  stock: Wire[];
  /** Those within the bounds. Null allows any bore. */
  mandrelsMm: number[] | null;
  /** The most layers that a coil within the bounds can have. */
  maxLayers: number;
  /** The steps into which a turn is divided. */
  arms: number;
  currentA: number;
  /** The rated current, then the harmonics. */
  lines: Line[];
  /** What the geometry must give: the middle of the band that the limits allow, before the inductance factor. */
  inductanceH: number;
  /** The reactance in Ω of 1 H of the geometry at 1 Hz: 2π times the inductance factor. */
  reactancePerHenryHertz: number;
  /** Across that inductance, at the rated current. */
  voltageV: number;
  /** The loss model is DETAILED. */
  detailed: boolean;
  /** The thermal model is PHYSICAL. */
  physical: boolean;
  /** Multiplies I²R in an encapsulation's own loss. */
  lossFactor: number;
  /** The rms current over all frequencies, as a multiple of the rated current. */
  rmsRatio: number;
  /** The eddy loss of all frequencies, in W for a meter of a 1 mm strand where the rated current gives 1 T. */
  eddyCoefficient: number;
  /** What the limits allow of the rated current's density, in A/m². */
  density: Range;
  thermalLimit: ThermalLimit;
  faultLimit: FaultLimit;
  /** The stress voltage of a pure inductance. */
  stressVoltageV: number;
}

/** Without a spider, turns are given in hundredths. */
const FREE_ARMS = 100;

/** Any diameter will do, in stock or not. */
export function wireOf({ section }: Conductor, diameterMm: number): Wire {
  return {
    diameterMm,
    areaM2: section.turnAreaMm2(diameterMm, 1) / 1e6,
    axialPitchM: section.turnPitchMm(diameterMm, 1) / 1e3,
    radialPitchM: section.radialPitchMm(diameterMm) / 1e3,
    eddyRatio: section.secondMomentMm4(diameterMm) / section.secondMomentMm4(1),
  };
}

export function clamp(value: number, min: number, max: number): number {
  return value > max ? max : value < min ? min : value;
}

export function mandrelsWithin({ construction }: Requirements, { min, max }: Range): number[] | null {
  return construction.mandrelDiametersMm?.filter((diameterMm) => diameterMm >= min && diameterMm <= max) ?? null;
}

export function problemOf(requirements: Requirements, bounds: Bounds, objective: Objective): Problem {
  const { rating, limits, construction, duty } = requirements;
  const conductor = new Conductor(construction);
  const cooling = coolingOf(requirements);
  const detailed = construction.lossModel === 'DETAILED';
  const lines = [rating, ...duty.harmonics].map(({ frequencyHz, currentA }) => {
    return { frequencyHz, currentA, eddyWeightA: currentA * Math.sqrt(conductor.eddyCoefficient(frequencyHz, 1)) };
  });
  const overLines = (term: (share: number, frequencyHz: number) => number): number =>
    sum(lines, ({ currentA, frequencyHz }) => term(currentA / rating.currentA, frequencyHz));
  const rmsRatio = Math.sqrt(overLines((share) => share ** 2));
  const perLimit = 1e6 / (rmsRatio * duty.overloadFactor);
  const middlePercent = (limits.minInductanceErrorPercent + limits.maxInductanceErrorPercent) / 2;
  const inductanceH = (rating.inductanceMh / 1e3) * (1 + middlePercent / 100);
  const thermalLimit = new ThermalLimit(requirements, cooling);
  const faultLimit = new FaultLimit(requirements, conductor, thermalLimit.hotSpotRiseK);
  return {
    requirements,
    bounds,
    objective,
    conductor,
    cooling,
    stock: construction.wireDiametersMm.map((diameterMm) => wireOf(conductor, diameterMm)),
    mandrelsMm: mandrelsWithin(requirements, bounds.innerDiameterMm),
    maxLayers: Math.min(bounds.encapsulationCount.max * construction.maxLayersPerEncapsulation, MAX_LAYERS),
    arms: construction.spiderArms ?? FREE_ARMS,
    currentA: rating.currentA,
    lines,
    inductanceH: inductanceH / construction.inductanceFactor,
    reactancePerHenryHertz: 2 * Math.PI * construction.inductanceFactor,
    voltageV: 2 * Math.PI * rating.frequencyHz * inductanceH * rating.currentA,
    detailed,
    physical: construction.thermalModel === 'PHYSICAL',
    lossFactor: detailed ? 1 : construction.lossFactor,
    rmsRatio,
    eddyCoefficient: detailed ? overLines((share, hz) => share ** 2 * conductor.eddyCoefficient(hz, 1)) : 0,
    density: {
      min: limits.minCurrentDensityAPerMm2 * perLimit,
      max: Math.min(limits.maxCurrentDensityAPerMm2 * perLimit, faultLimit.densityWhenCold),
    },
    thermalLimit,
    faultLimit,
    stressVoltageV:
      duty.overloadFactor * rating.currentA * inductanceH * overLines((share, hz) => 2 * Math.PI * hz * share),
  };
}
