// Failures: how soon a run goes on after one, and whether many lose or double anything.
import { printTable, verdict } from '../report';
import { withRelayedSite } from '../soak/faults';
import { recoveryTimes } from '../soak/recovery';
import { soak } from '../soak/soak';

const FAULTS = 60;
const SEED = 20_260_101;
const MAX_RECOVERY_MS = 15_000;

async function main(): Promise<void> {
  printTable(
    ['Failure', 'Next generation after (s)', 'Within 15 s'],
    (await withRelayedSite(recoveryTimes)).map(([name, ms]) => [
      name,
      (ms / 1000).toFixed(1),
      verdict(ms < MAX_RECOVERY_MS),
    ]),
  );

  const { faults, runs, interruptions, differing, extraRuns, extraDesigns } = await soak(FAULTS, SEED);
  const met = interruptions > 0 && differing === 0 && extraRuns === 0 && extraDesigns === 0;
  printTable(
    ['Soak', 'Count'],
    [
      ['Kills of servers, workers and the database', `${faults.serve}, ${faults.worker} and ${faults.database}`],
      ['Times that all open database connections fell silent', faults.silence],
      ['Runs', runs],
      ['Times that a run changed workers', interruptions],
      ['Runs whose stream or front differs', differing],
      ['Runs stored twice', extraRuns],
      ['Designs stored twice, or lost', extraDesigns],
      ['Nothing lost or doubled', verdict(met)],
    ],
  );
}

void main();
