// deploy/nginx.conf in a real nginx, with only its addresses and its certificate replaced.
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:https';
import { text } from 'node:stream/consumers';
import WebSocket from 'ws';
import { DEFAULT_LIMITS } from '../../src/api/server/limits';
import { serverSettings } from '../../src/cli/environment';
import { freePort } from '../../src/db/embedded/free-port';
import { packagePath } from '../../src/paths';
import { startApp } from '../support/app';
import { describeWithPrograms, makeCertificate, startDaemon } from '../support/daemon';

const NGINX = '/usr/sbin/nginx';
const QUERY = '{ viewer { isAdmin } }';

describeWithPrograms([NGINX], 'behind the nginx example', () => {
  let app, folder, port, tls, stop;

  beforeAll(async () => {
    const { clientAddress } = serverSettings({ AIRCORE_TRUSTED_PROXIES: '127.0.0.1' });
    app = await startApp({ clientAddress, limits: { failedSignInsPerMinute: 1 } });
    // Under root, nginx's workers run as "nobody" and must reach their temporary files.
    folder = mkdtempSync('/tmp/aircore-nginx-');
    chmodSync(folder, 0o755);
    port = await freePort();
    const { certificate, key } = makeCertificate(folder);
    tls = { ca: readFileSync(certificate), servername: 'localhost' };
    const site = readFileSync(packagePath('deploy/nginx.conf'), 'utf8')
      .replace('127.0.0.1:4000', new URL(app.url).host)
      .replace('listen 443', `listen 127.0.0.1:${port}`)
      .replace('/etc/ssl/certs/aircore.pem', certificate)
      .replace('/etc/ssl/private/aircore.key', key);
    const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((use) => `${use}_temp_path ${use};`);
    const whole = `daemon off; pid pid; events {} http { access_log off; ${temporary.join(' ')}\n${site} }`;
    writeFileSync(`${folder}/nginx.conf`, whole);
    stop = await startDaemon(NGINX, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], port);
  });
  afterAll(async () => {
    await stop?.();
    await app.stop();
    rmSync(folder, { recursive: true });
  });

  function send(path, body?, { token = app.token, headers = {}, ...options } = {}) {
    const all = { authorization: `Bearer ${token}`, 'content-type': 'application/json', ...headers };
    const method = body ? 'POST' : 'GET';
    return new Promise((resolve, reject) => {
      request({ host: '127.0.0.1', port, path, method, headers: all, ...tls, ...options }, async (response) =>
        resolve([response.statusCode, await text(response)]),
      )
        .on('error', reject)
        .end(body && JSON.stringify(body));
    });
  }
  const padded = (bytes) => ({ query: QUERY, variables: { padding: 'x'.repeat(bytes) } });

  test('a body up to Aircore’s limit passes, and Aircore explains one just above it', async () => {
    const { bodyBytes } = DEFAULT_LIMITS;
    expect(await send('/graphql', padded(bodyBytes - 100))).toEqual([200, expect.stringContaining('"isAdmin":true')]);
    expect(await send('/graphql', padded(bodyBytes))).toEqual([413, expect.stringContaining('LIMIT_EXCEEDED')]);
  });

  test('WebSockets pass', async () => {
    class Trusting extends WebSocket {
      constructor(url, protocol) {
        super(url, protocol, tls);
      }
    }
    const socket = app.socket({ url: `wss://127.0.0.1:${port}/graphql`, webSocketImpl: Trusting });
    expect((await socket.iterate({ query: QUERY }).next()).value).toEqual({ data: { viewer: { isAdmin: true } } });
    await socket.dispose();
  });

  test('failed sign-ins count against the client, whatever address it claims', async () => {
    const fail = async (localAddress, claimed) =>
      (await send('/graphql', padded(0), { token: 'wrong', localAddress, headers: { 'x-forwarded-for': claimed } }))[0];
    expect(await fail('127.0.0.2', '192.0.2.1')).toBe(401);
    expect(await fail('127.0.0.3', '192.0.2.1')).toBe(401);
    expect(await fail('127.0.0.2', '192.0.2.2')).toBe(429);
  });

  test('health is shown, and metrics are not', async () => {
    expect(await send('/healthz')).toEqual([200, 'ready\n']);
    for (const path of ['/metrics', '/METRICS/']) expect((await send(path))[0]).toBe(404);
  });
});
