import {
  ask,
  createOptimizer,
  hypervolume,
  isFinished,
  type Objectives,
  type OptimizerState,
  type Report,
  restart,
  spacing,
  tell,
} from '../optimizer';
import type { CalculationSheet } from '../reactor/types';
import { designOfSheet, objectivesOf, pointOf } from './designs';
import { explainEmptyFront, explainPressedBounds, type Diagnosis } from './diagnosis';
import { createSynthesizer, type Synthesizer } from './evaluator';
import { firstPopulation } from './first-population';
import { seedsAlong } from './history';
import { polishingTrials } from './polish';
import { cornerOf, nextFront, NO_RECORD, sheetOf, sheetsOf } from './record';
import { rivalsIn } from './rivals';
import { recordOf, SEARCH_VERSION } from './saved';
import type {
  ArchivePoint,
  Design,
  Evaluate,
  GenerationReport,
  RunRecord,
  SavedSearch,
  Search,
  SearchPlan,
} from './types';

/** A population with no feasible member after this many generations has settled in the wrong place, and is replaced. */
const PATIENCE = 30;

type State = OptimizerState<Design>;

/** Members never change, so copies of the lists that hold them will do. */
function copyOf(state: State): State {
  const { settings, random, population, archive } = state;
  return {
    ...state,
    settings: { ...settings },
    random: [...random],
    population: [...population],
    archive: [...archive],
  };
}

/** Goes on from the saved state if this version wrote it. If not, it begins anew where the record ends. */
function resume({ settings }: SearchPlan, synthesizer: Synthesizer, saved?: SavedSearch): [State, RunRecord] {
  const record = saved ? recordOf(saved, synthesizer) : NO_RECORD;
  if (saved?.searchVersion === SEARCH_VERSION) {
    const state = copyOf(saved.optimizer as State);
    state.settings.generations = settings.generations;
    return [state, record];
  }
  const { generation, evaluations, reference: corner, designs } = record;
  const reference = corner
    ? objectivesOf([corner.massKg, corner.lossW, corner.worksCost ?? 0], settings.objective)
    : undefined;
  const fresh = createOptimizer<Design>({ ...settings, variables: synthesizer.space.variables }, { reference });
  return [{ ...fresh, generation, evaluations }, saved ? { ...record, inherited: { generation, designs } } : record];
}

/** A new search, or one that goes on from `saved`, up to the plan's last generation. */
export function createSearch(plan: SearchPlan, saved?: SavedSearch): Search {
  const { requirements, settings } = plan;
  const synthesizer = createSynthesizer(plan);
  const [state, resumed] = resume(plan, synthesizer, saved);
  const objectives = (design: Design): Objectives => objectivesOf(design, settings.objective);
  const points = new WeakMap<Design, ArchivePoint>();
  let record = resumed;
  let analyzed: { of: RunRecord; sheets: CalculationSheet[] } | undefined;

  function sheets(): CalculationSheet[] {
    if (analyzed?.of !== record) analyzed = { of: record, sheets: sheetsOf(plan, record) };
    return analyzed.sheets;
  }

  async function breed(evaluate: Evaluate): Promise<Report<Design>> {
    const attempt = (state.generation + 1) / PATIENCE;
    if (state.population.length === 0) {
      const seeds = [...plan.seeds, ...seedsAlong(requirements.rating, record.designs)];
      restart(state, firstPopulation({ ...plan, seeds }, synthesizer));
    } else if (Number.isInteger(attempt) && state.archive.length === 0) {
      restart(state, firstPopulation(plan, synthesizer, attempt));
    }
    // The standard algorithm judges every child in full.
    const rivals = synthesizer.isCostly && settings.algorithm === 'IMPROVED_NSGA2' ? rivalsIn(state) : [];
    for (;;) {
      const genomes = ask(state);
      const report = tell(state, genomes.length > 0 ? await evaluate(genomes, rivals) : []);
      if (report) return report;
    }
  }

  function describe(feasibleShare: number): GenerationReport {
    const designs = isFinished(state) ? sheets().map(designOfSheet) : record.designs;
    const front = designs.map(objectives);
    for (const design of designs) if (!points.has(design)) points.set(design, pointOf(design, !!requirements.prices));
    return {
      number: record.generation,
      evaluations: record.evaluations + record.trials,
      hypervolume: state.reference ? hypervolume(front, state.reference) : 0,
      hypervolumeReference: record.reference,
      spacing: spacing(front),
      feasibleShare,
      archive: designs.map((design) => points.get(design) as ArchivePoint),
    };
  }

  return {
    get finished() {
      return isFinished(state);
    },
    async step(evaluate) {
      const { generation, evaluations, archive, reference, feasibleShare } = await breed(evaluate);
      const trials = polishingTrials(plan, synthesizer.problem, generation, record.designs);
      const polished = trials.length > 0 ? await evaluate(trials, record.designs.map(objectives)) : [];
      const found = [...archive, ...polished].filter(({ violation }) => violation === 0).map(({ payload }) => payload);
      record = { ...record, generation, evaluations, trials: record.trials + trials.length };
      record.designs = nextFront(plan, record, found);
      record.reference ??= reference && cornerOf(plan, reference, record.designs);
      return describe(feasibleShare);
    },
    save: () => ({ searchVersion: SEARCH_VERSION, record, optimizer: copyOf(state) }),
    result() {
      const front = sheets();
      const { inherited } = record;
      const notes: Diagnosis[] = inherited
        ? [
            {
              code: 'BEGUN_BY_ANOTHER_VERSION',
              values: { generation: inherited.generation, count: inherited.designs.length },
            },
          ]
        : [];
      if (front.length > 0) return { front, findings: [...explainPressedBounds(plan, front), ...notes] };
      if (state.population.length === 0) return { front, findings: notes };
      const nearest = state.leastViolating && synthesizer.wind(state.leastViolating.genome);
      return { front, findings: [...explainEmptyFront(plan, nearest && sheetOf(plan, nearest.design)), ...notes] };
    },
  };
}
