// How long a run stands still after each kind of failure, with the default heartbeat.
import { setTimeout as sleep } from 'node:timers/promises';
import { LONG_SETTINGS, PAPER_REQUIREMENTS } from '../service/cases';
import { Client } from '../service/client';
import type { Service, Site } from '../service/processes';
import { insist, killDatabase } from './faults';
import type { Relay } from './relay';

const ENVIRONMENT = { AIRCORE_THREADS: '1', AIRCORE_LOG_LEVEL: 'silent' };
/** Longer than a lease, so that a standby worker has begun to judge the others. */
const SETTLING_MS = 7000;
const POLL_MS = 20;
const WRITE_UNDER_WAY_MS = 500;

interface Standing {
  attempt: number;
  generation: number | null;
}

/** Each time runs from the failure to the next generation that is stored. */
export async function recoveryTimes(site: Site, relay: Relay): Promise<[failure: string, ms: number][]> {
  const start = (command: string): Promise<Service> => site.start([command], ENVIRONMENT);
  let computing = await start('serve');
  const client = new Client(computing.url, site.token);
  const runId = await client.startRun(await client.specify(PAPER_REQUIREMENTS), LONG_SETTINGS);

  async function standingWhen(reached: (standing: Standing) => boolean): Promise<Standing> {
    const query = 'SELECT attempt, generation FROM runs LEFT JOIN checkpoints ON run_id = id WHERE id = $1';
    for (;;) {
      const [standing] = (await insist(() => site.database.pool.query<Standing>(query, [runId]))).rows;
      if (reached(standing)) return standing;
      await sleep(POLL_MS);
    }
  }

  // A write that was under way may land after the failure, so only what is stored after the takeover counts.
  async function timeOf(fail: () => Promise<unknown>, takeovers: 0 | 1): Promise<number> {
    const before = await standingWhen(({ generation }) => generation !== null);
    const began = performance.now();
    await fail();
    const resumed = await standingWhen(({ attempt }) => attempt >= before.attempt + takeovers);
    await standingWhen(({ generation }) => generation !== resumed.generation);
    return performance.now() - began;
  }

  async function restartServer(): Promise<void> {
    await computing.stop('SIGKILL');
    computing = await start('serve');
  }

  async function silence(): Promise<void> {
    relay.silence();
    await sleep(WRITE_UNDER_WAY_MS);
  }

  async function timeWithStandby(signal: NodeJS.Signals): Promise<number> {
    const failing = computing;
    computing = await start('worker');
    await sleep(SETTLING_MS);
    return timeOf(() => failing.stop(signal), 1);
  }

  return [
    ['`kill -9` of the only server, started again at once', await timeOf(restartServer, 1)],
    ['`kill -9` of a worker, with another standing by', await timeWithStandby('SIGKILL')],
    ['SIGTERM to a worker, with another standing by', await timeWithStandby('SIGTERM')],
    ['`kill -9` of the embedded PostgreSQL', await timeOf(() => killDatabase(site), 0)],
    ['Open database connections fall silent', await timeOf(silence, 0)],
  ];
}
