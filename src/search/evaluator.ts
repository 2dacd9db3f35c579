import type { Genome, Objectives } from '../optimizer';
import { reachableBounds } from './bounds';
import { designOfCoils } from './designs';
import { readTrial } from './polish';
import { lagsBehind } from './rivals';
import { balancedSpace } from './spaces/balanced';
import { perEncapsulationSpace } from './spaces/per-encapsulation';
import type { Space } from './spaces/space';
import type { Verdict } from './synthesis/judge';
import { type Problem, problemOf } from './synthesis/problem';
import { threePhaseSet } from './synthesis/sets/three-phase';
import { singleCoil } from './synthesis/unit';
import { VariantPlanner } from './synthesis/variant';
import type { Design, Evaluate, Outcome, SearchPlan } from './types';

/**
 * A coil whose estimate passes its limits by more than this is not built: trimming the turns hardly ever mends as much.
 * Its size does not count, so that the nearest design to an impossible size is a sound one that is too large.
 */
const HOPELESS = 0.015;
/** An estimated eddy loss is too high by less than this share. The benchmark `estimates` checks both. */
const EDDY_DOUBT = 0.1;
/** Building mostly adds loss. The inductance's shortfall and trimming take off less than this share. */
const BUILD_DOUBT = 0.002;
/** Ranks a coil behind all that are known to be feasible, and before all others. */
const BEATEN = Number.MIN_VALUE;
/** Worse than any coil that converges, and finite so that it can be stored. */
const FAILED: Verdict = { massKg: 0, lossW: 0, worksCost: 0, eddyW: 0, violation: 1e9, sizeViolation: 0 };

/** Each method is a pure function of its arguments. */
export interface Synthesizer {
  problem: Problem;
  space: Space;
  /** Whether rivals can save it time. */
  isCostly: boolean;
  /** On the lumped model alone. */
  estimate(genome: Genome): Verdict;
  /** Exact for every coil that it calls feasible. One that lags behind the rivals may be turned away unconfirmed. */
  evaluate(genome: Genome, rivals?: readonly Objectives[]): Outcome;
  /** Builds even a hopeless coil. Null if the synthesis does not converge. */
  wind(genome: Genome): { design: Design; verdict: Verdict } | null;
}

function finite(verdict: Verdict | null): Verdict {
  return verdict && Number.isFinite(verdict.massKg + verdict.lossW) && verdict.violation < FAILED.violation
    ? verdict
    : FAILED;
}

export function createSynthesizer({ requirements, settings }: SearchPlan): Synthesizer {
  const problem = problemOf(requirements, reachableBounds(requirements, settings.bounds), settings.objective);
  const space = settings.searchSpace === 'BALANCED' ? balancedSpace(problem) : perEncapsulationSpace(problem);
  const unit = requirements.arrangement ? threePhaseSet(problem, requirements.arrangement) : singleCoil(problem);
  const variants = new VariantPlanner(problem);
  const firstOf = ({ massKg, worksCost }: Verdict): number => (settings.objective === 'MASS' ? massKg : worksCost);

  function estimate(genome: Genome): Verdict {
    const trial = readTrial(genome);
    return finite(
      unit.estimate((coil) => (trial ? variants.plan(coil, trial.winding, trial.draw) : space.plan(coil, genome))),
    );
  }

  function outcome(verdict: Verdict, violation: number): Outcome {
    const payload = violation === 0 ? designOfCoils(verdict, unit.coils) : [];
    return { objectives: [firstOf(verdict), verdict.lossW], violation, payload };
  }

  return {
    problem,
    space,
    isCostly: unit.isCostly,
    estimate,
    evaluate(genome, rivals = []) {
      const estimated = estimate(genome);
      // Rounding may add much to a violation. Unless built coils rank first, a search settles on mere estimates.
      if (estimated.violation - estimated.sizeViolation > HOPELESS) return outcome(estimated, 1 + estimated.violation);
      const isBeaten = (each: Verdict, doubt = 0): boolean =>
        lagsBehind(rivals, firstOf(each), (1 - doubt) * each.lossW - EDDY_DOUBT * each.eddyW);
      const built = unit.isCostly && isBeaten(estimated, BUILD_DOUBT) ? 'beaten' : unit.build(isBeaten);
      if (built === 'beaten') return outcome(estimated, BEATEN);
      const verdict = finite(built);
      return outcome(verdict, verdict === FAILED ? 1 + verdict.violation : verdict.violation / (1 + verdict.violation));
    },
    wind(genome) {
      const built = estimate(genome) === FAILED ? null : unit.build(() => false);
      const verdict = finite(built === 'beaten' ? null : built);
      return verdict === FAILED ? null : { design: designOfCoils(verdict, unit.coils), verdict };
    },
  };
}

/** The evaluation of a search's genomes, for any thread. */
export function createEvaluator(plan: SearchPlan): (genome: Genome, rivals: readonly Objectives[]) => Outcome {
  return createSynthesizer(plan).evaluate;
}

/** Evaluates whole batches on this thread. */
export function evaluateHere(plan: SearchPlan): Evaluate {
  const evaluate = createEvaluator(plan);
  return (genomes, rivals) => genomes.map((genome) => evaluate(genome, rivals));
}
