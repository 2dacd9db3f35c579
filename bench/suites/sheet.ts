// The time of one calculation sheet, and the same windings on the paper basis and on the factory basis.
import { analyzeWinding, windingOf } from '../../src/reactor/analysis';
import { FACTORY_CONSTRUCTION, factoryLimits } from '../../src/reactor/orders/factory-basis';
import { resolveRequirements } from '../../src/reactor/requirements';
import { secondOpinion } from '../../src/reactor/second-opinion';
import type { CalculationSheet, RequirementsInput } from '../../src/reactor/types';
import { PAPER_RATING, TABLE_3_WINDING } from '../../test/support/paper';
import { median, printTable, verdict } from '../report';
import { solve } from '../search/solve';

const SHUNT = { powerKvar: 20_000, voltageV: 20_207 };
const ROUNDS = 25;

const DETAILED = { lossModel: 'DETAILED' } as const;
const PHYSICAL = { ...FACTORY_CONSTRUCTION, scatter: null };
const duty = { shortCircuit: { currentA: 10_000, durationS: 1 } };

/** Each with the time in ms that it may take. */
const CASES: [string, Omit<RequirementsInput, 'rating'>, number][] = [
  ['`LOSS_FACTOR`', {}, 20],
  ['`DETAILED`', { construction: DETAILED }, 20],
  ['`PHYSICAL`', { construction: PHYSICAL }, 20],
  ['with a short circuit', { construction: PHYSICAL, duty }, 20],
  ['and scatter', { construction: FACTORY_CONSTRUCTION, duty }, 100],
  ['as a stack of three', { construction: FACTORY_CONSTRUCTION, duty, arrangement: { layout: 'STACKED' } }, 300],
  ['as three in line', { construction: FACTORY_CONSTRUCTION, duty, arrangement: { layout: 'IN_LINE' } }, 300],
];

/** The median, of the processor's time. */
function millisecondsOf(work: () => unknown): number {
  const times = Array.from({ length: ROUNDS }, () => {
    const before = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1e3;
  });
  return median(times);
}

async function timeSheets(): Promise<void> {
  const { front } = await solve(
    {
      rating: SHUNT,
      limits: factoryLimits('F', 40),
      construction: { ...PHYSICAL, minLayersPerEncapsulation: 5, maxLayersPerEncapsulation: 5 },
    },
    { seed: 1, generations: 10, bounds: { encapsulationCount: { min: 20, max: 20 } } },
  );
  const winding = windingOf(front[front.length >> 1]);
  const rows = CASES.map(([name, input, allowedMs]) => {
    const requirements = resolveRequirements({ rating: SHUNT, ...input });
    const ms = millisecondsOf(() => analyzeWinding(requirements, winding));
    return [name, ms.toFixed(1), allowedMs, verdict(ms <= allowedMs)];
  });
  printTable([`${front[0].layerCount} layers`, 'ms', 'allowed', ''], rows);
}

async function compareBases(): Promise<void> {
  const { front } = await solve({ rating: SHUNT }, { seed: 1 });
  const papers = [
    analyzeWinding(resolveRequirements({ rating: PAPER_RATING }), TABLE_3_WINDING),
    front[front.length >> 1],
  ];
  const sheets = papers.flatMap((sheet) => [sheet, secondOpinion(sheet) as CalculationSheet]);
  const figures: [string, (sheet: CalculationSheet) => number | null | undefined, number][] = [
    ['wire, kg', ({ massKg }) => massKg, 0],
    ['height, mm', ({ heightMm }) => heightMm, 0],
    ['loss, W', ({ lossW }) => lossW, 0],
    ['of that eddy loss, W', ({ losses }) => losses.eddyW, 0],
    ['mean rise, K', ({ maxTemperatureRiseK }) => maxTemperatureRiseK, 1],
    ['hot spot, K', ({ maxHotSpotRiseK }) => maxHotSpotRiseK, 1],
    ['mean rise as built, K', ({ asBuilt }) => asBuilt?.temperatureRiseK, 1],
    ['hot spot as built, K', ({ asBuilt }) => asBuilt?.hotSpotRiseK, 1],
  ];
  printTable(
    ['', 'Table 3, paper', 'Table 3, factory', '20 Mvar, paper', '20 Mvar, factory'],
    figures.map(([name, figureOf, decimals]) => [
      name,
      ...sheets.map((sheet) => figureOf(sheet)?.toFixed(decimals) ?? ''),
    ]),
  );
}

void timeSheets().then(compareBases);
