// A short circuit heats a layer from its steady temperature, so the denser its current, the cooler it must run.
import { Conductor } from '../../reactor/conductor';
import type { Requirements } from '../../reactor/types';

/** The temperature rise goes with this power of the loss. */
export const RISE_EXPONENT = 0.8;
/** Any density will do that neither underflows nor meets the formula's cap. In A/m², for a second. */
const PROBE_DENSITY = 1e8;
/** Keeps the sketch of a hopeless density finite. */
const LEAST_HEATING = 1e-3;

/**
 * `shortCircuitTemperature`, solved for either side. A density is that of the rated current, in A/m². A heating is a
 * pack's loss, as a share of the loss that takes it to the limit of the temperature rise.
 */
export class HeatLimit {
  /** A fault multiplies a layer's temperature, counted from where its resistivity would vanish, by exp(this · density²). */
  private readonly exponent: number;
  private readonly ambientK: number;
  private readonly endK: number;
  private readonly riseK: number;

  constructor({ rating, limits, construction, duty }: Requirements) {
    const { currentA, durationS } = duty.shortCircuit ?? { currentA: 0, durationS: 0 };
    const conductor = new Conductor(construction);
    const RESISTIVITY_OFFSET_K = conductor.metal.resistivityOffsetK;
    const probe = Math.log1p(conductor.faultTemperatureC(0, PROBE_DENSITY, 1) / RESISTIVITY_OFFSET_K);
    this.exponent = probe * durationS * (currentA / rating.currentA / PROBE_DENSITY) ** 2;
    this.ambientK = RESISTIVITY_OFFSET_K + duty.ambientTemperatureC;
    this.endK = RESISTIVITY_OFFSET_K + limits.maxShortCircuitTemperatureC;
    this.riseK = limits.maxTemperatureRiseK;
  }

  /** At most 1. */
  mostHeating(density: number): number {
    if (this.exponent === 0) return 1;
    const share = (this.endK * Math.exp(-this.exponent * density * density) - this.ambientK) / this.riseK;
    return share >= 1 ? 1 : Math.max(Math.max(share, 0) ** (1 / RISE_EXPONENT), LEAST_HEATING);
  }

  /** Infinity if no short circuit is specified. */
  mostDensity(heating: number): number {
    if (this.exponent === 0) return Infinity;
    const steadyK = this.ambientK + this.riseK * heating ** RISE_EXPONENT;
    return Math.sqrt(Math.max(Math.log(this.endK / steadyK), Number.EPSILON) / this.exponent);
  }
}
