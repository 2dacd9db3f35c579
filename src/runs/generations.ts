import type { Pool } from 'pg';
import type { Transaction } from '../db/database';
import { Prisma, type Generation as GenerationRow, type RunStatus } from '../db/generated/client';
import { unpackArchive } from './formats';
import type { ArchivePoint } from '../search';

export type Generation = Omit<GenerationRow, 'archive'> & { readonly archive: ArchivePoint[] };

const COLUMNS = Prisma.sql`run_id AS "runId", number, evaluations, hypervolume, spacing,
  feasible_share AS "feasibleShare", archive, stored_at AS "storedAt"`;

/** The archive is unpacked when it is first read: a hypervolume curve never needs it. */
function generationOf({ archive: packed, ...figures }: GenerationRow): Generation {
  let archive: ArchivePoint[] | undefined;
  return {
    ...figures,
    get archive() {
      return (archive ??= unpackArchive(packed));
    },
  };
}

/** The cursor before generation 0 is -1. */
export function cursorOf(afterGeneration: number | null | undefined): number {
  return Math.max(afterGeneration ?? -1, -1);
}

/** Up to `count` generations of each run, in order. Numbers have no gaps, so a range of them is a page. */
export async function readGenerations(
  db: Transaction,
  runIds: string[],
  cursor: number,
  count: number,
): Promise<Generation[]> {
  const rows = await db.$queryRaw<GenerationRow[]>`
    SELECT ${COLUMNS} FROM generations
    WHERE run_id = ANY(${runIds}::uuid[]) AND number > ${cursor}::int AND number <= ${cursor + count}::bigint
    ORDER BY number`;
  return rows.map(generationOf);
}

/** A page of one run's generations, and its status at the same instant. Every batch of a followed run costs one. */
export async function readProgress(
  pool: Pool,
  runId: string,
  cursor: number,
  count: number,
): Promise<{ status: RunStatus; generations: Generation[] }> {
  const { rows } = await pool.query<GenerationRow & { status: RunStatus }>({
    name: 'read_progress',
    text: `SELECT status, page.* FROM runs LEFT JOIN (
        SELECT ${COLUMNS.text} FROM generations WHERE run_id = $1 AND number > $2::int AND number <= $3::bigint
      ) AS page ON TRUE
      WHERE runs.id = $1 ORDER BY number`,
    values: [runId, cursor, cursor + count],
  });
  return { status: rows[0].status, generations: rows.filter((row) => row.runId !== null).map(generationOf) };
}

/** A checkpoint is stored with its generation, so it names the latest. */
export async function readLatestGenerations(db: Transaction, runIds: string[]): Promise<Generation[]> {
  const rows = await db.$queryRaw<GenerationRow[]>`
    SELECT ${COLUMNS} FROM checkpoints JOIN generations USING (run_id)
    WHERE run_id = ANY(${runIds}::uuid[]) AND number = checkpoints.generation`;
  return rows.map(generationOf);
}
