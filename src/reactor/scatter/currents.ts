// How the layers' currents follow the errors, to first order. With Z·I = U·1 and a fixed total current,
//   δI = Z⁻¹·(δU·1 − δZ·I),   ΣδI = 0.
import { MU_0 } from '../inductance';
import { MAX_LAYERS } from '../input-limits';
import { ROW_BYTES, type SamplingKernel } from '../kernel/sampling';
import type { OperatingLayers, ScatterSettings } from './types';

const turnsPerM = new Float64Array(MAX_LAYERS);
/** Complex, with the parts side by side: the layers' currents, their ampere-turns a meter, and their shares. */
const currentsA = new Float64Array(2 * MAX_LAYERS);
const sources = new Float64Array(2 * MAX_LAYERS);
const shares = new Float64Array(2 * MAX_LAYERS);
/** For each error, the real parts and then the imaginary parts of the sum of the layers' changes. */
const totals = new Float64Array(4 * MAX_LAYERS);

/** One frequency in one coil, for a standard deviation of each error. */
export class CurrentSlopes {
  /** Each layer's current squared as designed, summed over the frequencies so far. */
  readonly squaresA2 = new Float64Array(MAX_LAYERS);
  private count = 0;
  private layerCount = 0;
  /** The number of errors, rounded up to fill the kernel's lanes. */
  private stride = 0;
  private admittanceRe = 0;
  private admittanceIm = 0;

  constructor(
    private readonly kernel: SamplingKernel,
    private readonly settings: ScatterSettings,
  ) {}

  couple({ radiiM, heightsM, turns, ends }: OperatingLayers, count: number): void {
    const { arrays, at, routines } = this.kernel;
    this.count = count;
    this.layerCount = ends[count - 1];
    this.stride = (2 * count + 3) & ~3;
    for (let i = 0; i < this.layerCount; i++) {
      arrays.radii[i] = radiiM[i];
      arrays.heights[i] = heightsM[i];
      turnsPerM[i] = turns[i] / heightsM[i];
      this.squaresA2[i] = 0;
    }
    routines.couple(this.layerCount, at.radii, at.heights, at.states, at.coupling, at.slope, at.radial);
  }

  /** Factors Z = R + jωM, and finds the layers' shares of a current. */
  private factor({ resistancesOhm }: OperatingLayers, omega: number): void {
    const { arrays, at, routines } = this.kernel;
    const { matrix, vector, coupling } = arrays;
    const n = this.layerCount;
    for (let i = 0; i < n; i++) {
      for (let j = i, entry = i * n + i; j < n; j++, entry++) {
        matrix[2 * entry] = i === j ? resistancesOhm[i] : 0;
        matrix[2 * entry + 1] = omega * MU_0 * turnsPerM[i] * turnsPerM[j] * coupling[entry];
      }
      vector[2 * i] = 1;
      vector[2 * i + 1] = 0;
    }
    routines.solveComplex(n, at.matrix, at.vector);
    let re = 0;
    let im = 0;
    for (let i = 0; i < 2 * n; i += 2) {
      re += vector[i];
      im += vector[i + 1];
    }
    for (let i = 0; i < 2 * n; i += 2) {
      shares[i] = (vector[i] * re + vector[i + 1] * im) / (re * re + im * im);
      shares[i + 1] = (vector[i + 1] * re - vector[i] * im) / (re * re + im * im);
    }
    this.admittanceRe = re;
    this.admittanceIm = im;
  }

  /** Puts −δZ·I for layer i, of encapsulation `own`, into its row of the kernel's right sides. */
  private drive({ ends, heightsM }: OperatingLayers, i: number, own: number, omega: number): void {
    const { arrays, at, singles } = this.kernel;
    const { coupling, slope, radial } = arrays;
    const { layerCount: n, count, stride } = this;
    const row = at.sides / 4 + 2 * stride * i;
    // The factor −j turns the sources' imaginary parts into the voltages' real parts, and the reverse with a minus.
    for (let part = 0; part < 2; part++) {
      const scale = (part === 0 ? 1 : -1) * omega * MU_0 * turnsPerM[i];
      const first = row + part * stride;
      let ownShift = 0;
      let ownGrowth = 0;
      for (let j = 0; j < n; j++) {
        const source = sources[2 * j + 1 - part];
        ownShift += source * radial[i * n + j];
        ownGrowth += source * (slope[j * n + i] * heightsM[i] - coupling[i * n + j]);
      }
      // A wider duct moves every encapsulation outside it.
      for (let k = count - 1, shift = 0; k >= 0; k--) {
        let growth = k === own ? ownGrowth : 0;
        if (k === own) shift += ownShift;
        for (let j = k === 0 ? 0 : ends[k - 1]; j < ends[k]; j++) {
          const source = sources[2 * j + 1 - part];
          shift += source * radial[j * n + i];
          growth += source * (slope[i * n + j] * heightsM[j] - coupling[i * n + j]);
        }
        singles[first + 2 * k] = scale * shift * this.settings.ductM;
        singles[first + 2 * k + 1] = scale * growth * this.settings.heightShare;
      }
      for (let spare = 2 * count; spare < stride; spare++) singles[first + spare] = 0;
    }
  }

  /**
   * Adds the change of each layer's current squared, in each unit, to the kernel's `squares`. Without `totalA` the
   * currents are the layers' own. Returns the standard deviation of the inductance in H.
   */
  addLine(layers: OperatingLayers, frequencyHz: number, totalA?: number): number {
    const { at, singles, routines } = this.kernel;
    const { layerCount: n, count, stride } = this;
    const omega = 2 * Math.PI * frequencyHz * this.settings.inductanceFactor;
    this.factor(layers, omega);
    for (let i = 0; i < 2 * n; i++) {
      currentsA[i] = totalA === undefined ? layers.currentsA[i] : totalA * shares[i];
      sources[i] = currentsA[i] * turnsPerM[i >> 1];
    }
    for (let k = 0, i = 0; k < count; k++) for (; i < layers.ends[k]; i++) this.drive(layers, i, k, omega);
    routines.substitute(n, at.matrix, at.sides, stride);

    totals.fill(0, 0, 2 * stride);
    for (let i = 0, row = at.sides / 4; i < n; i++, row += 2 * stride) {
      for (let entry = 0; entry < 2 * stride; entry++) totals[entry] += singles[row + entry];
    }
    for (let i = 0, row = at.sides / 4; i < n; i++, row += 2 * stride) {
      const [re, im] = [currentsA[2 * i], currentsA[2 * i + 1]];
      // The voltage moves until the total current is as it was.
      for (let error = 0; error < 2 * count; error++) {
        singles[row + error] -= shares[2 * i] * totals[error] - shares[2 * i + 1] * totals[stride + error];
        singles[row + stride + error] -= shares[2 * i] * totals[stride + error] + shares[2 * i + 1] * totals[error];
      }
      routines.addSquareChange(at.squares + i * ROW_BYTES, re, im, 2 * count, 4 * row, stride, at.errors);
      this.squaresA2[i] += re * re + im * im;
    }
    return this.reactanceDeviation() / (2 * Math.PI * frequencyHz);
  }

  /** An error changes the impedance by −total / (Y·I). */
  private reactanceDeviation(): number {
    let currentRe = 0;
    let currentIm = 0;
    for (let i = 0; i < 2 * this.layerCount; i += 2) {
      currentRe += currentsA[i];
      currentIm += currentsA[i + 1];
    }
    const re = this.admittanceRe * currentRe - this.admittanceIm * currentIm;
    const im = this.admittanceRe * currentIm + this.admittanceIm * currentRe;
    let variance = 0;
    for (let error = 0; error < 2 * this.count; error++) {
      variance += (totals[this.stride + error] * re - totals[error] * im) ** 2;
    }
    return Math.sqrt(variance) / (re * re + im * im);
  }
}
