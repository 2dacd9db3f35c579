import { settle } from '../../src/reactor/orders';
import type { Order } from '../../src/reactor/orders/terms';
import type { RatingInput, RequirementsInput } from '../../src/reactor/types';
import { printTable, verdict } from '../report';
import { classF, FEW_TURNS, LARGE_RATING, SCATTER, SMALL_RATING, STACKED } from '../search/cases';
import { LONG_SETTINGS } from '../service/cases';
import { Client } from '../service/client';
import type { Site } from '../service/processes';

type Case = [name: string, requirements: RequirementsInput];

function models(name: string, rating: RatingInput): Case[] {
  const construction = { scatter: SCATTER };
  return [
    [`${name}, \`DETAILED\``, classF(rating, { construction: { thermalModel: 'PAPER' } })],
    [`${name}, \`PHYSICAL\``, classF(rating)],
    [`${name}, with scatter`, classF(rating, { construction })],
    [`${name}, with scatter, stacked`, classF(rating, { construction, arrangement: STACKED })],
  ];
}

function ordered(name: string, order: Order): Case {
  return [`order: ${name}`, settle({ order }).requirements];
}

const CASES: Case[] = [
  ['3000 A, paper basis', { rating: FEW_TURNS }],
  ['20 Mvar, paper basis', { rating: LARGE_RATING, limits: { maxOuterDiameterMm: 4500 } }],
  ...models('50 kvar', SMALL_RATING),
  ...models('20 Mvar', LARGE_RATING),
  ordered('series, 3000 kvar at 5 %', {
    kind: 'SERIES',
    systemVoltageKv: 10,
    bankPowerKvar: 3000,
    reactancePercent: 5,
  }),
  ordered('current-limiting, 1500 A', {
    kind: 'CURRENT_LIMITING',
    systemVoltageKv: 10,
    currentA: 1500,
    reactancePercent: 6,
  }),
  ordered('shunt, 60 Mvar', { kind: 'SHUNT', systemVoltageKv: 35, bankPowerKvar: 60_000 }),
];

/** Cancels an extension of the finished run, whose archive is as full as it gets, while every thread computes it. */
async function cancelMs(client: Client, finishedId: string): Promise<number> {
  const { id, latestGeneration } = await client.ask<{ id: string; latestGeneration: { number: number } }>(
    `mutation ($id: ID!, $more: Int!) { extendRun(id: $id, generations: $more) { id latestGeneration { number } } }`,
    { id: finishedId, more: LONG_SETTINGS.generations / 2 },
  );
  await client.follow(id, [], ({ generation }) => generation?.number === latestGeneration.number + 5);
  const began = performance.now();
  await client.cancelRun(id);
  const ms = performance.now() - began;
  const { status, front } = await client.ask<{ status: string; front: unknown[] }>(
    'query ($id: ID!) { run(id: $id) { status front { id } } }',
    { id },
  );
  if (status !== 'CANCELLED' || front.length === 0) throw new Error(`It is ${status}, with ${front.length} designs.`);
  return ms;
}

/** Each on a new server, so that the peak is that of one run and the threads are cold. */
export async function everyRating({ token, start }: Site): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const [name, requirements] of CASES) {
    const server = await start(['serve']);
    const client = new Client(server.url, token);
    const { id, ms } = await client.optimize(await client.specify(requirements), { seed: 1 });
    const { peakMb } = await server.memory();
    const { latestGeneration } = await client.ask<{ latestGeneration: { evaluations: number } }>(
      'query ($id: ID!) { run(id: $id) { latestGeneration { evaluations } } }',
      { id },
    );
    const cancel = await cancelMs(client, id);
    await server.stop();
    const met = ms < 60_000 && peakMb < 500 && cancel < 1000;
    rows.push([
      name,
      (ms / 1000).toFixed(1),
      latestGeneration.evaluations,
      peakMb.toFixed(0),
      (cancel / 1000).toFixed(2),
      verdict(met),
    ]);
  }
  printTable(
    ['default run', 'time, s', 'evaluations', 'peak memory, MB', '`cancelRun`, s', 'under 60 s, 500 MB and 1 s'],
    rows,
  );
}
