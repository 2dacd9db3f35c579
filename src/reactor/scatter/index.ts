// What errors of winding do to a coil's temperatures, loss and inductance. docs/cooling.md gives the method.
import { ThermalResponse, type Cooling, type ThermalState } from '../cooling';
import { MAX_LAYERS } from '../input-limits';
import { clearRows, ROW_BYTES, samplingKernel, UNITS } from '../kernel/sampling';
import { CurrentSlopes } from './currents';
import { drawErrors } from './sample';
import type { AsBuilt, Influence, OperatingLayers, ScatterSettings, StatedAsBuilt } from './types';
import { sampleHeats, sampleLoss, sampleRises } from './units';

export type * from './types';

/** On average, a share of (this + 1)/(UNITS + 1) of all units lie above the value that this many of the sample pass. */
const UNITS_ABOVE = Math.floor(0.05 * (UNITS + 1)) - 1;
/** 95 % of a normal distribution lie within this many standard deviations. */
const BAND_DEVIATIONS = 1.96;

/** Of the change of each encapsulation's mean rise over the sample. */
const averagesK = new Float64Array(MAX_LAYERS);
const deviationsK = new Float64Array(MAX_LAYERS);

export function createAsBuilt(count = MAX_LAYERS): AsBuilt {
  const [meanK, hotSpotK] = [new Float64Array(count), new Float64Array(count)];
  return { highestMeanK: 0, highestHotSpotK: 0, meanK, hotSpotK };
}

/** Each result depends on the arguments alone. The `state` is one that `cooling` has solved, and stays as it is. */
export class Scatter {
  private readonly kernel = samplingKernel();
  private readonly response = new ThermalResponse();
  private readonly slopes: CurrentSlopes;
  /** Harmonics share out alike, as reactance rules them. So one line of their rms current and mean frequency serves. */
  private readonly harmonic: { frequencyHz: number; currentA: number } | null;

  constructor(
    private readonly settings: ScatterSettings,
    private readonly cooling: Cooling,
  ) {
    this.slopes = new CurrentSlopes(this.kernel, settings);
    let [squares, moment] = [0, 0];
    for (const { frequencyHz, currentA } of settings.harmonics) {
      squares += currentA ** 2;
      moment += currentA ** 2 * Math.log(frequencyHz);
    }
    this.harmonic = squares > 0 ? { frequencyHz: Math.exp(moment / squares), currentA: Math.sqrt(squares) } : null;
  }

  /** Fills the kernel's `squares`. Returns the standard deviation of the inductance in H. */
  private sampleCurrents(layers: OperatingLayers, count: number): number {
    const { kernel, slopes, harmonic } = this;
    drawErrors(kernel, 2 * count);
    clearRows(kernel, kernel.at.squares, layers.ends[count - 1]);
    slopes.couple(layers, count);
    const deviationH = slopes.addLine(layers, this.settings.frequencyHz);
    if (harmonic) slopes.addLine(layers, harmonic.frequencyHz, harmonic.currentA);
    return deviationH;
  }

  /** For the layers at the temperature at which losses are stated. `eddyShare` is that of the loss. */
  stated(layers: OperatingLayers, count: number, eddyShare: number): StatedAsBuilt {
    const { kernel } = this;
    const inductanceSpreadH = BAND_DEVIATIONS * this.sampleCurrents(layers, count);
    sampleLoss(kernel, this.settings, layers, count, this.slopes.squaresA2, eddyShare);
    return { inductanceSpreadH, lossRatio: 1 + kernel.routines.threshold(kernel.at.loss, UNITS_ABOVE) };
  }

  /** For the layers at their own temperatures. */
  asBuilt(layers: OperatingLayers, state: ThermalState, result: AsBuilt): void {
    const { kernel, settings, slopes, response } = this;
    const { at, routines } = kernel;
    this.sampleCurrents(layers, state.count);
    sampleHeats(kernel, settings, this.cooling, layers, state, slopes.squaresA2);
    this.cooling.linearize(state, state, state, response);
    sampleRises(kernel, settings, response);
    for (let k = 0; k < state.count; k++) {
      const rise = at.rises + k * ROW_BYTES;
      averagesK[k] = routines.meanProduct(rise, at.ones);
      deviationsK[k] = Math.sqrt(Math.max(routines.meanProduct(rise, rise) - averagesK[k] ** 2, 0));
    }
    result.highestMeanK = this.percentile(state.count, state.meanK, null, result.meanK);
    result.highestHotSpotK = this.percentile(state.count, state.hotSpotK, response.hotSpotPerMean, result.hotSpotK);
  }

  /** Of the highest of the rises, which follow the mean rises by `gains`. It is never below the design's. */
  private percentile(count: number, designedK: Float64Array, gains: Float64Array | null, ownK: Float64Array): number {
    const { at, routines } = this.kernel;
    let hottestK = 0;
    for (let k = 0; k < count; k++) hottestK = Math.max(hottestK, designedK[k]);
    clearRows(this.kernel, at.highest);
    for (let k = 0; k < count; k++) {
      routines.raise(at.highest, designedK[k] - hottestK, gains ? gains[k] : 1, at.rises + k * ROW_BYTES);
    }
    const highestK = hottestK + routines.threshold(at.highest, UNITS_ABOVE);

    let reach = Infinity;
    let nearest = 0;
    for (let k = 0; k < count; k++) {
      const room = ((highestK - designedK[k]) / (gains ? gains[k] : 1) - averagesK[k]) / deviationsK[k];
      if (room < reach) [reach, nearest] = [room, k];
    }
    for (let k = 0; k < count; k++) {
      const changeK = Number.isFinite(reach) ? Math.max(averagesK[k] + reach * deviationsK[k], 0) : 0;
      ownK[k] = Math.min(designedK[k] + (gains ? gains[k] : 1) * changeK, highestK);
    }
    if (Number.isFinite(reach)) ownK[nearest] = highestK;
    return highestK;
  }

  /** Every dimension that has an effect, the weightiest first. */
  influences(layers: OperatingLayers, state: ThermalState): Influence[] {
    const { at, routines } = this.kernel;
    const built = createAsBuilt(state.count);
    this.asBuilt(layers, state, built);
    // An encapsulation counts by the normal density of its rise at the percentile.
    const weights = Array.from({ length: state.count }, (_, k) => {
      const room = (built.highestMeanK - state.meanK[k] - averagesK[k]) / deviationsK[k];
      return deviationsK[k] > 0 ? Math.exp((-room * room) / 2) : 0;
    });
    const all = Array.from({ length: 2 * state.count }, (_, error): Influence => {
      let [share, riseK] = [0, 0];
      weights.forEach((weight, k) => {
        // The errors are uncorrelated and have a variance of 1, so this is the slope.
        const slopeK = routines.meanProduct(at.rises + k * ROW_BYTES, at.errors + error * ROW_BYTES);
        share += weight * slopeK * slopeK;
        riseK = Math.max(riseK, Math.abs(slopeK));
      });
      return { encapsulation: error >> 1, dimension: error % 2 === 0 ? 'DUCT' : 'HEIGHT', share, riseK };
    });
    const { ductM, heightShare } = this.settings;
    const effective = all.filter(
      ({ dimension, share }) => share > 0 && (dimension === 'DUCT' ? ductM : heightShare) > 0,
    );
    const total = effective.reduce((sum, { share }) => sum + share, 0);
    return effective.map((each) => ({ ...each, share: each.share / total })).sort((a, b) => b.share - a.share);
  }
}
