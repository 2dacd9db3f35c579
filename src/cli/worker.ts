import { createServer } from 'node:http';
import express from 'express';
import { collectDefaultMetrics } from 'prom-client';
import { bind } from '../api/server/address';
import { probes } from '../api/server/probes';
import { connect } from '../db/connect';
import type { Database } from '../db/database';
import { databaseLocation } from '../db/location';
import { log } from '../log';
import { metrics } from '../metrics';
import { stopOffloadThreads } from '../offload/pool';
import { integerSetting } from '../runs/environment';
import { startWorker } from '../runs/worker';
import { workerSettings } from '../runs/worker/settings';
import { listenHost } from './environment';
import { runService, type Defer } from './service';

async function serveProbes(portText: string, database: () => Database | undefined, defer: Defer): Promise<void> {
  const port = integerSetting({ '--port': portText }, '--port', { fallback: 0, min: 0, max: 65_535 });
  const server = createServer(express().use(probes(database)));
  const origin = await bind(server, listenHost(process.env), port, '--port');
  defer(async () => server.close().closeAllConnections());
  collectDefaultMetrics({ register: metrics });
  console.log(`Probes and metrics: ${origin}/metrics`);
}

export async function work(options: { port?: string }): Promise<void> {
  const settings = workerSettings();
  const location = databaseLocation(process.env);
  if (!location.databaseUrl) {
    throw new Error(
      'DATABASE_URL is not set. Set it as for the servers. With the embedded database, "aircore serve" executes the runs itself.',
    );
  }
  await runService(async (defer) => {
    const ready: { database?: Database } = {};
    if (options.port !== undefined) await serveProbes(options.port, () => ready.database, defer);
    const database = await connect(location);
    defer(() => database.close());
    defer(stopOffloadThreads);
    defer(startWorker({ database, settings }).stop);
    ready.database = database;
    log.info(settings, 'Working');
    console.log(`The worker is ready. Threads: ${settings.threads}. Runs at once: ${settings.concurrentRuns}.`);
  });
}
