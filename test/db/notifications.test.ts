import { log } from '../../src/log';
import { createBlankDatabase } from '../support/database';
import { until } from '../support/process';

let database;
beforeAll(async () => (database = await createBlankDatabase()));
afterAll(() => database.close());

const notify = (channel, payload) => database.pool.query('SELECT pg_notify($1, $2)', [channel, payload]);

async function listen(channel) {
  const heard = [];
  const leave = database.notifications.subscribe(channel, (payload) => heard.push(payload));
  expect(heard).toEqual([]);
  await until(() => heard.length > 0);
  return { heard, leave };
}

describe('a listener', () => {
  test('is told when listening begins, then hears its own channel until it leaves', async () => {
    const early = await listen('Runs "1"');
    const late = await listen('Runs "1"');
    const other = await listen('other');
    await notify('Runs "1"', 'a');
    await until(() => late.heard.length === 2);
    early.leave();
    await notify('Runs "1"', '');
    await until(() => late.heard.length === 3);
    expect([early.heard, late.heard, other.heard]).toEqual([[undefined, 'a'], [undefined, 'a', ''], [undefined]]);
  });

  test('hears a channel that was given up a moment ago', async () => {
    (await listen('again')).leave();
    const { heard } = await listen('again');
    await notify('again', 'b');
    await until(() => heard.length === 2);
    expect(heard).toEqual([undefined, 'b']);
  });

  test('is not harmed by another that throws', async () => {
    const logged = jest.spyOn(log, 'error').mockImplementation(() => {});
    database.notifications.subscribe('shared', (payload) => {
      if (payload) throw new Error('broken');
    });
    const { heard } = await listen('shared');
    await notify('shared', 'c');
    await until(() => heard.length === 2);
    expect(heard).toEqual([undefined, 'c']);
    expect(logged).toHaveBeenCalledTimes(1);
  });

  test('is told again when the one connection was cut, and hears what follows', async () => {
    const { heard } = await listen('cut');
    const { rowCount } = await database.pool.query(`
      SELECT pg_terminate_backend(pid) FROM pg_stat_activity
      WHERE datname = current_database() AND query ~ '^(LISTEN|SELECT 1$)'`);
    expect(rowCount).toBe(1);
    await until(() => heard.length === 2);
    await notify('cut', 'd');
    await until(() => heard.length === 3);
    expect(heard).toEqual([undefined, undefined, 'd']);
  });
});
