import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import WebSocket from 'ws';
import { serverSettings } from '../../../src/cli/environment';
import { startApp } from '../../support/app';
import { apiClient } from '../../support/client';

const QUERY = '{ viewer { isAdmin } }';

let app;
beforeAll(async () => {
  const { clientAddress } = serverSettings({ AIRCORE_TRUSTED_PROXIES: '127.0.0.2, 10.1.0.0/16' });
  app = await startApp({ clientAddress, limits: { failedSignInsPerMinute: 1, variableValues: 100 } });
});
afterAll(() => app.stop());

function send({ search = '', body = undefined, headers = {}, ...options }) {
  const all = { authorization: `Bearer ${app.token}`, 'content-type': 'application/json', ...headers };
  return new Promise((resolve, reject) => {
    request(`${app.url}/graphql${search}`, { method: body ? 'POST' : 'GET', headers: all, ...options }, (response) =>
      resolve(json(response)),
    )
      .on('error', reject)
      .end(body && JSON.stringify(body));
  });
}

test.each(['h2c', 'TLS/1.2'])('a request that offers an upgrade to %s is answered as plain HTTP', async (upgrade) => {
  const headers = { connection: 'Upgrade, HTTP2-Settings', upgrade, 'http2-settings': 'AAMAAABk' };
  const body = { query: QUERY, variables: { padding: 'x'.repeat(200_000) } };
  for (const options of [{ body }, { search: `?query=${encodeURIComponent(QUERY)}` }, { body }]) {
    expect(await send({ headers, ...options })).toEqual({ data: { viewer: { isAdmin: true } } });
  }
});

test.each([
  ['query', { query: `{ ${Array.from({ length: 51 }, (_, i) => `a${i}: __typename`).join(' ')} }` }],
  ['variables', { query: QUERY, variables: JSON.stringify({ list: Array(101).fill(0) }) }],
])('a GET meets the limits on its %s, also after 1000 other keys', async (field, parameters) => {
  const { errors } = await send({ search: `?${'k=&'.repeat(1000)}${new URLSearchParams(parameters)}` });
  expect(errors[0].extensions).toEqual({ code: 'LIMIT_EXCEEDED', field });
});

describe('failed sign-ins are counted', () => {
  async function fail(localAddress, forwardedFor) {
    const headers = { authorization: 'Bearer wrong', 'x-forwarded-for': forwardedFor };
    return (await send({ body: { query: QUERY }, headers, localAddress })).errors[0].extensions.code;
  }

  test('by the client that a trusted proxy names, over both transports', async () => {
    expect(await fail('127.0.0.2', '192.0.2.1')).toBe('UNAUTHENTICATED');
    expect(await fail('127.0.0.2', '192.0.2.2')).toBe('UNAUTHENTICATED');
    expect(await fail('127.0.0.2', '192.0.2.99, 192.0.2.1, 10.1.0.7')).toBe('LIMIT_EXCEEDED');

    class Proxied extends WebSocket {
      constructor(url, protocol) {
        super(url, protocol, { localAddress: '127.0.0.2', headers: { 'x-forwarded-for': '192.0.2.2' } });
      }
    }
    const socket = apiClient(app.url, 'wrong').socket({ webSocketImpl: Proxied });
    await expect(socket.iterate({ query: QUERY }).next()).rejects.toMatchObject({ reason: 'LIMIT_EXCEEDED' });
  });

  test('by the sender itself if it is not trusted', async () => {
    expect(await fail('127.0.0.3', '192.0.2.3')).toBe('UNAUTHENTICATED');
    expect(await fail('127.0.0.3', '192.0.2.4')).toBe('LIMIT_EXCEEDED');
  });
});

test('a trusted proxy that is no address is refused', () => {
  expect(() => serverSettings({ AIRCORE_TRUSTED_PROXIES: 'nginx' })).toThrow(/is "nginx"\. List addresses or subnets/);
});
