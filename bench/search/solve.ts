// A search on this thread, and the measures that fronts are compared by.
import { hypervolume } from '../../src/optimizer';
import { resolveRequirements } from '../../src/reactor/requirements';
import { sum } from '../../src/reactor/sum';
import type { CalculationSheet, RequirementsInput } from '../../src/reactor/types';
import { createSearch, evaluateHere, resolveSettings } from '../../src/search';
import type { GenerationReport, HistorySeed, ObjectivePoint, RunSettingsInput, SearchResult } from '../../src/search';

export interface Solved extends SearchResult {
  /** The size of the front before any sheet was made. */
  archived: number;
  reports: GenerationReport[];
}

export async function solve(
  input: RequirementsInput,
  settings: RunSettingsInput,
  seeds: HistorySeed[] = [],
): Promise<Solved> {
  const requirements = resolveRequirements(input);
  const plan = { requirements, settings: resolveSettings(requirements, settings), seeds };
  const [search, evaluate] = [createSearch(plan), evaluateHere(plan)];
  const reports: GenerationReport[] = [];
  while (!search.finished) reports.push(await search.step(evaluate));
  return { ...search.result(), archived: search.save().record?.designs.length ?? 0, reports };
}

/** Runs seeds 1 to `count`, one after the other. */
export async function overSeeds<Result>(count: number, run: (seed: number) => Promise<Result>): Promise<Result[]> {
  const results: Result[] = [];
  for (let seed = 1; seed <= count; seed++) results.push(await run(seed));
  return results;
}

/** In kg·W, of a front that begins with its lightest design. */
export function volumeOf(front: readonly ObjectivePoint[], corner: ObjectivePoint): number {
  return hypervolume(
    front.map(({ massKg, lossW }) => [massKg, lossW]),
    [corner.massKg, corner.lossW],
  );
}

/** A tenth beyond the front's ends. */
export function cornerOf(front: readonly ObjectivePoint[]): ObjectivePoint {
  return { massKg: 1.1 * front[front.length - 1].massKg, lossW: 1.1 * front[0].lossW };
}

export function pointText({ massKg, lossW }: ObjectivePoint): string {
  return `${massKg.toFixed(massKg < 200 ? 2 : 0)} kg, ${lossW.toFixed(0)} W`;
}

/** The I²R that would go if all currents were in phase, and even within each encapsulation, in percent. */
export function circulatingPercent({ encapsulations, requirements }: CalculationSheet): number {
  const all = encapsulations.flatMap(({ layers }) => layers);
  const scale = requirements.rating.currentA / sum(all, ({ currentA }) => currentA);
  const evenW = sum(encapsulations, ({ layers }) => {
    const meanA = (scale * sum(layers, ({ currentA }) => currentA)) / layers.length;
    return meanA ** 2 * sum(layers, ({ resistiveVoltageV, currentA }) => resistiveVoltageV / currentA);
  });
  return 100 * (sum(all, ({ resistiveVoltageV, currentA }) => resistiveVoltageV * currentA) / evenW - 1);
}
