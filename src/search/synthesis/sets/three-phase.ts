// A three-phase set. Its coil is planned as if it stood alone, and then balanced and built in the mean field of its
// neighbors. A stack's middle coil takes the same wires on the same bore, with turns of its own. Last, the three phases
// are solved together, and each is judged.
import type { Arrangement } from '../../../reactor/types';
import { Coil } from '../coil';
import { createJudge, type Verdict } from '../judge';
import { Builder, isWithinModel } from '../layers/build';
import { Confirmation } from '../layers/confirm';
import { measure, measureEddyLoss } from '../layers/measure';
import { balance } from '../lumped/balance';
import { estimate } from '../lumped/estimate';
import { stepHeights } from '../lumped/flux';
import { createPerformance, estimateLoads } from '../performance';
import type { Problem } from '../problem';
import type { IsBeaten, Unit } from '../unit';
import { Neighbors, PHASES } from './neighbors';
import { addNeighborEddyLoss, linkPhase } from './phase';
import { Probes } from './probes';

/** Probes along the radius and the height. Coils side by side couple by about 1 %, and stacked ones by 10 % or more. */
const PROBES = { stacked: { planning: [3, 2], exact: [4, 3] }, sideBySide: { planning: [2, 1], exact: [3, 2] } } as const;
/** The phases are solved in turn this often. Each sweep leaves about a tenth of the error. */
const SWEEPS = 2;
/** The share by which a phase's rises may lie below its sheet's. The benchmark `estimates` shows how far they do. */
const TOLERANCE = 2e-3;

/** A phase's mean, as on the set's sheet, and the worst phase's violation. */
function meanOf(verdicts: Verdict[]): Verdict {
  const mean = (name: keyof Verdict): number => (verdicts[0][name] + verdicts[1][name] + verdicts[2][name]) / 3;
  const { violation, sizeViolation } = verdicts.reduce((worst, each) => (each.violation <= worst.violation ? worst : each));
  const figures = { massKg: mean('massKg'), lossW: mean('lossW'), worksCost: mean('worksCost'), eddyW: mean('eddyW') };
  return { ...figures, violation: Number.isNaN(mean('violation')) ? NaN : violation, sizeViolation };
}

export function threePhaseSet(problem: Problem, arrangement: Arrangement): Unit {
  const stacked = arrangement.layout === 'STACKED';
  const outer = new Coil(problem);
  const coils = stacked ? [outer, new Coil(problem)] : [outer];
  const byPhase = [outer, coils[coils.length - 1], outer];
  const performances = PHASES.map(() => createPerformance(problem));
  const [planning, exact] = Object.values(PROBES[stacked ? 'stacked' : 'sideBySide']).map(
    ([radii, heights]) => new Neighbors(problem, arrangement, byPhase, new Probes(radii, heights)),
  );
  const meanFields = coils.map(() => new Float64Array(planning.probes.size));
  const judge = createJudge(problem);
  const builder = new Builder(problem, judge);
  const confirmation = new Confirmation(problem);
  const judgePhases = (): Verdict => meanOf(PHASES.map((phase) => judge(byPhase[phase], performances[phase])));
  const overPhases = (verdicts: Verdict[]): Verdict => meanOf([verdicts[0], verdicts[verdicts.length - 1], verdicts[0]]);

  /** Gives each coil the mean field of the phases that it serves. */
  function placeCoils(): void {
    planning.place();
    coils.forEach((coil, index) => {
      const phases = PHASES.filter((phase) => byPhase[phase] === coil);
      const mean = meanFields[index].fill(0);
      for (const phase of phases) {
        const { re } = planning.fieldOf(phase, 0);
        for (let at = 0; at < mean.length; at++) mean[at] += (problem.currentA * re[at]) / phases.length;
      }
      coil.neighborFlux = (radiusM, heightM) => planning.probes.interpolate(mean, radiusM, heightM);
    });
  }

  function solvePhases(): void {
    exact.place();
    for (const phase of PHASES) exact.carry(phase, performances[coils.indexOf(byPhase[phase])].currents);
    for (const phase of PHASES.slice(coils.length)) estimate(byPhase[phase], performances[phase]);
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      for (const phase of PHASES) {
        linkPhase(exact, phase, byPhase[phase], performances[phase]);
        measure(byPhase[phase], performances[phase]);
        exact.carry(phase, performances[phase].currents);
      }
    }
    for (const phase of PHASES) estimateLoads(byPhase[phase], performances[phase]);
  }

  /** Each step costs more than all before it, so it is taken only while the set can still win. */
  function confirm(isBeaten: IsBeaten): Verdict | 'beaten' {
    solvePhases();
    const solved = judgePhases();
    if (solved.violation > 0) return solved;
    if (isBeaten(solved)) return 'beaten';
    for (const phase of problem.detailed ? PHASES : []) {
      measureEddyLoss(byPhase[phase], performances[phase].currents, performances[phase].eddyW);
      addNeighborEddyLoss(exact, phase, byPhase[phase], performances[phase]);
    }
    if (problem.detailed && isBeaten({ ...judgePhases(), eddyW: 0 })) return 'beaten';
    for (const phase of PHASES) confirmation.confirm(byPhase[phase], performances[phase], TOLERANCE);
    return judgePhases();
  }

  return {
    coils,
    estimate(plan) {
      outer.neighborFlux = null;
      const split = plan(outer);
      if (!split || !isWithinModel(outer)) return null;
      coils[1]?.copy(outer);
      placeCoils();
      coils.forEach(stepHeights);
      placeCoils();
      if (!coils.every((coil) => balance(coil, split) && isWithinModel(coil))) return null;
      coils.forEach((coil, index) => estimate(coil, performances[index]));
      return overPhases(coils.map((coil, index) => judge(coil, performances[index])));
    },
    build(isBeaten) {
      const verdicts = coils.map((coil, index) => judge(coil, performances[index]));
      for (const [index, coil] of coils.entries()) {
        if (index > 0) {
          coil.fixBore(outer.innerDiameterMm);
          placeCoils();
          stepHeights(coil);
          estimate(coil, performances[index]);
        }
        const verdict = builder.build(coil, performances[index], null);
        if (!verdict) return null;
        verdicts[index] = verdict;
        if (verdict.violation === 0 && isBeaten(overPhases(verdicts))) return 'beaten';
      }
      return verdicts.every(({ violation }) => violation === 0) ? confirm(isBeaten) : overPhases(verdicts);
    },
  };
}
