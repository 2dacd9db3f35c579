import { startRelay } from '../../bench/soak/relay';
import { isConnectionLost } from '../../src/db/connection-lost';
import { openDatabase } from '../../src/db/database';
import { createTestDatabase } from '../support/database';
import { until } from '../support/process';

let direct, relay, database;
beforeAll(async () => {
  direct = await createTestDatabase();
  relay = await startRelay(direct.url);
  database = openDatabase(relay.url);
});
afterAll(async () => {
  await database.close();
  relay.stop();
  await direct.close();
});

test('silent connections are replaced and their locks freed, while a slow statement is left to finish', async () => {
  const { prisma, pool, notifications } = database;
  const heard = [];
  notifications.subscribe('news', (payload) => heard.push(payload));
  await until(() => heard.length === 1);
  const locker = await pool.connect();
  await locker.query('BEGIN; LOCK projects');
  await Promise.all(Array.from({ length: 10 }, () => pool.query('SELECT pg_sleep(0.1)')));

  relay.silence();
  const underWay = [pool.query('SELECT 1'), prisma.user.count(), prisma.$transaction((each) => each.user.count())];
  const waitingForLock = direct.prisma.project.count().then((count) => count);
  const slow = direct.pool.query('SELECT pg_sleep(4.5)');
  const failures = await Promise.all(underWay.map((query) => query.then(() => 'answered', isConnectionLost)));
  expect(failures).toEqual([true, true, true]);
  locker.release();

  expect([await waitingForLock, await prisma.user.count(), (await slow).rowCount]).toEqual([0, 0, 1]);
  await until(() => heard.length === 2);
  await direct.pool.query("NOTIFY news, 'back'");
  await until(() => heard.includes('back'));
});
