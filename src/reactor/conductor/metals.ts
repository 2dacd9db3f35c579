import type { ConductorMaterial } from '../types';

export interface Metal {
  /** At 20 °C. */
  resistivityOhmMm2PerM: number;
  /** Resistivity is proportional to the temperature in °C plus this. */
  resistivityOffsetK: number;
  densityKgPerM3: number;
  /** At 25 °C (CRC Handbook of Chemistry and Physics). It rises with temperature, so end temperatures err upward. */
  specificHeatJPerKgK: number;
  meltingPointC: number;
}

export const METALS: Record<ConductorMaterial, Metal> = {
  ALUMINUM: {
    resistivityOhmMm2PerM: 0.0283,
    resistivityOffsetK: 225,
    densityKgPerM3: 2700,
    specificHeatJPerKgK: 897,
    meltingPointC: 660,
  },
  COPPER: {
    resistivityOhmMm2PerM: 0.017241,
    resistivityOffsetK: 235,
    densityKgPerM3: 8890,
    specificHeatJPerKgK: 385,
    meltingPointC: 1085,
  },
};
