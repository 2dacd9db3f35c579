import { setTimeout as sleep } from 'node:timers/promises';
import type { RunSettingsInput } from '../../src/search';
import { threadCountSetting } from '../../src/runs/threads';
import { percentile, verdict } from '../report';
import { LONG_SETTINGS, PAPER_REQUIREMENTS, PAPER_SETTINGS } from '../service/cases';
import { Client } from '../service/client';
import type { Service, Site } from '../service/processes';
import { subscribe } from './subscriber';

export type Row = [what: string, measured: string, target: string, result: string];

async function serve(
  { start, token }: Site,
  args: string[],
  env?: Record<string, string>,
): Promise<[Service, Client, string]> {
  const server = await start(['serve', ...args], env);
  const client = new Client(server.url, token);
  return [server, client, await client.specify(PAPER_REQUIREMENTS)];
}

function times<Result>(count: number, make: () => Promise<Result>): Promise<Result[]> {
  return Promise.all(Array.from({ length: count }, make));
}

export async function manySubscribers(site: Site, name: string, settings: RunSettingsInput): Promise<Row> {
  const [server, client, specificationId] = await serve(site, [], { AIRCORE_CONCURRENT_RUNS: '1' });
  await client.optimize(specificationId, settings);
  // The run waits behind another until all have subscribed, so that no delay is that of a latecomer.
  const ahead = await client.startRun(specificationId, LONG_SETTINGS);
  const id = await client.startRun(specificationId, { ...settings, seed: 1 });
  const subscribers = await times(200, () => subscribe(client, id));
  await sleep(2000);
  await client.cancelRun(ahead);
  const delays = await Promise.all(subscribers.map(({ delaysMs }) => delaysMs));
  const stored = await site.database.prisma.generation.count({ where: { runId: id } });
  await server.stop();
  const p95 = percentile(delays.flat(), 0.95);
  const complete = delays.filter(({ length }) => length === stored).length;
  return [
    `200 subscribers to ${name}: from stored to received, p95`,
    `${p95} ms; ${complete} got all ${stored} generations`,
    '250 ms',
    verdict(p95 <= 250 && complete === 200),
  ];
}

export async function stalledSubscribers(site: Site): Promise<Row> {
  const [server, client, specificationId] = await serve(site, ['--no-worker']);
  const worker = await site.start(['worker']);
  const id = await client.startRun(specificationId, { ...PAPER_SETTINGS, ...LONG_SETTINGS });
  const stalled = await times(20, () => subscribe(client, id));
  const resumes = stalled.map(({ stall }) => stall());

  async function liveMbAt(generation: number): Promise<number> {
    while ((await site.database.prisma.generation.count({ where: { runId: id } })) < generation) await sleep(100);
    return (await server.memory()).liveMb;
  }
  // By the first mark, the operating system's socket buffers are full.
  const [early, late] = [await liveMbAt(1500), await liveMbAt(3000)];
  await client.cancelRun(id);
  for (const resume of resumes) resume();
  await Promise.all(stalled.map(({ delaysMs }) => delaysMs));
  await Promise.all([server.stop(), worker.stop()]);
  return [
    '20 subscribers that stop reading: the server’s live memory at generations 1,500 and 3,000',
    `${early.toFixed(1)} and ${late.toFixed(1)} MB`,
    'under 2 MB of growth',
    verdict(late - early < 2),
  ];
}

/** It leaves 200 runs behind, for the next scenario to search. */
export async function manyRuns(site: Site): Promise<Row> {
  const [server, client, specificationId] = await serve(site, []);
  let early = 0;
  for (let seed = 1; seed <= 200; seed++) {
    await client.optimize(specificationId, { ...PAPER_SETTINGS, generations: 40, seed });
    if (seed === 20) early = (await server.memory()).residentMb;
  }
  const late = (await server.memory()).residentMb;
  await server.stop();
  return [
    'The server’s resident memory after 20 and 200 runs',
    `${early.toFixed(0)} and ${late.toFixed(0)} MB`,
    'within 20 %',
    verdict(late <= 1.2 * early),
  ];
}

export async function queriesUnderLoad(site: Site): Promise<Row> {
  const [server, client, specificationId] = await serve(site, []);
  const query = `{ designs(filter: { rating: { powerKvar: { min: 40, max: 60 } } }, orderBy: LIGHTEST) {
    nodes { id massKg lossW specification { name } } } }`;

  async function p95Ms(): Promise<number> {
    const durations: number[] = [];
    for (let count = 0; count < 400; count++) {
      const began = performance.now();
      await client.ask(query);
      durations.push(performance.now() - began);
      await sleep(10);
    }
    return percentile(durations, 0.95);
  }
  await p95Ms();
  const idle = await p95Ms();
  // Twice as many as it computes at once, so that no thread falls idle.
  const runIds = await times(2 * threadCountSetting(), () => client.startRun(specificationId, LONG_SETTINGS));
  await sleep(2000);
  const busy = await p95Ms();
  for (const id of runIds) await client.cancelRun(id);
  await server.stop();
  return [
    'A rating query, p95: idle, and with every thread busy',
    `${idle.toFixed(1)} and ${busy.toFixed(1)} ms`,
    'at most 3×',
    verdict(busy <= 3 * idle),
  ];
}
