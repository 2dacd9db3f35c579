import { setTimeout as sleep } from 'node:timers/promises';
import express, { type Router } from 'express';
import type { Database } from '../../db/database';
import { metrics } from '../../metrics';

const DATABASE_PROBE_MS = 2000;

function answers(database: Database): Promise<boolean> {
  const probe = database.pool.query('SELECT 1').then(
    () => true,
    () => false,
  );
  return Promise.race([probe, sleep(DATABASE_PROBE_MS, false, { ref: false })]);
}

/**
 * Liveness, readiness and metrics. They tell nothing of any project, so they need no token.
 *
 * @param serving The database while requests are being served: not during start-up, nor while stopping.
 */
export function probes(serving: () => Database | undefined): Router {
  return express
    .Router()
    .get('/livez', (_request, response) => void response.type('text').send('live\n'))
    .get(['/healthz', '/readyz'], async (_request, response) => {
      const database = serving();
      const ready = database !== undefined && (await answers(database));
      response
        .status(ready ? 200 : 503)
        .type('text')
        .send(ready ? 'ready\n' : 'not ready\n');
    })
    .get(
      '/metrics',
      async (_request, response) => void response.type(metrics.contentType).send(await metrics.metrics()),
    );
}
