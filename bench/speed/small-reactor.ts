import type { RequirementsInput } from '../../src/reactor/types';
import type { RunSettingsInput } from '../../src/search';
import { median, printTable, verdict } from '../report';
import { PAPER_REQUIREMENTS, PAPER_SETTINGS } from '../service/cases';
import { Client } from '../service/client';
import type { Service, Site } from '../service/processes';
import { yardstickMs } from './yardstick';

const SEEDS = [1, 2, 3, 4, 5];
const MAX_PAPER_MATRICES = 60_000;
const DETAILED: RequirementsInput = { ...PAPER_REQUIREMENTS, construction: { lossModel: 'DETAILED' } };

interface Timing {
  ms: number;
  matrices: number;
}

/** The medians of five seeds, after a run that warms the threads. */
async function measure(client: Client, requirements: RequirementsInput, settings: RunSettingsInput): Promise<Timing> {
  const id = await client.specify(requirements);
  await client.optimize(id, { ...settings, seed: 0 });
  const trials: Timing[] = [];
  for (const seed of SEEDS) {
    const unitMs = yardstickMs();
    const { ms } = await client.optimize(id, { ...settings, seed });
    trials.push({ ms, matrices: ms / unitMs });
  }
  return { ms: median(trials.map(({ ms }) => ms)), matrices: median(trials.map(({ matrices }) => matrices)) };
}

function row(name: string, { ms, matrices }: Timing, target = '', met?: boolean): string[] {
  const figures = [(ms / 1000).toFixed(2), (100 * Math.round(matrices / 100)).toLocaleString('en-US')];
  return [name, ...figures, target, met === undefined ? '' : verdict(met)];
}

export async function smallReactor({ token, start }: Site): Promise<void> {
  const clientOf = ({ url }: Service): Client => new Client(url, token);
  const server = await start(['serve']);
  const paper = await measure(clientOf(server), PAPER_REQUIREMENTS, PAPER_SETTINGS);
  const usual = await measure(clientOf(server), PAPER_REQUIREMENTS, {});
  const detailed = await measure(clientOf(server), DETAILED, {});
  await server.stop();
  const narrowServer = await start(['serve'], { AIRCORE_THREADS: '1' });
  const narrow = await measure(clientOf(narrowServer), PAPER_REQUIREMENTS, PAPER_SETTINGS);
  await narrowServer.stop();

  printTable(
    ['50 kvar', 'Time (s)', 'Yardsticks', 'Target', 'Result'],
    [
      row('The paper’s run', paper, '60,000', paper.matrices <= MAX_PAPER_MATRICES),
      row('The paper’s run on one thread', narrow),
      row('A default run', usual, '300,000', usual.matrices <= 5 * MAX_PAPER_MATRICES),
      row('A default run with `DETAILED` losses', detailed, '3× the default run', detailed.ms <= 3 * usual.ms),
    ],
  );
}
