import type { Pool } from 'pg';
import { PROGRESS_CHANNEL } from '../channels';
import type { Progress } from '../threads';
import { fenceSql, HoldLost, leaseEndSql, type Hold } from './fence';

// One statement, so that the process holds no lock while it could be paused. Rows that are there already come from a
// try whose answer was lost, and are the same.
const STORE_PROGRESS = `
  WITH held AS (
    UPDATE runs SET lost_attempts = 0, hypervolume_reference = $3, lease_ends_at = ${leaseEndSql('$12')}
    WHERE ${fenceSql('$1', '$2')} RETURNING id
  ), generations_stored AS (
    INSERT INTO generations (run_id, number, evaluations, hypervolume, spacing, feasible_share, archive)
    SELECT held.id, generation.*
    FROM held, unnest($4::int[], $5::int[], $6::float8[], $7::float8[], $8::float8[], $9::bytea[]) AS generation
    ON CONFLICT DO NOTHING
  ), checkpoint_stored AS (
    INSERT INTO checkpoints (run_id, generation, state) SELECT id, $10, $11 FROM held
    ON CONFLICT (run_id) DO UPDATE SET generation = excluded.generation, state = excluded.state
    WHERE checkpoints.generation < excluded.generation
  )
  SELECT pg_notify('${PROGRESS_CHANNEL}', id::text) FROM held`;

const COLUMNS = ['number', 'evaluations', 'hypervolume', 'spacing', 'feasibleShare', 'archive'] as const;

/** Stores generations with the checkpoint that follows them, then wakes their subscribers. Safe to repeat. */
export async function storeProgress(
  pool: Pool,
  hold: Hold,
  { generations, checkpoint }: Progress,
  leaseMs: number,
): Promise<void> {
  const last = generations[generations.length - 1];
  const columns = COLUMNS.map((column) => generations.map((generation) => generation[column]));
  const { rowCount } = await pool.query({
    name: 'store_progress',
    text: STORE_PROGRESS,
    values: [hold.runId, hold.attempt, last.hypervolumeReference, ...columns, last.number, checkpoint, leaseMs],
  });
  if (rowCount === 0) throw new HoldLost();
}
