import type { Genome } from '../optimizer';
import { type Brief, briefOf, clamp } from './synthesis/brief';
import { build, isWithinModel } from './synthesis/build';
import { Coil } from './synthesis/coil';
import { judge, shapeViolation, type Verdict } from './synthesis/judge';
import { estimate } from './synthesis/lumped';
import type { Winding } from '../reactor/types';
import { balancedSpace } from './balanced-space';
import { widestBounds } from './bounds';
import type { Space } from './space';
import { tailoredSpace } from './tailored-space';
import type { Outcome, SearchPlan } from './types';

/**
 * A coil whose estimate passes its limits by more than this is not built. The estimate errs by less. Its shape does not
 * count, so that the nearest design to an impossible size is a sound one that is too large.
 */
const HOPELESS = 0.015;
/** Worse than any coil that converges, and finite so that it can be stored. */
const FAILED: Verdict = { massKg: 0, lossW: 0, violation: 1e9 };

/** Each method is a pure function of its genome. */
export interface Synthesizer {
  brief: Brief;
  space: Space;
  /** On the lumped model alone. */
  estimate(genome: Genome): Verdict;
  /** Exact for every coil that is feasible or nearly so. */
  evaluate(genome: Genome): Outcome;
  /** Null if the synthesis does not converge. */
  wind(genome: Genome): Winding | null;
}

function finite(verdict: Verdict | null): Verdict {
  return verdict && Number.isFinite(verdict.massKg + verdict.lossW) && verdict.violation < FAILED.violation
    ? verdict
    : FAILED;
}

export function createSynthesizer({ requirements, settings }: SearchPlan): Synthesizer {
  const stock = widestBounds(requirements).meanWireDiameterMm;
  const { min, max } = settings.bounds.meanWireDiameterMm;
  const meanWireDiameterMm = { min: clamp(min, stock.min, stock.max), max: clamp(max, stock.min, stock.max) };
  const brief = briefOf(requirements, { ...settings.bounds, meanWireDiameterMm });
  const space = settings.searchSpace === 'BALANCED' ? balancedSpace(brief) : tailoredSpace(brief);
  const coil = new Coil(brief);

  function estimated(genome: Genome): Verdict {
    if (!space.plan(coil, genome) || !isWithinModel(coil)) return FAILED;
    estimate(coil);
    return finite(judge(coil));
  }

  return {
    brief,
    space,
    estimate: estimated,
    evaluate(genome) {
      let verdict = estimated(genome);
      const built = verdict !== FAILED && verdict.violation - shapeViolation(coil) <= HOPELESS;
      if (built) verdict = finite(build(coil));
      const { massKg, lossW, violation } = verdict;
      return {
        objectives: [massKg, lossW],
        // Rounding may add much to a violation. Unless built coils rank first, a search settles on mere estimates.
        violation: built && verdict !== FAILED ? violation / (1 + violation) : 1 + violation,
        payload: [coil.count, coil.layerCount, coil.innerDiameterMm, coil.meanWireDiameterMm()],
      };
    },
    wind: (genome) => (estimated(genome) !== FAILED && finite(build(coil)) !== FAILED ? coil.toWinding() : null),
  };
}

/** The evaluation of a search's genomes, for any thread. */
export function createEvaluator(plan: SearchPlan): (genome: Genome) => Outcome {
  return createSynthesizer(plan).evaluate;
}
