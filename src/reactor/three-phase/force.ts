import { sharingOf, type Complex } from '../circuit';
import type { Network } from '../network';
import { sum } from '../sum';
import { bandsOf } from './bands';
import { solvePhases } from './circuit';
import { mutualMatrix } from './links';
import { distanceM, type Placement } from './placement';

/** Of the gap, for the central difference. */
const STEP = 1e-3;
/** The fault's current goes out through the first phase and back through the second. No two coils stand closer. */
const TWO_PHASE_FAULT: Complex[] = [
  [1, 0],
  [-1, 0],
  [0, 0],
];

/** The size of F = I₁·I₂·∂M/∂x at the fault's peak, with each encapsulation as one sheet. Null without a short circuit. */
export function phaseForceKn(network: Network, placement: Placement): number | null {
  const { requirements, coils } = network;
  const { rating, duty } = requirements;
  if (!duty.shortCircuit) return null;
  const peak = { frequencyHz: rating.frequencyHz, currentA: duty.shortCircuit.peakFactor * duty.shortCircuit.currentA };
  const solutions = solvePhases(
    network,
    coils.map((coil) => coil.resistancesOhm),
    peak.frequencyHz,
    TWO_PHASE_FAULT,
  );
  const [first, second] = [0, 1].map((phase) =>
    bandsOf(network, phase, [sharingOf(solutions[phase], TWO_PHASE_FAULT[phase], peak)], coils[phase].ends, phase),
  );
  const energyJ = (apartM: number): number => {
    const mutualsH = mutualMatrix(placement.layout, first.sheets, second.sheets, apartM, 1);
    const [own, other] = [first.currents[0].real, second.currents[0].real];
    return sum(
      first.sheets,
      (_, i) => own[i] * sum(second.sheets, (__, j) => other[j] * mutualsH[i * other.length + j]),
    );
  };
  const [apartM, stepM] = [distanceM(placement, 0, 1), (STEP * placement.gapMm) / 1e3];
  return Math.abs(energyJ(apartM + stepM) - energyJ(apartM - stepM)) / (2e3 * stepM);
}
