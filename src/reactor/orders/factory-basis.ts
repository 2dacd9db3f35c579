// What an order is designed on, unless the shop or the order says otherwise. It comes from no reactor standard.
import type { RequirementsInput } from '../types';
import type { InsulationClass } from './terms';

/** The mean rises are those of dry-type transformers. */
export const CLASSES: Record<InsulationClass, { meanRiseK: number; hotSpotC: number }> = {
  B: { meanRiseK: 80, hotSpotC: 130 },
  F: { meanRiseK: 100, hotSpotC: 155 },
  H: { meanRiseK: 125, hotSpotC: 180 },
};

export const FACTORY_CONSTRUCTION = {
  lossModel: 'DETAILED',
  thermalModel: 'PHYSICAL',
  /** For what the cooling model leaves out: spiders, rain hats, sun, and warm air from a coil below. */
  coolingFactor: 1.15,
  scatter: { ductMm: 0.3, heightPercent: 0.5 },
} as const satisfies RequirementsInput['construction'];

/** Wide enough that temperature, and not a rule of thumb, decides the design. */
export function factoryLimits(
  insulationClass: InsulationClass,
  ambientC: number,
): NonNullable<RequirementsInput['limits']> {
  const { meanRiseK, hotSpotC } = CLASSES[insulationClass];
  return {
    maxTemperatureRiseK: meanRiseK,
    maxHotSpotRiseK: hotSpotC - ambientC,
    minCurrentDensityAPerMm2: 0.4,
    maxCurrentDensityAPerMm2: 2.5,
    maxHeightSpreadPercent: 30,
    maxVoltageGradientVPerM: 15_000,
    maxOuterDiameterMm: 4500,
    maxHeightMm: 4500,
  };
}
