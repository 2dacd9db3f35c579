// Round aluminum wire, in SI units.
import { MU_0 } from './inductance';
import type { Construction } from './types';

/** Aluminum's resistivity is proportional to its temperature in °C plus this. */
export const RESISTIVITY_OFFSET_K = 225;
const DATUM_C = 20;
/** At 25 °C (CRC Handbook of Chemistry and Physics). It rises with temperature, so end temperatures err upward. */
const SPECIFIC_HEAT_J_PER_KG_K = 897;
/** Far past melting. It keeps the figure of a hopeless winding finite. */
const MAX_HEATING_EXPONENT = 20;

export const MELTING_POINT_C = 660;

/** The wire radius, in skin depths, at which the low-frequency eddy formula comes out 5 % high. */
export const MAX_RADIUS_IN_SKIN_DEPTHS = 0.8;

/** In Ω·m, at the temperature that the loss model takes. */
export function resistivity(construction: Construction): number {
  const temperatureC = construction.lossModel === 'DETAILED' ? construction.referenceTemperatureC : DATUM_C;
  const warming = (RESISTIVITY_OFFSET_K + temperatureC) / (RESISTIVITY_OFFSET_K + DATUM_C);
  return 1e-6 * construction.resistivityOhmMm2PerM * warming;
}

/** In W for a meter of one strand and 1 T² of mean-square field across it. */
export function eddyLossCoefficient(resistivityOhmM: number, frequencyHz: number, wireDiameterM: number): number {
  const product = 2 * Math.PI * frequencyHz * wireDiameterM * wireDiameterM;
  return (Math.PI * product * product) / (64 * resistivityOhmM);
}

/** In m. */
export function skinDepth(resistivityOhmM: number, frequencyHz: number): number {
  return Math.sqrt(resistivityOhmM / (Math.PI * frequencyHz * MU_0));
}

/** In °C, with all heat kept in the metal: the solution of c·ϱ·dθ/dt = J²·ρ₂₀·(225 + θ)/245. */
export function shortCircuitTemperature(
  construction: Construction,
  startC: number,
  currentDensityAPerM2: number,
  durationS: number,
): number {
  const heatJPerM3 = currentDensityAPerM2 ** 2 * 1e-6 * construction.resistivityOhmMm2PerM * durationS;
  const capacity = SPECIFIC_HEAT_J_PER_KG_K * construction.densityKgPerM3 * (RESISTIVITY_OFFSET_K + DATUM_C);
  const growth = Math.exp(Math.min(heatJPerM3 / capacity, MAX_HEATING_EXPONENT));
  return (RESISTIVITY_OFFSET_K + startC) * growth - RESISTIVITY_OFFSET_K;
}
