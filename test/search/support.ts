import { resolveRequirements } from '../../src/reactor/requirements';
import { diagnosisText, resolveSettings } from '../../src/search';
import { solve } from '../../bench/search/solve';

export const SMALL = { seed: 1, populationSize: 40, archiveSize: 20, generations: 12 };

export function planOf(input, settings = {}) {
  const requirements = resolveRequirements(input);
  return { requirements, settings: resolveSettings(requirements, { ...SMALL, ...settings }), seeds: [] };
}

export async function search(input, settings = {}, seeds = []) {
  const solved = await solve(input, { ...SMALL, ...settings }, seeds);
  return { ...solved, diagnosis: diagnosisText(solved.findings) };
}

export const pointsOf = (front) => front.map(({ massKg, lossW }) => [massKg, lossW]);
