import { Client } from 'pg';
import { messageOf } from '../errors';
import { clientConfig, OPENING_MS, tolerateErrors } from './client-config';
import { isConnectionLost } from './connection-lost';
import { sharesSessions } from './pooler';

const OLDEST_MAJOR_VERSION = 15;
const MALFORMED =
  'DATABASE_URL must look like postgresql://user:password@host:5432/database, ' +
  'with characters such as @ : / ? # % in the password percent-encoded.';

const SHARED_SESSIONS =
  'is behind a pooler in transaction mode, where locks, LISTEN and settings do not last. ' +
  'Connect directly, or give this database pool_mode=session in PgBouncer.';
const UNVERIFIED = 'To encrypt without verifying, as sslmode=require does in libpq, write sslmode=no-verify.';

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
    const client = new Client({ ...clientConfig(url), query_timeout: OPENING_MS });
    tolerateErrors(client);
    return client;
  } catch (error) {
    const { code, path } = error as NodeJS.ErrnoException;
    throw new Error(path ? `DATABASE_URL names the file ${path}, which cannot be read (${code}).` : MALFORMED, {
      cause: error,
    });
  }
}

function tlsRefusal(code: string | undefined, message: string): string | undefined {
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') {
    return `has a certificate for another name. Use that name as the host in DATABASE_URL. ${UNVERIFIED}`;
  }
  if (code === 'CERT_HAS_EXPIRED') return `has a certificate that has expired. Renew it. ${UNVERIFIED}`;
  if (/SELF_SIGNED|^UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)/.test(code ?? '')) {
    const mend = 'Add sslrootcert=FILE to DATABASE_URL, with the certificate of its authority.';
    return `has a certificate that is not trusted (${message}). ${mend} ${UNVERIFIED}`;
  }
  if (/does not support SSL/.test(message)) {
    return 'offers no TLS, which every sslmode but "disable" needs. Turn it on there, or write sslmode=disable.';
  }
  if (/no encryption$|^SSL required/.test(message)) {
    return `cannot be used: ${message}. If it takes only TLS, add sslmode=verify-full to DATABASE_URL.`;
  }
  return undefined;
}

function refusal(error: unknown, user: string | undefined): string {
  const { code } = error as NodeJS.ErrnoException;
  const message = messageOf(error);
  const tls = tlsRefusal(code, message);
  if (tls) return tls;
  if (code === '28P01') return `refused the password of the user "${user}". Check DATABASE_URL.`;
  if (/client password must be/.test(message)) return 'needs a password, and DATABASE_URL has none.';
  if (code === '3D000') return 'does not exist. Create it, or correct the name in DATABASE_URL.';
  if (message === 'Query read timeout') {
    return 'takes connections but does not answer. Behind a pooler, raise its pool size: each process needs up to 32.';
  }
  if (!isConnectionLost(error)) return `cannot be used: ${message}.`;
  return `cannot be reached (${message || code}). Check that PostgreSQL is running and that DATABASE_URL is right.`;
}

/** Throws one line, with no password in it, unless `url` leads to a database that Aircore can use. */
export async function checkServer(url: string): Promise<void> {
  const client = clientFor(url);
  let problem: string | undefined;
  try {
    await client.connect();
    const { rows } = await client.query<ServerFacts>(`
      SELECT current_setting('server_version_num')::int / 10000 AS "majorVersion",
             current_setting('server_encoding') AS encoding,
             current_setting('transaction_read_only')::boolean AS "readOnly"`);
    const pooled = await sharesSessions(client, () => clientFor(url).connect());
    problem = pooled ? SHARED_SESSIONS : unfitness(rows[0]);
  } catch (error) {
    problem = refusal(error, client.user);
  } finally {
    await client.end();
  }
  if (problem) throw new Error(`The database "${client.database}" at ${client.host}:${client.port} ${problem}`);
}
