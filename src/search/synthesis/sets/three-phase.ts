// A three-phase set. Its coil is planned as if it stood alone, and then balanced and built in the mean field of its
// neighbors. A stack's middle coil takes the same wires on the same bore, with turns of its own. Last, the three phases
// are solved together, and each is judged.
import type { Arrangement } from '../../../reactor/types';
import { Coil } from '../coil';
import { createJudge, excess, type Verdict } from '../judge';
import { Builder, isWithinModel, MAX_SHORTFALL } from '../layers/build';
import { Confirmation } from '../layers/confirm';
import { measure, measureEddyLoss } from '../layers/measure';
import { balance } from '../lumped/balance';
import { estimate } from '../lumped/estimate';
import { stepHeights } from '../lumped/flux';
import { createPerformance, estimateLoads } from '../performance';
import type { Problem } from '../problem';
import type { IsBeaten, Unit } from '../unit';
import { Neighbors, PHASES } from './neighbors';
import { Probes } from './probes';
import { StackField } from './stack-field';

/** Probes along the radius and the height. Coils side by side couple by about 1 %, and stacked ones by 10 % or more. */
const PROBES = {
  stacked: { planning: [3, 2], exact: [4, 3] },
  sideBySide: { planning: [2, 1], exact: [3, 2] },
} as const;
/** The phases are solved in turn this often. Each sweep leaves about a tenth of the error. */
const SWEEPS = 2;
/** The share by which a phase's rises may lie below its sheet's. The benchmark `estimates` counts the unsound sets. */
const TOLERANCE = 2e-3;
/** Building one coil changes the field of the others, so a winding may fall short by twice what a lone coil may. */
const MAX_SET_SHORTFALL = 2 * MAX_SHORTFALL;

/** A phase's mean, as on the set's sheet, and the worst phase's violation. */
function meanOf(verdicts: Verdict[]): Verdict {
  const [bottom, middle = bottom, top = bottom] = verdicts;
  const mean = (name: keyof Verdict): number => (bottom[name] + middle[name] + top[name]) / 3;
  const worst = (name: keyof Verdict): number => Math.max(bottom[name], middle[name], top[name]);
  const figures = { massKg: mean('massKg'), lossW: mean('lossW'), worksCost: mean('worksCost'), eddyW: mean('eddyW') };
  return { ...figures, violation: worst('violation'), sizeViolation: worst('sizeViolation') };
}

export function threePhaseSet(problem: Problem, arrangement: Arrangement): Unit {
  const stacked = arrangement.layout === 'STACKED';
  const outer = new Coil(problem);
  const coils = stacked ? [outer, new Coil(problem)] : [outer];
  const byPhase = [outer, coils[coils.length - 1], outer];
  /** By phase. The first ones also serve the building of `coils`. */
  const performances = PHASES.map(() => createPerformance(problem));
  const [planning, exact] = Object.values(PROBES[stacked ? 'stacked' : 'sideBySide']).map(
    ([radii, heights]) => new Neighbors(problem, arrangement, byPhase, new Probes(radii, heights)),
  );
  const judge = createJudge(problem);
  const builder = new Builder(problem, judge);
  const confirmation = new Confirmation(problem);
  const judgeCoils = (): Verdict[] => coils.map((coil, index) => judge(coil, performances[index]));

  /** Of the winding that falls shortest, as a mean over its phases. */
  function shortfall(): number {
    const [first, second, third] = performances.map(({ currents }) => -currents.inductanceError);
    return stacked ? Math.max((first + third) / 2, second) : (first + second + third) / 3;
  }

  function judgePhases(): Verdict {
    const verdict = meanOf(PHASES.map((phase) => judge(byPhase[phase], performances[phase])));
    return { ...verdict, violation: verdict.violation + excess(1 - MAX_SET_SHORTFALL, 1 - shortfall()) };
  }

  function buildCoils(isBeaten: IsBeaten): Verdict | 'beaten' | null {
    const verdicts = judgeCoils();
    for (const [index, coil] of coils.entries()) {
      if (index > 0) {
        coil.fixBore(outer.innerDiameterMm);
        planning.place();
        planning.carry(0, performances[0].currents);
        planning.mirrorBottom();
        planning.immerse(coil);
        stepHeights(coil);
        estimate(coil, performances[index]);
      }
      const verdict = builder.build(coil, performances[index], null);
      if (!verdict) return null;
      verdicts[index] = verdict;
      if (verdict.violation === 0 && isBeaten(meanOf(verdicts))) return 'beaten';
    }
    return meanOf(verdicts);
  }

  /** Returns the distance between the centers, in m. */
  function solvePhases(): number {
    const { centerDistanceMm } = exact.place();
    for (const phase of PHASES) exact.carry(phase, performances[coils.indexOf(byPhase[phase])].currents);
    if (stacked) exact.mirrorBottom();
    for (const phase of PHASES.slice(coils.length)) estimate(byPhase[phase], performances[phase]);
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      for (const phase of PHASES) {
        exact.link(phase, performances[phase].neighborLinkagesH);
        measure(byPhase[phase], performances[phase]);
        exact.carry(phase, performances[phase].currents);
      }
    }
    for (const phase of PHASES) estimateLoads(byPhase[phase], performances[phase]);
    return centerDistanceMm / 1e3;
  }

  /** Each step costs more than all before it, so it is taken only while the set can still win. */
  function confirm(centerDistanceM: number, isBeaten: IsBeaten): Verdict | 'beaten' {
    const solved = judgePhases();
    if (solved.violation > 0) return solved;
    if (isBeaten(solved)) return 'beaten';
    if (problem.detailed) {
      // Side by side, the neighbors' field changes the eddy loss by about 1 %, which the tolerance covers.
      const field = stacked ? new StackField(exact, byPhase, performances, centerDistanceM) : null;
      for (const phase of PHASES) {
        const { currents, eddyW } = performances[phase];
        const ownFields = measureEddyLoss(byPhase[phase], currents, eddyW);
        field?.addEddyLoss(phase, ownFields, eddyW);
      }
      if (isBeaten({ ...judgePhases(), eddyW: 0 })) return 'beaten';
    }
    for (const phase of PHASES) confirmation.confirm(byPhase[phase], performances[phase], TOLERANCE);
    return judgePhases();
  }

  return {
    coils,
    isCostly: true,
    estimate(plan) {
      outer.neighborFlux = null;
      const split = plan(outer);
      if (!split || !isWithinModel(outer)) return null;
      coils[1]?.copy(outer);
      for (const step of [stepHeights, (coil: Coil) => balance(coil, split)]) {
        planning.place();
        coils.forEach((coil) => planning.immerse(coil));
        if (!coils.every((coil) => step(coil) !== false && isWithinModel(coil))) return null;
      }
      coils.forEach((coil, index) => estimate(coil, performances[index]));
      return meanOf(judgeCoils());
    },
    build(isBeaten) {
      for (let round = 0; ; round++) {
        const built = buildCoils(isBeaten);
        if (built === null || built === 'beaten' || built.violation > 0) return built;
        const centerDistanceM = solvePhases();
        if (round > 0 || shortfall() <= MAX_SET_SHORTFALL) return confirm(centerDistanceM, isBeaten);
        // In a close stack, the currents that circulate in one coil take inductance from the others.
        exact.immerse(outer);
        stepHeights(outer);
        estimate(outer, performances[0]);
      }
    },
  };
}
