// A server under load, with its clients and its database on the same machine.
import { manyRuns, manySubscribers, queriesUnderLoad, stalledSubscribers } from '../load/scenarios';
import { printTable } from '../report';
import { PAPER_SETTINGS } from '../service/cases';
import { withSite } from '../service/processes';

void withSite(async (site) => {
  printTable(
    ['Load', 'Measured', 'Target', 'Result'],
    [
      await manySubscribers(site, 'the paper’s run', PAPER_SETTINGS),
      await manySubscribers(site, 'a default run', {}),
      await stalledSubscribers(site),
      await manyRuns(site),
      await queriesUnderLoad(site),
    ],
  );
});
