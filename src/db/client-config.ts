import type { ClientBase, ClientConfig } from 'pg';
import { log } from '../log';

/** The longest wait for a connection from a busy pool. */
export const CONNECTION_WAIT_MS = 30_000;
/** The longest wait while a connection opens. A failover can silence it then too, before anything watches it. */
export const OPENING_MS = 10_000;

/**
 * pg 8 verifies the certificate and the host's name in these modes too, and warns that pg 9 will not. Saying so in the
 * URL keeps the verification, and keeps that warning out of the log.
 */
function verifyingFully(url: string): string {
  if (/[?&]uselibpqcompat=true(&|$)/.test(url)) return url;
  return url.replace(/(?<=[?&]sslmode=)(prefer|require|verify-ca)(?=&|$)/g, 'verify-full');
}

export function clientConfig(url: string): ClientConfig {
  return {
    connectionString: verifyingFully(url),
    fallback_application_name: 'aircore',
    connectionTimeoutMillis: OPENING_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

/** A client whose connection breaks rejects its queries. Without a listener, it would also end the process. */
export function tolerateErrors(client: ClientBase): void {
  client.on('error', (err) => log.debug({ err }, 'A database connection broke.'));
}
