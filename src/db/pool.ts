import { Client, Pool, type ClientBase, type PoolClient } from 'pg';
import { log } from '../log';
import { clientConfig, CONNECTION_WAIT_MS, tolerateErrors } from './client-config';
import { watchForSilence } from './watchdog';

const POOL_SIZE = 15;

/**
 * What we rely on, whatever the server's own defaults are. Prisma reads and writes times as ISO text in UTC, a double
 * needs all its digits, and JIT compilation takes longer than any of our queries.
 */
const SESSION_SETTINGS = `
  SET TimeZone = 'UTC';
  SET DateStyle = 'ISO, MDY';
  SET extra_float_digits = 3;
  SET jit = off;
  SET search_path = public;
  SET default_transaction_isolation = 'read committed'`;

export function createPool(url: string): Pool {
  async function prepareSession(client: ClientBase): Promise<void> {
    tolerateErrors(client);
    await watchForSilence(url, client as Client);
    await client.query(SESSION_SETTINGS);
  }
  // The pool would give its clients its own, longer timeout.
  class PooledClient extends Client {
    constructor() {
      super(clientConfig(url));
    }
  }
  const pool = new Pool({
    Client: PooledClient,
    max: POOL_SIZE,
    connectionTimeoutMillis: CONNECTION_WAIT_MS,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- pg awaits onConnect; its types say otherwise.
    onConnect: prepareSession,
  });
  pool.on('error', (err) => log.debug({ err }, 'The pool dropped an idle connection.'));
  // graphile-worker adds handlers of its own, with a warning, to a pool that has no listener for this event.
  pool.on('connect', () => log.trace('The pool opened a connection.'));
  return pool;
}

/**
 * Lends a session and ends it afterwards, so that no lock, setting or open transaction goes back into the pool.
 * `signal` ends it at once, even while it waits for a lock.
 */
export async function withSession<Result>(
  pool: Pool,
  use: (session: PoolClient) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  const session = await pool.connect();
  const cut = (): void => void session.connection.stream.destroy();
  signal?.addEventListener('abort', cut);
  try {
    signal?.throwIfAborted();
    return await use(session);
  } finally {
    signal?.removeEventListener('abort', cut);
    session.release(true);
  }
}
