import { collectDefaultMetrics } from 'prom-client';
import { listen } from '../api/server';
import { signInLink } from '../api/server/address';
import { ensureAdministrator } from '../catalog/administrator';
import { connect } from '../db/connect';
import { databaseLocation } from '../db/location';
import { log } from '../log';
import { metrics } from '../metrics';
import { stopOffloadThreads } from '../offload/pool';
import { startWorker } from '../runs/worker';
import { workerSettings } from '../runs/worker/settings';
import { serverSettings } from './environment';
import { makeExample } from './example';
import { runService } from './service';

export async function serve(options: { example?: boolean; worker: boolean }): Promise<void> {
  const { host, port, adminToken, clientAddress, limits } = serverSettings(process.env);
  const settings = workerSettings(process.env);
  await runService(async (defer, stopping) => {
    const server = await listen(host, port, clientAddress);
    const database = await connect(databaseLocation(process.env));
    defer(() => database.close());
    defer(stopOffloadThreads);
    defer(() => server.stop());

    if (options.worker) {
      // Started last and so stopped first: its runs are handed back at once.
      const worker = startWorker({ database, settings });
      defer(() => worker.stop());
    }

    const { administrator, newToken } = await ensureAdministrator(database, adminToken);
    collectDefaultMetrics({ register: metrics });
    await server.serve(database, limits);
    log.info({ url: server.url, worker: options.worker }, 'Serving');

    console.log(`Aircore is ready. API: ${server.url}/graphql`);
    try {
      if (options.example) await makeExample(database, administrator, { follow: options.worker, signal: stopping });
    } catch (err) {
      // The link must follow whatever happens: its token can be shown only now.
      log.error({ err }, 'The example failed');
    }
    if (newToken) console.log(`Sign in (shown only once): ${signInLink(server.url, newToken)}`);
    else
      console.log(
        `Open ${server.url}/ (for a new sign-in link, run "npx aircore token" or "npx aircore reset-password")`,
      );
  });
}
