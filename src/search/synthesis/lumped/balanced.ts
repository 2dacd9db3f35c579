// BALANCED: synthesis from the paper's four variables. Wires are chosen for equal heights, and currents for equal
// resistive voltage as far as the temperature allows.
import type { Coil } from '../coil';
import { clamp, wireOf } from '../problem';
import { balance, type CurrentSplit } from './balance';
import { logRatio } from './flux';
import { guessHeights, scaleHeights } from './outline';
import { fewWires } from './wire-sizes';

export interface BalancedChoice {
  encapsulationCount: number;
  /** Moved to the nearest count that the encapsulations can hold. */
  layerCount: number;
  innerDiameterMm: number;
  meanWireDiameterMm: number;
  strands: number;
}

/** Halfway between equal density and least loss, with room for rounding: the middle of what PER_ENCAPSULATION finds. */
const SPLIT: CurrentSplit = { resistiveBias: 0.5, margin: 0.012, coolingTrust: 1 };
/** A further step would move no wire by a stock size. */
const OUTLINE_STEPS = 2;

/** Spare layers go to the ends, outside first, which open air cools. */
function layersAt(index: number, count: number, layerCount: number): number {
  const rank = Math.min(2 * (count - 1 - index), 2 * index + 1);
  return Math.floor(layerCount / count) + (rank < layerCount % count ? 1 : 0);
}

function spreadCurrent({ encapsulations, count, problem }: Coil): void {
  let areaM2 = 0;
  for (let k = 0; k < count; k++) areaM2 += encapsulations[k].areaM2;
  for (let k = 0; k < count; k++) encapsulations[k].currentA = (problem.currentA * encapsulations[k].areaM2) / areaM2;
}

/** An encapsulation with more flux needs fewer turns, and so a thicker wire to be as tall as the others. */
function levelWires({ encapsulations, count, layerCount, problem }: Coil, meanMm: number): void {
  const { insulationMm } = problem.requirements.construction;
  let total = 0;
  for (let k = 0; k < count; k++) {
    const { layers, fluxWb, heightM, tallestM } = encapsulations[k];
    total += (layers * fluxWb * heightM) / tallestM;
  }
  for (let k = 0; k < count; k++) {
    const { layers, strands, fluxWb, heightM, tallestM } = encapsulations[k];
    const share = (layerCount * fluxWb * heightM) / tallestM / total;
    const wireMm = Math.max(share * (meanMm + insulationMm) - insulationMm, meanMm / 10);
    encapsulations[k].wind(wireOf(problem.conductor, wireMm), strands, layers);
  }
}

/** Snaps every wire down to stock, then steps up those that lost most, while that brings the mean nearer. */
function snapWires({ encapsulations, count, layerCount, problem }: Coil, meanMm: number): void {
  const { bounds, requirements } = problem;
  const stock = fewWires(
    problem.stock,
    requirements.limits.maxWireSizes ?? Infinity,
    count,
    (k, { diameterMm }) => logRatio(diameterMm, encapsulations[k].wire.diameterMm) ** 2,
  );
  let missingMm = meanMm * layerCount;
  const steps = encapsulations.slice(0, count).map((encapsulation) => {
    const wantedMm = encapsulation.wire.diameterMm;
    let index = 0;
    while (index + 1 < stock.length && stock[index + 1].diameterMm <= wantedMm) index++;
    encapsulation.wind(stock[index], encapsulation.strands, encapsulation.layers);
    missingMm -= encapsulation.layers * stock[index].diameterMm;
    const next = stock[Math.min(index + 1, stock.length - 1)];
    return { encapsulation, next, need: wantedMm / (stock[index].diameterMm + next.diameterMm) };
  });
  const aboveMm = (bounds.meanWireDiameterMm.max - meanMm) * layerCount;
  const belowMm = (meanMm - bounds.meanWireDiameterMm.min) * layerCount;
  for (const { encapsulation, next } of steps.sort((a, b) => b.need - a.need)) {
    const gainMm = encapsulation.layers * (next.diameterMm - encapsulation.wire.diameterMm);
    if (gainMm - missingMm > aboveMm || (gainMm > 2 * missingMm && missingMm <= belowMm)) break;
    missingMm -= gainMm;
    encapsulation.wind(next, encapsulation.strands, encapsulation.layers);
  }
}

/** Chooses the wires and balances them on the lumped model. Returns how it split the current; null if that failed. */
export function planBalanced(coil: Coil, choice: BalancedChoice): CurrentSplit | null {
  const { conductor, requirements } = coil.problem;
  const { minLayersPerEncapsulation: fewest, maxLayersPerEncapsulation: most } = requirements.construction;
  const count = (coil.count = choice.encapsulationCount);
  const layerCount = clamp(choice.layerCount, fewest * count, most * count);
  const wire = wireOf(conductor, choice.meanWireDiameterMm);
  for (let k = 0; k < count; k++) {
    coil.encapsulations[k].wind(wire, choice.strands, layersAt(k, count, layerCount));
    coil.encapsulations[k].heightM = coil.encapsulations[k].currentFactor = 1;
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
  return balance(coil, SPLIT) ? SPLIT : null;
}
