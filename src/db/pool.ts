import { Pool, type ClientBase, type ClientConfig, type PoolClient } from 'pg';
import { log } from '../log';

const POOL_SIZE = 15;

/** The longest wait for a connection, new or from a busy pool. */
export const CONNECTION_WAIT_MS = 30_000;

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

export function clientConfig(url: string): ClientConfig {
  return {
    connectionString: url,
    fallback_application_name: 'aircore',
    connectionTimeoutMillis: CONNECTION_WAIT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

/** A client whose connection breaks rejects its queries. Without a listener, it would also end the process. */
export function tolerateErrors(client: ClientBase): void {
  client.on('error', (err) => log.debug({ err }, 'A database connection broke.'));
}

export function createPool(url: string): Pool {
  // eslint-disable-next-line @typescript-eslint/no-misused-promises -- pg awaits onConnect; its types say otherwise.
  const pool = new Pool({ ...clientConfig(url), max: POOL_SIZE, onConnect: prepareSession });
  pool.on('error', (err) => log.debug({ err }, 'The pool dropped an idle connection.'));
  // graphile-worker adds handlers of its own, with a warning, to a pool that has no listener for this event.
  pool.on('connect', () => log.trace('The pool opened a connection.'));
  return pool;
}

async function prepareSession(client: ClientBase): Promise<void> {
  tolerateErrors(client);
  await client.query(SESSION_SETTINGS);
}

/** Lends a session and ends it afterwards, so that no lock, setting or open transaction goes back into the pool. */
export async function withSession<Result>(pool: Pool, use: (session: PoolClient) => Promise<Result>): Promise<Result> {
  const session = await pool.connect();
  try {
    return await use(session);
  } finally {
    session.release(true);
  }
}
