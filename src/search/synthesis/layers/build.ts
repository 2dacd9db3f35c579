// Turns a coil that is balanced on the lumped model into a winding that can be built.
import { MAX_LAYERS } from '../../../reactor/input-limits';
import type { Coil } from '../coil';
import { excess, type Judge, type Verdict } from '../judge';
import { estimateLoads, type Performance } from '../performance';
import type { Problem } from '../problem';
import { coupleLayers } from './circuit';
import { Lattice } from './lattice';
import { measure } from './measure';
import { applyMoves, reduceCirculation, roundTurns } from './rounding';
import { Trimmer } from './trim';

/** Less inductance takes less wire. Whatever the limits allow, a search gets no more than this below their middle. */
export const MAX_SHORTFALL = 1.5e-3;
/** An inductance this far from the middle of its band, as a share, is corrected once more. */
const INDUCTANCE_TOLERANCE = 1e-3;
/** Each pass couples all layers once, which is most of an evaluation's time. */
const MAX_PASSES = 4;
/** Shares of the loss that no sheet's reader would notice: added by circulating currents, and saved by another pass. */
const WASTE_WORTH_A_LOOK = 1e-3;
const NOTABLE_WASTE = 3e-4;
/** After a move that saves this much, the prediction of the currents is too rough to give up on. */
const GREAT_WASTE = 0.1;
/** `analyzeWinding` takes no more turns, and no longer length. */
const MAX_TURNS = 1e5;
const MAX_LENGTH_M = 100;

/** Makes the figures of a coil exact that has met its limits by estimate. False if the coil is not worth it. */
export type Confirm = (verdict: Verdict) => boolean;

/** The share by which the inductance grows with each millimeter of bore, at fixed turns. */
function inductancePerMm({ encapsulations, count, problem }: Coil): number {
  let total = 0;
  for (let k = 0; k < count; k++) {
    total += (encapsulations[k].currentA * encapsulations[k].fluxPerRadius) / encapsulations[k].fluxWb;
  }
  return total / problem.currentA / 1e3;
}

export function isWithinModel({ encapsulations, count, outerDiameterMm }: Coil): boolean {
  for (let k = 0; k < count; k++) {
    if (!(encapsulations[k].tallestM < Math.min(MAX_LENGTH_M, MAX_TURNS * encapsulations[k].pitchM))) return false;
  }
  return outerDiameterMm < 1e3 * MAX_LENGTH_M;
}

function resistiveLossOf({ count }: Coil, { resistiveW }: Performance): number {
  let total = 0;
  for (let k = 0; k < count; k++) total += resistiveW[k];
  return total;
}

/** A coil of a set is built in the mean field that it will meet there. */
function linkNeighbors(coil: Coil, { neighborLinkagesH }: Performance): void {
  const { neighborFlux, crossFlux, layerCount: n, turns, radiiM, heightsM, problem } = coil;
  for (let i = 0; neighborFlux && i < n; i++) {
    const linkageH = (turns[i] * neighborFlux(radiiM[i], heightsM[i])) / problem.currentA;
    const acrossH = crossFlux ? (turns[i] * crossFlux(radiiM[i], heightsM[i])) / problem.currentA : 0;
    for (let line = 0; line < problem.lines.length; line++) {
      neighborLinkagesH[2 * (line * n + i)] = linkageH;
      neighborLinkagesH[2 * (line * n + i) + 1] = acrossH;
    }
  }
}

export class Builder {
  private readonly lattice: Lattice;
  private readonly trimmer: Trimmer;
  private readonly tolerance: number;

  constructor(
    { maxLayers, requirements: { limits } }: Problem,
    private readonly judgeLimits: Judge,
  ) {
    this.lattice = new Lattice(maxLayers);
    this.trimmer = new Trimmer(maxLayers);
    const band = (limits.maxInductanceErrorPercent - limits.minInductanceErrorPercent) / 100;
    this.tolerance = Math.min(INDUCTANCE_TOLERANCE, band / 4);
  }

  /**
   * Rounds the turns of a coil whose `performance` comes from `estimate`, and judges the result. Returns null if there
   * is no such winding. If a limit is passed anyway, or `confirm` declines, the figures remain estimates.
   */
  build(coil: Coil, performance: Performance, confirm: Confirm | null): Verdict | null {
    if (coil.layerCount > MAX_LAYERS) return null;
    const { currents } = performance;
    const intendedW = resistiveLossOf(coil, performance);
    let verdict = this.settle(coil, performance, roundTurns(coil));
    let wasteful = resistiveLossOf(coil, performance) > (1 + WASTE_WORTH_A_LOOK) * intendedW;

    for (let pass = 1; ; pass++) {
      const last = pass === MAX_PASSES;
      const off = Math.abs(currents.inductanceError) > this.tolerance;
      let moved = !last && (wasteful || verdict.violation > 0) && this.findMoves(coil, performance, verdict, wasteful);
      if (confirm && !moved && (last || !off) && verdict.violation === 0) {
        if (!confirm(verdict)) return verdict;
        verdict = this.judge(coil, performance);
        moved = !last && verdict.violation > 0 && this.findMoves(coil, performance, verdict, false);
      }
      if (last || !(moved || off)) return isWithinModel(coil) ? verdict : null;
      const boreMm = coil.innerDiameterMm;
      verdict = this.settle(coil, performance, currents.inductanceError + (moved ? applyMoves(coil, this.lattice) : 0));
      // Where the bore cannot move, the turns have to correct the inductance.
      wasteful = coil.innerDiameterMm === boreMm && Math.abs(currents.inductanceError) > this.tolerance;
    }
  }

  private judge(coil: Coil, performance: Performance): Verdict {
    const verdict = this.judgeLimits(coil, performance);
    verdict.violation += excess(1 - MAX_SHORTFALL, 1 + performance.currents.inductanceError);
    return verdict;
  }

  /** The bore takes back what rounding has done to the inductance, so that a search cannot gain by rounding down. */
  private settle(coil: Coil, performance: Performance, inductanceError: number): Verdict {
    coil.place(coil.innerDiameterMm - inductanceError / inductancePerMm(coil), 0);
    coupleLayers(coil);
    linkNeighbors(coil, performance);
    measure(coil, performance);
    estimateLoads(coil, performance);
    return this.judge(coil, performance);
  }

  /** Returns whether the lattice holds moves that save loss, or are predicted to meet a limit. */
  private findMoves(coil: Coil, performance: Performance, { violation }: Verdict, wasteful: boolean): boolean {
    const { lattice } = this;
    lattice.reset(coil, performance);
    const saved = wasteful ? reduceCirculation(coil, lattice) : 0;
    if (violation === 0 && saved < NOTABLE_WASTE) return false;
    const meets = this.trimmer.trim(coil, performance, lattice);
    return (meets || (violation > 0 && saved > GREAT_WASTE)) && lattice.hasMoves();
  }
}
