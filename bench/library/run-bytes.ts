// What a run adds to the database on disk, with indexes, page headers and the unused ends of pages.
import { setTimeout as sleep } from 'node:timers/promises';
import { ensureAdministrator } from '../../src/catalog/administrator';
import { createProject } from '../../src/catalog/projects';
import { createSpecification } from '../../src/catalog/specifications';
import type { Database } from '../../src/db/database';
import { log } from '../../src/log';
import type { RunSettingsInput } from '../../src/search';
import { startRun } from '../../src/runs/start';
import { startWorker } from '../../src/runs/worker';
import { printTable, verdict } from '../report';
import { PAPER_REQUIREMENTS, PAPER_SETTINGS } from '../service/cases';

const MAX_PAPER_RUN_BYTES = 1e6;
const POLL_MS = 50;

const PARTS = {
  generations: ['generations'],
  sheets: ['design_sheets', 'sheet_batches'],
  designs: ['designs', 'design_texts', 'design_summaries'],
  'run and checkpoint': ['runs', 'checkpoints'],
};

/** Tables grow by pages of 8 kB, so a figure is the mean of several runs. */
const CASES = [
  { name: 'the paper’s run', settings: PAPER_SETTINGS, runs: 10, maxBytes: MAX_PAPER_RUN_BYTES },
  { name: 'the paper’s rating, default settings', settings: {}, runs: 3 },
];

async function partBytes({ pool }: Database): Promise<number[]> {
  // Each checkpoint replaces the one before, whose space autovacuum hands on to later runs.
  await pool.query('VACUUM FULL checkpoints, runs');
  const size = 'SELECT sum(pg_total_relation_size(name))::float8 AS bytes FROM unnest($1::regclass[]) name';
  const sizes = Object.values(PARTS).map((tables) => pool.query<{ bytes: number }>(size, [tables]));
  return (await Promise.all(sizes)).map(({ rows }) => rows[0].bytes);
}

async function completion({ prisma }: Database, id: string): Promise<void> {
  for (;;) {
    const { status, findings } = await prisma.run.findUniqueOrThrow({ where: { id } });
    if (status === 'COMPLETED') return;
    if (status === 'FAILED') throw new Error(`A run failed: ${JSON.stringify(findings)}`);
    await sleep(POLL_MS);
  }
}

/** @param database An empty one. */
export async function printRunBytes(database: Database): Promise<void> {
  const { administrator } = await ensureAdministrator(database);
  const { id: projectId } = await createProject(database, administrator, { name: 'Storage' });
  const input = { projectId, name: 'Paper', requirements: PAPER_REQUIREMENTS };
  const specification = await createSpecification(database.prisma, administrator, input);
  const run = async (settings: RunSettingsInput): Promise<void> =>
    completion(database, (await startRun(database, administrator, specification.id, settings)).id);

  log.level = 'warn';
  const worker = await startWorker({ database });
  const rows = [];
  try {
    // The first run also pays for the first page of every table and index.
    await run({ ...PAPER_SETTINGS, seed: 0 });
    for (const { name, settings, runs, maxBytes } of CASES) {
      const before = await partBytes(database);
      for (let seed = 1; seed <= runs; seed++) await run({ ...settings, seed });
      const parts = (await partBytes(database)).map((bytes, index) => (bytes - before[index]) / runs);
      const total = parts.reduce((sum, bytes) => sum + bytes);
      const cells = [...parts, total].map((bytes) => `${Math.round(bytes / 1000)} kB`);
      rows.push([name, ...cells, maxBytes ? verdict(total < maxBytes) : 'no target']);
    }
  } finally {
    await worker.stop();
  }
  console.log('What one run adds on disk, indexes included.\n');
  printTable(['run', ...Object.keys(PARTS), 'total', 'under 1 MB'], rows);
}
