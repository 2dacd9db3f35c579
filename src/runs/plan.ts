import { requirementsOf } from '../catalog/specifications';
import { readSettings } from '../catalog/upgrade';
import type { Run, Specification } from '../db/generated/client';
import type { HistorySeed, RunSettings, SearchPlan } from '../search';

export function settingsOf(run: Pick<Run, 'settings'>): RunSettings {
  return readSettings(run.settings);
}

export function seedsOf(run: Pick<Run, 'historySeeds'>): HistorySeed[] {
  return run.historySeeds as unknown as HistorySeed[];
}

/** Everything that decides a run's result. None of it changes once the run is stored. */
export function planOf(
  run: Pick<Run, 'settings' | 'historySeeds'>,
  specification: Pick<Specification, 'requirements'>,
): SearchPlan {
  return { requirements: requirementsOf(specification), settings: settingsOf(run), seeds: seedsOf(run) };
}
