import type { RequirementsInput } from '../../src/reactor/types';
import type { RunSettingsInput } from '../../src/search';
import { median, printTable } from '../report';
import { PAPER_REQUIREMENTS, PAPER_SETTINGS } from '../service/cases';
import { Client } from '../service/client';
import type { Service, Site } from '../service/processes';

const SEEDS = [1, 2, 3, 4, 5];

/** The median of five seeds in seconds, after a run that warms the threads. */
async function measure(client: Client, requirements: RequirementsInput, settings: RunSettingsInput): Promise<string> {
  const id = await client.specify(requirements);
  await client.optimize(id, { ...settings, seed: 0 });
  const times: number[] = [];
  for (const seed of SEEDS) times.push((await client.optimize(id, { ...settings, seed })).ms);
  return (median(times) / 1000).toFixed(2);
}

export async function smallReactor({ token, start }: Site): Promise<void> {
  const clientOf = ({ url }: Service): Client => new Client(url, token);
  const server = await start(['serve']);
  const paper = await measure(clientOf(server), PAPER_REQUIREMENTS, PAPER_SETTINGS);
  const usual = await measure(clientOf(server), PAPER_REQUIREMENTS, {});
  await server.stop();
  const narrowServer = await start(['serve'], { AIRCORE_THREADS: '1' });
  const narrow = await measure(clientOf(narrowServer), PAPER_REQUIREMENTS, PAPER_SETTINGS);
  await narrowServer.stop();

  printTable(
    ['50 kvar, median of five seeds', 'time, s'],
    [
      ["The paper's run", paper],
      ["The paper's run on one thread", narrow],
      ['A default run', usual],
    ],
  );
}
