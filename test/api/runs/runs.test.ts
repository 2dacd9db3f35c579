import { diagnosisText } from '../../../src/search';
import { startApp } from '../../support/app';
import { until } from '../../support/process';
import {
  cancel,
  closeTo,
  ENDLESS,
  generationsOf,
  planFor,
  pointsOf,
  RATED,
  readRun,
  searchAlone,
  SHORT,
} from '../../runs/support';

let app, projectId, specificationId;
beforeAll(async () => {
  app = await startApp({ worker: true });
  projectId = await app.createProject();
  specificationId = await app.specify(RATED, { projectId });
});
afterAll(() => app.stop());

const EXTEND =
  'mutation ($id: ID!, $more: Int!, $key: String) { extendRun(id: $id, generations: $more, idempotencyKey: $key) { id } }';
const FRONT = 'front { massKg lossW }';

describe('a run', () => {
  test('streams and stores exactly what the search reports', async () => {
    const alone = await searchAlone(planFor(SHORT));
    const id = await app.startRun(specificationId, SHORT);
    const generation = `number evaluations hypervolume spacing feasibleShare
      archive { massKg lossW encapsulationCount layerCount innerDiameterMm meanWireDiameterMm }`;
    const events = await app.subscribe(
      `subscription ($id: ID!) { runProgress(runId: $id) { status generation { ${generation} } } }`,
      { id },
    );
    expect(events.map(({ status }) => status)).toEqual([...alone.generations.map(() => 'RUNNING'), 'COMPLETED']);
    expect(alone.generations).toMatchObject(generationsOf(events));

    const fields = `progress diagnosis startedBy { id } specification { id } hypervolumeReference { massKg lossW } ${FRONT}
      latestGeneration { ${generation} } generations(afterGeneration: 2, first: 3) { ${generation} }`;
    expect(await readRun(app, id, fields)).toEqual({
      progress: 1,
      diagnosis: diagnosisText(alone.findings),
      startedBy: { id: app.userId },
      specification: { id: specificationId },
      hypervolumeReference: alone.generations.at(-1).hypervolumeReference,
      front: pointsOf(alone.front),
      latestGeneration: generationsOf(events).at(-1),
      generations: generationsOf(events).slice(3, 6),
    });
  });

  test('records the seed that it drew and the bounds that it derived, which repeat it', async () => {
    const id = await app.optimize(specificationId, { ...SHORT, seed: null });
    const range = '{ min max }';
    const bounds = `bounds { encapsulationCount ${range} innerDiameterMm ${range} meanWireDiameterMm ${range} strands ${range} }`;
    const { seed, settings, front } = await readRun(
      app,
      id,
      `seed ${FRONT} settings { algorithm searchSpace populationSize archiveSize generations seed ${bounds} operators { crossoverProbability } }`,
    );
    expect(settings.seed).toBe(seed);
    expect(await readRun(app, await app.optimize(specificationId, settings), FRONT)).toEqual({ front });
  });

  test('that finds nothing feasible completes with an empty front and a diagnosis', async () => {
    const impossible = await app.specify({ ...RATED, limits: { maxTemperatureRiseK: 1 } }, { projectId });
    const run = await readRun(
      app,
      await app.optimize(impossible, SHORT),
      `${FRONT} diagnosis hypervolumeReference { massKg }`,
    );
    expect(run).toEqual({ front: [], diagnosis: expect.stringMatching(/temperature/i), hypervolumeReference: null });
  });

  test('can be named and archived, and is then listed only on request', async () => {
    const own = await app.specify(RATED, { projectId });
    const ids = [await app.optimize(own, SHORT), await app.optimize(own, SHORT)];
    const update =
      'mutation ($id: ID!, $input: UpdateRunInput!) { updateRun(id: $id, input: $input) { name archivedAt } }';
    await app.gql(update, { id: ids[0], input: { name: ' First ' } });
    expect(await app.gql(update, { id: ids[0], input: { archived: true } })).toEqual({
      name: 'First',
      archivedAt: expect.any(String),
    });
    const lists = await app.gql(
      'query ($own: ID!) { specification(id: $own) { open: runs { nodes { id } } all: runs(includeArchived: true) { nodes { id } } } }',
      { own },
    );
    expect(lists).toEqual({ open: { nodes: [{ id: ids[1] }] }, all: { nodes: [{ id: ids[1] }, { id: ids[0] }] } });
    expect(await app.gql(update, { id: ids[0], input: { name: null, archived: false } })).toEqual({
      name: null,
      archivedAt: null,
    });
  });

  test('takes as many SQL statements in a page of six as alone', async () => {
    const own = await app.specify(RATED, { projectId });
    await Promise.all(Array.from({ length: 6 }, () => app.optimize(own, SHORT)));
    const statements = async (first) => {
      const spy = jest.spyOn(app.database.pool, 'query');
      await app.gql(
        `query ($own: ID!, $first: Int!) { specification(id: $own) { runs(first: $first) { nodes { progress startedBy { id }
          specification { id } latestGeneration { number } generations { number } seedDesigns { id } extendedFrom { id } } } } }`,
        { own, first },
      );
      const { length } = spy.mock.calls;
      spy.mockRestore();
      return length;
    };
    const alone = await statements(1);
    expect(alone).toBeGreaterThan(3);
    expect(await statements(6)).toBeLessThanOrEqual(alone);
  });

  test('refuses a page of generations past the limit', async () => {
    const id = await app.optimize(specificationId, SHORT);
    const refusal = await app.refusal('query ($id: ID!) { run(id: $id) { generations(first: 501) { number } } }', {
      id,
    });
    expect(refusal).toMatchObject({ code: 'LIMIT_EXCEEDED', field: 'first' });
  });
});

describe('cancelling', () => {
  test('keeps the last stored archive as the front, ends the stream and frees the thread', async () => {
    const id = await app.startRun(specificationId, ENDLESS);
    const stream = app.follow(id);
    await app.follow(id, { until: (event) => event.generation.archive.length > 1 });
    const answers = await Promise.all([1, 2, 3].map(() => cancel(app, id, `status progress ${FRONT}`)));
    const events = await stream;
    const last = generationsOf(events).at(-1);
    expect(events.at(-1)).toEqual({ status: 'CANCELLED', generation: null });
    for (const answer of answers) {
      expect(answer).toEqual({
        status: 'CANCELLED',
        progress: last.number / ENDLESS.generations,
        front: closeTo(last.archive),
      });
    }
    await until(async () => /^aircore_runs_active 0$/m.test(await (await fetch(`${app.url}/metrics`)).text()));
  });

  test('leaves a completed run as it is', async () => {
    expect(await cancel(app, await app.optimize(specificationId, SHORT))).toEqual({ status: 'COMPLETED' });
  });
});

describe('extending', () => {
  test('makes a new run that holds the old generations and goes on from the last', async () => {
    const id = await app.optimize(specificationId, SHORT);
    const fields = `${FRONT} hypervolumeReference { massKg lossW } latestGeneration { hypervolume }`;
    const before = await readRun(app, id, fields);
    const extension = (await app.gql(EXTEND, { id, more: 30, key: 'more' })).id;
    const generations = generationsOf(await app.follow(extension));

    expect(generations.map(({ number }) => number)).toEqual([...Array(SHORT.generations + 31).keys()]);
    expect(generations.slice(0, SHORT.generations + 1)).toEqual(generationsOf(await app.follow(id)));
    const after = await readRun(app, extension, `${fields} extendedFrom { id } settings { generations }`);
    expect(after).toMatchObject({
      front: generations.at(-1).archive,
      hypervolumeReference: before.hypervolumeReference,
      extendedFrom: { id },
      settings: { generations: SHORT.generations + 30 },
    });
    expect(after.latestGeneration.hypervolume).toBeGreaterThan(before.latestGeneration.hypervolume);
    expect(await readRun(app, id, fields)).toEqual(before);
    expect(await app.gql(EXTEND, { id, more: 30, key: 'more' })).toEqual({ id: extension });
  });

  test('refuses a run that is still going, and continues it once cancelled', async () => {
    const id = await app.startRun(specificationId, ENDLESS);
    await app.follow(id, { until: () => true });
    expect(await app.refusal(EXTEND, { id, more: 1 })).toMatchObject({ code: 'CONFLICT' });
    const { latestGeneration } = await cancel(app, id, 'latestGeneration { number }');
    const events = await app.follow((await app.gql(EXTEND, { id, more: 2 })).id);
    expect(generationsOf(events).at(-1).number).toBe(latestGeneration.number + 2);
    expect(events.at(-1).status).toBe('COMPLETED');
  });

  test.each([
    [0, 'BAD_USER_INPUT'],
    [2 ** 31 - 1, 'LIMIT_EXCEEDED'],
  ])('by %d generations is refused', async (more, code) => {
    const id = await app.optimize(specificationId, SHORT);
    expect(await app.refusal(EXTEND, { id, more })).toMatchObject({ code, field: 'generations' });
  });
});

test('history seeds are those that the starter can see, and are shown only to those who can see them', async () => {
  const rated = (powerKvar) => ({ rating: { powerKvar, voltageV: 11_000 } });
  const [starter, colleague] = [await app.createUser(), await app.createUser()];
  await app.optimize(await app.specify(rated(3000)), SHORT);
  const past = await starter.specify(rated(2500));
  await starter.optimize(past, SHORT);
  const shared = await starter.createProject();
  await starter.setMember(shared, colleague.userId, 'VIEWER');
  const current = await starter.specify(rated(3000), { projectId: shared });

  const id = await starter.optimize(current, { ...SHORT, seedFromHistory: true });
  const { seedDesigns, front } = await readRun(starter, id, `${FRONT} seedDesigns { specification { id } }`);
  expect([...new Set(seedDesigns.map(({ specification }) => specification.id))]).toEqual([past]);
  expect(await readRun(colleague, id, 'seedDesigns { id }')).toEqual({ seedDesigns: [] });

  const { settings, historySeeds, specification } = await app.database.prisma.run.findUnique({
    where: { id },
    include: { specification: true },
  });
  const repeated = await searchAlone({ requirements: specification.requirements, settings, seeds: historySeeds });
  expect(pointsOf(repeated.front)).toEqual(front);
  expect(await readRun(starter, await starter.optimize(current, SHORT), FRONT)).not.toEqual({ front });
});
