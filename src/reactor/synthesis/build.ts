// Turns a coil that is balanced on the lumped model into a winding that can be built.
import { MAX_LAYERS } from '../input-limits';
import type { Coil } from './coil';
import { judge, type Verdict } from './judge';
import { measureInductance, measureLosses } from './measure';
import { roundTurns } from './rounding';
import { trimTurns } from './trim';
import { solveTurns } from './turns';

/** An inductance this far from the middle of its band, as a share, is corrected once more. */
const INDUCTANCE_TOLERANCE = 1e-3;
const MAX_CORRECTIONS = 3;
const MAX_TRIMS = 2;
/** `analyzeWinding` takes no more turns, and no longer length. */
const MAX_TURNS = 1e5;
const MAX_LENGTH_M = 100;

/** The share by which the inductance grows with each millimeter of bore, at fixed turns. */
function inductancePerMm({ packs, count, brief }: Coil): number {
  let total = 0;
  for (let k = 0; k < count; k++) total += (packs[k].currentA * packs[k].fluxPerRadius) / packs[k].fluxWb;
  return total / brief.currentA / 1e3;
}

function isWithinModel({ packs, count, outerDiameterMm }: Coil): boolean {
  for (let k = 0; k < count; k++) {
    if (!(packs[k].tallestM < Math.min(MAX_LENGTH_M, MAX_TURNS * packs[k].pitchM))) return false;
  }
  return outerDiameterMm < 1e3 * MAX_LENGTH_M;
}

/** The bore takes back what rounding has done to the inductance, so that a search cannot gain by rounding down. */
function settle(coil: Coil): Verdict {
  const { minInductanceErrorPercent, maxInductanceErrorPercent } = coil.brief.requirements.limits;
  const tolerance = Math.min(INDUCTANCE_TOLERANCE, (maxInductanceErrorPercent - minInductanceErrorPercent) / 400);
  const perMm = inductancePerMm(coil);
  for (let correction = 0; correction < MAX_CORRECTIONS; correction++) {
    const boreMm = coil.innerDiameterMm;
    coil.place(boreMm - coil.inductanceError / perMm, 0);
    if (correction > 0 && coil.innerDiameterMm === boreMm) break;
    measureInductance(coil);
    if (!(Math.abs(coil.inductanceError) > tolerance)) break;
  }
  measureLosses(coil);
  return judge(coil);
}

/** Finds and rounds the turns, and judges the result. Returns null if there is no such winding. */
export function build(coil: Coil): Verdict | null {
  if (coil.layerCount > MAX_LAYERS || !solveTurns(coil)) return null;
  roundTurns(coil);
  let verdict = settle(coil);
  for (let trim = 0; trim < MAX_TRIMS && verdict.violation > 0 && trimTurns(coil); trim++) verdict = settle(coil);
  return isWithinModel(coil) ? verdict : null;
}
