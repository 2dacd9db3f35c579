import type { Client } from 'pg';

async function backendOf(client: Client): Promise<number> {
  return (await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid')).rows[0].pid;
}

/**
 * Whether a pooler hands PostgreSQL's sessions from client to client between transactions. Two clients then meet on
 * one session, or one client moves between two. It leaves nothing behind in either session.
 */
export async function sharesSessions(client: Client, connectAnother: () => Promise<Client>): Promise<boolean> {
  const first = await backendOf(client);
  // PostgreSQL greets a client with its true process id, and a pooler with one of its own.
  if (first === (client as Client & { processID?: number }).processID) return false;
  const other = await connectAnother();
  try {
    const [again, others, othersAgain, last] = [
      await backendOf(client),
      await backendOf(other),
      await backendOf(other),
      await backendOf(client),
    ];
    return again !== first || last !== first || others === first || othersAgain !== others;
  } finally {
    await other.end();
  }
}
