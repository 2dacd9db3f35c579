// The heat that takes an encapsulation to its temperature limits, when its neighbors are at theirs. It plans a coil;
// the thermal model itself judges it.
import type { Cooling, Face } from '../../reactor/cooling';
import type { Requirements } from '../../reactor/types';

/** A rise goes with about this power of the heat: exactly in the paper's formula, and nearly in free convection. */
export const RISE_EXPONENT = 0.8;

/** Laminar convection goes with x = height^−¼, so flux/x is nearly straight in x. These steps span 4 mm to 120 m. */
const FIRST_X = 0.3;
const X_STEP = 0.1;
const STEPS = 37;
/** A bore's diameter over its height, in a usual reactor. */
const USUAL_BORE = 1.5;
const USUAL_HEIGHT_M = 0.7;

export class ThermalLimit {
  /** The rise of the hot spot, from which a short circuit starts, in a usual encapsulation at its limits. */
  readonly hotSpotRiseK: number;
  /** How much eddy loss heats, against as much resistive loss. Both are stated at the reference temperature. */
  readonly eddyWeight: number;
  /** The flux over x at each step, or NaN before it is first asked for. */
  private readonly fluxes: Record<Face, Float64Array>;

  constructor(
    private readonly requirements: Requirements,
    private readonly cooling: Cooling,
  ) {
    const meanK = this.meanRiseK(USUAL_HEIGHT_M);
    this.hotSpotRiseK = meanK * cooling.hotSpotRatio(USUAL_HEIGHT_M, meanK);
    this.eddyWeight = cooling.resistivityRatio(meanK) ** -2;
    const table = (): Float64Array => new Float64Array(STEPS + 1).fill(NaN);
    this.fluxes = { bore: table(), duct: table(), outside: table() };
  }

  /** The stated loss in W, without overload, that a square meter of a face can shed. */
  flux(face: Face, heightM: number): number {
    return this.fluxAtX(face, this.fluxes[face], 1 / Math.sqrt(Math.sqrt(heightM)));
  }

  /** The same for both faces of an encapsulation. */
  allowedLossW(innerRadiusM: number, outerRadiusM: number, heightM: number, first: boolean, last: boolean): number {
    const { bore, duct, outside } = this.fluxes;
    const x = 1 / Math.sqrt(Math.sqrt(heightM));
    const inDuct = this.fluxAtX('duct', duct, x);
    const inner = first ? this.fluxAtX('bore', bore, x) : inDuct;
    const outer = last ? this.fluxAtX('outside', outside, x) : inDuct;
    return 2 * Math.PI * heightM * (inner * innerRadiusM + outer * outerRadiusM);
  }

  /** The mean rise at which the first of the two limits is met. */
  private meanRiseK(heightM: number): number {
    const { maxTemperatureRiseK: meanK, maxHotSpotRiseK: hotSpotK } = this.requirements.limits;
    if (hotSpotK === null || this.cooling.settings.kind === 'PAPER') return meanK;
    return Math.min(meanK, hotSpotK / this.cooling.hotSpotRatio(heightM, Math.min(meanK, hotSpotK)));
  }

  private fluxAtX(face: Face, table: Float64Array, x: number): number {
    const position = Math.min(Math.max((x - FIRST_X) / X_STEP, 0), STEPS);
    const step = Math.min(position | 0, STEPS - 1);
    if (Number.isNaN(table[step] + table[step + 1])) this.fill(face, step);
    return x * (table[step] + (position - step) * (table[step + 1] - table[step]));
  }

  private fill(face: Face, step: number): void {
    for (const at of [step, step + 1]) {
      const x = FIRST_X + at * X_STEP;
      const heightM = x ** -4;
      const riseK = this.meanRiseK(heightM);
      const perStatedWatt = this.requirements.duty.overloadFactor ** 2 * this.cooling.resistivityRatio(riseK);
      this.fluxes[face][at] = this.cooling.fluxAt(face, heightM, riseK, USUAL_BORE * heightM) / perStatedWatt / x;
    }
  }
}
