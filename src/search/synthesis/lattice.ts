// The roundings of a winding, as a lattice with the circulating loss for its metric.
//
// A layer that links the share e too much drives the current −U·W·e around the others, where W is the admittance
// matrix at a fixed total current. These currents lose U²·eᵀ Re(W) e.
import { MAX_LAYERS } from '../../reactor/input-limits';
import type { Coil, Pack } from './coil';
import { fillImpedance } from './layers';

/** Moving the inductance by 0.5 % counts as much as a circulating loss of 0.1 %. */
const INDUCTANCE_WEIGHT = 40;

export class Lattice {
  /** The number of layers, and the length of the matrices' rows. */
  size = 0;
  /** By layer, in arms: the measured turns less the ideal ones, and what is to be added to the measured turns. */
  readonly errors = new Float64Array(MAX_LAYERS);
  readonly moves = new Float64Array(MAX_LAYERS);
  /** After the moves, the errors x cost xᵀ·metric·x, as a share of the loss. `pull` is metric·x. */
  readonly metric = new Float64Array(MAX_LAYERS ** 2);
  readonly pull = new Float64Array(MAX_LAYERS);
  /** W, with the parts of each entry side by side, and the voltage that one more arm adds to each layer. */
  readonly admittance = new Float64Array(2 * MAX_LAYERS ** 2);
  readonly armVoltagesV = new Float64Array(MAX_LAYERS);
  /** Layers in the order in which to move them, and what it costs to move each with all before it. */
  readonly chain = new Int32Array(MAX_LAYERS);
  readonly chainCosts = new Float64Array(MAX_LAYERS);
  private readonly scratch = new Float64Array(2 * MAX_LAYERS);

  /** For a coil that has just been measured. */
  reset(coil: Coil): void {
    const n = (this.size = coil.layerCount);
    const { errors, moves, metric, pull } = this;
    this.findErrors(coil);
    this.fillMatrices(coil);
    for (let i = 0; i < n; i++) {
      let total = 0;
      for (let j = 0; j < n; j++) total += metric[i * n + j] * errors[j];
      pull[i] = total;
      moves[i] = 0;
    }
  }

  /** Orders a pack's layers for a move of one arm each, the cheapest next (Kernighan and Lin, 1970). */
  orderChain({ first, layers }: Pack, direction: number): void {
    const { size: n, metric, pull, chain, chainCosts, scratch: costs } = this;
    for (let at = 0; at < layers; at++) {
      const i = (chain[at] = first + at);
      costs[i] = 2 * direction * pull[i] + metric[i * n + i];
    }
    let total = 0;
    for (let length = 0; length < layers; length++) {
      let next = length;
      for (let at = length + 1; at < layers; at++) if (costs[chain[at]] < costs[chain[next]]) next = at;
      const moved = chain[next];
      chain[next] = chain[length];
      chain[length] = moved;
      chainCosts[length] = total += costs[moved];
      for (let at = length + 1; at < layers; at++) costs[chain[at]] += 2 * metric[moved * n + chain[at]];
    }
  }

  move(layer: number, arms: number): void {
    const { size: n, metric, pull } = this;
    this.moves[layer] += arms;
    for (let j = 0; j < n; j++) pull[j] += arms * metric[layer * n + j];
  }

  hasMoves(): boolean {
    for (let i = 0; i < this.size; i++) if (this.moves[i] !== 0) return true;
    return false;
  }

  /** The errors differ as the layers' flux linkages do, and their mean is what the inductance is off by. */
  private findErrors({ kernel, layerCount: n, turns, gains, currentsA, inductanceError, brief }: Coil): void {
    const { coupling, heights } = kernel;
    const { errors, scratch: loads } = this;
    for (let i = 0; i < n; i++) loads[i] = (currentsA[i] * turns[i]) / heights[i];
    let mean = 0;
    for (let i = 0; i < n; i++) {
      let linked = 0;
      for (let j = 0; j < n; j++) linked += coupling[i * n + j] * loads[j];
      errors[i] = (linked * turns[i]) / heights[i];
      mean += (errors[i] * currentsA[i]) / brief.currentA;
    }
    for (let i = 0; i < n; i++) errors[i] = (brief.arms * (errors[i] / mean - 1 + inductanceError / 2)) / gains[i];
  }

  private fillMatrices(coil: Coil): void {
    const { kernel, layerCount: n, gains, currentsA, resistancesOhm, brief } = coil;
    const { metric, admittance, armVoltagesV, scratch: rowSums } = this;
    const { matrix } = kernel;
    const { frequencyHz } = brief.requirements.rating;
    const { voltageV } = brief;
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
      armVoltagesV[i] = (voltageV * gains[i]) / brief.arms;
    }

    // W = Y − Y·1·1ᵀ·Y/(1ᵀ·Y·1), and the kernel holds −Y.
    const size = totalRe * totalRe + totalIm * totalIm;
    const perInductance = (4 * INDUCTANCE_WEIGHT * lossW) / (voltageV * voltageV * brief.currentA * brief.currentA);
    for (let i = 0; i < n; i++) {
      const shareRe = (rowSums[2 * i] * totalRe + rowSums[2 * i + 1] * totalIm) / size;
      const shareIm = (rowSums[2 * i + 1] * totalRe - rowSums[2 * i] * totalIm) / size;
      const scale = armVoltagesV[i] / lossW;
      for (let j = i; j < n; j++) {
        const at = i * n + j;
        const mirrored = j * n + i;
        const re = -matrix[2 * at] - (shareRe * rowSums[2 * j] - shareIm * rowSums[2 * j + 1]);
        const im = -matrix[2 * at + 1] - (shareRe * rowSums[2 * j + 1] + shareIm * rowSums[2 * j]);
        admittance[2 * at] = admittance[2 * mirrored] = re;
        admittance[2 * at + 1] = admittance[2 * mirrored + 1] = im;
        metric[at] = metric[mirrored] = (re + perInductance * currentsA[i] * currentsA[j]) * scale * armVoltagesV[j];
      }
    }
  }
}

let shared: Lattice | undefined;

/** One lattice serves a thread, as one kernel does. */
export function threadLattice(): Lattice {
  return (shared ??= new Lattice());
}
