import { MAX_LAYERS } from '../input-limits';
import { Tridiagonal } from './tridiagonal';

/** How the rises follow small changes about a solved state. `Cooling.linearize` fills it. */
export class ThermalResponse {
  /** Factored: from changes of heat in W to changes of the faces' rises. */
  readonly balance = new Tridiagonal();
  /** The mean rise's change for 1 K of the faces' rise, and for 1 W of its own heat with the faces held. */
  readonly meanPerFaceK = new Float64Array(MAX_LAYERS);
  readonly meanPerWatt = new Float64Array(MAX_LAYERS);
  readonly hotSpotPerMean = new Float64Array(MAX_LAYERS);
  /** The further heat in W that an encapsulation sheds for 1 m more width of the duct inside it, or outside it. */
  readonly shedPerInnerDuct = new Float64Array(MAX_LAYERS);
  readonly shedPerOuterDuct = new Float64Array(MAX_LAYERS);
  /** The same for a growth of its height, as a share. */
  readonly shedPerGrowth = new Float64Array(MAX_LAYERS);

  /**
   * The heats' changes are those at the solved temperatures; the response adds what the warmer metal then adds at the
   * same currents. It may be applied any number of times, and takes a few nanoseconds an encapsulation.
   */
  apply(heatChangesW: Float64Array, meanChangesK: Float64Array, hotSpotChangesK: Float64Array): void {
    const { balance, meanPerFaceK, meanPerWatt, hotSpotPerMean } = this;
    balance.solve(heatChangesW, meanChangesK);
    for (let k = 0; k < balance.count; k++) {
      meanChangesK[k] = meanPerFaceK[k] * meanChangesK[k] + meanPerWatt[k] * heatChangesW[k];
      hotSpotChangesK[k] = hotSpotPerMean[k] * meanChangesK[k];
    }
  }
}
