import { unpackArchive } from '../../src/runs/formats';
import { SearchFailure, startThreads } from '../../src/runs/threads';
import { ENDLESS, greedyCheckpoint, planFor, searchAlone, SHORT } from './support';

const pools = [];
const open = (...args) => pools[pools.push(startThreads(...args)) - 1];
afterEach(() => Promise.all(pools.splice(0).map((pool) => pool.stop())));

async function collect(threads, job) {
  const batches = [];
  const result = await threads.search({ ...job, store: (batch) => void batches.push(batch) });
  const packed = batches.flatMap((batch) => batch.generations);
  return { batches, generations: packed.map((each) => ({ ...each, archive: unpackArchive(each.archive) })), ...result };
}

test.each(['BALANCED', 'PER_ENCAPSULATION'])(
  'a %s search gives the same on any number of threads',
  async (searchSpace) => {
    const plan = planFor({ ...SHORT, searchSpace, populationSize: 60, generations: 15 });
    const alone = await searchAlone(plan);
    expect(alone.front.length).toBeGreaterThan(1);
    for (const count of [1, 3]) {
      const { generations, front, findings } = await collect(open(count), { plan });
      expect({ generations, front, findings }).toEqual(alone);
    }
  },
);

test('searches side by side, and one after another, do not disturb each other', async () => {
  const threads = open(3);
  const plans = [12, 30, 50, 100].map((powerKvar) =>
    planFor({ ...SHORT, generations: 20 }, { rating: { powerKvar, voltageV: 350 } }),
  );
  for (const pair of [plans.slice(0, 2), plans.slice(2)]) {
    const results = await Promise.all(pair.map((plan) => collect(threads, { plan })));
    for (const [index, plan] of pair.entries()) expect(results[index]).toMatchObject(await searchAlone(plan));
  }
});

test('a search goes on from each of its checkpoints as if it had never stopped', async () => {
  const threads = open(2);
  const plan = planFor({ ...SHORT, generations: 150 });
  const whole = await collect(threads, { plan });
  expect(whole.batches.length).toBeGreaterThan(2);
  for (const { generations, checkpoint } of [...whole.batches.slice(0, 2), whole.batches.at(-1)]) {
    const rest = await collect(threads, { plan, checkpoint });
    expect(rest.generations).toEqual(whole.generations.slice(generations.at(-1).number + 1));
    expect(rest.front).toEqual(whole.front);
  }
});

test('a search computes ahead of a stalled store, but only by a bounded backlog', async () => {
  const threads = open(2);
  const plan = planFor({ ...SHORT, generations: 150 });
  const sizes = [];
  await threads.search({
    plan,
    async store({ generations }) {
      // Long enough for the first search to have run far ahead, if it could.
      if (sizes.push(generations.length) === 1) await collect(threads, { plan });
    },
  });
  expect(sizes[1]).toBeGreaterThan(1);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(64);
});

test('an aborted search ends with the reason, stores nothing more and frees its thread', async () => {
  const threads = open(1);
  const stop = new AbortController();
  const store = jest.fn(() => stop.abort(new Error('Enough.')));
  await expect(threads.search({ plan: planFor(ENDLESS), store, signal: stop.signal })).rejects.toThrow('Enough.');
  expect(store).toHaveBeenCalledTimes(1);
  expect((await collect(threads, { plan: planFor(SHORT) })).generations).toHaveLength(SHORT.generations + 1);
});

test('a store that fails ends the search with its error', async () => {
  const store = () => Promise.reject(new Error('The disk is full.'));
  await expect(open(1).search({ plan: planFor(ENDLESS), store })).rejects.toThrow('The disk is full.');
});

test('an error in the search is told apart from the death of its thread', async () => {
  const failure = await collect(open(1), { plan: planFor(SHORT), checkpoint: Buffer.of(200) }).catch((error) => error);
  expect(failure).toBeInstanceOf(SearchFailure);
  expect(failure.cause.code).toBe('CONFLICT');
});

test('a thread that runs out of memory ends only its own search, and is replaced', async () => {
  const threads = open(2, 32);
  const plan = planFor({ ...SHORT, generations: 20 });
  const checkpoint = await greedyCheckpoint(plan);
  const [crash, beside] = await Promise.allSettled([
    collect(threads, { plan, checkpoint }),
    collect(threads, { plan }),
  ]);
  expect(crash.reason).toMatchObject({ name: 'ThreadCrash', message: expect.stringMatching(/memory/) });
  const again = await Promise.all([collect(threads, { plan }), collect(threads, { plan })]);
  expect(again.map(({ front }) => front)).toEqual([beside.value.front, beside.value.front]);
});
