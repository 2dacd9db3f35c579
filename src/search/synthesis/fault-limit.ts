// What a short circuit allows. It heats a layer from its hot spot, so the denser its current, the cooler it must run.
import type { Conductor } from '../../reactor/conductor';
import type { Requirements } from '../../reactor/types';
import { RISE_EXPONENT } from './thermal-limit';

/** Keeps the rough design of a hopeless density finite. */
const LEAST_HEATING = 1e-3;

/**
 * A density is that of the rated current, in A/m². A heating is an encapsulation's loss, as a share of the loss that
 * takes it to its limits in service, where its hot spot has risen by `hotSpotRiseK`.
 */
export class FaultLimit {
  /** The fault's rms current over the rated current; 0 without a fault. */
  readonly currentRatio: number;
  /** The square of the fault's peak over the rated current, by which forces grow. */
  readonly forceRatio: number;
  /** `mostDensity` at a heating of 0 and of 1. */
  readonly densityWhenCold: number;
  readonly densityAtLimit: number;
  private readonly durationS: number;
  private readonly ambientC: number;
  private readonly endC: number;

  constructor(
    { rating, limits, duty }: Requirements,
    private readonly conductor: Conductor,
    private readonly hotSpotRiseK: number,
  ) {
    this.currentRatio = (duty.shortCircuit?.currentA ?? 0) / rating.currentA;
    this.forceRatio = (this.currentRatio * (duty.shortCircuit?.peakFactor ?? 0)) ** 2;
    this.durationS = duty.shortCircuit?.durationS ?? 0;
    this.ambientC = duty.ambientTemperatureC;
    this.endC = limits.maxShortCircuitTemperatureC;
    this.densityWhenCold = this.mostDensity(0);
    this.densityAtLimit = this.mostDensity(1);
  }

  endTemperatureC(startRiseK: number, density: number): number {
    return this.conductor.faultTemperatureC(this.ambientC + startRiseK, this.currentRatio * density, this.durationS);
  }

  /** At most 1. */
  mostHeating(density: number): number {
    if (this.currentRatio === 0) return 1;
    const startC = this.conductor.highestStartC(this.endC, this.currentRatio * density, this.durationS);
    const share = (startC - this.ambientC) / this.hotSpotRiseK;
    return share >= 1 ? 1 : Math.max(Math.max(share, 0) ** (1 / RISE_EXPONENT), LEAST_HEATING);
  }

  /** Infinity without a fault. */
  mostDensity(heating: number): number {
    return this.currentRatio === 0 ? Infinity : this.mostDensityFrom(this.hotSpotRiseK * heating ** RISE_EXPONENT);
  }

  mostDensityFrom(startRiseK: number): number {
    if (this.currentRatio === 0) return Infinity;
    const faultDensity = this.conductor.highestFaultDensity(this.ambientC + startRiseK, this.endC, this.durationS);
    // A limit that even the steady temperature passes must still leave a current to plan with.
    return Math.max(faultDensity, 1) / this.currentRatio;
  }
}
