import { UserError } from '../errors';
import {
  ask,
  createOptimizer,
  isFinished,
  type Member,
  type OptimizerState,
  type Report,
  restart,
  tell,
} from '../optimizer';
import { analyzeWinding } from '../reactor/analysis';
import type { CalculationSheet } from '../reactor/types';
import { explainEmptyFront, explainPressedBounds } from './diagnosis';
import { createSynthesizer, type Synthesizer } from './evaluator';
import { firstPopulation } from './first-population';
import type { ArchivePoint, GenerationReport, SavedSearch, Search, SearchPlan, Summary } from './types';

/** Raise it whenever a genome would give another winding: a saved search can then not go on. */
export const SEARCH_VERSION = 1;

/** A population with no feasible member after this many generations has settled in the wrong place, and is replaced. */
const PATIENCE = 30;

type State = OptimizerState<Summary>;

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

function startingState(plan: SearchPlan, synthesizer: Synthesizer, saved?: SavedSearch): State {
  const { settings } = plan;
  if (!saved) {
    const genomes = firstPopulation(plan, synthesizer);
    return createOptimizer({ ...settings, variables: synthesizer.space.variables }, { genomes });
  }
  if (saved.searchVersion !== SEARCH_VERSION) {
    throw new UserError(
      'CONFLICT',
      'Another version of Aircore began this search, so it cannot go on. Start a new run.',
    );
  }
  const state = copyOf(saved.optimizer);
  state.settings.generations = settings.generations;
  return state;
}

function pointOf({ objectives: [massKg, lossW], payload }: Member<Summary>): ArchivePoint {
  const [encapsulationCount, layerCount, innerDiameterMm, meanWireDiameterMm] = payload;
  return { massKg, lossW, encapsulationCount, layerCount, innerDiameterMm, meanWireDiameterMm };
}

function pointOfSheet(sheet: CalculationSheet): ArchivePoint {
  const { massKg, lossW, encapsulationCount, layerCount, innerDiameterMm, meanWireDiameterMm } = sheet;
  return { massKg, lossW, encapsulationCount, layerCount, innerDiameterMm, meanWireDiameterMm };
}

/** The sheets have the last word: where they differ from the kernel in the last digits, a tie may turn. */
function feasibleFront(sheets: CalculationSheet[]): CalculationSheet[] {
  const feasible = sheets.filter(({ violations }) => violations.length === 0);
  const front: CalculationSheet[] = [];
  for (const sheet of feasible.sort((a, b) => a.massKg - b.massKg || a.lossW - b.lossW)) {
    if (sheet.lossW < (front.at(-1)?.lossW ?? Infinity)) front.push(sheet);
  }
  return front;
}

/** A new search, or one that goes on from `saved`, up to the plan's last generation. */
export function createSearch(plan: SearchPlan, saved?: SavedSearch): Search {
  const synthesizer = createSynthesizer(plan);
  const state = startingState(plan, synthesizer, saved);
  let analyzed: { generation: number; front: CalculationSheet[] } | undefined;

  function sheetOf({ genome }: Member): CalculationSheet | null {
    const winding = synthesizer.wind(genome);
    return winding && analyzeWinding(plan.requirements, winding);
  }

  function front(): CalculationSheet[] {
    const { generation, archive } = state;
    if (analyzed?.generation !== generation) {
      analyzed = { generation, front: feasibleFront(archive.flatMap((member) => sheetOf(member) ?? [])) };
    }
    return analyzed.front;
  }

  function describe({ generation, reference, archive, ...figures }: Report<Summary>): GenerationReport {
    return {
      number: generation,
      evaluations: figures.evaluations,
      hypervolume: figures.hypervolume,
      hypervolumeReference: reference && { massKg: reference[0], lossW: reference[1] },
      spacing: figures.spacing,
      feasibleShare: figures.feasibleShare,
      archive: isFinished(state) ? front().map(pointOfSheet) : archive.map(pointOf),
    };
  }

  return {
    get finished() {
      return isFinished(state);
    },
    async step(evaluate) {
      const attempt = (state.generation + 1) / PATIENCE;
      if (attempt > 0 && Number.isInteger(attempt) && state.archive.length === 0) {
        restart(state, firstPopulation(plan, synthesizer, attempt));
      }
      for (;;) {
        const genomes = ask(state);
        const report = tell(state, genomes.length > 0 ? await evaluate(genomes) : []);
        if (report) return describe(report);
      }
    },
    save: () => ({ searchVersion: SEARCH_VERSION, optimizer: copyOf(state) }),
    result() {
      if (front().length > 0) return { front: front(), diagnosis: explainPressedBounds(plan, front()) };
      const nearest = state.leastViolating && sheetOf(state.leastViolating);
      return { front: [], diagnosis: explainEmptyFront(plan, nearest) };
    },
  };
}
