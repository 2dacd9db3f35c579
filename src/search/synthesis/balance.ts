// Shares the current among encapsulations whose wire is chosen, and finds the heights that make them carry it.
import { clamp } from './brief';
import type { Coil } from './coil';
import { eddyLossOf, growth, lengthOf, logRatio, resistiveLossPerA2, stepHeights } from './lumped';

export interface Sharing {
  /** 0 aims at equal current density, and 1 at equal resistive voltage, which loses least. */
  resistiveBias: number;
  /** How far a current stays from its limits, as a share. Rounding the turns uses this up. */
  margin: number;
}

/** Newton's method squares it, and the layers' own balance takes up the rest. */
const LAST_STEP = 0.01;
const MAX_STEPS = 12;
const MAX_LEVEL_STEPS = 8;
const BISECTIONS = 8;

/** The most current at which a pack stays cool enough, in service and in a short circuit. */
function coolCurrentA(coil: Coil, index: number): number {
  const pack = coil.packs[index];
  const allowedW = coil.allowedLossW(index);
  const perA2 = resistiveLossPerA2(coil, pack) / allowedW;
  // A pack that its eddy loss alone overheats is lost, but needs some current to be judged.
  const eddy = Math.min(eddyLossOf(coil, pack) / allowedW, 0.75);
  const { heatLimit } = coil.brief;
  let high = Math.sqrt((1 - eddy) / perA2);
  let low = pack.areaM2 * heatLimit.mostDensity(1);
  if (low >= high) return high;
  high = Math.min(high, pack.areaM2 * heatLimit.mostDensity(0));
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (perA2 * middle * middle + eddy > heatLimit.mostHeating(middle / pack.areaM2)) high = middle;
    else low = middle;
  }
  return (low + high) / 2;
}

function limitCurrents(coil: Coil, { resistiveBias, margin }: Sharing): void {
  const { packs, count, brief } = coil;
  const middleM = lengthOf(packs[count >> 1]);
  for (let k = 0; k < count; k++) {
    const pack = packs[k];
    pack.weight = pack.shareFactor * pack.areaM2 * growth(resistiveBias * logRatio(middleM, lengthOf(pack)));
    pack.mostCurrentA = (1 - margin) * Math.min(coolCurrentA(coil, k), brief.density.max * pack.areaM2);
    pack.leastCurrentA = Math.min((1 + margin) * brief.density.min * pack.areaM2, pack.mostCurrentA);
  }
}

/** Water-filling: currents rise with their weights, and each stops at its limit. If all stop, all pass it alike. */
function fill({ packs, count, brief }: Coil): void {
  let weights = 0;
  for (let k = 0; k < count; k++) weights += packs[k].weight;
  let level = brief.currentA / weights;
  let totalA = 0;
  for (let step = 0; step < MAX_LEVEL_STEPS; step++) {
    let free = 0;
    totalA = 0;
    for (let k = 0; k < count; k++) {
      const pack = packs[k];
      const wantedA = level * pack.weight;
      pack.currentA = clamp(wantedA, pack.leastCurrentA, pack.mostCurrentA);
      totalA += pack.currentA;
      if (pack.currentA === wantedA) free += pack.weight;
    }
    const missingA = brief.currentA - totalA;
    if (Math.abs(missingA) < 1e-6 * brief.currentA) break;
    level = clamp(level + missingA / (free > 0 ? free : weights / 4), level / 2, 2 * level);
  }
  for (let k = 0; k < count; k++) packs[k].currentA *= brief.currentA / totalA;
}

/** Starts from the heights and fluxes that the packs have. Returns whether it converged. */
export function balance(coil: Coil, sharing: Sharing): boolean {
  for (let step = 0; step < MAX_STEPS; step++) {
    limitCurrents(coil, sharing);
    fill(coil);
    if (stepHeights(coil) < LAST_STEP && step > 0) return true;
  }
  return false;
}
