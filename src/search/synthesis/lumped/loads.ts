// What heats and stresses an encapsulation, on the lumped model. flux.ts names the symbols.
import { MU_0 } from '../../../reactor/inductance';
import type { Encapsulation } from '../coil';
import type { Problem } from '../problem';
import { ampereTurnsPerM, layerLengthM } from './flux';

/**
 * The mean square of the radial field, over that of a field that rises linearly toward the ends. The benchmark
 * `estimates` shows the bias that remains.
 */
const END_FIELD_FACTOR = 1.1;
/**
 * The heat as built exceeds the designed one by this many standard deviations of the current, as a share. A lone
 * encapsulation would have 2 × 1.645; under PHYSICAL its neighbors, which then carry less, take up a part. Too high
 * a value shows in the benchmark `estimates` as lost designs.
 */
const SCATTER_DEVIATIONS = { PAPER: 3.3, PHYSICAL: 1.5 };

/** I²R over all frequencies, with the loss factor, for a rated current of 1 A in the encapsulation. */
export function resistiveLossPerA2({ lossFactor, rmsRatio, conductor }: Problem, encapsulation: Encapsulation): number {
  return lossFactor * rmsRatio * rmsRatio * conductor.resistanceOhm(layerLengthM(encapsulation), encapsulation.areaM2);
}

/** From the mean axial field, which ∂Φ/∂r gives, its fall μ₀A across the layers, and the radial field, from ∂Φ/∂h. */
export function eddyLossW(problem: Problem, encapsulation: Encapsulation): number {
  if (!problem.detailed) return 0;
  const { radiusM, heightM, fluxPerRadius, fluxPerGrowth, wire, layers, strands } = encapsulation;
  const axial = fluxPerRadius / (2 * Math.PI * radiusM);
  const fall = MU_0 * ampereTurnsPerM(encapsulation);
  const radial = fluxPerGrowth / (Math.PI * radiusM * heightM);
  const square = axial * axial + (fall * fall) / 12 + 3 * END_FIELD_FACTOR * radial * radial;
  return problem.eddyCoefficient * wire.eddyRatio * square * layerLengthM(encapsulation) * layers * strands;
}

/** At the fault's peak, for each A/m² of the rated current: σ = J·B·r, where B·r = (∂Φ/∂r)/2π. */
export function hoopStressPerDensity({ faultLimit }: Problem, { fluxPerRadius }: Encapsulation): number {
  return (faultLimit.forceRatio * Math.abs(fluxPerRadius)) / (2 * Math.PI);
}

/**
 * The heat as built over the designed one. An error of height or of a duct's width changes the linked flux, and that
 * drives a current around the loops with both neighbors, against the resistance and the reactance of a duct.
 */
export function scatterFactor(
  { requirements, conductor, reactancePerHenryHertz }: Problem,
  own: Encapsulation,
): number {
  const { scatter, ductWidthMm, wallThicknessMm, thermalModel } = requirements.construction;
  if (!scatter) return 1;
  const spacingM = own.thicknessM + (ductWidthMm + 2 * wallThicknessMm) / 1e3;
  const ductFluxWb = MU_0 * ampereTurnsPerM(own) * Math.PI * own.radiusM * spacingM;
  // Its own height counts in full, and that of each neighbor by half. So does each of its two ducts.
  const byHeight = (scatter.heightPercent / 100) * own.fluxPerGrowth;
  const byDuct = (scatter.ductMm / 1e3) * own.fluxPerRadius;
  const deviation = Math.sqrt(1.5 * byHeight * byHeight + 0.5 * byDuct * byDuct) / ductFluxWb;
  const reactiveV = (reactancePerHenryHertz * requirements.rating.frequencyHz * ductFluxWb * own.heightM) / own.pitchM;
  const resistiveV = conductor.resistanceOhm(layerLengthM(own), own.areaM2) * own.currentA;
  const inPhase = 1 / (1 + (resistiveV / reactiveV) ** 2);
  return 1 + SCATTER_DEVIATIONS[thermalModel] * inPhase * Math.min(deviation, 1);
}
