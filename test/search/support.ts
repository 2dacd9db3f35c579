import { resolveRequirements } from '../../src/reactor/requirements';
import { resolveSettings } from '../../src/search';
import { solve } from '../../../bench/search/solve';

export const SMALL = { seed: 1, populationSize: 40, archiveSize: 20, generations: 12 };

export function planOf(input, settings = {}) {
  const requirements = resolveRequirements(input);
  return { requirements, settings: resolveSettings(requirements, { ...SMALL, ...settings }), seeds: [] };
}

export const search = (input, settings = {}, seeds = []) => solve(input, { ...SMALL, ...settings }, seeds);

export const pointsOf = (front) => front.map(({ massKg, lossW }) => [massKg, lossW]);
