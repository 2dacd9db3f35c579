// Clients start and follow runs while servers, workers and the database are killed at random, and database connections
// fall silent. Each client does what the docs ask of one: it repeats a request under the same key, and resumes a stream
// after the last generation it saw.
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { PAPER_REQUIREMENTS, PAPER_SETTINGS } from '../service/cases';
import { Client, type Event } from '../service/client';
import type { Service } from '../service/processes';
import { insist, killDatabase, withRelayedSite } from './faults';

const SEEDS = [1, 2, 3];
const SETTINGS = { ...PAPER_SETTINGS, populationSize: 40, archiveSize: 20, generations: 200 };
const ENVIRONMENT = { AIRCORE_HEARTBEAT_MS: '200', AIRCORE_THREADS: '1', AIRCORE_LOG_LEVEL: 'silent' };
const COMMANDS = [['serve'], ['serve', '--no-worker'], ['worker'], ['worker']];
const FAULTS = [...COMMANDS.map(([command]) => command), 'database', 'silence'];
const MAX_PAUSE_MS = 1500;

export interface SoakReport {
  faults: Record<string, number>;
  runs: number;
  /** Attempts beyond each run's first. */
  interruptions: number;
  /** Runs whose stream or front differs from that of an undisturbed run. */
  differing: number;
  /** Rows in the database beyond those that the clients asked for. */
  extraRuns: number;
  extraDesigns: number;
}

interface Result {
  events: Event[];
  front: unknown[];
}

/** Park and Miller's generator. */
function randomFrom(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Each round has every fault once, in an order and at moments drawn from `seed`. */
export function soak(faultCount: number, seed: number): Promise<SoakReport> {
  return withRelayedSite(async (site, relay) => {
    const services: Service[] = await Promise.all(COMMANDS.map((args) => site.start(args, ENVIRONMENT)));
    let requests = 0;
    // Like a load balancer, it sends each request to the next server.
    const client = (): Client => new Client(services[requests++ % 2].url, site.token);
    const specificationId = await client().specify(PAPER_REQUIREMENTS);

    async function optimize(runSeed: number, key: string): Promise<Result> {
      const id = await insist(() => client().startRun(specificationId, { ...SETTINGS, seed: runSeed }, key));
      const events: Event[] = [];
      await insist(() => client().follow(id, events));
      const query = 'query ($id: ID!) { run(id: $id) { front { massKg lossW } } }';
      return { events, ...(await insist(() => client().ask<Pick<Result, 'front'>>(query, { id }))) };
    }

    const undisturbed = await Promise.all(SEEDS.map((runSeed) => optimize(runSeed, `undisturbed ${runSeed}`)));
    const report: SoakReport = { faults: {}, runs: 0, interruptions: 0, differing: 0, extraRuns: 0, extraDesigns: 0 };
    let expectedDesigns = undisturbed.flatMap(({ front }) => front).length;
    let killing = true;
    const underWay: Promise<Result>[] = [];

    async function keepRunning(runSeed: number, index: number): Promise<void> {
      while (killing) {
        underWay[index] = optimize(runSeed, `run ${report.runs++}`);
        const result = await underWay[index];
        if (!isDeepStrictEqual(result, undisturbed[index])) report.differing++;
        expectedDesigns += undisturbed[index].front.length;
      }
    }

    async function keepKilling(): Promise<void> {
      const random = randomFrom(seed);
      const round: number[] = [];
      for (let fault = 0; fault < faultCount; fault++) {
        await sleep(random() * MAX_PAUSE_MS);
        if (round.length === 0) round.push(...FAULTS.keys());
        const [victim] = round.splice(Math.floor(random() * round.length), 1);
        const name = FAULTS[victim];
        report.faults[name] = (report.faults[name] ?? 0) + 1;
        if (name === 'database') {
          await killDatabase(site);
        } else if (name === 'silence') {
          relay.silence();
          // A kill would free a stalled run, so those under way must end before the next fault.
          await Promise.all(underWay);
        } else {
          await services[victim].stop('SIGKILL');
          services[victim] = await site.start(COMMANDS[victim], ENVIRONMENT);
        }
      }
    }

    await Promise.all([keepKilling().finally(() => (killing = false)), ...SEEDS.map(keepRunning)]);
    const { prisma } = site.database;
    const stored = await insist(() => prisma.run.findMany({ select: { attempt: true } }));
    report.interruptions = stored.reduce((total, { attempt }) => total + attempt - 1, 0);
    report.extraRuns = stored.length - report.runs - SEEDS.length;
    report.extraDesigns = (await prisma.design.count()) - expectedDesigns;
    return report;
  });
}
