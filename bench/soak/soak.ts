// Clients start and follow runs while servers, workers and the database are killed at random. Each client does what the
// docs ask of one: it repeats a request under the same key, and resumes a stream after the last generation it saw.
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { PAPER_REQUIREMENTS, PAPER_SETTINGS } from '../service/cases';
import { Client, type Event } from '../service/client';
import { withSite, type Service } from '../service/processes';
import { insist, killDatabase } from './faults';

const SEEDS = [1, 2, 3];
const SETTINGS = { ...PAPER_SETTINGS, populationSize: 40, archiveSize: 20, generations: 200 };
const ENVIRONMENT = { AIRCORE_HEARTBEAT_MS: '200', AIRCORE_THREADS: '1', AIRCORE_LOG_LEVEL: 'silent' };
const COMMANDS = [['serve'], ['serve', '--no-worker'], ['worker'], ['worker']];
const MAX_PAUSE_MS = 1500;

export interface SoakReport {
  kills: Record<string, number>;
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

/** Each round of five kills strikes every process and the database once, in an order and at moments drawn from `seed`. */
export function soak(killCount: number, seed: number): Promise<SoakReport> {
  return withSite(async (site) => {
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
    const report: SoakReport = { kills: {}, runs: 0, interruptions: 0, differing: 0, extraRuns: 0, extraDesigns: 0 };
    let expectedDesigns = undisturbed.flatMap(({ front }) => front).length;
    let killing = true;

    async function keepRunning(runSeed: number, index: number): Promise<void> {
      while (killing) {
        const result = await optimize(runSeed, `run ${report.runs++}`);
        if (!isDeepStrictEqual(result, undisturbed[index])) report.differing++;
        expectedDesigns += undisturbed[index].front.length;
      }
    }

    async function keepKilling(): Promise<void> {
      const random = randomFrom(seed);
      const round: number[] = [];
      for (let kill = 0; kill < killCount; kill++) {
        await sleep(random() * MAX_PAUSE_MS);
        if (round.length === 0) round.push(...COMMANDS.keys(), COMMANDS.length);
        const [victim] = round.splice(Math.floor(random() * round.length), 1);
        const name = COMMANDS[victim]?.[0] ?? 'database';
        report.kills[name] = (report.kills[name] ?? 0) + 1;
        if (name === 'database') {
          await killDatabase(site);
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
