import { Client } from 'pg';
import { messageOf } from '../errors';
import { isConnectionLost } from './connection-lost';
import { clientConfig, tolerateErrors } from './pool';

const OLDEST_MAJOR_VERSION = 15;
const FIRST_CONTACT_MS = 10_000;
const MALFORMED =
  'DATABASE_URL must look like postgresql://user:password@host:5432/database, ' +
  'with characters such as @ : / ? # % in the password percent-encoded.';

export interface ServerFacts {
  majorVersion: number;
  encoding: string;
  readOnly: boolean;
}

/** Why Aircore cannot use such a server, as the end of a sentence about it. */
export function unfitness({ majorVersion, encoding, readOnly }: ServerFacts): string | undefined {
  if (majorVersion < OLDEST_MAJOR_VERSION) {
    return `runs PostgreSQL ${majorVersion}. Aircore needs ${OLDEST_MAJOR_VERSION} or later.`;
  }
  if (encoding !== 'UTF8') {
    return `has the encoding ${encoding}. Create it with: CREATE DATABASE … ENCODING 'UTF8' TEMPLATE template0.`;
  }
  return readOnly ? 'is read-only. Point DATABASE_URL at the primary server.' : undefined;
}

function clientFor(url: string): Client {
  // After a bare / ? or # in the password, parts of it would pass for the host and the name, and be shown.
  const [, rest] = /^postgres(?:ql)?:\/\/[^/?#]*(.*)$/s.exec(url) ?? [];
  if (rest === undefined || /[#@]/.test(rest)) throw new Error(MALFORMED);
  if (/[?&]schema=(?!public(&|$))/.test(rest)) {
    throw new Error('DATABASE_URL may not name a schema: Aircore uses "public". Give it a database of its own.');
  }
  try {
    return new Client({ ...clientConfig(url), connectionTimeoutMillis: FIRST_CONTACT_MS });
  } catch (error) {
    const { code, path } = error as NodeJS.ErrnoException;
    throw new Error(path ? `DATABASE_URL names the file ${path}, which cannot be read (${code}).` : MALFORMED, {
      cause: error,
    });
  }
}

function refusal(error: unknown, user: string | undefined): string {
  const { code } = error as NodeJS.ErrnoException;
  const message = messageOf(error);
  if (code === '28P01') return `refused the password of the user "${user}". Check DATABASE_URL.`;
  if (/client password must be/.test(message)) return 'needs a password, and DATABASE_URL has none.';
  if (code === '3D000') return 'does not exist. Create it, or correct the name in DATABASE_URL.';
  if (!isConnectionLost(error)) return `cannot be used: ${message}.`;
  return `cannot be reached (${message || code}). Check that PostgreSQL is running and that DATABASE_URL is right.`;
}

/** Throws one line, with no password in it, unless `url` leads to a database that Aircore can use. */
export async function checkServer(url: string): Promise<void> {
  const client = clientFor(url);
  tolerateErrors(client);
  let problem: string | undefined;
  try {
    await client.connect();
    const { rows } = await client.query<ServerFacts>(`
      SELECT current_setting('server_version_num')::int / 10000 AS "majorVersion",
             current_setting('server_encoding') AS encoding,
             current_setting('transaction_read_only')::boolean AS "readOnly"`);
    problem = unfitness(rows[0]);
  } catch (error) {
    problem = refusal(error, client.user);
  } finally {
    await client.end();
  }
  if (problem) throw new Error(`The database "${client.database}" at ${client.host}:${client.port} ${problem}`);
}
