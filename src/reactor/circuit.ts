// Layers in parallel: (R + jωM)·I + E = U·1, with the U that makes their currents add up to the coil's.
import { exactKernel } from './kernel/exact';

export type Complex = [re: number, im: number];

export interface Line {
  frequencyHz: number;
  currentA: number;
}

/** Each layer's current in A. */
export interface Phasors {
  real: Float64Array;
  imaginary: Float64Array;
}

/** How a coil's layers share a current of one frequency. Their phases count from that of the coil's whole current. */
export interface Sharing extends Line, Phasors {
  /** The coil's voltage over its current. In a set, it includes what the other coils induce. */
  resistanceOhm: number;
  reactanceOhm: number;
}

/** Here and below, a vector has each layer's real and imaginary part side by side. */
export interface Solution {
  currents: Float64Array;
  voltage: Complex;
}

function totalOf(vector: Float64Array): Complex {
  let [re, im] = [0, 0];
  for (let i = 0; i < vector.length; i += 2) {
    re += vector[i];
    im += vector[i + 1];
  }
  return [re, im];
}

/** Solves for `x` in place, with the factors of the kernel's `solveComplex`, whose diagonal has the pivots' reciprocals. */
function substitute(factors: Float64Array, x: Float64Array): void {
  const end = x.length;
  for (let k = 0, row = 0; k < end; k += 2, row += end) {
    const re = x[k] * factors[row + k] - x[k + 1] * factors[row + k + 1];
    const im = x[k] * factors[row + k + 1] + x[k + 1] * factors[row + k];
    for (let i = k + 2; i < end; i += 2) {
      x[i] -= factors[row + i] * re - factors[row + i + 1] * im;
      x[i + 1] -= factors[row + i] * im + factors[row + i + 1] * re;
    }
  }
  for (let i = end - 2, row = factors.length - end; i >= 0; i -= 2, row -= end) {
    let re = x[i];
    let im = x[i + 1];
    for (let j = i + 2; j < end; j += 2) {
      re -= factors[row + j] * x[j] - factors[row + j + 1] * x[j + 1];
      im -= factors[row + j] * x[j + 1] + factors[row + j + 1] * x[j];
    }
    x[i] = re * factors[row + i] - im * factors[row + i + 1];
    x[i + 1] = re * factors[row + i + 1] + im * factors[row + i];
  }
}

/** One coil at one frequency, factored once. */
export class ParallelLayers {
  /** The currents at 1 V. */
  private readonly admittances: Float64Array;
  private readonly factors: Float64Array;

  constructor(inductancesH: Float64Array, resistancesOhm: ArrayLike<number>, frequencyHz: number) {
    const kernel = exactKernel();
    const { matrix, vector } = kernel;
    const count = resistancesOhm.length;
    const omega = 2 * Math.PI * frequencyHz;
    for (let i = 0; i < count; i++) {
      for (let j = i, entry = i * count + i; j < count; j++, entry++) {
        matrix[2 * entry] = i === j ? resistancesOhm[i] : 0;
        matrix[2 * entry + 1] = omega * inductancesH[entry];
      }
      vector[2 * i] = 1;
      vector[2 * i + 1] = 0;
    }
    kernel.solveComplex(count);
    this.admittances = vector.slice(0, 2 * count);
    this.factors = matrix.slice(0, 2 * count * count);
  }

  /** @param inducedV E, from other coils. It is overwritten. */
  solve([totalRe, totalIm]: Complex, inducedV?: Float64Array): Solution {
    const { admittances } = this;
    if (inducedV) substitute(this.factors, inducedV);
    const opposed = inducedV ?? new Float64Array(admittances.length);
    const [[opposedRe, opposedIm], [conductance, susceptance]] = [totalOf(opposed), totalOf(admittances)];
    const [re, im, size] = [totalRe + opposedRe, totalIm + opposedIm, conductance ** 2 + susceptance ** 2];
    const voltage: Complex = [
      (re * conductance + im * susceptance) / size,
      (im * conductance - re * susceptance) / size,
    ];
    for (let i = 0; i < opposed.length; i += 2) {
      opposed[i] = admittances[i] * voltage[0] - admittances[i + 1] * voltage[1] - opposed[i];
      opposed[i + 1] = admittances[i] * voltage[1] + admittances[i + 1] * voltage[0] - opposed[i + 1];
    }
    return { currents: opposed, voltage };
  }
}

/** From the solution for 1 A of the phase `unit`, to the line's current and the coil's own phase. */
export function sharingOf({ currents, voltage }: Solution, [cos, sin]: Complex, line: Line): Sharing {
  const { frequencyHz, currentA } = line;
  const layers = new Float64Array(currents.length / 2);
  return {
    frequencyHz,
    currentA,
    real: layers.map((_, i) => currentA * (currents[2 * i] * cos + currents[2 * i + 1] * sin)),
    imaginary: layers.map((_, i) => currentA * (currents[2 * i + 1] * cos - currents[2 * i] * sin)),
    resistanceOhm: voltage[0] * cos + voltage[1] * sin,
    reactanceOhm: voltage[1] * cos - voltage[0] * sin,
  };
}

/** For a coil that stands alone. */
export function shareCurrent(inductancesH: Float64Array, resistancesOhm: ArrayLike<number>, line: Line): Sharing {
  return sharingOf(new ParallelLayers(inductancesH, resistancesOhm, line.frequencyHz).solve([1, 0]), [1, 0], line);
}

/** In A². */
export function squaredCurrent({ real, imaginary }: Sharing, layer: number): number {
  return real[layer] ** 2 + imaginary[layer] ** 2;
}
