// The paper's temperature rise, written as a function of an encapsulation's loss:
//   θ = factor · 0.432 · (P / (π · H^0.75 · (α_in·D_in + α_out·D_out)))^0.8
import type { ThermalResponse } from './response';
import type { Cooling, CoolingSettings, Cylinders, Face, Heats, Rises } from './types';

const COEFFICIENT = 0.432;
const EXPONENT = 0.8;
/** α grows with this power of the duct's width. */
const WIDTH_EXPONENT = 0.4;

/** α: how well a face in a duct sheds heat. A face in open air has 1. */
function ductCooling(ductWidthM: number, heightM: number): number {
  // The paper's formula takes mm.
  return 0.56 * Math.sqrt(Math.sqrt((1e3 * ductWidthM) ** (4 * WIDTH_EXPONENT) / (1e3 * heightM)));
}

/**
 * The loss in W that the paper's β = J·w·I/H^0.75 stands for, before the loss factor: that of one conductor with all
 * the metal and the mean turns, at the encapsulation's mean diameter, carrying the sum of the layers' current moduli.
 */
export function lumpedLoss(
  resistivityOhmM: number,
  currentA: number,
  metalAreaM2: number,
  meanTurns: number,
  meanDiameterM: number,
): number {
  return (resistivityOhmM * currentA * currentA * meanTurns * Math.PI * meanDiameterM) / metalAreaM2;
}

export class PaperCooling implements Cooling {
  /** α of the construction's duct, 1 m tall. */
  private readonly usualDuct: number;

  constructor(readonly settings: CoolingSettings) {
    this.usualDuct = ductCooling(settings.ductWidthM, 1);
  }

  /** α·H^0.25 of the duct inside encapsulation k. Most ducts have the construction's width, which spares the power. */
  private unitDuct({ innerRadiiM, outerRadiiM }: Cylinders, k: number): number {
    const widthM = innerRadiiM[k] - outerRadiiM[k - 1];
    return Math.abs(widthM - this.settings.ductWidthM) < 1e-13 ? this.usualDuct : ductCooling(widthM, 1);
  }

  solve(cylinders: Cylinders, { resistiveW, eddyW }: Heats, rises: Rises): void {
    const { count, innerRadiiM, outerRadiiM, heightsM } = cylinders;
    for (let k = 0; k < count; k++) {
      const root = Math.sqrt(Math.sqrt(heightsM[k]));
      const inner = k === 0 ? root : this.unitDuct(cylinders, k);
      const outer = k === count - 1 ? root : this.unitDuct(cylinders, k + 1);
      const cooled = 2 * Math.PI * root * root * (inner * innerRadiiM[k] + outer * outerRadiiM[k]);
      const heatW = (rises.heatW[k] = resistiveW[k] + eddyW[k]);
      rises.meanK[k] = rises.hotSpotK[k] = this.settings.factor * COEFFICIENT * (heatW / cooled) ** EXPONENT;
    }
    rises.runaway = false;
  }

  estimate(cylinders: Cylinders, heats: Heats, rises: Rises): void {
    this.solve(cylinders, heats, rises);
  }

  linearize(cylinders: Cylinders, _heats: Heats, { meanK, heatW }: Rises, response: ThermalResponse): void {
    const { count, innerRadiiM, outerRadiiM, heightsM } = cylinders;
    const { balance } = response;
    for (let k = 0; k < count; k++) {
      const [first, last] = [k === 0, k === count - 1];
      const root = Math.sqrt(Math.sqrt(heightsM[k]));
      const inner = innerRadiiM[k] * (first ? root : this.unitDuct(cylinders, k));
      const outer = outerRadiiM[k] * (last ? root : this.unitDuct(cylinders, k + 1));
      const innerDuctW = first ? 0 : (heatW[k] * inner) / (inner + outer);
      const outerDuctW = last ? 0 : (heatW[k] * outer) / (inner + outer);
      response.shedPerInnerDuct[k] = first ? 0 : (WIDTH_EXPONENT * innerDuctW) / (innerRadiiM[k] - outerRadiiM[k - 1]);
      response.shedPerOuterDuct[k] = last ? 0 : (WIDTH_EXPONENT * outerDuctW) / (innerRadiiM[k + 1] - outerRadiiM[k]);
      response.shedPerGrowth[k] = 0.75 * heatW[k] - 0.25 * (innerDuctW + outerDuctW);
      // No encapsulation warms another.
      balance.inward[k] = balance.outward[k] = response.meanPerFaceK[k] = 0;
      balance.own[k] = response.hotSpotPerMean[k] = 1;
      response.meanPerWatt[k] = heatW[k] > 0 ? (EXPONENT * meanK[k]) / heatW[k] : 0;
    }
    balance.factor(count);
  }

  profile(): null {
    return null;
  }

  resistivityRatio(): number {
    return 1;
  }

  fluxAt(face: Face, heightM: number, meanRiseK: number): number {
    const root = Math.sqrt(Math.sqrt(heightM));
    const cooling = face === 'duct' ? this.usualDuct / root : 1;
    return (cooling / root) * (meanRiseK / (this.settings.factor * COEFFICIENT)) ** (1 / EXPONENT);
  }

  hotSpotRatio(): number {
    return 1;
  }
}
