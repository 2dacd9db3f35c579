// What a search designs: one coil, or the coils of a three-phase set.
import { Coil } from './coil';
import { createJudge, type Verdict } from './judge';
import { Builder, isWithinModel } from './layers/build';
import { Confirmation } from './layers/confirm';
import { measureEddyLoss } from './layers/measure';
import type { CurrentSplit } from './lumped/balance';
import { estimate } from './lumped/estimate';
import { createPerformance, estimateLoads } from './performance';
import type { Problem } from './problem';

/** Whether a unit with this verdict is of no use, even if it meets every limit. */
export type IsBeaten = (verdict: Verdict) => boolean;

export interface Unit {
  /** A stack has its middle coil as the second. */
  readonly coils: Coil[];
  /** Whether exact figures take much longer than the building. */
  readonly isCostly: boolean;
  /** Has the first coil planned, and judges the unit on the lumped model. Null if it has no balance within the model. */
  estimate(plan: (coil: Coil) => CurrentSplit | null): Verdict | null;
  /** Goes on from `estimate` to the winding. The verdict is exact if it meets every limit. */
  build(isBeaten: IsBeaten): Verdict | 'beaten' | null;
}

export function singleCoil(problem: Problem): Unit {
  const coil = new Coil(problem);
  const performance = createPerformance(problem);
  const judge = createJudge(problem);
  const builder = new Builder(problem, judge);
  const confirmation = new Confirmation(problem);

  /** Each step costs more than all before it, so it is taken only while the coil can still win. */
  function confirm(verdict: Verdict, isBeaten: IsBeaten): boolean {
    if (isBeaten(verdict)) return false;
    if (problem.detailed) {
      measureEddyLoss(coil, performance.currents, performance.eddyW);
      estimateLoads(coil, performance);
    }
    if (!confirmation.isNeeded) return true;
    if (problem.detailed && isBeaten({ ...judge(coil, performance), eddyW: 0 })) return false;
    confirmation.confirm(coil, performance);
    return true;
  }

  const isCostly = problem.detailed || confirmation.isNeeded;
  return {
    coils: [coil],
    isCostly,
    estimate(plan) {
      if (!plan(coil) || !isWithinModel(coil)) return null;
      estimate(coil, performance);
      return judge(coil, performance);
    },
    build(isBeaten) {
      if (!isCostly) return builder.build(coil, performance, null);
      let confirmed = true;
      const verdict = builder.build(coil, performance, (estimated) => (confirmed = confirm(estimated, isBeaten)));
      return confirmed ? verdict : 'beaten';
    },
  };
}
