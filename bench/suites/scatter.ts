// The figures as built against plain sampling with the full analysis, and their time: a table of docs/benchmarks.md.
import { analyzeWinding, windingOf } from '../../src/reactor/analysis';
import type { CalculationSheet, RequirementsInput } from '../../src/reactor/types';
import { buildUnits, withoutScatter } from '../cooling/plain-sampling';
import { percentile, printTable, verdict } from '../report';
import { solve } from '../search/solve';
import { timeOf } from '../timing';

const UNITS = 1000;
const LEAST_SHARE = 0.92;
const TOLERANCE = 0.03;

const scatter = { ductMm: 0.3, heightPercent: 0.5 };
const limits = {
  maxTemperatureRiseK: 100,
  minCurrentDensityAPerMm2: 0.4,
  maxCurrentDensityAPerMm2: 2.5,
  maxHeightSpreadPercent: 30,
};
const construction = { lossModel: 'DETAILED', thermalModel: 'PHYSICAL', scatter } as const;
const physical = { limits: { ...limits, maxHotSpotRiseK: 115 }, construction };
const [small, medium] = [
  { powerKvar: 50, voltageV: 317.5 },
  { powerKvar: 350, voltageV: 350 },
];
const harmonics = [
  { order: 5, currentA: 120 },
  { order: 7, currentA: 50 },
  { order: 13, currentA: 20 },
];

const CASES: [string, RequirementsInput][] = [
  ['50 kvar', { rating: small, ...physical }],
  ['50 kvar with harmonics', { rating: small, duty: { harmonics }, ...physical }],
  ['350 kvar', { rating: medium, ...physical }],
  ['350 kvar, ducts of 14 mm', { rating: medium, ...physical, construction: { ...construction, ductWidthMm: 14 } }],
  ['350 kvar on the paper basis', { rating: medium, limits, construction: { scatter } }],
  ['350 kvar in line', { rating: medium, arrangement: { layout: 'IN_LINE' }, ...physical }],
  ['3.3 Mvar', { rating: { powerKvar: 3333, voltageV: 5774 }, ...physical }],
  ['20 Mvar', { rating: { powerKvar: 20_000, voltageV: 20_207 }, ...physical }],
];

function coilOf(sheet: CalculationSheet): CalculationSheet {
  return sheet.set?.phases[0] ?? sheet;
}

function rowOf(name: string, sheet: CalculationSheet): (string | number)[] {
  const built = coilOf(sheet).asBuilt!;
  const units = buildUnits(sheet, UNITS).map(coilOf);
  const figures: [number | null, (unit: CalculationSheet) => number][] = [
    [built.temperatureRiseK, (unit) => unit.maxTemperatureRiseK],
    [built.hotSpotRiseK, (unit) => unit.maxHotSpotRiseK!],
    [built.lossW, (unit) => unit.lossW],
  ];
  let met = true;
  const cells = figures.map(([stated, figureOf]) => {
    if (stated === null) return '';
    const values = units.map(figureOf);
    const [sampled, below] = [
      percentile(values, 0.95),
      values.filter((value) => value <= stated).length / units.length,
    ];
    met &&= below >= LEAST_SHARE && Math.abs(stated / sampled - 1) <= TOLERANCE;
    const over = (value: number): string => (100 * (value / figureOf(coilOf(sheet)) - 1)).toFixed(1);
    return `${over(stated)} / ${over(sampled)} / ${(100 * below).toFixed(1)}`;
  });
  const inBand = units.filter(
    (unit) => unit.inductanceMh >= built.minInductanceMh && unit.inductanceMh <= built.maxInductanceMh,
  );
  const [withMs, withoutMs] = [sheet.requirements, withoutScatter(sheet.requirements)].map((requirements) =>
    (timeOf(() => analyzeWinding(requirements, windingOf(sheet))) / 1e3).toFixed(1),
  );
  return [
    name,
    sheet.layerCount,
    ...cells,
    ((100 * inBand.length) / units.length).toFixed(1),
    `${withoutMs} / ${withMs}`,
    verdict(met),
  ];
}

async function main(): Promise<void> {
  const rows = [];
  for (const [name, input] of CASES) {
    const { front } = await solve(input, { seed: 1, generations: 20 });
    rows.push(rowOf(name, front[0]));
  }
  console.log('Each figure: stated excess in % / sampled excess in % / units below the stated figure in %.\n');
  printTable(
    [
      'lightest design',
      'layers',
      'mean rise',
      'hot spot',
      'loss',
      'within the band of L, %',
      'sheet without / with scatter, ms',
      'holds',
    ],
    rows,
  );
}

void main();
