import { createServer, STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import express, { type ErrorRequestHandler, type RequestHandler } from 'express';
import type { Database } from '../../db/database';
import { LANGUAGE_HEADER } from '../../i18n';
import { log } from '../../log';
import { wording } from '../context';
import { apiSchema } from '../schema';
import { bind } from './address';
import { clientAddressBehind } from './client-address';
import { Gatekeeper } from './gatekeeper';
import { startGraphqlHttp } from './graphql-http';
import { startGraphqlSocket, type GraphqlSocket } from './graphql-socket';
import { DEFAULT_LIMITS, type ServerLimits } from './limits';
import { pages, securityHeaders } from './pages';
import { probes } from './probes';
import { WebSocketOnlyRequest } from './upgrade';

/** How long requests under way may take when the server stops. */
const STOP_GRACE_MS = 5000;
/** Longer than clients and common proxies keep an idle connection, so that they are the ones to close it. */
const KEEP_ALIVE_MS = 65_000;

export interface ApiServer {
  url: string;
  /** Starts to answer GraphQL, and to report ready. */
  serve(database: Database, limits?: Partial<ServerLimits>): Promise<void>;
  stop(): Promise<void>;
}

const notReady: RequestHandler = (request, response) => {
  const { t } = wording(request.get(LANGUAGE_HEADER));
  const errors = [
    { message: t('The server is not ready. Try again shortly.'), extensions: { code: 'SERVICE_UNAVAILABLE' } },
  ];
  response.status(503).set('Retry-After', '1').json({ errors });
};

/** Express's own last handler would print a stack trace. */
const plainError: ErrorRequestHandler = (err: Error & { status?: number }, _request, response, next) => {
  if (response.headersSent) return next(err);
  const status = err.status ?? 500;
  if (status >= 500) log.error({ err }, 'A page failed');
  response.status(status).type('text').send(`${STATUS_CODES[status]}\n`);
};

/** Takes the port before the database is up, so that a busy port is reported at once and liveness can be probed. */
export async function listen(host: string, port: number, clientAddress = clientAddressBehind([])): Promise<ApiServer> {
  let api:
    { database: Database; http: Awaited<ReturnType<typeof startGraphqlHttp>>; socket: GraphqlSocket } | undefined;

  const app = express().disable('etag');
  // The guards must see a query string as Apollo does. Express's own parser stops after 1000 keys.
  app.set('query parser', (text: string | null) => Object.fromEntries(new URLSearchParams(`?${text ?? ''}`)));
  app.use(
    securityHeaders(),
    probes(() => api?.database),
    pages(),
  );
  app.all('/graphql', (request, response, next) => (api?.http.router ?? notReady)(request, response, next));
  app.use(plainError);

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS, IncomingMessage: WebSocketOnlyRequest }, app);
  server.on('upgrade', (request, connection, head) =>
    api ? api.socket.upgrade(request, connection, head) : connection.destroy(),
  );
  // Node's closeAllConnections passes over upgraded ones.
  const connections = new Set<Socket>();
  server.on('connection', (connection) =>
    connections.add(connection.once('close', () => connections.delete(connection))),
  );

  return {
    url: await bind(server, host, port),
    async serve(database, changedLimits) {
      const limits = { ...DEFAULT_LIMITS, ...changedLimits };
      const endpoint = {
        schema: apiSchema(),
        database,
        limits,
        clientAddress,
        gatekeeper: new Gatekeeper(database, limits),
      };
      api = { database, http: await startGraphqlHttp(endpoint), socket: startGraphqlSocket(endpoint) };
    },
    async stop() {
      const stopping = api;
      api = undefined;
      stopping?.socket.stop();
      const force = setTimeout(() => connections.forEach((connection) => connection.destroy()), STOP_GRACE_MS);
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      await new Promise((resolve) => server.close(resolve));
      clearTimeout(force);
      clearInterval(sweep);
      await stopping?.http.stop();
    },
  };
}
