// After a failover, or when a firewall forgets them, open connections fall silent while new ones work. A timeout on
// statements cannot tell that from a long import or a wait for a lock. So when an answer is late, a new connection asks
// PostgreSQL whether it is working on one.
import type { Socket } from 'node:net';
import { Client, DatabaseError, type QueryConfig } from 'pg';
import { log } from '../log';
import { clientConfig, CONNECTION_WAIT_MS, OPENING_MS, tolerateErrors } from './client-config';

/** Shorter than a lease with the default heartbeat, so that a worker keeps its runs through a failover. */
const PATIENCE_MS = 3000;
const CHECK_INTERVAL_MS = 500;
/** When one connection is found silent, those that have received nothing for this long most likely are too. */
const QUIET_MS = 2000;
/** PostgreSQL looks idle while a large statement is still on its way. This is a slow line's rate. */
const SLOW_BYTES_PER_MS = 100;

/** With its start, since another server may have given the process id to another session. */
const BACKEND = `pid || ' ' || extract(epoch FROM backend_start)`;
const OTHERS = `pg_stat_activity WHERE ${BACKEND} = ANY($1) AND pid <> pg_backend_pid()`;

class Line {
  private answeredBytes = 0;
  private seen = { read: 0, written: 0 };
  private heardAt = performance.now();
  /** When a byte last moved, or nothing was awaited. */
  private activeAt = this.heardAt;

  constructor(
    readonly socket: Socket,
    readonly backend: string,
  ) {}

  markAnswered(): void {
    this.answeredBytes = this.socket.bytesWritten;
  }

  markAlive(): void {
    this.heardAt = this.activeAt = performance.now();
  }

  /** Also takes note of the traffic since the last call. */
  isOverdue(patienceMs: number): boolean {
    const { bytesRead: read, bytesWritten: written } = this.socket;
    const unansweredBytes = written - this.answeredBytes;
    // A socket is paused when its reader is slow, as with a backup to a slow disk.
    if (read !== this.seen.read || this.socket.isPaused()) this.markAlive();
    if (written !== this.seen.written || unansweredBytes === 0) this.activeAt = performance.now();
    this.seen = { read, written };
    return performance.now() - this.activeAt > patienceMs + unansweredBytes / SLOW_BYTES_PER_MS;
  }

  get isQuiet(): boolean {
    return performance.now() - this.heardAt > QUIET_MS;
  }
}

/** This process's open connections, by URL. */
const watched = new Map<string, Set<Line>>();

/** Ends the connection if it falls silent, which fails its statement as a lost connection. Call it once it is open. */
export async function watchForSilence(url: string, client: Client): Promise<void> {
  const identify: QueryConfig & { query_timeout: number } = {
    text: `SELECT ${BACKEND} AS backend FROM pg_stat_activity WHERE pid = pg_backend_pid()`,
    query_timeout: OPENING_MS,
  };
  const { rows } = await client.query<{ backend: string }>(identify);
  const line = new Line(client.connection.stream as Socket, rows[0].backend);
  if (line.socket.destroyed) return;
  line.markAnswered();
  client.on('drain', () => line.markAnswered());
  const lines = watched.get(url) ?? startWatching(url);
  lines.add(line);
  line.socket.once('close', () => lines.delete(line));
}

function startWatching(url: string): Set<Line> {
  const lines = new Set<Line>();
  const overdue = (patienceMs = PATIENCE_MS): Line[] => [...lines].filter((line) => line.isOverdue(patienceMs));

  async function inquire(probe: Client, suspects: Line[]): Promise<void> {
    const { rows } = await probe.query<{ backend: string }>(
      `SELECT ${BACKEND} AS backend FROM ${OTHERS} AND wait_event_type IS DISTINCT FROM 'Client'`,
      [[...lines].map(({ backend }) => backend)],
    );
    const atWork = new Set(rows.map(({ backend }) => backend));
    for (const line of lines) if (atWork.has(line.backend)) line.markAlive();
    if (!overdue().some((line) => suspects.includes(line))) return;
    // One by one, each would cost its next user the same wait.
    const dropped = [...lines].filter((line) => line.isQuiet);
    drop(dropped);
    // PostgreSQL may not have noticed either, and would keep their locks.
    await probe.query(`SELECT pg_terminate_backend(pid) FROM ${OTHERS}`, [dropped.map(({ backend }) => backend)]);
  }

  async function check(): Promise<void> {
    const suspects = overdue();
    if (suspects.length === 0) return;
    const probe = new Client({
      ...clientConfig(url),
      connectionTimeoutMillis: PATIENCE_MS,
      query_timeout: PATIENCE_MS,
    });
    tolerateErrors(probe);
    try {
      await probe.connect();
      await inquire(probe, suspects);
    } catch (error) {
      // A server that refuses, as when it has no free connection, may well be at work.
      if (!(error instanceof DatabaseError)) drop(overdue(CONNECTION_WAIT_MS));
    } finally {
      void probe.end();
    }
  }

  function schedule(): void {
    if (lines.size === 0) return void watched.delete(url);
    setTimeout(() => void check().catch(logFailure).finally(schedule), CHECK_INTERVAL_MS).unref();
  }

  watched.set(url, lines);
  queueMicrotask(schedule);
  return lines;
}

function drop(lines: Line[]): void {
  if (lines.length > 0) log.warn({ connections: lines.length }, 'Database connections fell silent. Opening others.');
  for (const { socket } of lines) socket.destroy();
}

function logFailure(err: unknown): void {
  log.warn({ err }, 'The database connections could not be checked.');
}
