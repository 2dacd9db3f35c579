// Cancelling asks nothing of the run's worker, which may be dead, paused or deep in a generation. The request shuts the
// fence, which freezes the checkpoint; the front is then made from that checkpoint by whoever gets to it.
import { setTimeout as sleep } from 'node:timers/promises';
import { runAccess, type Actor } from '../catalog/access';
import type { Database } from '../db/database';
import type { Run } from '../db/generated/client';
import { UserError } from '../errors';
import { log } from '../log';
import { offload } from '../offload/pool';
import { CANCEL_CHANNEL } from './channels';
import { causeOf } from './diagnosis';
import { planOf } from './plan';
import type { savedResult } from './saved-result';
import type { SearchPlan, SearchResult } from '../search';
import { isFinished } from './status';
import { storeCancellation, storeFrontDue } from './store/ending';
import { HoldLost } from './store/fence';

const offloadedResult = offload<typeof savedResult>('runs/saved-result', 'savedResult');

/** The sheets of a large front take seconds. After this time the run ends without them, and they follow. */
const FRONT_WAIT_MS = 600;

/** By run, so that one process computes a front once however many ask for it. */
const underWay = new Map<string, Promise<void>>();

const NOTHING_YET: SearchResult = { front: [], findings: [{ code: 'CANCELLED_AT_ONCE', values: {} }] };

/** Returns the run once it has ended. One that had ended already stays as it is. */
export async function cancelRun(database: Database, actor: Actor, id: string): Promise<Run> {
  const { prisma } = database;
  const run = await runAccess.require(prisma, actor, id, 'EDITOR');
  if (isFinished(run.status)) return run;
  await prisma.$executeRaw`
    WITH requested AS (
      UPDATE runs SET cancel_requested_at = now()
      WHERE id = ${run.id}::uuid AND status IN ('QUEUED', 'RUNNING') AND cancel_requested_at IS NULL
      RETURNING id
    ) SELECT pg_notify(${CANCEL_CHANNEL}, id::text) FROM requested`;
  const stored = completeCancellation(database, run.id).then(() => true);
  if (!(await Promise.race([stored, sleep(FRONT_WAIT_MS, false, { ref: false })]))) {
    stored.catch((err: unknown) => log.warn({ err, runId: run.id }, 'A cancellation could not be completed yet.'));
    await storeFrontDue(database, run.id);
  }
  return prisma.run.findUniqueOrThrow({ where: { id: run.id } });
}

/**
 * Whoever reads a front or a diagnosis calls this first, so that a cancelled run never shows without them.
 *
 * @param ids Of runs, or of their specifications.
 */
export async function awaitFronts(database: Database, ids: string[]): Promise<void> {
  const due = 'SELECT id FROM runs WHERE front_due AND (id = ANY($1) OR specification_id = ANY($1))';
  const { rows } = await database.pool.query<{ id: string }>(due, [ids]);
  await Promise.all(rows.map(({ id }) => completeCancellation(database, id)));
}

/** The second half, which a sweep repeats if the server died after the first. Several processes may try at once. */
export function completeCancellation(database: Database, runId: string): Promise<void> {
  const work = underWay.get(runId) ?? storeFront(database, runId).finally(() => underWay.delete(runId));
  underWay.set(runId, work);
  return work;
}

async function storeFront(database: Database, runId: string): Promise<void> {
  const { specification, checkpoint, ...run } = await database.prisma.run.findUniqueOrThrow({
    where: { id: runId },
    include: { specification: true, checkpoint: true },
  });
  if (isFinished(run.status) && !run.frontDue) return;
  const result = checkpoint ? await frontAt(planOf(run, specification), checkpoint.state, runId) : NOTHING_YET;
  try {
    await storeCancellation(database, runId, { specification, ...result });
  } catch (error) {
    if (!(error instanceof HoldLost)) throw error;
  }
}

/** A state that cannot be read must not keep a run from ending. */
async function frontAt(plan: SearchPlan, checkpoint: Uint8Array, runId: string): Promise<SearchResult> {
  try {
    return await offloadedResult(plan, checkpoint);
  } catch (err) {
    // The threads are only busy: a sweep tries again.
    if (err instanceof UserError && err.code === 'LIMIT_EXCEEDED') throw err;
    log.error({ err, runId }, 'The front of a cancelled run could not be computed.');
    return { front: [], findings: [{ code: 'CANCELLED_WITHOUT_FRONT', values: causeOf(err) }] };
  }
}
