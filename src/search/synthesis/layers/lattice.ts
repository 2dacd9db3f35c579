// The roundings of a winding, as a lattice with the circulating loss for its metric.
//
// A layer that links the share e too much drives the current −U·W·e around the others, where W is the admittance
// matrix at a fixed total current. These currents lose U²·eᵀ Re(W) e.
import { MU_0 } from '../../../reactor/inductance';
import { threadKernel } from '../../../reactor/kernel';
import type { Coil, Encapsulation } from '../coil';
import type { Performance } from '../performance';
import { fillImpedance } from './circuit';

/** Moving the inductance by 0.5 % counts as a circulating loss of 0.1 %: the bore can take back about so much. */
const INDUCTANCE_WEIGHT = 40;

export class Lattice {
  /** The number of layers, and the length of the matrices' rows. */
  size = 0;
  /** By layer, in arms: the measured turns less the ideal ones, and what is to be added to the measured turns. */
  readonly errors: Float64Array;
  readonly moves: Float64Array;
  /** After the moves, the errors x cost xᵀ·metric·x, as a share of the loss. `pull` is metric·x. */
  readonly metric: Float64Array;
  readonly pull: Float64Array;
  /** W, with the parts of each entry side by side, and the voltage that one more arm adds to each layer. */
  readonly admittance: Float64Array;
  readonly armVoltagesV: Float64Array;
  /** Layers in the order in which to move them, and what it costs to move each with all before it. */
  readonly chain: Int32Array;
  readonly chainCosts: Float64Array;
  private readonly scratch: Float64Array;

  constructor(maxLayers: number) {
    const array = (rows = 1): Float64Array => new Float64Array(rows * maxLayers);
    [this.errors, this.moves, this.pull, this.armVoltagesV] = [array(), array(), array(), array()];
    [this.metric, this.admittance] = [array(maxLayers), array(2 * maxLayers)];
    [this.chain, this.chainCosts, this.scratch] = [new Int32Array(maxLayers), array(), array(2)];
  }

  /** Starts from a measured coil, with no moves. */
  reset(coil: Coil, performance: Performance): void {
    const n = (this.size = coil.layerCount);
    const { errors, moves, metric, pull } = this;
    this.findErrors(coil, performance);
    this.fillMatrices(coil, performance);
    for (let i = 0; i < n; i++) {
      let total = 0;
      for (let j = 0; j < n; j++) total += metric[i * n + j] * errors[j];
      pull[i] = total;
      moves[i] = 0;
    }
  }

  /** Orders an encapsulation's layers for a move of one arm each, the cheapest next (Kernighan and Lin, 1970). */
  orderChain({ first, layers }: Encapsulation, direction: number): void {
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
  private findErrors(coil: Coil, { currents, neighborLinkagesH }: Performance): void {
    const { layerCount: n, turns, gains, currentsA, heightsM, coupling, problem } = coil;
    const { errors, scratch: ampereTurnsPerM } = this;
    for (let i = 0; i < n; i++) ampereTurnsPerM[i] = (currentsA[i] * turns[i]) / heightsM[i];
    let mean = 0;
    for (let i = 0; i < n; i++) {
      let linked = 0;
      for (let j = 0; j < n; j++) linked += coupling[i * n + j] * ampereTurnsPerM[j];
      errors[i] = (linked * turns[i]) / heightsM[i];
      if (coil.neighborFlux) errors[i] += (neighborLinkagesH[2 * i] * problem.currentA) / MU_0;
      mean += (errors[i] * currentsA[i]) / problem.currentA;
    }
    for (let i = 0; i < n; i++) {
      errors[i] = (problem.arms * (errors[i] / mean - 1 + currents.inductanceError / 2)) / gains[i];
    }
  }

  private fillMatrices(coil: Coil, { neighborLinkagesH }: Performance): void {
    const { layerCount: n, gains, currentsA, resistancesOhm, problem } = coil;
    const { metric, admittance, armVoltagesV, scratch: rowSums } = this;
    const kernel = threadKernel();
    const { matrix } = kernel;
    const { voltageV } = problem;
    fillImpedance(coil, resistancesOhm, neighborLinkagesH, 0);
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
      armVoltagesV[i] = (voltageV * gains[i]) / problem.arms;
    }

    // W = Y − Y·1·1ᵀ·Y/(1ᵀ·Y·1), and the kernel holds −Y.
    const size = totalRe * totalRe + totalIm * totalIm;
    const perInductance = (4 * INDUCTANCE_WEIGHT * lossW) / (voltageV * voltageV * problem.currentA * problem.currentA);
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
