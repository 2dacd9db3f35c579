import type { RatingInput } from '../../src/reactor/types';
import { printTable, verdict } from '../report';
import { LONG_SETTINGS } from '../service/cases';
import { Client } from '../service/client';
import type { Site } from '../service/processes';

const MAX_OUTER_DIAMETER_MM = 4500;
const RATINGS: [name: string, rating: RatingInput][] = [
  ['12 kvar, 220 V', { powerKvar: 12, voltageV: 220 }],
  ['100 kvar, 381 V', { powerKvar: 100, voltageV: 381 }],
  ['350 kvar, 350 V', { powerKvar: 350, voltageV: 350 }],
  ['3.3 Mvar, 5.8 kV', { powerKvar: 3333, voltageV: 5774 }],
  ['20 Mvar, 19.9 kV', { powerKvar: 20_000, voltageV: 19_919 }],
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
  const rows: string[][] = [];
  for (const [name, rating] of RATINGS) {
    const server = await start(['serve']);
    const client = new Client(server.url, token);
    const specificationId = await client.specify({ rating, limits: { maxOuterDiameterMm: MAX_OUTER_DIAMETER_MM } });
    const { id, ms } = await client.optimize(specificationId, { seed: 1 });
    const { peakMb } = await server.memory();
    const cancel = await cancelMs(client, id);
    await server.stop();
    const met = ms < 60_000 && peakMb < 500 && cancel < 1000;
    rows.push([name, (ms / 1000).toFixed(1), peakMb.toFixed(0), (cancel / 1000).toFixed(2), verdict(met)]);
  }
  printTable(['Default run', 'Time (s)', 'Peak (MB)', 'Cancel (s)', 'Under 60 s, 500 MB and 1 s'], rows);
}
