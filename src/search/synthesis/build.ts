// Turns a coil that is balanced on the lumped model into a winding that can be built.
import { MAX_LAYERS } from '../../reactor/input-limits';
import type { Coil } from './coil';
import { judge, type Verdict } from './judge';
import { threadLattice } from './lattice';
import { measure, measureEddyLoss } from './measure';
import { applyMoves, reduceCirculation, roundTurns } from './rounding';
import { trim } from './trim';

/** An inductance this far from the middle of its band, as a share, is corrected once more. */
const INDUCTANCE_TOLERANCE = 1e-3;
/** Each pass couples all layers once. */
const MAX_PASSES = 4;
/** Shares of the loss: what circulating currents must add to be looked at, and what another pass must save. */
const WASTE_WORTH_A_LOOK = 1e-3;
const NOTABLE_WASTE = 3e-4;
/** After a move that saves this much, the prediction of the currents is too rough to give up on. */
const GREAT_WASTE = 0.1;
/** `analyzeWinding` takes no more turns, and no longer length. */
const MAX_TURNS = 1e5;
const MAX_LENGTH_M = 100;

/** The share by which the inductance grows with each millimeter of bore, at fixed turns. */
function inductancePerMm({ packs, count, brief }: Coil): number {
  let total = 0;
  for (let k = 0; k < count; k++) total += (packs[k].currentA * packs[k].fluxPerRadius) / packs[k].fluxWb;
  return total / brief.currentA / 1e3;
}

export function isWithinModel({ packs, count, outerDiameterMm }: Coil): boolean {
  for (let k = 0; k < count; k++) {
    if (!(packs[k].tallestM < Math.min(MAX_LENGTH_M, MAX_TURNS * packs[k].pitchM))) return false;
  }
  return outerDiameterMm < 1e3 * MAX_LENGTH_M;
}

/** The bore takes back what rounding has done to the inductance, so that a search cannot gain by rounding down. */
function settle(coil: Coil): Verdict {
  coil.place(coil.innerDiameterMm - coil.inductanceError / inductancePerMm(coil), 0);
  measure(coil);
  return judge(coil);
}

/** Moves turns if that saves loss, or is predicted to meet a limit. Returns whether it did. */
function refine(coil: Coil, { violation }: Verdict, wasteful: boolean): boolean {
  const lattice = threadLattice();
  lattice.reset(coil);
  const saved = wasteful ? reduceCirculation(coil, lattice) : 0;
  if (violation === 0 && saved < NOTABLE_WASTE) return false;
  const meets = trim(coil, lattice);
  if (!(meets || (violation > 0 && saved > GREAT_WASTE)) || !lattice.hasMoves()) return false;
  applyMoves(coil, lattice);
  return true;
}

function resistiveLossOf({ packs, count }: Coil): number {
  let total = 0;
  for (let k = 0; k < count; k++) total += packs[k].lossW - packs[k].eddyW;
  return total;
}

/**
 * Rounds the turns of a coil that `estimate` has seen, and judges the result. Returns null if there is no such winding.
 * If a limit is passed anyway, the eddy loss may remain an estimate.
 */
export function build(coil: Coil): Verdict | null {
  if (coil.layerCount > MAX_LAYERS) return null;
  const { minInductanceErrorPercent, maxInductanceErrorPercent } = coil.brief.requirements.limits;
  const tolerance = Math.min(INDUCTANCE_TOLERANCE, (maxInductanceErrorPercent - minInductanceErrorPercent) / 400);
  const intendedW = resistiveLossOf(coil);
  roundTurns(coil);
  let verdict = settle(coil);
  let wasteful = resistiveLossOf(coil) > (1 + WASTE_WORTH_A_LOOK) * intendedW;

  for (let pass = 1; ; pass++) {
    const last = pass === MAX_PASSES;
    const off = Math.abs(coil.inductanceError) > tolerance;
    let moved = !last && (wasteful || verdict.violation > 0) && refine(coil, verdict, wasteful);
    if (!moved && (last || !off) && verdict.violation === 0 && coil.brief.detailed) {
      measureEddyLoss(coil);
      verdict = judge(coil);
      moved = !last && verdict.violation > 0 && refine(coil, verdict, false);
    }
    if (last || !(moved || off)) return isWithinModel(coil) ? verdict : null;
    const boreMm = coil.innerDiameterMm;
    verdict = settle(coil);
    // Where the bore cannot move, the turns have to correct the inductance.
    wasteful = coil.innerDiameterMm === boreMm && Math.abs(coil.inductanceError) > tolerance;
  }
}
