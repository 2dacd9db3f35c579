import { Counter, Gauge } from 'prom-client';
import { metrics } from '../../metrics';

const registers = [metrics];

export const activeRuns = new Gauge({
  name: 'aircore_runs_active',
  help: 'Runs that this process is computing.',
  registers,
});

export const queuedRuns = new Gauge({
  name: 'aircore_runs_queued',
  help: 'Runs in the whole database that wait for a worker, as of this worker’s last heartbeat.',
  registers,
});

export const attempts = new Counter({
  name: 'aircore_run_attempts_total',
  help: 'Times that this process took a run, by how that ended.',
  labelNames: ['outcome'],
  registers,
});

export const recoveredRuns = new Counter({
  name: 'aircore_runs_recovered_total',
  help: 'Runs that this process took away from a dead worker.',
  registers,
});

export const storedGenerations = new Counter({
  name: 'aircore_generations_stored_total',
  help: 'Generations that this process has stored.',
  registers,
});
