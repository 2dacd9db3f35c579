// docs/model.md gives the source of each value.
import type { Construction, Duty, Limits } from './types';

export const DEFAULT_FREQUENCY_HZ = 50;

export const DEFAULT_LIMITS: Limits = {
  maxTemperatureRiseK: 75,
  minCurrentDensityAPerMm2: 0.9,
  maxCurrentDensityAPerMm2: 1.5,
  minInductanceErrorPercent: -1,
  maxInductanceErrorPercent: 1,
  maxHeightSpreadPercent: 15,
  maxOuterDiameterMm: null,
  maxHeightMm: null,
  maxShortCircuitTemperatureC: 200,
  maxTurnVoltageV: null,
  maxVoltageGradientVPerM: null,
};

const R40_WIRES_MM = [
  1.5, 1.6, 1.7, 1.8, 1.9, 2, 2.12, 2.24, 2.36, 2.5, 2.65, 2.8, 3, 3.15, 3.35, 3.55, 3.75, 4, 4.25, 4.5, 4.75, 5,
];

export const DEFAULT_CONSTRUCTION: Construction = {
  ductWidthMm: 25,
  wallThicknessMm: 1.5,
  insulationMm: 0.24,
  spiderArms: 8,
  wireDiametersMm: R40_WIRES_MM,
  lossModel: 'LOSS_FACTOR',
  radialPitchFactor: 0.95,
  axialPitchFactor: 1.05,
  minLayersPerEncapsulation: 3,
  maxLayersPerEncapsulation: 5,
  resistivityOhmMm2PerM: 0.0283,
  densityKgPerM3: 2700,
  lossFactor: 1.2,
  thermalFactor: 1.429,
  referenceTemperatureC: 75,
  strayLossPercent: 0,
};

export const DEFAULT_DUTY: Duty = { harmonics: [], overloadFactor: 1, ambientTemperatureC: 40, shortCircuit: null };
