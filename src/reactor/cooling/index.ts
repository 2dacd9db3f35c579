// The thermal models. docs/cooling.md gives their equations.
import { MAX_LAYERS } from '../input-limits';
import { PaperCooling } from './paper';
import { PhysicalCooling } from './physical';
import type { Cooling, CoolingSettings, Cylinders, Heats, Rises } from './types';

export { CHECKED_RANGES } from './checked';
export { lumpedLoss } from './paper';
export { RUNAWAY_RISE_K } from './exposure';
export { ThermalResponse } from './response';
export type * from './types';

const MODELS = { PAPER: PaperCooling, PHYSICAL: PhysicalCooling };

export function createCooling(settings: CoolingSettings): Cooling {
  return new MODELS[settings.kind](settings);
}

/** One object that serves as all three arguments of `solve`. */
export type ThermalState = Cylinders & Heats & Rises;

/** With room for `count` encapsulations. Lower its `count` to use it again for fewer. */
export function createThermalState(count = MAX_LAYERS): ThermalState {
  const array = (): Float64Array => new Float64Array(count);
  return {
    count,
    innerRadiiM: array(),
    outerRadiiM: array(),
    heightsM: array(),
    resistiveW: array(),
    eddyW: array(),
    meanK: array(),
    hotSpotK: array(),
    heatW: array(),
    runaway: false,
  };
}
