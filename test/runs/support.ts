import { resolveRequirements } from '../../src/reactor/requirements';
import { packCheckpoint } from '../../src/runs/formats';
import { createSearch, evaluateHere, resolveSettings } from '../../src/search';
import { workerSettings } from '../../src/runs/worker/settings';
import { until } from '../support/process';

export const RATED = { rating: { powerKvar: 50, voltageV: 317.5 } };

/** A run of a few milliseconds that finds a front. */
export const SHORT = { searchSpace: 'BALANCED', populationSize: 24, archiveSize: 12, generations: 8, seed: 1 };

export const LONG = { ...SHORT, generations: 160 };

/** A run that is still going when its test ends. */
export const ENDLESS = {
  searchSpace: 'BALANCED',
  populationSize: 200,
  archiveSize: 12,
  generations: 10_000,
  seed: 1,
};

export const quickWorker = (changes = {}) => ({
  ...workerSettings({ AIRCORE_THREADS: '2', AIRCORE_HEARTBEAT_MS: '100' }),
  ...changes,
});

export function planFor(settings, input = RATED) {
  const requirements = resolveRequirements(input);
  return { requirements, settings: resolveSettings(requirements, settings), seeds: [] };
}

/** A search with no threads and no database, as the measure of those with both. */
export async function searchAlone(plan) {
  const evaluate = evaluateHere(plan);
  const search = createSearch(plan);
  const generations = [];
  while (!search.finished) generations.push(await search.step(evaluate));
  return { generations, ...search.result() };
}

export const pointsOf = (designs) => designs.map(({ massKg, lossW }) => ({ massKg, lossW }));

/** A cancelled run's sheets may differ from its last archive in the last digits, as the kernel sums in another order. */
export const closeTo = (points) =>
  points.map(({ massKg, lossW }) => ({ massKg: expect.closeTo(massKg, 6), lossW: expect.closeTo(lossW, 6) }));

/** A state whose next generation needs more memory than a small thread has. */
export async function greedyCheckpoint(plan) {
  const evaluate = evaluateHere(plan);
  const search = createSearch(plan);
  await search.step(evaluate);
  const saved = search.save();
  saved.optimizer.settings.populationSize = 5_000_000;
  return packCheckpoint(saved);
}

export const generationsOf = (events) => events.flatMap((event) => event.generation ?? []);

export const runRow = (database, id) => database.prisma.run.findUniqueOrThrow({ where: { id } });

export const untilStatus = (database, id, status) =>
  until(async () => (await runRow(database, id)).status === status, `the run to be ${status}`);

export const readRun = (client, id, fields) => client.gql(`query ($id: ID!) { run(id: $id) { ${fields} } }`, { id });

export const cancel = (client, id, fields = 'status') =>
  client.gql(`mutation ($id: ID!) { cancelRun(id: $id) { ${fields} } }`, { id });

const holders = new Set();

/** For `afterEach`, so that a test that fails does not hold up the next. */
export function releaseHolds() {
  for (const session of holders) session.release(true);
  holders.clear();
}

/** Takes a lock that runs will wait for, until `releaseHolds` is called or the database dies. */
async function hold(pool, statement) {
  const session = await pool.connect();
  holders.add(session);
  await session.query(`BEGIN; ${statement}`);
  const blocked = () =>
    pool.query('SELECT FROM pg_locks WHERE NOT granted AND $1 = ANY (pg_blocking_pids(pid))', [session.processID]);
  return {
    untilOneWaits: () => until(async () => (await blocked()).rowCount > 0, 'a run to reach the hold'),
    broken: new Promise((resolve) => session.once('error', resolve)),
  };
}

/** Keeps every run from storing its front, and so from ending. */
export const holdEndings = (pool) => hold(pool, 'LOCK TABLE designs IN SHARE MODE');

/** Keeps every run from storing generation 20. A thread computes less than 130 ahead, so a LONG run stops midway. */
export async function holdMidway(pool) {
  await pool.query(`
    CREATE OR REPLACE FUNCTION wait() RETURNS trigger LANGUAGE plpgsql
      AS $$ BEGIN PERFORM pg_advisory_xact_lock_shared(20); RETURN NEW; END $$;
    CREATE OR REPLACE TRIGGER wait BEFORE INSERT ON generations FOR EACH ROW WHEN (NEW.number = 20)
      EXECUTE FUNCTION wait()`);
  return hold(pool, 'SELECT pg_advisory_xact_lock(20)');
}

/** What the stream and the front of a run must be, whatever happens to it. */
export async function undisturbed(settings) {
  const { generations, front } = await searchAlone(planFor(settings));
  const briefly = ({ number, evaluations, archive }) => ({ number, evaluations, archive: pointsOf(archive) });
  const events = generations.map((generation) => ({ status: 'RUNNING', generation: briefly(generation) }));
  return { events: [...events, { status: 'COMPLETED', generation: null }], front: pointsOf(front) };
}
