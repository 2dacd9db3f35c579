import { getEventListeners } from 'node:events';
import { log } from '../../src/log';
import { packArchive } from '../../src/runs/formats';
import { followRun } from '../../src/runs/progress';
import { storeProgress } from '../../src/runs/store/progress';
import { claimRun } from '../../src/runs/worker/claim';
import { startApp } from '../support/app';
import { until } from '../support/process';
import { cancel, RATED, SHORT } from './support';

let app;
let specificationId;
beforeAll(async () => {
  app = await startApp();
  specificationId = await app.specify(RATED);
});
afterAll(() => app.stop());
// Cancelling logs that these runs' checkpoints are unreadable.
beforeEach(() => jest.spyOn(log, 'error').mockImplementation());
afterEach(() => jest.restoreAllMocks());

/** A run whose generations the test stores itself, so that it decides when each appears. */
async function manualRun() {
  const id = await app.startRun(specificationId, SHORT);
  const hold = await claimRun(app.database.pool, { workerId: 'test', leaseMs: 60_000, takesSuspect: true });
  const figures = { evaluations: 1, hypervolume: 0, spacing: 0, feasibleShare: 0, hypervolumeReference: null };
  let next = 0;
  const store = (count) => {
    const generations = Array.from({ length: count }, () => ({ ...figures, number: next++, archive: packArchive([]) }));
    return storeProgress(app.database.pool, hold, { generations, checkpoint: Buffer.of(200) }, 60_000);
  };
  return { id, store };
}

async function drain(events) {
  const seen = [];
  for await (const event of events) seen.push(event.generation?.number ?? event.status);
  return seen;
}

function countReads() {
  const query = jest.spyOn(app.database.pool, 'query');
  return () => query.mock.calls.filter(([call]) => call.name === 'read_progress').length;
}

const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

test('followers from any cursor get each later generation once and in order, then the final status', async () => {
  const { id, store } = await manualRun();
  await store(64);
  const cursors = [undefined, -5, 0, 31, 63, 70, 2 ** 31 - 1];
  const followers = cursors.map((cursor) => drain(followRun(app.database, id, cursor)));
  for (const count of [1, 1, 32, 33, 1]) await store(count);
  await cancel(app, id);
  expect(await Promise.all(followers)).toEqual(
    [0, 0, 1, 32, 64, 71, 132].map((first) => [...range(first, 132), 'CANCELLED']),
  );
});

test('followers at one cursor share one read, and get the very same events', async () => {
  const { id, store } = await manualRun();
  const followers = range(0, 50).map(() => followRun(app.database, id));
  const reads = countReads();
  const firsts = Promise.all(followers.map((follower) => follower.next()));
  await store(1);
  expect(new Set((await firsts).map(({ value }) => value)).size).toBe(1);
  expect([1, 2, 3]).toContain(reads());
  await Promise.all(followers.map((follower) => follower.return()));
});

test('nothing is read for a follower that has stopped asking', async () => {
  const { id, store } = await manualRun();
  await store(100);
  const stalled = followRun(app.database, id);
  await stalled.next();
  const reads = countReads();
  const witness = followRun(app.database, id, 299);
  await store(201);
  await witness.next();
  expect([1, 2, 3]).toContain(reads());
  await cancel(app, id);
  expect(await drain(stalled)).toEqual([...range(1, 301), 'CANCELLED']);
  await witness.return();
});

test.each(['return', 'abort'])('a waiting follower leaves at once on %s, and keeps nothing', async (way) => {
  const { id } = await manualRun();
  const unsubscribe = jest.fn();
  const subscribe = jest.spyOn(app.database.notifications, 'subscribe').mockReturnValue(unsubscribe);
  const stop = new AbortController();
  const follower = followRun(app.database, id, undefined, stop.signal);
  const waiting = follower.next();
  await until(() => subscribe.mock.calls.length === 1);
  if (way === 'return') await follower.return();
  else stop.abort();
  expect(await waiting).toEqual({ done: true, value: undefined });
  expect(unsubscribe).toHaveBeenCalledTimes(1);
  expect(getEventListeners(stop.signal, 'abort')).toEqual([]);
});

test('a batch that is stored twice, as after a lost answer, appears once', async () => {
  const { id, store } = await manualRun();
  const query = jest.spyOn(app.database.pool, 'query');
  await store(3);
  await app.database.pool.query(query.mock.calls.find(([call]) => call.text?.includes('INSERT INTO generations'))[0]);
  await cancel(app, id);
  expect(await drain(followRun(app.database, id))).toEqual([0, 1, 2, 'CANCELLED']);
});

test('a run whose checkpoint cannot be read is cancelled all the same, and says why it has no front', async () => {
  const { id, store } = await manualRun();
  await store(1);
  expect(await cancel(app, id, 'status diagnosis front { id }')).toEqual({
    status: 'CANCELLED',
    diagnosis: expect.stringMatching(/front could not be computed.*Upgrade Aircore/),
    front: [],
  });
});
