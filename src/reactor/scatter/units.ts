// From the currents of each unit of the sample to its loss and its temperatures. Every row holds changes from the design.
// Eddy loss stays as designed: it follows the whole coil's field, which currents between neighbors hardly change.
import type { Cooling, ThermalResponse, ThermalState } from '../cooling';
import { clearRows, ROW_BYTES, type SamplingKernel } from '../kernel/sampling';
import type { OperatingLayers, ScatterSettings } from './types';

/** From the kernel's `squares` to its `loss`, as a share. */
export function sampleLoss(
  kernel: SamplingKernel,
  { ductM }: ScatterSettings,
  { radiiM, resistancesOhm, ends }: OperatingLayers,
  count: number,
  squaresA2: Float64Array,
  eddyShare: number,
): void {
  const { at, routines } = kernel;
  clearRows(kernel, at.loss);
  let lossW = 0;
  for (let i = 0; i < ends[count - 1]; i++) lossW += resistancesOhm[i] * squaresA2[i];
  for (let k = count - 1, perM = 0; k >= 0; k--) {
    for (let i = k === 0 ? 0 : ends[k - 1]; i < ends[k]; i++) {
      routines.blend(at.loss, 1, at.loss, ((1 - eddyShare) * resistancesOhm[i]) / lossW, at.squares + i * ROW_BYTES);
      perM += (resistancesOhm[i] * squaresA2[i]) / (lossW * radiiM[i]);
    }
    // A wider duct lengthens all wire outside it. That adds loss but no rise, as the faces grow alike.
    routines.blend(at.loss, 1, at.loss, ductM * perM, at.errors + 2 * k * ROW_BYTES);
  }
}

/** From the kernel's `squares` to its `heats`, in W. */
export function sampleHeats(
  kernel: SamplingKernel,
  { lumpedHeat }: ScatterSettings,
  cooling: Cooling,
  { resistancesOhm, ends }: OperatingLayers,
  state: ThermalState,
  squaresA2: Float64Array,
): void {
  const { at, routines } = kernel;
  clearRows(kernel, at.heats, state.count);
  for (let k = 0, first = 0; k < state.count; first = ends[k++]) {
    const heat = at.heats + k * ROW_BYTES;
    // Scaling to the designed heat brings in the overload and the loss factor.
    const heatW = state.resistiveW[k] * cooling.resistivityRatio(state.meanK[k]);
    let total = 0;
    for (let i = first; i < ends[k]; i++)
      total += lumpedHeat ? Math.sqrt(squaresA2[i]) : resistancesOhm[i] * squaresA2[i];
    for (let i = first; i < ends[k]; i++) {
      if (lumpedHeat) routines.addRootChange(heat, squaresA2[i], at.squares + i * ROW_BYTES);
      else routines.blend(heat, 1, heat, (heatW * resistancesOhm[i]) / total, at.squares + i * ROW_BYTES);
    }
    if (lumpedHeat) routines.squareChange(heat, total, heatW / (total * total));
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
