// Two servers and two workers, as real processes on one database.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { killDatabase } from '../../../bench/soak/faults';
import { connect } from '../../../src/db/connect';
import { createTestDatabase } from '../../support/database';
import { describeWithOutsideServer, startOutsideServer } from '../../support/outside-server';
import { cleanUp, runAircore, scratchFolder, spawnAircore, spawnServer, until } from '../../support/process';
import { cancel, closeTo, ENDLESS, holdEndings, holdMidway, LONG, RATED, readRun, runRow } from '../support';
import { releaseHolds, SHORT, undisturbed } from '../support';

const HEARTBEAT_MS = 200;
const WORKER_ENV = { AIRCORE_HEARTBEAT_MS: String(HEARTBEAT_MS), AIRCORE_THREADS: '1' };

let expected;
beforeAll(async () => (expected = await undisturbed(LONG)));
afterEach(releaseHolds);
afterAll(cleanUp);

async function expectUndisturbedResult(server, id, stream = server.follow(id)) {
  expect(await stream).toEqual(expected.events);
  expect((await readRun(server, id, 'front { massKg lossW }')).front).toEqual(expected.front);
}

async function startEmbedded() {
  const dataDir = scratchFolder();
  const database = await connect({ dataDir });
  return { database, crash: () => killDatabase({ dataDir, database }), close: () => database.close() };
}

async function startOutside() {
  const server = await startOutsideServer();
  const database = await connect({ databaseUrl: server.url, dataDir: '' });
  const crash = async () => {
    await server.stop('immediate');
    // Longer than a lease, so that every lease has ended when it is back.
    await new Promise((resolve) => setTimeout(resolve, 7 * HEARTBEAT_MS));
    await server.start();
  };
  return { database, crash, close: () => database.close().finally(server.close) };
}

function survivalTests(startPostgres, { everySignal }) {
  let postgres, database, first, second, specificationId;
  const workers = [];

  async function addWorker() {
    const env = { ...WORKER_ENV, DATABASE_URL: database.url, AIRCORE_LOG_LEVEL: 'debug' };
    const worker = spawnAircore(['worker', '--port', '0'], env);
    await until(() => worker.output.stdout.includes('ready'), 'the worker to start');
    workers.push(worker);
  }

  /** Takes the worker that has the run out of the list, so that the test may do with it what it likes. */
  async function takeWorkerOf(id) {
    const { attempt } = await runRow(database, id);
    const took = ({ output }) => output.stderr.includes(`"runId":"${id}","attempt":${attempt},"msg":"Took a run."`);
    return workers.splice(workers.indexOf(await until(() => workers.find(took))), 1)[0];
  }

  /** Started on one server and followed on the other. It waits in a write, which no sweep disturbs, until released. */
  async function startHeldRun(holdRuns = holdMidway) {
    const hold = await holdRuns(database.pool);
    const id = await first.startRun(specificationId, LONG);
    const stream = second.follow(id);
    await Promise.all([hold.untilOneWaits(), second.follow(id, { until: () => true })]);
    return { stream, hold, ...(await runRow(database, id)) };
  }

  beforeAll(async () => {
    postgres = await startPostgres();
    database = postgres.database;
    const serve = () => spawnServer({ DATABASE_URL: database.url }, ['--no-worker']);
    [first, second] = await Promise.all([serve(), serve()]);
    specificationId = await first.specify(RATED);
  });
  beforeEach(() => Promise.all(Array.from({ length: 2 - workers.length }, addWorker)));
  afterAll(async () => {
    await Promise.all([first, second, ...workers].map((process) => process.stop()));
    await postgres.close();
  });

  test('a run and its open subscription carry on through a crash of the database', async () => {
    const { id, stream, hold } = await startHeldRun();
    await postgres.crash();
    await hold.broken;
    releaseHolds();
    await expectUndisturbedResult(second, id, stream);
    expect(workers.map(({ child }) => child.exitCode)).toEqual([null, null]);
    await first.optimize(specificationId, SHORT);
  });

  test('after kill -9 of its worker, a run ends on the other as if nothing had happened', async () => {
    const { id, stream, attempt } = await startHeldRun();
    await (await takeWorkerOf(id)).stop('SIGKILL');
    releaseHolds();
    await expectUndisturbedResult(first, id, stream);
    expect((await runRow(database, id)).attempt).toBeGreaterThan(attempt);
  });

  if (!everySignal) return;

  test('a paused worker loses its run, and writes nothing when it wakes', async () => {
    const { id, stream, attempt } = await startHeldRun();
    const paused = await takeWorkerOf(id);
    paused.child.kill('SIGSTOP');
    releaseHolds();
    await expectUndisturbedResult(first, id, stream);

    const before = await runRow(database, id);
    paused.child.kill('SIGCONT');
    const refusal = `"runId":"${id}","attempt":${attempt},"outcome":"taken_away"`;
    await until(() => paused.output.stderr.includes(refusal), 'the worker to meet the fence');
    expect(await runRow(database, id)).toEqual(before);
    await expectUndisturbedResult(first, id);
    workers.push(paused);
  });

  test('a worker that is paused while it stores the front holds nothing up, and doubles nothing', async () => {
    const { id, stream, attempt } = await startHeldRun(holdEndings);
    const paused = await takeWorkerOf(id);
    paused.child.kill('SIGSTOP');
    releaseHolds();
    await expectUndisturbedResult(first, id, stream);
    paused.child.kill('SIGCONT');
    await until(() => paused.output.stderr.includes(`"runId":"${id}","attempt":${attempt},"outcome"`));
    await expectUndisturbedResult(first, id);
    workers.push(paused);
  });

  test('a run is cancelled with its front while no worker answers', async () => {
    const id = await first.startRun(specificationId, ENDLESS);
    await first.follow(id, { until: (event) => event.generation.archive.length > 0 });
    for (const { child } of workers) child.kill('SIGSTOP');
    const run = await cancel(second, id, 'status front { massKg lossW } latestGeneration { archive { massKg lossW } }');
    for (const { child } of workers) child.kill('SIGCONT');
    expect(run).toMatchObject({ status: 'CANCELLED', front: closeTo(run.latestGeneration.archive) });
  });

  test('a worker reports its readiness and its metrics on the port it is given', async () => {
    const [, url] = /(http\S+)\/metrics/.exec(workers[0].output.stdout);
    expect((await fetch(`${url}/healthz`)).status).toBe(200);
    expect(await (await fetch(`${url}/metrics`)).text()).toMatch(/^aircore_runs_active \d/m);
  });

  test('SIGTERM hands the run to the other worker, and exits cleanly', async () => {
    const { id, stream, attempt } = await startHeldRun();
    const leaving = await takeWorkerOf(id);
    const stopped = leaving.stop();
    await until(() => leaving.output.stderr.includes('"msg":"Stopping"'));
    releaseHolds();
    const { code, stderr } = await stopped;
    expect(code).toBe(0);
    expect(stderr).toContain(`"runId":"${id}","attempt":${attempt},"outcome":"handed_back"`);
    await expectUndisturbedResult(first, id, stream);
  });
}

describe('on the embedded PostgreSQL', () => survivalTests(startEmbedded, { everySignal: true }));

describeWithOutsideServer('on PostgreSQL 15', () => survivalTests(startOutside, { everySignal: false }));

test('after kill -9 of a server that computes its own runs, the next start ends them as if nothing had happened', async () => {
  const database = await createTestDatabase();
  const serve = () => spawnServer({ ...WORKER_ENV, DATABASE_URL: database.url });
  const killed = await serve();
  const hold = await holdMidway(database.pool);
  const id = await killed.startRun(await killed.specify(RATED), LONG);
  await hold.untilOneWaits();
  await killed.stop('SIGKILL');
  releaseHolds();
  const next = await serve();
  await expectUndisturbedResult(next, id);
  await next.stop();
  await database.close();
});

test('a worker on a busy port names its option', async () => {
  const taken = createServer();
  await once(taken.listen(0, '127.0.0.1'), 'listening');
  const env = { DATABASE_URL: process.env.AIRCORE_TEST_SERVER };
  const { code, stderr } = await runAircore(['worker', '--port', String(taken.address().port)], env);
  taken.close();
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringMatching(/is in use.* or set --port\.\n$/) });
});

test('a worker without DATABASE_URL says what to set', async () => {
  const { code, stderr } = await runAircore(['worker']);
  expect({ code, stderr }).toEqual({
    code: 1,
    stderr: expect.stringMatching(/^aircore: DATABASE_URL is not set.*\n$/),
  });
});
