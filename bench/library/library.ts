import { listen } from '../../src/api/server';
import type { Actor } from '../../src/catalog/access';
import { ensureAdministrator } from '../../src/catalog/administrator';
import { all } from '../../src/catalog/designs/conditions';
import { DESIGN_COLUMNS, type DesignRecord } from '../../src/catalog/designs/rows';
import { specificationConditions } from '../../src/catalog/designs/specification-filter';
import { issueToken } from '../../src/catalog/tokens';
import { createUser } from '../../src/catalog/users';
import type { Database } from '../../src/db/database';
import type { Rating } from '../../src/reactor/types';
import { fillLibrary } from './fill';

/** How many of all projects each member belongs to. */
const MEMBERS = {
  'member of half the projects': (projects: number): number => projects / 2,
  'member of 10 projects': (): number => 10,
};
export const READERS = ['administrator', ...Object.keys(MEMBERS)];

/** A design that the reader can see, around which a request is made. */
export type Sample = DesignRecord & { rating: Rating };

export interface Reader {
  samples: Sample[];
  /** Sends a request over HTTP and returns the milliseconds until its answer is read. */
  time(query: string, variables: object): Promise<number>;
}

export interface Library {
  /** In the order of `READERS`. */
  readers: Reader[];
  stop(): Promise<void>;
}

/** Spread evenly over what the actor sees, and the same each time. */
function drawSamples({ prisma }: Database, actor: Actor, count: number): Promise<Sample[]> {
  return prisma.$queryRaw`
    WITH visible AS (
      SELECT array_agg(s.id ORDER BY md5(s.id::text)) AS ids FROM specifications s
      WHERE ${all(specificationConditions(actor, null, 's.id'))}
    )
    SELECT ${DESIGN_COLUMNS}, s.requirements -> 'rating' AS rating
    FROM visible, generate_series(1, ${count}::int) n, specifications s,
      LATERAL (SELECT * FROM designs WHERE specification_id = s.id ORDER BY md5(n || id::text) LIMIT 1) d
    WHERE s.id = ids[1 + n % cardinality(ids)]
    ORDER BY n`;
}

async function createMembers(database: Database, administrator: Actor): Promise<void> {
  const { prisma } = database;
  const projects = await prisma.project.findMany({ orderBy: { id: 'asc' } });
  for (const [name, share] of Object.entries(MEMBERS)) {
    const { user } = await createUser(database, administrator, name, false);
    const joined = projects.slice(0, share(projects.length));
    await prisma.membership.createMany({
      data: joined.map(({ id }) => ({ projectId: id, userId: user.id, role: 'VIEWER' })),
    });
  }
  await database.pool.query('ANALYZE memberships');
}

async function readerFor(database: Database, url: string, actor: Actor, sampleCount: number): Promise<Reader> {
  const { token } = await issueToken(database.prisma, actor.id, 'Benchmark');
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  return {
    samples: await drawSamples(database, actor, sampleCount),
    async time(query, variables) {
      const request = { method: 'POST', headers, body: JSON.stringify({ query, variables }) };
      const began = performance.now();
      const answer = await (await fetch(`${url}/graphql`, request)).text();
      const elapsedMs = performance.now() - began;
      if (!answer.startsWith('{"data"') || answer.includes('"errors"')) throw new Error(answer.slice(0, 500));
      return elapsedMs;
    },
  };
}

/** Serves the database, which it first fills if it is empty. */
export async function startLibrary(database: Database, specifications: number, sampleCount: number): Promise<Library> {
  const { prisma } = database;
  const { administrator } = await ensureAdministrator(database);
  if ((await prisma.project.count()) === 0) {
    await fillLibrary(database, specifications, administrator.id);
    await createMembers(database, administrator);
  }
  const members = Object.keys(MEMBERS).map((name) => prisma.user.findFirstOrThrow({ where: { name } }));
  const actors = [administrator, ...(await Promise.all(members))];

  const server = await listen('127.0.0.1', 0);
  await server.serve(database, { requestsPerMinute: 1e6 });
  const readers = await Promise.all(actors.map((actor) => readerFor(database, server.url, actor, sampleCount)));
  return { readers, stop: () => server.stop() };
}
