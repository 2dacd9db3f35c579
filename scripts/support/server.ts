// Drives an `aircore` command from outside, as a user's program would.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';

const WAIT_MS = 180_000;

export interface Server {
  url: string;
  /** The administrator's. */
  token: string;
  /** Throws on any error. */
  request<Data>(query: string, variables?: object, token?: string): Promise<Data>;
  /** The administrator's request, and the value of its first field. */
  ask<Value = { id: string }>(query: string, variables?: object): Promise<Value>;
  /** Throws unless the server stops cleanly. */
  stop(): Promise<void>;
}

/** The environment for a command that must use `dataDir` and nothing of the developer's own set-up. */
export function environmentFor(dataDir: string): NodeJS.ProcessEnv {
  const foreign = Object.entries(process.env).filter(([name]) => !/^(AIRCORE_.*|DATABASE_URL|HOST)$/.test(name));
  return { ...Object.fromEntries(foreign), AIRCORE_DATA_DIR: dataDir, AIRCORE_LOG_LEVEL: 'warn', PORT: '0' };
}

export async function waitFor(what: string, holds: () => Promise<boolean>): Promise<void> {
  const deadline = Date.now() + WAIT_MS;
  while (!(await holds())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}.`);
    await sleep(50);
  }
}

export async function waitForStatus(server: Server, id: string, wanted: string): Promise<void> {
  await waitFor(`a run to be ${wanted}`, async () => {
    const { status } = await server.ask<{ status: string }>('query ($id: ID!) { run(id: $id) { status } }', { id });
    if (status !== wanted && !['QUEUED', 'RUNNING'].includes(status)) throw new Error(`A run ended ${status}.`);
    return status === wanted;
  });
}

async function printedUrl(output: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface(output)) {
    const url = /API: (\S+)\/graphql/.exec(line)?.[1];
    if (url) return url;
  }
  throw new Error('The server ended before it was ready.');
}

export async function startServer(
  command: string,
  dataDir: string,
  { flags = [] as string[], token = randomBytes(24).toString('hex') } = {},
): Promise<Server> {
  const env = { ...environmentFor(dataDir), AIRCORE_ADMIN_TOKEN: token };
  const child = spawn(command, ['serve', ...flags], { env, cwd: '/', stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit') as Promise<[number | null]>;
  const url = await printedUrl(child.stdout);
  child.stdout.resume();

  const request = async <Data>(query: string, variables?: object, bearer = token): Promise<Data> => {
    const headers = { authorization: `Bearer ${bearer}`, 'content-type': 'application/json' };
    const reply = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers,
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = (await reply.json()) as { data: Data; errors?: { message: string }[] };
    if (errors) throw new Error(`${errors[0].message}\nin: ${query.slice(0, 200)}`);
    return data;
  };
  return {
    url,
    token,
    request,
    ask: async <Value>(query: string, variables?: object) =>
      Object.values(await request<Record<string, Value>>(query, variables))[0],
    async stop() {
      child.kill('SIGTERM');
      const [status] = await exited;
      if (status !== 0) throw new Error(`The server stopped with status ${status}.`);
    },
  };
}

/** Hands the server to `use`, and stops it whatever happens. */
export async function withServer<Result>(
  starting: Promise<Server>,
  use: (server: Server) => Promise<Result>,
): Promise<Result> {
  const server = await starting;
  return use(server).finally(() => server.stop());
}
