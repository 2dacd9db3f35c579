// Corrects windings whose inner half came out 4 % too tall, and times an edit and a correction on one thread.
import { analyzeWinding } from '../../src/reactor/analysis';
import { tryWinding } from '../../src/reactor/rebalance';
import { changeWinding } from '../../src/reactor/rebalance/changes';
import { Trial } from '../../src/reactor/rebalance/trial';
import { CORRECTING, findTurns } from '../../src/reactor/rebalance/turns';
import type { CalculationSheet } from '../../src/reactor/types';
import { printTable } from '../report';
import { solve } from '../search/solve';

const RATINGS = {
  '50 kvar': { powerKvar: 50, voltageV: 317.5 },
  '3.3 Mvar': { powerKvar: 3333, voltageV: 5774 },
  '20 Mvar': { powerKvar: 20_000, voltageV: 20_200 },
};
const LIMITS = { minInductanceErrorPercent: -2, maxInductanceErrorPercent: 2 };
const TOO_TALL = 1.04;

/** Of the third call, when the code is compiled. */
function cpuMs(work: () => unknown): string {
  work();
  work();
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return ((user + system) / 1e3).toFixed(0);
}

function rowOf(sheet: CalculationSheet): string[] {
  const { requirements } = sheet;
  const half = sheet.encapsulations.slice(0, sheet.encapsulationCount >> 1);
  const changes = { encapsulations: half.map(({ heightMm }) => ({ heightMm: TOO_TALL * heightMm })) };
  const { winding, wound } = changeWinding(sheet, changes, false);
  const leastLoss = { ...CORRECTING, loss: 1, hottest: 0 };
  const squares = findTurns(new Trial(requirements, winding, wound), leastLoss, requirements.construction.spiderArms);
  const tried = (rebalance: boolean): CalculationSheet => tryWinding(requirements, sheet, changes, rebalance).sheet;
  const corrected = tried(true);
  const rises = [sheet, tried(false), analyzeWinding(requirements, squares.winding), corrected];
  return [
    String(sheet.layerCount),
    ...rises.map(({ maxTemperatureRiseK }) => maxTemperatureRiseK.toFixed(1)),
    corrected.inductanceErrorPercent.toFixed(2),
    ...[false, true].map((rebalance) => cpuMs(() => tried(rebalance))),
  ];
}

async function main(): Promise<void> {
  const rows = [];
  for (const [name, rating] of Object.entries(RATINGS)) {
    const { front } = await solve({ rating, limits: LIMITS }, { seed: 1, generations: 15 });
    rows.push([name, ...rowOf(front[front.length >> 1])]);
  }
  const rises = ['designed, K', 'uncorrected, K', 'least loss, K', 'corrected, K'];
  printTable(['rating', 'layers', ...rises, 'its inductance, %', 'an edit, ms', 'a correction, ms'], rows);
}

void main();
