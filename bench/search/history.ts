// The evaluations that a start from past designs saves.
import { windingOf } from '../../src/reactor/analysis';
import type { RatingInput } from '../../src/reactor/types';
import type { HistorySeed } from '../../src/search';
import { median, printTable } from '../report';
import { cornerOf, overSeeds, solve, volumeOf } from './solve';

const SEEDS = 5;
/** Both starts must reach what the fresh one has after this many generations. */
const GENERATIONS = 10;
/** As many as the library gives of one specification. */
const DESIGNS = 8;
const RATINGS = [
  { powerKvar: 50, voltageV: 317.5 },
  { powerKvar: 350, voltageV: 350 },
  { powerKvar: 3333, voltageV: 5774 },
];
/** The past design's power and voltage, as multiples of the new ones. */
const PASTS = { 'the same rating': [1, 1], '0.8× the power': [0.8, 1], 'half the power and voltage': [0.5, 0.5] };

async function historyOf(rating: RatingInput): Promise<HistorySeed[]> {
  const { front } = await solve({ rating }, { seed: 100, archiveSize: DESIGNS, generations: 100 });
  return front.map((sheet, at) => ({
    designId: `${at}`,
    rating: sheet.requirements.rating,
    winding: windingOf(sheet),
  }));
}

export async function printHistory(): Promise<void> {
  const rows: string[][] = [];
  for (const rating of RATINGS) {
    const fresh = await overSeeds(SEEDS, (seed) => solve({ rating }, { seed, generations: GENERATIONS }));
    const corner = cornerOf(fresh[0].front);
    const goal = median(fresh.map(({ front }) => volumeOf(front, corner)));
    const usual = median(fresh.map(({ reports }) => reports[GENERATIONS].evaluations));
    const row = [`${rating.powerKvar} kvar`, `${usual}`];
    for (const [power, voltage] of Object.values(PASTS)) {
      const history = await historyOf({ powerKvar: power * rating.powerKvar, voltageV: voltage * rating.voltageV });
      const needed = median(
        await overSeeds(SEEDS, async (seed) => {
          const { reports } = await solve({ rating }, { seed, generations: 2 * GENERATIONS }, history);
          return reports.find(({ archive }) => volumeOf(archive, corner) >= goal)?.evaluations ?? Infinity;
        }),
      );
      row.push(Number.isFinite(needed) ? `${needed} (${(needed / usual).toFixed(2)}×)` : 'over 2×');
    }
    rows.push(row);
  }
  printTable(['rating', 'fresh start', ...Object.keys(PASTS).map((name) => `history of ${name}`)], rows);
}
