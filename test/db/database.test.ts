import { connect } from '../../src/db/connect';
import { isConnectionLost } from '../../src/db/connection-lost';
import { administer, urlOfDatabase } from '../support/administer';
import { describeWithOutsideServer, startOutsideServer } from '../support/outside-server';
import { until } from '../support/process';

const failureOf = (promise) => promise.then(() => new Error('It did not fail.')).catch((error) => error);

describeWithOutsideServer('on an outside PostgreSQL 15', () => {
  let server, database;
  beforeAll(async () => {
    server = await startOutsideServer();
    database = await connect({ databaseUrl: server.url, dataDir: '' });
  });
  afterAll(async () => {
    await database?.close();
    await server?.close();
  });

  test('times are right and JIT is off, whatever the server is set to', async () => {
    const createdAt = new Date('2024-03-04T23:30:00.123Z');
    const project = await database.prisma.project.create({ data: { name: 'a', createdAt } });
    const { rows } = await database.pool.query(
      "SELECT extract(epoch FROM created_at)::float8 * 1000 AS ms, current_setting('jit') AS jit FROM projects",
    );
    expect([project.createdAt, rows]).toEqual([createdAt, [{ ms: createdAt.getTime(), jit: 'off' }]]);
  });

  test('a user who may not create tables is told the mend', async () => {
    await administer(server.adminUrl, 'CREATE DATABASE not_ours');
    await expect(connect({ databaseUrl: urlOfDatabase(server.url, 'not_ours'), dataDir: '' })).rejects.toThrow(
      /permission denied.*Make the user in DATABASE_URL the owner of the database\.$/,
    );
  });

  test('faults in a query do not count as a lost connection', async () => {
    const { prisma, pool } = database;
    const failures = await Promise.all(
      [
        pool.query('SELECT 1 / 0'),
        prisma.$queryRaw`SELECT nothing`,
        prisma.user.createMany({ data: Array(2).fill({ name: 'a', nameKey: 'a' }) }),
        prisma.user.findFirstOrThrow(),
      ].map(failureOf),
    );
    expect(failures.map(({ code }) => code)).toEqual(['22012', 'P2010', 'P2002', 'P2025']);
    expect([...failures, undefined, 'text', new Error('other')].filter(isConnectionLost)).toEqual([]);
  });

  test.each(['fast', 'immediate'])(
    'all carries on after a stop in %s mode, whose errors count as lost',
    async (mode) => {
      const { prisma, pool, notifications } = database;
      const heard = [];
      const leave = notifications.subscribe('news', (payload) => heard.push(payload));
      await until(() => heard.length === 1);

      let resume;
      const stopped = new Promise((resolve) => (resume = resolve));
      const idleTransaction = (next) =>
        prisma.$transaction(async (transaction) => {
          await transaction.project.count();
          await stopped;
          await next(transaction);
        });
      const checkedOut = await pool.connect();
      const underWay = [
        pool.query('SELECT pg_sleep(100)'),
        prisma.$executeRaw`SELECT pg_sleep(100)`,
        prisma.$transaction((transaction) => transaction.$executeRaw`SELECT pg_sleep(100)`),
        idleTransaction((transaction) => transaction.project.count()),
        idleTransaction(() => {}),
      ].map(failureOf);
      const busy = "SELECT FROM pg_stat_activity WHERE wait_event = 'PgSleep' OR state = 'idle in transaction'";
      await until(async () => (await pool.query(busy)).rowCount === underWay.length);

      await server.stop(mode);
      resume();
      const whileDown = [
        checkedOut.query('SELECT 1'),
        pool.query('SELECT 1'),
        prisma.project.count(),
        prisma.$queryRaw`SELECT 1`,
        prisma.$transaction((transaction) => transaction.project.count()),
      ].map(failureOf);
      const failures = await Promise.all([...underWay, ...whileDown]);
      checkedOut.release();
      await server.start();
      expect(failures.filter((failure) => !isConnectionLost(failure))).toEqual([]);

      await until(() => heard.length === 2);
      await prisma.$executeRaw`SELECT pg_notify('news', 'back')`;
      await until(() => heard.length === 3);
      expect(heard).toEqual([undefined, undefined, 'back']);
      expect(pool.totalCount).toBe(pool.idleCount);
      leave();
    },
  );
});
