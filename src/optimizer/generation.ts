// The course of a generation: the paper's Figure 2.
import { prune } from './archive';
import { leastCrowded, survivors } from './crowding';
import { mutateDense } from './density';
import { hypervolume, referenceBeyond, spacing } from './indicators';
import { matingPool } from './selection';
import { isFeasible, paretoFront, sortMembers, splitFronts } from './sorting';
import type { Batch, Genome, Member, OptimizerState, Outcome, Report } from './types';
import { breed, compareGenomes } from './variation';

/** Stands for the violation of an outcome that is not finite, since JSON has no Infinity. */
const WORST_VIOLATION = Number.MAX_VALUE;

export function isFinished(state: OptimizerState): boolean {
  return state.generation >= state.settings.generations;
}

/**
 * The genomes to evaluate next, which the caller must not change; the same ones until `tell` is called.
 * A child that equals its parent is not evaluated again, so a batch may be short or even empty.
 */
export function ask(state: OptimizerState): Genome[] {
  if (isFinished(state)) throw new Error(`The run ended with generation ${state.generation}. Extend it to go on.`);
  state.batch ??= offspring(state);
  return state.batch.genomes;
}

/**
 * Takes the outcomes of the genomes from `ask`, in their order, and advances the state in place.
 * Returns the generation's report, or null if the generation needs another batch.
 */
export function tell<Payload>(
  state: OptimizerState<Payload>,
  outcomes: readonly Outcome<Payload>[],
): Report<Payload> | null {
  const { batch, settings } = state;
  if (batch?.genomes.length !== outcomes.length) {
    throw new RangeError(`Got ${outcomes.length} outcomes, but asked for ${batch?.genomes.length ?? 'none'}.`);
  }
  const newcomers = batch.genomes.map((genome, index) => memberOf(genome, outcomes[index]));
  state.evaluations += newcomers.length;
  for (const member of newcomers) {
    if (member.violation < (state.leastViolating?.violation ?? WORST_VIOLATION)) state.leastViolating = member;
  }

  const sorted = sortMembers(batch.evaluated.concat(newcomers));
  if (batch.stage === 'offspring' && settings.operators.denseMutation) {
    state.batch = mutateDense(state.random, settings, sorted);
    if (state.batch.genomes.length > 0) return null;
  }
  finishGeneration(state, sorted, batch.displaced);
  return report(state);
}

/** The report of the last finished generation. */
export function report<Payload>(state: OptimizerState<Payload>): Report<Payload> {
  const { generation, evaluations, archive, population, reference } = state;
  const points = archive.map((member) => member.objectives);
  return {
    generation,
    evaluations,
    archive,
    hypervolume: reference ? hypervolume(points, reference) : 0,
    reference,
    spacing: spacing(points),
    feasibleShare: population.filter(isFeasible).length / state.settings.populationSize,
  };
}

function offspring<Payload>(state: OptimizerState<Payload>): Batch<Payload> {
  const parents = matingPool(state);
  const parentGenomes = parents.map((parent) => parent.genome);
  const batch: Batch<Payload> = { stage: 'offspring', genomes: [], evaluated: state.population.slice(), displaced: [] };
  breed(state.random, state.settings, parentGenomes).forEach((child, index) => {
    if (compareGenomes(child, parentGenomes[index]) === 0) batch.evaluated.push(parents[index]);
    else batch.genomes.push(child);
  });
  return batch;
}

function memberOf<Payload>(genome: Genome, { objectives, violation, payload }: Outcome<Payload>): Member<Payload> {
  if (!(Number.isFinite(objectives[0]) && Number.isFinite(objectives[1]) && Number.isFinite(violation))) {
    return { genome, objectives: [0, 0], violation: WORST_VIOLATION, payload };
  }
  // Adding 0 turns -0, which JSON cannot keep, into 0.
  return { genome, objectives: [objectives[0] + 0, objectives[1] + 0], violation: Math.max(violation, 0), payload };
}

function finishGeneration<Payload>(
  state: OptimizerState<Payload>,
  sorted: Member<Payload>[],
  displaced: Member<Payload>[],
): void {
  const { populationSize, archiveSize, operators } = state.settings;
  state.population = survivors(splitFronts(sorted), populationSize);
  state.archive = operators.externalArchive
    ? prune(paretoFront(sortMembers(state.archive.concat(paretoFront(sorted), displaced))), archiveSize)
    : leastCrowded(paretoFront(sortMembers(state.population)), archiveSize).slice();
  if (!state.reference && state.archive.length > 0) {
    state.reference = referenceBeyond(sorted.filter(isFeasible).map((member) => member.objectives));
  }
  state.generation++;
  state.batch = null;
}
