// The paper's temperature rise, written as a function of an encapsulation's loss. All in SI units.

/** The heights between which the thermal factor, fitted near 0.3 m, is taken without a warning. */
export const CHECKED_HEIGHT_M = { min: 0.15, max: 0.6 };

/** α: how well a face in a duct sheds heat. A face in open air has 1. */
export function ductCooling(ductWidthM: number, heightM: number): number {
  // The paper's formula takes mm.
  return 0.56 * Math.sqrt(Math.sqrt((1e3 * ductWidthM) ** 1.6 / (1e3 * heightM)));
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

/** In K. `cooledDiameterM` is α_in·D_in + α_out·D_out. */
export function temperatureRise(
  thermalFactor: number,
  lossW: number,
  heightM: number,
  cooledDiameterM: number,
): number {
  return thermalFactor * 0.432 * (lossW / (Math.PI * heightM ** 0.75 * cooledDiameterM)) ** 0.8;
}
