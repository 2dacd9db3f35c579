// Synthesis from the paper's four variables: wires for equal heights, and currents for equal resistive voltage as far
// as the temperature allows.
import { balance, type Sharing } from './balance';
import { clamp, wireOf } from './brief';
import type { Coil } from './coil';
import { guessHeights, scaleHeights } from './outline';

export interface BalancedChoice {
  encapsulationCount: number;
  /** Moved to the nearest count that the encapsulations can hold. */
  layerCount: number;
  innerDiameterMm: number;
  meanWireDiameterMm: number;
  strands: number;
}

const SHARING: Sharing = { resistiveBias: 0.5, margin: 0.012 };
const OUTLINE_STEPS = 2;

/** Spare layers go to the ends, outside first, which open air cools. */
function layersAt(index: number, count: number, layerCount: number): number {
  const rank = Math.min(2 * (count - 1 - index), 2 * index + 1);
  return Math.floor(layerCount / count) + (rank < layerCount % count ? 1 : 0);
}

function spreadCurrent({ packs, count, brief }: Coil): void {
  let areaM2 = 0;
  for (let k = 0; k < count; k++) areaM2 += packs[k].areaM2;
  for (let k = 0; k < count; k++) packs[k].currentA = (brief.currentA * packs[k].areaM2) / areaM2;
}

/** A pack with more flux needs fewer turns, and so a thicker wire to be as tall as the others. */
function levelWires({ packs, count, layerCount, brief }: Coil, meanMm: number): void {
  const { construction } = brief.requirements;
  let total = 0;
  for (let k = 0; k < count; k++) total += (packs[k].layers * packs[k].fluxWb * packs[k].heightM) / packs[k].tallestM;
  for (let k = 0; k < count; k++) {
    const pack = packs[k];
    const share = (layerCount * pack.fluxWb * pack.heightM) / pack.tallestM / total;
    const wireMm = Math.max(share * (meanMm + construction.insulationMm) - construction.insulationMm, meanMm / 10);
    pack.wind(wireOf(construction, wireMm), pack.strands, pack.layers);
  }
}

/** Snaps every wire down to stock, then steps up those that lost most, while that brings the mean nearer. */
function snapWires({ packs, count, layerCount, brief }: Coil, meanMm: number): void {
  const { stock, bounds } = brief;
  let missingMm = meanMm * layerCount;
  const steps = packs.slice(0, count).map((pack) => {
    const wantedMm = pack.wire.diameterMm;
    let index = 0;
    while (index + 1 < stock.length && stock[index + 1].diameterMm <= wantedMm) index++;
    pack.wind(stock[index], pack.strands, pack.layers);
    missingMm -= pack.layers * pack.wire.diameterMm;
    const next = stock[Math.min(index + 1, stock.length - 1)];
    return { pack, next, need: wantedMm / (pack.wire.diameterMm + next.diameterMm) };
  });
  const aboveMm = (bounds.meanWireDiameterMm.max - meanMm) * layerCount;
  const belowMm = (meanMm - bounds.meanWireDiameterMm.min) * layerCount;
  for (const { pack, next } of steps.sort((a, b) => b.need - a.need)) {
    const gainMm = pack.layers * (next.diameterMm - pack.wire.diameterMm);
    if (gainMm - missingMm > aboveMm || (gainMm > 2 * missingMm && missingMm <= belowMm)) break;
    missingMm -= gainMm;
    pack.wind(next, pack.strands, pack.layers);
  }
}

/** Chooses the wires and balances them on the lumped model. Returns whether that converged. */
export function planBalanced(coil: Coil, choice: BalancedChoice): boolean {
  const { construction } = coil.brief.requirements;
  const { minLayersPerEncapsulation: fewest, maxLayersPerEncapsulation: most } = construction;
  const count = (coil.count = choice.encapsulationCount);
  const layerCount = clamp(choice.layerCount, fewest * count, most * count);
  const wire = wireOf(construction, choice.meanWireDiameterMm);
  for (let k = 0; k < count; k++) {
    coil.packs[k].wind(wire, choice.strands, layersAt(k, count, layerCount));
    coil.packs[k].heightM = coil.packs[k].shareFactor = 1;
  }
  for (let step = 0; step < OUTLINE_STEPS; step++) {
    coil.place(choice.innerDiameterMm);
    spreadCurrent(coil);
    if (step === 0) guessHeights(coil);
    scaleHeights(coil);
    levelWires(coil, choice.meanWireDiameterMm);
  }
  snapWires(coil, choice.meanWireDiameterMm);
  coil.place(choice.innerDiameterMm);
  return balance(coil, SHARING);
}
