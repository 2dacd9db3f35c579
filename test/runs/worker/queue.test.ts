import { withSession } from '../../../src/db/pool';
import { log } from '../../../src/log';
import { HoldLost } from '../../../src/runs/store/fence';
import { storeEnding } from '../../../src/runs/store/ending';
import { storeProgress } from '../../../src/runs/store/progress';
import { startWorker } from '../../../src/runs/worker';
import { claimRun } from '../../../src/runs/worker/claim';
import { loseAttempt, MAX_LOST_ATTEMPTS, recoverRuns, renewLeases } from '../../../src/runs/worker/leases';
import { leaseMs, workerSettings } from '../../../src/runs/worker/settings';
import { startApp } from '../../support/app';
import { until } from '../../support/process';
import {
  cancel,
  ENDLESS,
  planFor,
  closeTo,
  greedyCheckpoint,
  holdEndings,
  releaseHolds,
  quickWorker,
  RATED,
  readRun,
  runRow,
  searchAlone,
  SHORT,
  untilStatus,
} from '../support';

let app, database, projectId, specificationId;
const workers = [];
const work = (changes?) => workers[workers.push(startWorker({ database, settings: quickWorker(changes) })) - 1];
const claim = (changes?) =>
  claimRun(database.pool, { workerId: 'test', leaseMs: 60_000, takesSuspect: true, ...changes });

beforeAll(async () => {
  app = await startApp();
  database = app.database;
  projectId = await app.createProject();
  specificationId = await app.specify(RATED, { projectId });
});
afterEach(async () => {
  jest.restoreAllMocks();
  await Promise.all(workers.splice(0).map((worker) => worker.stop()));
  await database.pool.query(`
    UPDATE runs SET status = 'CANCELLED' WHERE status IN ('QUEUED', 'RUNNING');
    DELETE FROM graphile_worker._private_jobs`);
});
afterAll(() => app.stop());

async function editor() {
  const user = await app.createUser();
  await app.setMember(projectId, user.userId, 'EDITOR');
  return user;
}

async function startMany(user, count, settings = SHORT) {
  const query =
    'mutation ($ids: [ID!]!, $settings: RunSettingsInput) { startRuns(specificationIds: $ids, settings: $settings) { id } }';
  return (await user.gql(query, { ids: Array(count).fill(specificationId), settings })).map(({ id }) => id);
}

describe('fairness', () => {
  test('users take turns, and each user’s runs go in order', async () => {
    const many = await startMany(await editor(), 100);
    const few = await startMany(await editor(), 2);
    const order = [];
    for (let turn = 0; turn < 6; turn++) {
      order.push((await claim()).runId);
      await cancel(app, order.at(-1));
    }
    expect(order).toEqual([many[0], few[0], many[1], few[1], many[2], many[3]]);
  });

  test('the user with the fewest runs going comes first', async () => {
    const [busy, idle] = [await editor(), await editor()];
    await startMany(busy, 3);
    await Promise.all([claim(), claim()]);
    const idleRuns = await startMany(idle, 2);
    expect([(await claim()).runId, (await claim()).runId]).toEqual(idleRuns);
  });

  test('a long run that fills the only slot gives way to another user’s, and then goes on', async () => {
    const long = await (await editor()).startRun(specificationId, ENDLESS);
    work({ concurrentRuns: 1 });
    await untilStatus(database, long, 'RUNNING');
    await (await editor()).optimize(specificationId, SHORT);
    await untilStatus(database, long, 'RUNNING');
    expect((await runRow(database, long)).attempt).toBeGreaterThan(1);
  });

  test('workers that claim at the same moment never get the same run', async () => {
    const ids = await startMany(app, 12);
    const claims = await Promise.all(ids.map(() => claim()));
    expect(claims.map(({ runId }) => runId).sort()).toEqual(ids.toSorted());
  });
});

describe('the sweep', () => {
  test('queues again the runs of a restored backup, which have no jobs', async () => {
    const ids = await startMany(app, 2);
    await claim({ leaseMs: 0 });
    await database.pool.query('DELETE FROM graphile_worker._private_jobs');
    work();
    for (const id of ids) await untilStatus(database, id, 'COMPLETED');
  });

  test('leaves an ended lease alone until its worker has had time to renew it', async () => {
    const id = await app.startRun(specificationId, SHORT);
    const hold = await claim({ leaseMs: -60_000 });
    work({ heartbeatMs: 60_000 });
    await app.optimize(specificationId, SHORT);
    expect((await renewLeases(database.pool, [hold], 1000)).renewed).toEqual([0]);
    expect(await runRow(database, id)).toMatchObject({ attempt: 1, lostAttempts: 0 });
  });

  test('leaves a run to a worker that is deep in one generation for longer than a lease', async () => {
    const shunt = await app.specify({ rating: { powerKvar: 20_000, voltageV: 19_919 } });
    const id = await app.startRun(shunt, { populationSize: 2000, seed: 1 });
    work({ threads: 1, concurrentRuns: 1 });
    await untilStatus(database, id, 'RUNNING');
    const run = await until(async () => {
      const row = await runRow(database, id);
      return (row.attempt > 1 || row.leaseEndsAt - row.claimedAt > 3 * leaseMs(quickWorker())) && row;
    });
    expect(run).toMatchObject({ status: 'RUNNING', attempt: 1, lostAttempts: 0 });
    // Storing renews the lease too. One batch at most shows that heartbeats bridged the time.
    expect(await database.prisma.generation.count({ where: { runId: id } })).toBeLessThanOrEqual(1);
  });

  test('unlocks the job of a dead worker, under the name that graphile-worker gave it', async () => {
    const id = await app.startRun(specificationId, ENDLESS);
    work({ heartbeatMs: 60_000 });
    await untilStatus(database, id, 'RUNNING');
    const { workerId } = await runRow(database, id);
    // In a transaction that is undone, so that the worker, which lives, cannot lock the job again.
    await withSession(database.pool, async (session) => {
      const locks = async () =>
        (await session.query('SELECT FROM graphile_worker.jobs WHERE locked_by = $1', [workerId])).rowCount;
      await session.query('BEGIN');
      await session.query('SELECT FROM runs WHERE id = $1 FOR NO KEY UPDATE', [id]);
      expect(await locks()).toBeGreaterThan(0);
      expect(await recoverRuns(session, new Date('2100-01-01'))).toEqual([id]);
      expect(await locks()).toBe(0);
    });
  });

  test('gives a run up when worker after worker dies of it', async () => {
    const id = await app.startRun(specificationId, SHORT);
    const stream = app.follow(id);
    for (let death = 1; death <= MAX_LOST_ATTEMPTS; death++) {
      expect(await claim({ leaseMs: -60_000 })).toMatchObject({ runId: id, attempt: death });
      expect(await recoverRuns(database.pool, new Date())).toEqual([id]);
    }
    expect(await stream).toEqual([{ status: 'FAILED', generation: null }]);
    expect((await readRun(app, id, 'diagnosis')).diagnosis).toMatch(/died 5 times/);
    expect(await claim()).toBeUndefined();
  });

  test('a cancelled run ends at once though its front is slow to store, and a query for the front waits', async () => {
    const ownSpecification = await app.specify(RATED, { projectId });
    const id = await app.startRun(ownSpecification, ENDLESS);
    work();
    await app.follow(id, { until: (event) => event.generation.archive.length > 0 });
    await holdEndings(database.pool);
    try {
      expect(await cancel(app, id)).toEqual({ status: 'CANCELLED' });
      expect((await runRow(database, id)).frontDue).toBe(true);
    } finally {
      setTimeout(releaseHolds, 100);
    }
    const run = await readRun(
      app,
      id,
      'front { id } specification { bestFront { id } } latestGeneration { archive { lossW } }',
    );
    expect(run.front).toHaveLength(run.latestGeneration.archive.length);
    expect(run.specification.bestFront).toEqual(run.front);
  });

  test('completes a cancellation whose server died halfway', async () => {
    const id = await app.startRun(specificationId, ENDLESS);
    work();
    await app.follow(id, { until: (event) => event.generation.archive.length > 0 });
    await database.pool.query('UPDATE runs SET cancel_requested_at = now() WHERE id = $1', [id]);
    await untilStatus(database, id, 'CANCELLED');
    const run = await readRun(app, id, 'front { massKg lossW } latestGeneration { archive { massKg lossW } }');
    expect(run.front).toEqual(closeTo(run.latestGeneration.archive));
  });
});

describe('attempts', () => {
  test('one that was replaced can write nothing', async () => {
    const id = await app.startRun(specificationId, SHORT);
    const stale = await claim();
    await loseAttempt(database.pool, stale);
    const current = await claim();
    const generation = {
      number: 0,
      evaluations: 1,
      hypervolume: 0,
      spacing: 0,
      feasibleShare: 0,
      archive: Buffer.of(1),
    };
    const progress = { generations: [generation], checkpoint: Buffer.of(1) };
    const ending = {
      specification: { id: specificationId },
      ...(await searchAlone(planFor(SHORT))),
      findings: [{ code: 'SEARCH_LONGER', values: {} }],
    };

    await expect(storeProgress(database.pool, stale, progress, 1000)).rejects.toThrow(HoldLost);
    await expect(storeEnding(database, stale, 'COMPLETED', ending)).rejects.toThrow(HoldLost);
    await expect(storeEnding(database, stale, 'FAILED', { ...ending, front: [] })).rejects.toThrow(HoldLost);
    expect(await database.prisma.design.count({ where: { runId: id } })).toBe(0);
    await loseAttempt(database.pool, stale);
    expect((await renewLeases(database.pool, [stale, current], 1000)).renewed).toEqual([1]);
    expect(await readRun(app, id, 'status diagnosis generations { number }')).toEqual({
      status: 'RUNNING',
      diagnosis: null,
      generations: [],
    });
  });

  test('a heartbeat does not wait for a run that is being written, and renews the others', async () => {
    await startMany(app, 2);
    const holds = [await claim({ leaseMs: 0 }), await claim({ leaseMs: 0 })];
    await withSession(database.pool, async (session) => {
      await session.query(`BEGIN; UPDATE runs SET name = 'Slow' WHERE id = '${holds[0].runId}'`);
      const { at, renewed } = await renewLeases(database.pool, holds, 60_000);
      expect(renewed.toSorted()).toEqual([0, 1]);
      expect((await runRow(database, holds[1].runId)).leaseEndsAt - at).toBeGreaterThan(59_000);
    });
  });

  test('a run that keeps running out of memory fails with a diagnosis, and the worker goes on', async () => {
    const id = await app.startRun(specificationId, SHORT);
    jest.spyOn(log, 'error').mockImplementation();
    const state = await greedyCheckpoint(planFor(SHORT));
    await database.prisma.checkpoint.create({ data: { runId: id, generation: 0, state } });
    work({ threads: 1, concurrentRuns: 1, threadHeapMb: 16, heartbeatMs: 1000 });
    expect(await app.follow(id)).toEqual([{ status: 'FAILED', generation: null }]);
    expect(await runRow(database, id)).toMatchObject({
      attempt: MAX_LOST_ATTEMPTS,
      findings: [{ code: 'WORKERS_DIED', values: { attempts: 5 } }],
      finishedAt: expect.any(Date),
    });
    await app.optimize(specificationId, SHORT);
  });

  test('a stored generation clears the count of lost attempts', async () => {
    const id = await app.startRun(specificationId, SHORT);
    for (let loss = 1; loss < MAX_LOST_ATTEMPTS; loss++) await loseAttempt(database.pool, await claim());
    work({ heartbeatMs: 1000 });
    await untilStatus(database, id, 'COMPLETED');
    expect(await runRow(database, id)).toMatchObject({ attempt: MAX_LOST_ATTEMPTS, lostAttempts: 0 });
  });

  test('a worker that holds a run under suspicion passes over a second one', async () => {
    const [suspect] = await startMany(app, 1);
    for (let loss = 0; loss < 2; loss++) await loseAttempt(database.pool, await claim());
    expect(await claim({ takesSuspect: false })).toBeUndefined();
    expect(await claim()).toMatchObject({ runId: suspect, suspect: true });
  });

  test('an error in the search fails the run at once, and shows no internals', async () => {
    const id = await app.startRun(specificationId, SHORT);
    const logged = jest.spyOn(log, 'error').mockImplementation();
    await database.pool.query(`UPDATE runs SET settings = settings - 'bounds' WHERE id = $1`, [id]);
    work({ heartbeatMs: 1000 });
    await untilStatus(database, id, 'FAILED');
    const [{ attempt }, { diagnosis }] = [await runRow(database, id), await readRun(app, id, 'diagnosis')];
    expect(attempt).toBe(1);
    expect(diagnosis).toMatch(/^The search failed\. This is a fault in Aircore/);
    expect(logged).toHaveBeenCalledWith(expect.objectContaining({ runId: id }), 'A search failed.');
  });

  test('a worker that stops hands its runs back, at no charge', async () => {
    const ids = await startMany(app, 2, ENDLESS);
    const worker = work({ heartbeatMs: 60_000 });
    for (const id of ids) await untilStatus(database, id, 'RUNNING');
    await worker.stop();
    for (const id of ids) expect(await runRow(database, id)).toMatchObject({ status: 'QUEUED', lostAttempts: 0 });
    const { rows } = await database.pool.query('SELECT locked_at FROM graphile_worker.jobs');
    expect(rows.length).toBeGreaterThanOrEqual(2);
    expect(rows.filter((job) => job.locked_at)).toEqual([]);
  });

  test('a worker that could not delete a job, or make its first query, goes on taking runs', async () => {
    // graphile-worker prints a trace of its own.
    jest.spyOn(console, 'trace').mockImplementation();
    const refuse = (table, action) =>
      `CREATE TRIGGER refuse BEFORE ${action} ON graphile_worker.${table} EXECUTE FUNCTION refuse()`;
    const refused = async () => (await database.pool.query('SELECT is_called FROM refusals')).rows[0].is_called;
    await database.pool.query(`CREATE SEQUENCE refusals;
      CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM nextval('refusals'); RAISE 'Refused'; END $$;
      ${refuse('_private_tasks', 'INSERT')}; ${refuse('_private_jobs', 'DELETE')}`);
    work();
    await until(refused);
    await database.pool.query('DROP TRIGGER refuse ON graphile_worker._private_tasks; ALTER SEQUENCE refusals RESTART');
    await app.optimize(specificationId, SHORT);
    await until(refused);
    await database.pool.query('DROP FUNCTION refuse CASCADE');
    await app.optimize(specificationId, SHORT);
  });
});

test.each([
  ['AIRCORE_THREADS', '0'],
  ['AIRCORE_THREADS', 'many'],
  ['AIRCORE_CONCURRENT_RUNS', '65'],
  ['AIRCORE_HEARTBEAT_MS', '1.5'],
])('%s=%s is refused by name', (name, value) => {
  expect(() => workerSettings({ [name]: value })).toThrow(`${name} is "${value}". Set it to a whole number from`);
});
