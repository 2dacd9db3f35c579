// From the currents of each unit of the sample to its loss and its temperatures. Every row holds changes from the design.
import type { Cooling, ThermalResponse, ThermalState } from '../cooling';
import { clearRows, ROW_BYTES, type SamplingKernel } from '../kernel/sampling';
import type { OperatingLayers, ScatterSettings } from './types';

/**
 * From the kernel's `squares` to its `heats`, in W, and its `loss`, as a share. Eddy loss stays as designed: it follows
 * the whole coil's field, which currents that circulate between neighbors hardly change.
 */
export function sampleHeats(
  kernel: SamplingKernel,
  { lumpedHeat, ductM }: ScatterSettings,
  cooling: Cooling,
  { resistancesOhm, ends }: OperatingLayers,
  state: ThermalState,
  squaresA2: Float64Array,
): void {
  const { at, routines } = kernel;
  clearRows(kernel, at.heats, state.count);
  clearRows(kernel, at.loss);
  let totalW = 0;
  for (let k = 0; k < state.count; k++) totalW += state.resistiveW[k] + state.eddyW[k];
  // A wider duct lengthens the wire outside it. That adds loss but no rise, as the faces grow alike.
  for (let k = state.count - 1, perM = 0; k >= 0; k--) {
    perM += (2 * (state.resistiveW[k] + state.eddyW[k])) / (totalW * (state.innerRadiiM[k] + state.outerRadiiM[k]));
    routines.blend(at.loss, 1, at.loss, ductM * perM, at.errors + 2 * k * ROW_BYTES);
  }

  for (let k = 0, first = 0; k < state.count; first = ends[k++]) {
    const heat = at.heats + k * ROW_BYTES;
    let lossW = 0;
    let currentA = 0;
    for (let i = first; i < ends[k]; i++) {
      routines.blend(heat, 1, heat, resistancesOhm[i], at.squares + i * ROW_BYTES);
      lossW += resistancesOhm[i] * squaresA2[i];
      currentA += Math.sqrt(squaresA2[i]);
    }
    // Scaling to the stated heat brings in the overload and the loss factor.
    const scale = state.resistiveW[k] / lossW;
    routines.blend(at.loss, 1, at.loss, scale / totalW, heat);
    if (lumpedHeat) {
      clearRows(kernel, heat);
      for (let i = first; i < ends[k]; i++) routines.addRootChange(heat, squaresA2[i], at.squares + i * ROW_BYTES);
      routines.squareChange(heat, currentA, state.resistiveW[k] / (currentA * currentA));
    } else {
      routines.blend(heat, scale * cooling.resistivityRatio(state.meanK[k]), heat, 0, heat);
    }
  }
}

/** From the kernel's `heats` to its `rises`: `ThermalResponse.apply` for all units at once, with their own dimensions. */
export function sampleRises(
  { at, routines }: SamplingKernel,
  { ductM, heightShare }: ScatterSettings,
  response: ThermalResponse,
): void {
  const { inward, own, outward, count } = response.balance;
  for (let k = 0; k < count; k++) {
    const heat = at.heats + k * ROW_BYTES;
    const rise = at.rises + k * ROW_BYTES;
    const duct = at.errors + 2 * k * ROW_BYTES;
    routines.blend(heat, 1, heat, -heightShare * response.shedPerGrowth[k], duct + ROW_BYTES);
    if (k > 0) routines.blend(heat, 1, heat, -ductM * response.shedPerInnerDuct[k], duct);
    if (k < count - 1) routines.blend(heat, 1, heat, -ductM * response.shedPerOuterDuct[k], duct + 2 * ROW_BYTES);
    routines.blend(rise, own[k], heat, own[k] * inward[k], k === 0 ? at.ones : rise - ROW_BYTES);
  }
  for (let k = count - 2; k >= 0; k--) {
    const rise = at.rises + k * ROW_BYTES;
    routines.blend(rise, 1, rise, outward[k], rise + ROW_BYTES);
  }
  for (let k = 0; k < count; k++) {
    const rise = at.rises + k * ROW_BYTES;
    routines.blend(rise, response.meanPerFaceK[k], rise, response.meanPerWatt[k], at.heats + k * ROW_BYTES);
  }
}
