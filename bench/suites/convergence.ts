// How far a default run's front lies from that of a run with ten times the generations and another seed.
import type { CalculationSheet, RequirementsInput } from '../../src/reactor/types';
import { resolveRequirements } from '../../src/reactor/requirements';
import { startThreads } from '../../src/runs/threads';
import { resolveSettings } from '../../src/search';
import { median, printTable } from '../report';
import { classF, FEW_TURNS, SCATTER, SMALL_RATING } from '../search/cases';

const SEEDS = [1, 2];
const construction = { scatter: SCATTER };
const CASES: [string, RequirementsInput][] = [
  ['50 kvar, paper basis', { rating: SMALL_RATING }],
  ['3000 A, paper basis', { rating: FEW_TURNS }],
  ['50 kvar, `PHYSICAL`, scatter', classF(SMALL_RATING, { construction })],
  ['1200 A, 600 V, `PHYSICAL`, scatter', classF({ currentA: 1200, voltageV: 600 }, { construction })],
];

/** The median, over the better front's designs, of the further loss on the line through the other front, in percent. */
function gapPercent(front: CalculationSheet[], better: CalculationSheet[]): number {
  const gaps = better.map(({ massKg, lossW }) => {
    const at = front.findLastIndex((sheet) => sheet.massKg <= massKg);
    const [left, right] = [front[at], front[at + 1]];
    if (!left) return Infinity;
    const share = right ? (massKg - left.massKg) / (right.massKg - left.massKg) : 0;
    return (left.lossW + share * ((right ?? left).lossW - left.lossW)) / lossW - 1;
  });
  return 100 * median(gaps);
}

async function printConvergence(): Promise<void> {
  const threads = startThreads();
  const rows: string[][] = [];
  for (const [name, input] of CASES) {
    const requirements = resolveRequirements(input);
    const frontOf = async (seed: number, factor: number): Promise<CalculationSheet[]> => {
      const settings = resolveSettings(requirements, { seed });
      const plan = { requirements, settings: { ...settings, generations: factor * settings.generations }, seeds: [] };
      return (await threads.search({ plan, store: () => undefined })).front;
    };
    const [longer, gaps] = [await frontOf(0, 10), [] as string[]];
    for (const seed of SEEDS) gaps.push(`${gapPercent(await frontOf(seed, 1), longer).toFixed(2)} %`);
    rows.push([name, ...gaps]);
  }
  await threads.stop();
  printTable(['case', ...SEEDS.map((seed) => `seed ${seed}`)], rows);
}

void printConvergence();
