// The paper's case: our figures beside its Tables 1, 2 and 3, and what each of its three changes contributes.
import { analyzeWinding } from '../../src/reactor/analysis';
import { resolveRequirements } from '../../src/reactor/requirements';
import type { Limits } from '../../src/reactor/types';
import type { ObjectivePoint, RunSettingsInput } from '../../src/search';
import { PAPER_BOUNDS, PAPER_RATING, TABLE_2, TABLE_3, TABLE_3_AS_PRINTED } from '../../test/support/paper';
import { mean, median, printTable, verdict } from '../report';
import { overSeeds, pointText, solve, type Solved, volumeOf } from './solve';

const SEEDS = 10;
const CORNER = { massKg: 120, lossW: 1900 };
/** Δ of each run: the standard algorithm, then the improved one. */
const TABLE_1 = [
  [6.773, 7.088, 6.469, 6.232, 7.459, 6.091, 7.413, 7.391, 6.273, 6.229],
  [5.913, 6.122, 5.979, 6.173, 5.914, 5.947, 6.265, 6.159, 5.899, 5.544],
];
const VARIANTS: Record<string, RunSettingsInput> = {
  improved: {},
  'no proportional selection': { operators: { proportionalSelection: false } },
  'no dense mutation': { operators: { denseMutation: false } },
  'no archive': { operators: { externalArchive: false } },
  standard: { algorithm: 'NSGA2' },
};

type Runs = Record<string, Solved[]>;

const overTable2 = (front: ObjectivePoint[]): number => volumeOf(front, CORNER) / volumeOf(TABLE_2, CORNER);
const spacingOf = ({ reports }: Solved): number => reports[reports.length - 1].spacing;
const rowsBeaten = ({ front }: Solved): number =>
  TABLE_2.filter((row) => front.some(({ massKg, lossW }) => massKg <= row.massKg && lossW <= row.lossW)).length;

function runPaper(settings: RunSettingsInput, limits: Partial<Limits> = {}): Promise<Solved[]> {
  return overSeeds(SEEDS, (seed) =>
    solve({ rating: PAPER_RATING, limits }, { ...settings, seed, bounds: PAPER_BOUNDS }),
  );
}

async function runVariants(settings: RunSettingsInput): Promise<Runs> {
  const runs: Runs = {};
  for (const [name, variant] of Object.entries(VARIANTS)) runs[name] = await runPaper({ ...settings, ...variant });
  return runs;
}

function printTable1({ standard, improved }: Runs): void {
  const columns = [...TABLE_1, standard.map(spacingOf), improved.map(spacingOf)];
  const rows = TABLE_1[0].map((_, run) => [run + 1, ...columns.map((column) => column[run].toFixed(2))]);
  printTable(
    ['run', 'paper, standard', 'paper, improved', 'ours, standard', 'ours, improved'],
    [...rows, ['mean', ...columns.map((column) => mean(column).toFixed(2))]],
  );
}

/** A search, its runs, and the hypervolume and the rows that it should reach. */
type Search = [name: string, runs: Solved[], volume?: number, rows?: number];

function printTable2(searches: Search[]): void {
  printTable(
    ['search', 'first population', 'hypervolume', 'least to most', 'rows beaten', 'lightest', 'lowest loss', 'target'],
    searches.map(([name, runs, volume, rows = 0]) => {
      const volumes = runs.map(({ front }) => overTable2(front));
      const beaten = median(runs.map(rowsBeaten));
      const [{ front }] = runs;
      return [
        name,
        median(runs.map(({ reports }) => overTable2(reports[0].archive))).toFixed(3),
        median(volumes).toFixed(3),
        `${Math.min(...volumes).toFixed(3)} to ${Math.max(...volumes).toFixed(3)}`,
        beaten,
        pointText(front[0]),
        pointText(front[front.length - 1]),
        volume ? `${volume}, ${verdict(median(volumes) >= volume && beaten >= rows)}` : '',
      ];
    }),
  );
  const lossAt = (runs: Solved[], mostKg: number): number =>
    median(runs.map(({ front }) => front.findLast(({ massKg }) => massKg <= mostKg)?.lossW ?? Infinity));
  printTable(
    ['row', 'mass, kg', 'paper, W', ...searches.map(([name]) => name)],
    TABLE_2.flatMap(({ massKg, lossW }, at) =>
      at % 3 === 0
        ? [[at + 1, massKg.toFixed(2), lossW, ...searches.map(([, runs]) => lossAt(runs, massKg).toFixed(0))]]
        : [],
    ),
  );
}

function printTable3(): void {
  const requirements = resolveRequirements({ rating: { currentA: 156.1, inductanceMh: PAPER_RATING.inductanceMh } });
  const sheet = analyzeWinding(requirements, TABLE_3_AS_PRINTED);
  const layers = sheet.encapsulations.flatMap((each) => each.layers.map((layer) => ({ ...each, ...layer })));
  const digits = { currentA: 3, currentDensityAPerMm2: 2, resistiveVoltageV: 2, temperatureRiseK: 2 };
  const keys = Object.keys(digits) as (keyof typeof digits)[];
  printTable(
    ['layer', ...['I, A', 'J, A/mm²', 'IR, V', 'rise, K'].flatMap((name) => [`paper's ${name}`, 'ours'])],
    layers.map((layer, at) => [
      at + 1,
      ...keys.flatMap((key) => [TABLE_3[at][key], layer[key]].map((value) => value.toFixed(digits[key]))),
    ]),
  );
  console.log(`${pointText(sheet)}, ${sheet.inductanceMh.toFixed(3)} mH\n`);
}

function printChanges(runs: Runs): void {
  printTable(
    ['algorithm', 'hypervolume', 'least to most', 'Δ', 'evaluations'],
    Object.entries(runs).map(([name, solved]) => {
      const volumes = solved.map(({ front }) => overTable2(front));
      return [
        name,
        mean(volumes).toFixed(4),
        `${Math.min(...volumes).toFixed(4)} to ${Math.max(...volumes).toFixed(4)}`,
        mean(solved.map(spacingOf)).toFixed(2),
        Math.round(mean(solved.map(({ reports }) => reports[reports.length - 1].evaluations))),
      ];
    }),
  );
}

export async function printPaper(): Promise<void> {
  const balanced = await runVariants({ searchSpace: 'BALANCED' });
  printTable1(balanced);
  printTable2([
    ['`BALANCED`, standard', balanced.standard],
    ['`BALANCED`, improved', balanced.improved, 0.96],
    ['`PER_ENCAPSULATION`', await runPaper({}), 1.06, 18],
    ['the same, heights free', await runPaper({}, { maxHeightSpreadPercent: null }), 1.1, 24],
  ]);
  printTable3();
  printChanges(balanced);
}
