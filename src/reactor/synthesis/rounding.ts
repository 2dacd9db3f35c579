// Ends every layer on an arm of the spider, and chooses which way each one rounds.
//
// A layer that links the share e too much drives a current around the others. With W the admittance matrix at a fixed
// total current, these currents lose U²·eᵀ Re(W) e. Finding the rounding that loses least is a closest-vector problem,
// which is solved here by Kernighan and Lin's chains of moves, one encapsulation at a time.
import { MAX_LAYERS } from '../input-limits';
import type { Coil, Pack } from './coil';
import { fillImpedance } from './turns';

/** Without a spider, turns are given in hundredths. */
const FREE_ARMS = 100;
/** Moving the inductance by 0.3 % counts as much as a circulating loss of 0.1 %. */
const INDUCTANCE_WEIGHT = 100;
const MAX_SWEEPS = 6;

/** The cost of errors x, in arms, is xᵀ·metric·x, and `pull` is metric·x. */
const metric = new Float64Array(MAX_LAYERS ** 2);
const pull = new Float64Array(MAX_LAYERS);
const errors = new Float64Array(MAX_LAYERS);
const rowSums = new Float64Array(2 * MAX_LAYERS);
const chain = new Int32Array(MAX_LAYERS);
const chainCosts = new Float64Array(MAX_LAYERS);

function fillMetric(coil: Coil, arms: number): void {
  const { kernel, layerCount: n, gains, currentsA, resistancesOhm, brief } = coil;
  const { matrix } = kernel;
  const { frequencyHz } = brief.requirements.rating;
  fillImpedance(coil, frequencyHz);
  kernel.invertComplex(n);

  let lossW = 0;
  let totalRe = 0;
  let totalIm = 0;
  for (let i = 0; i < n; i++) {
    let re = 0;
    let im = 0;
    for (let j = 0; j < n; j++) {
      const at = 2 * (j < i ? j * n + i : i * n + j);
      re -= matrix[at];
      im -= matrix[at + 1];
    }
    totalRe += rowSums[2 * i] = re;
    totalIm += rowSums[2 * i + 1] = im;
    lossW += resistancesOhm[i] * currentsA[i] * currentsA[i];
  }
  const size = totalRe * totalRe + totalIm * totalIm;
  const voltageV = 2 * Math.PI * frequencyHz * brief.inductanceH * brief.currentA;
  const perLoss = (voltageV * voltageV) / lossW;
  const perInductance = (4 * INDUCTANCE_WEIGHT) / (brief.currentA * brief.currentA);
  for (let i = 0; i < n; i++) {
    const shareRe = (rowSums[2 * i] * totalRe + rowSums[2 * i + 1] * totalIm) / size;
    const shareIm = (rowSums[2 * i + 1] * totalRe - rowSums[2 * i] * totalIm) / size;
    const gain = gains[i] / (arms * arms);
    for (let j = i; j < n; j++) {
      const conductance = -matrix[2 * (i * n + j)] - (shareRe * rowSums[2 * j] - shareIm * rowSums[2 * j + 1]);
      const cost = perLoss * conductance + perInductance * currentsA[i] * currentsA[j];
      metric[i * n + j] = metric[j * n + i] = cost * gain * gains[j];
    }
  }
}

/** Moves by one arm the layers of the best chain in a pack, if it lowers the cost. Returns whether it did. */
function moveChain({ first, layers }: Pack, n: number, direction: number): boolean {
  for (let at = 0; at < layers; at++) {
    const i = (chain[at] = first + at);
    chainCosts[i] = 2 * direction * pull[i] + metric[i * n + i];
  }
  let cost = 0;
  let bestCost = -1e-12;
  let bestLength = 0;
  for (let length = 0; length < layers; length++) {
    let next = length;
    for (let at = length + 1; at < layers; at++) if (chainCosts[chain[at]] < chainCosts[chain[next]]) next = at;
    const moved = chain[next];
    chain[next] = chain[length];
    chain[length] = moved;
    cost += chainCosts[moved];
    if (cost < bestCost) {
      bestCost = cost;
      bestLength = length + 1;
    }
    for (let at = length + 1; at < layers; at++) chainCosts[chain[at]] += 2 * metric[moved * n + chain[at]];
  }
  for (let at = 0; at < bestLength; at++) {
    const moved = chain[at];
    errors[moved] += direction;
    for (let j = 0; j < n; j++) pull[j] += direction * metric[moved * n + j];
  }
  return bestLength > 0;
}

/** Rounds the turns of layers that `solveTurns` has just coupled. Returns the share by which that moves the inductance. */
export function roundTurns(coil: Coil): number {
  const { packs, count, layerCount: n, turns, gains, currentsA, brief } = coil;
  const arms = brief.requirements.construction.spiderArms ?? FREE_ARMS;
  fillMetric(coil, arms);
  for (let i = 0; i < n; i++) errors[i] = Math.round(turns[i] * arms) - turns[i] * arms;
  for (let i = 0; i < n; i++) {
    let total = 0;
    for (let j = 0; j < n; j++) total += metric[i * n + j] * errors[j];
    pull[i] = total;
  }
  for (let sweep = 0, moved = true; moved && sweep < MAX_SWEEPS; sweep++) {
    moved = false;
    for (let k = 0; k < count; k++) moved = moveChain(packs[k], n, 1) || moveChain(packs[k], n, -1) || moved;
  }

  let inductanceShift = 0;
  for (let i = 0; i < n; i++) {
    const rounded = Math.max(Math.round(turns[i] * arms + errors[i]) / arms, 1);
    inductanceShift += (2 * currentsA[i] * gains[i] * (rounded - turns[i])) / brief.currentA;
    turns[i] = rounded;
  }
  return inductanceShift;
}
