/** One worker's hold on a run. Every write that the worker makes names it. */
export interface Hold {
  runId: string;
  attempt: number;
}

/** A condition on `runs` that is false once the run has ended, is being cancelled or has gone to another attempt. */
export function fenceSql(runId: string, attempt: string): string {
  return `runs.id = ${runId} AND runs.attempt = ${attempt} AND runs.status = 'RUNNING' AND runs.cancel_requested_at IS NULL`;
}

/** When a lease that begins now ends, by the database's clock. */
export function leaseEndSql(leaseMs: string): string {
  return `now() + ${leaseMs} * interval '1 ms'`;
}

/** A write was refused by the fence. */
export class HoldLost extends Error {
  override readonly name = 'HoldLost';

  constructor() {
    super('The run was cancelled, or given to another worker.');
  }
}
