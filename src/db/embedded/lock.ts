// The lock on the data folder, which is the working directory. It is a listening socket, because the kernel ends that
// with its process, whereas a process id in a file goes stale. Each contender has a socket of its own and wins only if
// it then finds no other alive, so two can never win together and a dead one's file is always safe to delete.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { createConnection, createServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

const SOCKET_NAME = /^lock-[0-9a-f]+\.sock$/;
const ANSWER_WAIT_MS = 5_000;
const TURN_WAIT_MS = 60_000;

/** What a socket answers; the umask keeps other users from asking. `url` is there while a service has PostgreSQL running; without it, waiting makes sense. */
export interface Holder {
  ownerPid?: number;
  url?: string;
}

async function ask(socketName: string): Promise<Holder | undefined> {
  const socket = createConnection(socketName);
  socket.setTimeout(ANSWER_WAIT_MS, () => socket.destroy());
  try {
    return JSON.parse(await text(socket)) as Holder;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EACCES') throw error;
    if (code !== 'ECONNREFUSED' && code !== 'ENOENT') return {};
    rmSync(socketName, { force: true });
    return undefined;
  }
}

/** Returns nothing if the lock is won, and otherwise the contender that stands in the way. */
async function contend(describe: () => Holder): Promise<Holder | undefined> {
  const ownName = `lock-${randomBytes(8).toString('hex')}.sock`;
  const remove = (): void => rmSync(ownName, { force: true });
  const server = createServer((socket) => socket.on('error', () => {}).end(JSON.stringify(describe())));
  await once(server.listen(ownName), 'listening');
  process.once('exit', remove);

  const others = readdirSync('.').filter((name) => SOCKET_NAME.test(name) && name !== ownName);
  const alive = (await Promise.all(others.map(ask))).filter((holder) => holder !== undefined);
  // Between binding and listening a socket looks dead, so a rival may have deleted ours.
  if (alive.length === 0 && existsSync(ownName)) return undefined;
  process.off('exit', remove);
  server.close();
  return alive.find((holder) => holder.url) ?? alive[0] ?? {};
}

/** Takes the lock until this process ends, or returns the holder that keeps it. `describe` answers other contenders. */
export async function lockFolder(describe: () => Holder, isWanted: () => boolean): Promise<Holder | undefined> {
  const deadline = performance.now() + TURN_WAIT_MS;
  for (;;) {
    const holder = await contend(describe);
    if (!holder || holder.url || !isWanted() || performance.now() > deadline) return holder;
    await sleep(20 + 80 * Math.random());
  }
}
