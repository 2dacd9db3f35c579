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
import { isFeasible, paretoFront, sortMembers, splitFronts } from '../optimizer/sorting';
import { analyzeWinding } from '../reactor/analysis';
import type { CalculationSheet } from '../reactor/types';
import { designOfSheet, objectivesOf, pointOf, windingOfDesign } from './designs';
import { explainEmptyFront, explainPressedBounds, type Diagnosis } from './diagnosis';
import { createSynthesizer } from './evaluator';
import { firstPopulation } from './first-population';
import { frontOf } from './front';
import { seedsAlong } from './history';
import { recordOf, SEARCH_VERSION } from './saved';
import type { ArchivePoint, Design, GenerationReport, RunRecord, SavedSearch, Search, SearchPlan } from './types';

/** A population with no feasible member after this many generations has settled in the wrong place, and is replaced. */
const PATIENCE = 30;
/** As the optimizer's own corner, that of the mass lies this far beyond the first front. */
const CORNER_FACTOR = 1.1;
/** Dense members make way for mutants, so a few of a settled population are always infeasible. */
const FULL_SHARE = 0.9;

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

/** An offspring that one of these dominates ranks behind half of a full population of feasible members. */
function rivalsIn({ population, settings }: State): Objectives[] {
  const feasible = sortMembers(population.filter(isFeasible));
  if (feasible.length < FULL_SHARE * settings.populationSize) return [];
  let ahead = 0;
  const middle = splitFronts(feasible).find((front) => (ahead += front.length) >= feasible.length / 2) ?? [];
  return paretoFront(middle).map(({ objectives }) => objectives);
}

/** A new search, or one that goes on from `saved`, up to the plan's last generation. */
export function createSearch(plan: SearchPlan, saved?: SavedSearch): Search {
  const { requirements, settings } = plan;
  const synthesizer = createSynthesizer(plan);
  const objectives = (design: Design): Objectives => objectivesOf(design, settings.objective);
  const points = new WeakMap<Design, ArchivePoint>();
  let record: RunRecord = { generation: -1, evaluations: 0, reference: null, designs: [], inherited: null };
  let state: State;
  let analyzed: { of: RunRecord; sheets: CalculationSheet[] } | undefined;

  if (saved) record = recordOf(saved, synthesizer);
  if (saved?.searchVersion === SEARCH_VERSION) {
    state = copyOf(saved.optimizer as State);
    state.settings.generations = settings.generations;
  } else {
    const { generation, evaluations, reference: corner, designs } = record;
    const reference = corner ? objectives([corner.massKg, corner.lossW, corner.worksCost ?? 0]) : undefined;
    const optimizer = createOptimizer<Design>({ ...settings, variables: synthesizer.space.variables }, { reference });
    state = { ...optimizer, generation, evaluations };
    if (saved) record = { ...record, inherited: { generation, designs } };
  }

  const inherited = record.inherited?.designs ?? [];
  const choose = <Item>(items: Item[], designOf: (item: Item) => Design): Item[] =>
    frontOf(items, (item) => objectives(designOf(item)), settings.archiveSize, inherited.map(objectives));
  const sheetOf = (design: Design): CalculationSheet => analyzeWinding(requirements, windingOfDesign(design));

  /** The sheets have the last word: where they differ from the search in the last digits, a tie may turn. */
  function sheets(): CalculationSheet[] {
    if (analyzed?.of !== record) {
      const feasible = record.designs.map(sheetOf).filter(({ violations }) => violations.length === 0);
      analyzed = { of: record, sheets: choose(feasible, designOfSheet) };
    }
    return analyzed.sheets;
  }

  function remember({ generation, evaluations, archive, reference }: Report<Design>): void {
    const designs = choose([...inherited, ...archive.map(({ payload }) => payload)], (design) => design);
    record = { ...record, generation, evaluations, designs };
    if (record.reference || !reference) return;
    const heaviestKg = Math.max(...designs.map(([massKg]) => massKg));
    const [first, lossW] = reference;
    const byCost = { massKg: CORNER_FACTOR * heaviestKg, lossW, worksCost: first };
    record.reference = settings.objective === 'MASS' ? { massKg: first, lossW } : byCost;
  }

  function describe(feasibleShare: number): GenerationReport {
    const designs = isFinished(state) ? sheets().map(designOfSheet) : record.designs;
    const front = designs.map(objectives);
    for (const design of designs) if (!points.has(design)) points.set(design, pointOf(design, !!requirements.prices));
    return {
      number: record.generation,
      evaluations: record.evaluations,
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
      const attempt = (state.generation + 1) / PATIENCE;
      if (state.population.length === 0) {
        const seeds = [...plan.seeds, ...seedsAlong(requirements.rating, inherited)];
        restart(state, firstPopulation({ ...plan, seeds }, synthesizer));
      } else if (Number.isInteger(attempt) && state.archive.length === 0) {
        restart(state, firstPopulation(plan, synthesizer, attempt));
      }
      const rivals = rivalsIn(state);
      for (;;) {
        const genomes = ask(state);
        const report = tell(state, genomes.length > 0 ? await evaluate(genomes, rivals) : []);
        if (!report) continue;
        remember(report);
        return describe(report.feasibleShare);
      }
    },
    save: () => ({ searchVersion: SEARCH_VERSION, record, optimizer: copyOf(state) }),
    result() {
      const front = sheets();
      const nearest = front.length === 0 && state.leastViolating && synthesizer.wind(state.leastViolating.genome);
      const findings: Diagnosis[] =
        front.length > 0
          ? explainPressedBounds(plan, front)
          : explainEmptyFront(plan, nearest ? sheetOf(nearest.design) : null);
      if (!record.inherited) return { front, findings };
      const values = { generation: record.inherited.generation, count: inherited.length };
      const note: Diagnosis = { code: 'BEGUN_BY_ANOTHER_VERSION', values };
      return { front, findings: state.population.length > 0 || front.length > 0 ? [...findings, note] : [note] };
    },
  };
}
