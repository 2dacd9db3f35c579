// After a failover, or when a firewall forgets them, open connections fall silent while new ones work. A timeout on
// statements cannot tell that from a long import or a wait for a lock. So when an answer is late, a new connection asks
// PostgreSQL whether it is working on one.
import type { Socket } from 'node:net';
import { Client, DatabaseError, type QueryConfig } from 'pg';
import { log } from '../log';
import { clientConfig, CONNECTION_WAIT_MS, tolerateErrors } from './client-config';

/** Shorter than a lease with the default heartbeat, so that a worker keeps its runs through a failover. */
const PATIENCE_MS = 3000;
const CHECK_INTERVAL_MS = 500;
/** PostgreSQL looks idle while a large statement is still on its way. This is a slow line's rate. */
const SLOW_BYTES_PER_MS = 100;

/** With its start, since another server may have given the process id to another session. */
const BACKEND = `pid || ' ' || extract(epoch FROM backend_start)`;
const OTHERS = `pg_stat_activity WHERE ${BACKEND} = ANY($1) AND pid <> pg_backend_pid()`;

class Line {
  private answeredBytes = 0;
  private traffic = 0;
  /** When a byte last moved, or PostgreSQL was last found at work. */
  aliveAt = performance.now();

  constructor(
    readonly socket: Socket,
    readonly backend: string,
  ) {}

  markAnswered(): void {
    this.answeredBytes = this.socket.bytesWritten;
  }

  get unansweredBytes(): number {
    return this.socket.bytesWritten - this.answeredBytes;
  }

  isOverdue(patienceMs: number): boolean {
    const traffic = this.socket.bytesRead + this.socket.bytesWritten;
    // A socket is paused when its reader is slow, as with a backup to a slow disk.
    if (traffic !== this.traffic || this.unansweredBytes === 0 || this.socket.isPaused()) {
      this.traffic = traffic;
      this.aliveAt = performance.now();
    }
    return performance.now() - this.aliveAt > patienceMs + this.unansweredBytes / SLOW_BYTES_PER_MS;
  }
}

/** This process's open connections, by URL. */
const watched = new Map<string, Set<Line>>();

/** Ends the connection if it falls silent, which fails its statement as a lost connection. Call it once it is open. */
export async function watchForSilence(url: string, client: Client): Promise<void> {
  const identify: QueryConfig & { query_timeout: number } = {
    text: `SELECT ${BACKEND} AS backend FROM pg_stat_activity WHERE pid = pg_backend_pid()`,
    query_timeout: CONNECTION_WAIT_MS,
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
      [suspects.map(({ backend }) => backend)],
    );
    for (const line of suspects)
      if (rows.some(({ backend }) => backend === line.backend)) line.aliveAt = performance.now();
    const silent = overdue().filter((line) => suspects.includes(line));
    if (silent.length === 0) return;
    // Idle connections have most likely met the same fate, and each would cost its next user the same wait.
    const dropped = [...silent, ...[...lines].filter((line) => line.unansweredBytes === 0)];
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
