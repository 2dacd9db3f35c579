import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { administer } from '../support/administer';
import { describeWithOutsideServer, startOutsideServer } from '../support/outside-server';
import { cleanUp, runAircore, scratchFolder, spawnServer } from '../support/process';

const FRONT =
  'query ($id: ID!) { run(id: $id) { front { massKg lossW sheet { encapsulations { layers { turns currentA } } } } } }';

afterAll(cleanUp);

describeWithOutsideServer('moving from the embedded database to PostgreSQL 15', () => {
  let outside;
  beforeAll(async () => (outside = await startOutsideServer()));
  afterAll(async () => {
    await cleanUp();
    await outside?.close();
  });

  test('a backup taken in mid-run restores, and the run ends there exactly as it does here', async () => {
    const file = path.join(scratchFolder(), 'aircore.backup.gz');
    const first = await spawnServer();
    const specificationId = await first.specify({ rating: { powerKvar: 50, voltageV: 317.5 } }, { name: '电抗器' });
    const id = await first.startRun(specificationId, {
      searchSpace: 'BALANCED',
      populationSize: 30,
      generations: 300,
      archiveSize: 10,
      seed: 1,
    });
    await first.follow(id, { until: ({ generation }) => generation?.number >= 5 });
    // Paused, so that the run is surely still under way however long the command takes to start.
    first.child.kill('SIGSTOP');
    const backup = await runAircore(['backup', file], { AIRCORE_DATA_DIR: first.dataDir });
    first.child.kill('SIGCONT');
    expect(backup).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Wrote \d+ rows to /) });
    const events = await first.follow(id);

    const env = { DATABASE_URL: outside.url };
    const cutOff = path.join(scratchFolder(), 'cut.gz');
    writeFileSync(cutOff, readFileSync(file).subarray(0, -20));
    expect(await runAircore(['restore', cutOff], env)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^aircore: .*cut off.*\n$/),
    });
    expect(await runAircore(['restore', file], env)).toMatchObject({ code: 0, stderr: '' });
    expect(await administer(outside.url, 'SELECT status FROM runs')).toEqual([{ status: 'RUNNING' }]);

    const second = await spawnServer({ ...env, AIRCORE_HEARTBEAT_MS: '200' });
    const generationsOf = (all) => all.flatMap(({ generation }) => generation ?? []);
    expect(generationsOf(await second.follow(id))).toEqual(generationsOf(events));
    expect(await second.gql(FRONT, { id })).toEqual(await first.gql(FRONT, { id }));
    expect(await runAircore(['restore', file], env)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/not empty/),
    });
  });
});

test('neither a backup in the wrong folder nor the restore of a foreign file makes a database', async () => {
  const env = { AIRCORE_DATA_DIR: path.join(scratchFolder(), 'data') };
  const backup = await runAircore(['backup', `${env.AIRCORE_DATA_DIR}.gz`], env);
  expect(backup).toMatchObject({ code: 1, stderr: expect.stringMatching(/^aircore: There is no database in .*\n$/) });
  const restore = await runAircore(['restore', __filename], env);
  expect(restore).toMatchObject({ code: 1, stderr: expect.stringMatching(/is not an Aircore backup/) });
  expect(existsSync(env.AIRCORE_DATA_DIR)).toBe(false);
});
