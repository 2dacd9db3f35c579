// A real PgBouncer before the tests' server. It also ends TLS, with a certificate of its own making.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { checkServer } from '../../src/db/check-server';
import { connect } from '../../src/db/connect';
import { handOver, serverAccount } from '../../src/db/embedded/account';
import { freePort } from '../../src/db/embedded/free-port';
import { describeWithPrograms, makeCertificate, startDaemon } from '../support/daemon';
import { createBlankDatabase } from '../support/database';

const PGBOUNCER = '/usr/sbin/pgbouncer';

describeWithPrograms([PGBOUNCER], 'behind PgBouncer', () => {
  let database, folder, port, certificate, stop;
  const urlOf = (pool, search = '', hostname = 'localhost') =>
    Object.assign(new URL(database.url), { hostname, port, pathname: `/${pool}`, search }).href;

  beforeAll(async () => {
    database = await createBlankDatabase();
    // TMPDIR may be closed to the account that root has to lend PgBouncer.
    folder = mkdtempSync('/tmp/aircore-pgbouncer-');
    port = await freePort();
    const server = new URL(database.url);
    const target = `host=${server.hostname} port=${server.port} dbname=${server.pathname.slice(1)}`;
    const tls = makeCertificate(folder);
    certificate = tls.certificate;
    writeFileSync(`${folder}/users`, `"${server.username}" "${server.password}"\n`);
    const settings = [
      '[databases]',
      ...['session', 'transaction', 'statement'].map((mode) => `${mode} = ${target} pool_mode=${mode}`),
      '[pgbouncer]',
      `listen_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =`,
      'auth_type = scram-sha-256\nauth_file = users\nserver_reset_query =',
      `client_tls_sslmode = allow\nclient_tls_cert_file = ${certificate}\nclient_tls_key_file = ${tls.key}`,
    ];
    writeFileSync(`${folder}/pgbouncer.ini`, settings.join('\n'));
    const account = serverAccount(folder);
    handOver(folder, account);
    stop = await startDaemon(PGBOUNCER, ['pgbouncer.ini'], port, { ...account, cwd: folder });
  });
  afterAll(async () => {
    await stop?.();
    await database.close();
    rmSync(folder, { recursive: true });
  });

  const heldLocks = async () =>
    (
      await database.pool.query(`SELECT FROM pg_locks JOIN pg_database ON pg_database.oid = database
        WHERE locktype = 'advisory' AND datname = current_database()`)
    ).rowCount;

  test.each(['transaction', 'statement'])('%s mode is refused with the remedy, and strands no lock', async (mode) => {
    await expect(connect({ databaseUrl: urlOf(mode), dataDir: '' })).rejects.toThrow(/pool_mode=session/);
    expect(await heldLocks()).toBe(0);
  });

  test('session mode works, start after start, even if the pooler does not reset its sessions', async () => {
    for (let start = 0; start < 2; start++) {
      const pooled = await connect({ databaseUrl: urlOf('session'), dataDir: '' });
      expect(await pooled.prisma.user.count().finally(pooled.close)).toBe(0);
      expect(await heldLocks()).toBe(0);
    }
  });

  test.each(['prefer', 'require', 'verify-full'])(
    'sslmode=%s verifies, and its refusal names remedies',
    async (mode) => {
      await expect(checkServer(urlOf('session', `sslmode=${mode}`))).rejects.toThrow(
        /not trusted \(.*self.signed.*\)\. Add sslrootcert=FILE .* write sslmode=no-verify\.$/,
      );
    },
  );

  test('both remedies work, and a certificate for another name is still refused', async () => {
    const trusting = `sslmode=require&sslrootcert=${certificate}`;
    for (const search of [trusting, 'sslmode=no-verify', 'uselibpqcompat=true&sslmode=require']) {
      await expect(checkServer(urlOf('session', search))).resolves.toBeUndefined();
    }
    await expect(checkServer(urlOf('session', trusting, '127.0.0.1'))).rejects.toThrow(/certificate for another name/);
  });
});
