// Solves the three coils in turn, each with what the others induce, until nothing moves (block Gauss-Seidel). Each
// coil's whole current is fixed, so only the weak currents that circulate within it have to settle.
import { badInput } from '../../errors';
import { ParallelLayers, sharingOf, type Complex, type Line, type Sharing, type Solution } from '../circuit';
import type { Network } from '../network';

/** Of a layer's current, as a share of the coil's. */
const TOLERANCE = 1e-9;
/** A usual set takes 5, and flat coils that nearly touch take hundreds. */
const MAX_SWEEPS = 500;
/** What may still move at the last sweep without showing on a sheet. */
const LAST_TOLERANCE = 1e-7;

/** Adds jω·M·I. */
function induce(mutualsH: Float64Array, currents: Float64Array, omega: number, inducedV: Float64Array): void {
  for (let i = 0, entry = 0; i < inducedV.length; i += 2) {
    let re = 0;
    let im = 0;
    for (let j = 0; j < currents.length; j += 2, entry++) {
      re += mutualsH[entry] * currents[j];
      im += mutualsH[entry] * currents[j + 1];
    }
    inducedV[i] -= omega * im;
    inducedV[i + 1] += omega * re;
  }
}

/** For the phases' whole currents `totals`, none above 1 A. */
export function solvePhases(
  { coils, links }: Network,
  resistancesOhm: number[][],
  frequencyHz: number,
  totals: Complex[],
): Solution[] {
  const circuits = coils.map(
    ({ inductancesH }, phase) => new ParallelLayers(inductancesH, resistancesOhm[phase], frequencyHz),
  );
  const solutions = circuits.map((circuit, phase) => circuit.solve(totals[phase]));
  let change = Infinity;
  for (let sweep = 0; change > TOLERANCE && sweep < MAX_SWEEPS; sweep++) {
    change = 0;
    for (const [phase, circuit] of circuits.entries()) {
      const before = solutions[phase].currents;
      const inducedV = new Float64Array(before.length);
      for (const { target, source, mutualsH } of links) {
        if (target === phase) induce(mutualsH, solutions[source].currents, 2 * Math.PI * frequencyHz, inducedV);
      }
      solutions[phase] = circuit.solve(totals[phase], inducedV);
      const after = solutions[phase].currents;
      for (let i = 0; i < after.length; i++) change = Math.max(change, Math.abs(after[i] - before[i]));
    }
  }
  if (change <= LAST_TOLERANCE) return solutions;
  throw badInput(
    'arrangement.gapMm',
    'couples coils this flat too tightly for their currents to be solved. Give a wider gap.',
  );
}

/**
 * The phase of a coil's current, as a unit phasor. The currents lag from the bottom or the left, and a harmonic has the
 * sequence of its nearest whole order: the fifth runs backward, and the third is alike in all phases.
 */
export function phasorOf(phase: number, frequencyHz: number, ratedHz: number): Complex {
  const angle = (-2 * Math.PI * ((phase * Math.round(frequencyHz / ratedHz)) % 3)) / 3;
  return [Math.cos(angle), Math.sin(angle)];
}

export function shareAmongPhases(network: Network, resistancesOhm: number[][], line: Line): Sharing[] {
  const units = network.coils.map((_, phase) =>
    phasorOf(phase, line.frequencyHz, network.requirements.rating.frequencyHz),
  );
  const solutions = solvePhases(network, resistancesOhm, line.frequencyHz, units);
  return solutions.map((solution, phase) => sharingOf(solution, units[phase], line));
}
