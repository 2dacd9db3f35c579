import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type ErrorRequestHandler, type RequestHandler, type Router } from 'express';
import { GraphQLError } from 'graphql';
import type { Session } from '../../catalog/tokens';
import { badInput, limitExceeded, UserError } from '../../errors';
import { LANGUAGE_HEADER, type Translate } from '../../i18n';
import { log } from '../../log';
import { wording, type Context } from '../context';
import { toClientError, type ClientError } from './client-errors';
import type { Endpoint } from './endpoint';
import { RateLimitError } from './gatekeeper';
import type { ServerLimits } from './limits';
import { checkCost } from './query-cost';
import { checkVariables, parseWithinLimits } from './query-shape';
import { requestSeconds } from './request-metrics';
import { isSigningIn } from './strangers';

const SLOW_REQUEST_S = 1;

const STATUS: Partial<Record<ClientError['extensions']['code'], number>> = {
  UNAUTHENTICATED: 401,
  INTERNAL_SERVER_ERROR: 500,
  SERVICE_UNAVAILABLE: 503,
};

const observe: RequestHandler = (_request, response, next) => {
  const stopTimer = requestSeconds.startTimer();
  response.once('finish', () => {
    const status = response.statusCode;
    const seconds = stopTimer({ status });
    const userId = (response.locals.session as Session | undefined)?.actor.id;
    log[seconds > SLOW_REQUEST_S ? 'info' : 'debug'](
      { status, ms: Math.round(seconds * 1e3), userId },
      'Answered a request',
    );
  });
  next();
};

function guardShape(limits: ServerLimits): RequestHandler {
  return (request, _response, next) => {
    const { query, variables } = ((request.method === 'GET' ? request.query : request.body) ?? {}) as Record<
      string,
      unknown
    >;
    try {
      if (typeof query === 'string') parseWithinLimits(query, limits);
      checkVariables(typeof variables === 'string' ? JSON.parse(variables) : variables, limits);
    } catch (error) {
      // Apollo reports bad syntax.
      if (!(error instanceof GraphQLError || error instanceof SyntaxError)) throw error;
    }
    next();
  };
}

function guardCost(limits: ServerLimits): ApolloServerPlugin<Context> {
  return {
    requestDidStart: async () => ({
      async didResolveOperation({ schema, document, operation, request: { variables, operationName } }) {
        try {
          if (operation?.operation === 'subscription') {
            throw badInput('query', 'is a subscription. Send it over a WebSocket to this address, with graphql-ws.');
          }
          if (operation) checkCost({ schema, document, variables, operationName }, limits);
        } catch (error) {
          const originalError = error as Error;
          const nodes = error instanceof GraphQLError ? error.nodes : undefined;
          throw new GraphQLError(originalError.message, {
            nodes,
            originalError,
            extensions: { http: { status: 400 } },
          });
        }
      },
    }),
  };
}

/** Apollo tells `formatError` nothing of the request, so each error's reader is noted beforehand. */
const readers = new WeakMap<object, Translate>();
const noteReaders: ApolloServerPlugin<Context> = {
  requestDidStart: async () => ({
    async didEncounterErrors({ errors, contextValue }) {
      for (const error of errors) readers.set(error, contextValue.t);
    },
  }),
};

/** Answers what was refused before it reached Apollo. */
function refuse(limits: ServerLimits): ErrorRequestHandler {
  return (thrown: Error & { status?: number }, request, response, next) => {
    if (response.headersSent) return next(thrown);
    let error: Error = thrown;
    if (thrown.status === 413)
      error = limitExceeded('body', 'is larger than {{max}} bytes. Send less at once.', { max: limits.bodyBytes });
    else if (thrown.status) error = new UserError('BAD_USER_INPUT', 'The body cannot be read. Send JSON in UTF-8.');

    const answer = toClientError(error, wording(request.get(LANGUAGE_HEADER)).t);
    if (error instanceof RateLimitError) response.status(429).set('Retry-After', String(error.retryAfterS));
    else response.status(thrown.status ?? STATUS[answer.extensions.code] ?? 400);
    if (response.statusCode === 401) response.set('WWW-Authenticate', 'Bearer');
    response.json({ errors: [answer] });
  };
}

/** GraphQL over HTTP. */
export async function startGraphqlHttp({
  schema,
  database,
  gatekeeper,
  limits,
  clientAddress,
}: Endpoint): Promise<{ router: Router; stop(): Promise<void> }> {
  const apollo = new ApolloServer<Context>({
    schema,
    logger: log,
    introspection: true,
    persistedQueries: false,
    stopOnTerminationSignals: false,
    includeStacktraceInErrorResponses: false,
    // No cookie signs anyone in, so a forged cross-site request carries no authority.
    csrfPrevention: false,
    formatError: (_formatted, error) => toClientError(error, readers.get(error as object)),
    plugins: [
      guardCost(limits),
      noteReaders,
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();

  // Sign-in comes first, so that no more than a few kilobytes of a stranger's body are parsed.
  const signIn: RequestHandler = async (request, response, next) => {
    response.set('Cache-Control', 'no-store');
    if (await isSigningIn(request, response)) return next();
    response.locals.session = await gatekeeper.admit(request.headers.authorization, clientAddress(request));
    next();
  };
  // Without a JSON body, Apollo would blame the server's set-up and not the request.
  const defaultBody: RequestHandler = (request, _response, next) => {
    request.body ??= {};
    next();
  };
  const router = express.Router().use(
    observe,
    signIn,
    express.json({ limit: limits.bodyBytes }),
    defaultBody,
    guardShape(limits),
    expressMiddleware(apollo, {
      context: async ({ req, res }) => ({
        ...(res.locals.session as Session),
        ...wording(req.get(LANGUAGE_HEADER)),
        database,
        address: clientAddress(req),
      }),
    }),
    refuse(limits),
  );
  return { router, stop: () => apollo.stop() };
}
