// What synthesis needs of the requirements, worked out once and in SI units.
import { Conductor } from '../../reactor/conductor';
import { radialPitchMm, turnAreaMm2, turnPitchMm } from '../../reactor/geometry';
import { sum } from '../../reactor/sum';
import { ductCooling, temperatureRise } from '../../reactor/thermal';
import type { Construction, Requirements } from '../../reactor/types';
import { HeatLimit, RISE_EXPONENT } from './heat-limit';

/** Both ends count. */
export interface Range {
  min: number;
  max: number;
}

/** The windings that a search may propose. */
export interface Bounds {
  encapsulationCount: Range;
  innerDiameterMm: Range;
  meanWireDiameterMm: Range;
  strands: Range;
}

/** One strand. */
export interface Wire {
  diameterMm: number;
  areaM2: number;
  axialPitchM: number;
  radialPitchM: number;
}

export interface Brief {
  conductor: Conductor;
  requirements: Requirements;
  bounds: Bounds;
  stock: Wire[];
  /** The steps into which a turn is divided. */
  arms: number;
  currentA: number;
  /** The middle of the band that the limits allow. */
  inductanceH: number;
  /** Across that inductance, at the rated current. */
  voltageV: number;
  detailed: boolean;
  resistivityOhmM: number;
  /** Multiplies I²R in an encapsulation's own loss. */
  lossFactor: number;
  /** The rms current over all frequencies, as a multiple of the rated current. */
  rmsRatio: number;
  /** The eddy loss of all frequencies, in W for a meter of a 1 mm strand where the rated current gives 1 T. */
  eddyCoefficient: number;
  /** What the limits allow of the rated current's density, in A/m². */
  density: Range;
  heatLimit: HeatLimit;
  /** The loss, without overload, that takes a height of 1 m and a cooled diameter of 1 m to the temperature limit. */
  unitAllowedLossW: number;
  /** α of a duct 1 m tall. */
  unitDuctCooling: number;
  /** The stress voltage of a pure inductance. */
  stressVoltageV: number;
}

/** Without a spider, turns are given in hundredths. */
const FREE_ARMS = 100;

/** Any diameter will do, in stock or not. */
export function wireOf(construction: Construction, diameterMm: number): Wire {
  return {
    diameterMm,
    areaM2: turnAreaMm2(diameterMm, 1) / 1e6,
    axialPitchM: turnPitchMm(construction, diameterMm, 1) / 1e3,
    radialPitchM: radialPitchMm(construction, diameterMm) / 1e3,
  };
}

export function clamp(value: number, min: number, max: number): number {
  return value > max ? max : value < min ? min : value;
}

export function briefOf(requirements: Requirements, bounds: Bounds): Brief {
  const { rating, limits, construction, duty } = requirements;
  const lines = [rating, ...duty.harmonics];
  const detailed = construction.lossModel === 'DETAILED';
  const conductor = new Conductor(construction);
  const { resistivityOhmM } = conductor;
  const overLines = (term: (share: number, frequencyHz: number) => number): number =>
    sum(lines, ({ currentA, frequencyHz }) => term(currentA / rating.currentA, frequencyHz));
  const rmsRatio = Math.sqrt(overLines((share) => share ** 2));
  const perLimit = 1e6 / (rmsRatio * duty.overloadFactor);
  const middlePercent = (limits.minInductanceErrorPercent + limits.maxInductanceErrorPercent) / 2;
  const inductanceH = (rating.inductanceMh / 1e3) * (1 + middlePercent / 100);
  const unitRiseK = temperatureRise(construction.thermalFactor, duty.overloadFactor ** 2, 1, 1);
  const heatLimit = new HeatLimit(requirements);
  return {
    requirements,
    bounds,
    stock: construction.wireDiametersMm.map((diameterMm) => wireOf(construction, diameterMm)),
    arms: construction.spiderArms ?? FREE_ARMS,
    currentA: rating.currentA,
    inductanceH,
    voltageV: 2 * Math.PI * rating.frequencyHz * inductanceH * rating.currentA,
    detailed,
    conductor,
    resistivityOhmM,
    lossFactor: detailed ? 1 : construction.lossFactor,
    rmsRatio,
    eddyCoefficient: detailed ? overLines((share, hz) => share ** 2 * conductor.eddyCoefficient(hz, 1)) : 0,
    density: {
      min: limits.minCurrentDensityAPerMm2 * perLimit,
      max: Math.min(limits.maxCurrentDensityAPerMm2 * perLimit, heatLimit.mostDensity(0)),
    },
    heatLimit,
    unitAllowedLossW: (limits.maxTemperatureRiseK / unitRiseK) ** (1 / RISE_EXPONENT),
    unitDuctCooling: ductCooling(construction.ductWidthMm / 1e3, 1),
    stressVoltageV:
      duty.overloadFactor * rating.currentA * inductanceH * overLines((share, hz) => 2 * Math.PI * hz * share),
  };
}
