import { collectDefaultMetrics } from 'prom-client';
import { listen } from '../api/server';
import { signInLink } from '../api/server/address';
import { ensureAdministrator } from '../catalog/administrator';
import { connect } from '../db/connect';
import { databaseLocation } from '../db/location';
import { log } from '../log';
import { metrics } from '../metrics';
import { stopOffloadThreads } from '../offload/pool';
import { serverSettings } from './environment';
import { runService } from './service';

export async function serve(options: { example?: boolean; worker: boolean }): Promise<void> {
  const { host, port, adminToken, limits } = serverSettings(process.env);
  await runService(async (defer) => {
    const server = await listen(host, port);
    const database = await connect(databaseLocation(process.env));
    defer(() => database.close());
    defer(stopOffloadThreads);
    // Requests end before the database that they use.
    defer(() => server.stop());

    const { newToken } = await ensureAdministrator(database, adminToken);
    collectDefaultMetrics({ register: metrics });
    await server.serve(database, limits);
    log.info({ url: server.url, worker: options.worker }, 'Serving');

    console.log(`Aircore is ready. API: ${server.url}/graphql`);
    if (newToken) console.log(`Sign in (shown only once): ${signInLink(server.url, newToken)}`);
    else console.log(`Open ${server.url}/ (for a new sign-in link, run "npx aircore token")`);
  });
}
