// Each beat renews this worker's leases, then sweeps up after other processes.
import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '../../log';
import { completeCancellation } from '../cancel';
import { HoldLost } from '../store/fence';
import { replaceMissingJobs } from './claim';
import type { WorkerContext } from './context';
import { recoverRuns, renewLeases } from './leases';
import { queuedRuns, recoveredRuns } from './metrics';
import { leaseMs } from './settings';

/** Resolves once the worker is stopping. `onRecovery` hears that runs are back in the queue. */
export async function keepBeating(context: WorkerContext, onRecovery: () => void): Promise<void> {
  const { pool, settings, stopping } = context;
  const lease = leaseMs(settings);
  /** The beats that have reached the database without a break, by its clock. */
  let contact: { since: number; until: number } | undefined;

  while (!stopping.aborted) {
    try {
      const at = await beat(context);
      const now = at.getTime();
      const unbroken = contact && now - contact.until < lease / 2 ? contact : { since: now };
      contact = { since: unbroken.since, until: now };
      // An ended lease may only mean that the database was away. It means a dead worker once this one has been in
      // touch for a whole lease, in which any live worker would have renewed it.
      if (now - contact.since >= lease) {
        const runIds = await recoverRuns(pool, at);
        for (const runId of runIds) log.warn({ runId }, 'Took a run back from a worker that has stopped answering.');
        recoveredRuns.inc(runIds.length);
        if (runIds.length > 0) onRecovery();
      }
      queuedRuns.set(await replaceMissingJobs(pool));
      await sweepCancellations(context, new Date(now - lease));
    } catch (err) {
      if (contact && !stopping.aborted) log.warn({ err }, 'The worker cannot reach the database, and keeps trying.');
      contact = undefined;
    }
    await sleep(settings.heartbeatMs, undefined, { signal: stopping }).catch(() => undefined);
  }
}

async function beat({ pool, settings, attempts }: WorkerContext): Promise<Date> {
  const held = [...attempts];
  const { at, renewed } = await renewLeases(pool, held, leaseMs(settings));
  held.forEach(({ interruption }, index) => renewed.includes(index) || interruption.abort(new HoldLost()));
  return at;
}

/** Ends the runs whose server died while cancelling them. The fronts are made aside, so that no beat waits for one. */
async function sweepCancellations({ database, pool }: WorkerContext, requestedBefore: Date): Promise<void> {
  const { rows } = await pool.query<{ id: string }>(
    `SELECT id FROM runs WHERE (status IN ('QUEUED', 'RUNNING') OR front_due) AND cancel_requested_at < $1`,
    [requestedBefore],
  );
  for (const { id } of rows) {
    completeCancellation(database, id).catch((err: unknown) =>
      log.warn({ err, runId: id }, 'A cancellation could not be completed yet.'),
    );
  }
}
