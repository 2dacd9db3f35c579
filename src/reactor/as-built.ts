// A sheet's figures for units that are wound with scatter.
import type { Cooling } from './cooling';
import type { Heating } from './heating';
import type { Loading } from './loading';
import type { Coil } from './network';
import { createAsBuilt, Scatter, type OperatingLayers } from './scatter';
import type { AsBuilt, CalculationSheet, Requirements } from './types';

/** A shop can hold a few dimensions closely, not all. */
const MAX_SENSITIVITIES = 6;

/** Null without scatter. */
export function scatterOf({ rating, construction, duty }: Requirements, cooling: Cooling): Scatter | null {
  if (!construction.scatter) return null;
  const settings = {
    ductM: construction.scatter.ductMm / 1e3,
    heightShare: construction.scatter.heightPercent / 100,
    frequencyHz: rating.frequencyHz,
    harmonics: duty.harmonics,
    inductanceFactor: construction.inductanceFactor,
    lumpedHeat: construction.lossModel === 'LOSS_FACTOR',
  };
  return new Scatter(settings, cooling);
}

export function operatingLayers(
  { layers, ends }: Coil,
  { resistancesOhm, sharings: [rated] }: Pick<Heating, 'resistancesOhm' | 'sharings'>,
): OperatingLayers {
  return {
    radiiM: Float64Array.from(layers, ({ radiusM }) => radiusM),
    heightsM: Float64Array.from(layers, ({ heightM }) => heightM),
    turns: Float64Array.from(layers, ({ turns }) => turns),
    resistancesOhm: Float64Array.from(resistancesOhm),
    currentsA: Float64Array.from(layers.flatMap((_, i) => [rated.real[i], rated.imaginary[i]])),
    ends,
  };
}

/** In a set, the other phases stay as designed. */
export function asBuiltOf(
  scatter: Scatter,
  coil: Coil,
  { sharings }: Loading,
  heating: Heating,
  designed: Pick<CalculationSheet, 'lossW' | 'losses' | 'inductanceMh' | 'maxHotSpotRiseK'>,
): AsBuilt {
  const [operating, { state }] = [operatingLayers(coil, heating), heating];
  const built = createAsBuilt(state.count);
  scatter.asBuilt(operating, state, built);
  const { resistiveW, eddyW } = designed.losses;
  const cold = operatingLayers(coil, { resistancesOhm: coil.resistancesOhm, sharings });
  const { lossRatio, inductanceSpreadH } = scatter.stated(cold, state.count, eddyW ? eddyW / (resistiveW + eddyW) : 0);
  return {
    temperatureRiseK: built.highestMeanK,
    hotSpotRiseK: designed.maxHotSpotRiseK === null ? null : built.highestHotSpotK,
    lossW: designed.lossW * lossRatio,
    minInductanceMh: designed.inductanceMh - 1e3 * inductanceSpreadH,
    maxInductanceMh: designed.inductanceMh + 1e3 * inductanceSpreadH,
    sensitivities: scatter
      .influences(operating, state)
      .slice(0, MAX_SENSITIVITIES)
      .map(({ encapsulation, dimension, riseK, share }) => {
        return { encapsulation: encapsulation + 1, dimension, riseK, sharePercent: 100 * share };
      }),
  };
}
