// Requirements that the search's benchmarks and tests share.
import type { RatingInput, RequirementsInput, WorksPrices } from '../../src/reactor/types';

export const SMALL_RATING: RatingInput = { powerKvar: 50, voltageV: 317.5 };
export const LARGE_RATING: RatingInput = { powerKvar: 20_000, voltageV: 19_919 };
/** About 17 turns. */
export const FEW_TURNS: RatingInput = { powerKvar: 1500, currentA: 3000 };

export const SCATTER = { ductMm: 0.3, heightPercent: 0.5 };
export const STACKED = { layout: 'STACKED', gapMm: 400 } as const;
/** Made up, in no currency. */
export const PRICES: WorksPrices = {
  conductorPerKg: 4,
  resinPerKg: 7,
  spiderPerKg: 5,
  perEncapsulation: 60,
  perKmWound: 15,
  perWireSize: 40,
};

/** With the limits of class F, detailed losses and, unless `more` says otherwise, heat transfer. */
export function classF(rating: RatingInput, more: Partial<RequirementsInput> = {}): RequirementsInput {
  const physical = more.construction?.thermalModel !== 'PAPER';
  const limits = {
    maxTemperatureRiseK: 100,
    maxHotSpotRiseK: physical ? 115 : null,
    minCurrentDensityAPerMm2: 0.4,
    maxCurrentDensityAPerMm2: 2.5,
    maxHeightSpreadPercent: 30,
    maxOuterDiameterMm: 4500,
    maxHeightMm: 4500,
  };
  return {
    ...more,
    rating,
    limits: { ...limits, ...more.limits },
    construction: { lossModel: 'DETAILED', thermalModel: 'PHYSICAL', ...more.construction },
  };
}
