/** How layers in parallel share a current of one frequency. */
export interface Sharing {
  frequencyHz: number;
  currentA: number;
  /** Each layer's current in A, as a phasor against the whole current. */
  real: Float64Array;
  imaginary: Float64Array;
  resistanceOhm: number;
  reactanceOhm: number;
}

/**
 * Solves A·x = 1 for a complex symmetric A, whose upper triangle it reads and destroys. It needs no pivoting, since
 * both parts of R + jωM are positive definite (Higham, Math. Comp. 67, 1998).
 */
function solveForOnes(count: number, re: Float64Array, im: Float64Array): [Float64Array, Float64Array] {
  const [xRe, xIm] = [new Float64Array(count).fill(1), new Float64Array(count)];
  for (let k = 0; k < count; k++) {
    const pivot = k * count;
    const size = re[pivot + k] ** 2 + im[pivot + k] ** 2;
    // The diagonal keeps the pivot's reciprocal.
    const perRe = (re[pivot + k] /= size);
    const perIm = (im[pivot + k] /= -size);
    for (let i = k + 1; i < count; i++) {
      const factorRe = re[pivot + i] * perRe - im[pivot + i] * perIm;
      const factorIm = re[pivot + i] * perIm + im[pivot + i] * perRe;
      for (let j = i; j < count; j++) {
        re[i * count + j] -= factorRe * re[pivot + j] - factorIm * im[pivot + j];
        im[i * count + j] -= factorRe * im[pivot + j] + factorIm * re[pivot + j];
      }
      xRe[i] -= factorRe * xRe[k] - factorIm * xIm[k];
      xIm[i] -= factorRe * xIm[k] + factorIm * xRe[k];
    }
  }
  for (let i = count - 1; i >= 0; i--) {
    const row = i * count;
    let restRe = xRe[i];
    let restIm = xIm[i];
    for (let j = i + 1; j < count; j++) {
      restRe -= re[row + j] * xRe[j] - im[row + j] * xIm[j];
      restIm -= re[row + j] * xIm[j] + im[row + j] * xRe[j];
    }
    xRe[i] = restRe * re[row + i] - restIm * im[row + i];
    xIm[i] = restRe * im[row + i] + restIm * re[row + i];
  }
  return [xRe, xIm];
}

/** Solves (R + jωM)·I = U·1, with the U that makes the layers' currents add up to `currentA`. */
export function shareCurrent(
  inductancesH: Float64Array,
  resistancesOhm: readonly number[],
  { frequencyHz, currentA }: Pick<Sharing, 'frequencyHz' | 'currentA'>,
): Sharing {
  const count = resistancesOhm.length;
  const resistances = new Float64Array(count * count);
  resistancesOhm.forEach((resistance, i) => (resistances[i * count + i] = resistance));
  const omega = 2 * Math.PI * frequencyHz;
  const reactances = inductancesH.map((inductance) => omega * inductance);

  const [re, im] = solveForOnes(count, resistances, reactances);
  const [conductance, susceptance] = [re, im].map((parts) => parts.reduce((total, part) => total + part));
  const size = conductance ** 2 + susceptance ** 2;
  const [resistanceOhm, reactanceOhm] = [conductance / size, -susceptance / size];
  return {
    frequencyHz,
    currentA,
    real: re.map((_, i) => currentA * (re[i] * resistanceOhm - im[i] * reactanceOhm)),
    imaginary: re.map((_, i) => currentA * (re[i] * reactanceOhm + im[i] * resistanceOhm)),
    resistanceOhm,
    reactanceOhm,
  };
}

/** In A². */
export function squaredCurrent({ real, imaginary }: Sharing, layer: number): number {
  return real[layer] ** 2 + imaginary[layer] ** 2;
}
