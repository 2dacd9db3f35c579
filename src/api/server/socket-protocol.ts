// graphql-ws bypasses Apollo, so sign-in, guards and error masking are applied here once more, from the same parts.
import { getOperationAST, locatedError, validate, type ExecutionArgs, type ExecutionResult } from 'graphql';
import { CloseCode, makeServer, type Context as SocketContext, type Server, type SubscribePayload } from 'graphql-ws';
import type { Session } from '../../catalog/tokens';
import { badInput } from '../../errors';
import { LANGUAGE_HEADER } from '../../i18n';
import { wording, type Context } from '../context';
import type { AccessWatch } from './access-watch';
import { toClientError, type ClientError } from './client-errors';
import type { Endpoint } from './endpoint';
import { eventRenderer } from './event-payloads';
import { checkCost } from './query-cost';
import { checkVariables, parseWithinLimits } from './query-shape';
import { Subscriptions } from './subscriptions';

const SIGN_IN_TIMEOUT_MS = 10_000;
/** Lets the subscriptions of an ended session say why they end, before their socket closes. */
const CLOSE_DELAY_MS = 2000;
/** RFC 6455's "try again later": unlike the protocol's own codes, it makes clients reconnect. */
const TRY_AGAIN_LATER = 1013;
const CLOSE_CODES: Partial<Record<ClientError['extensions']['code'], number>> = {
  UNAUTHENTICATED: CloseCode.Forbidden,
  LIMIT_EXCEEDED: CloseCode.TooManyInitialisationRequests,
};

export interface Peer {
  address: string;
  /** Resolves when the socket has room for more, which is what holds back the events of a slow reader. */
  send(text: string | Buffer): Promise<void>;
  close(code: number, reason: string): void;
  onceClosed(listener: () => void): void;
}

type Connection = SocketContext<Record<string, unknown> | undefined, Peer>;

function signIn({ gatekeeper }: Endpoint, { connectionParams, extra }: Connection): Promise<Session> {
  return gatekeeper.admit(connectionParams?.authorization ?? connectionParams?.Authorization, extra.address);
}

function closeWithSession(access: AccessWatch, session: Session, peer: Peer): void {
  const close = (): void => peer.close(CloseCode.Forbidden, 'UNAUTHENTICATED');
  peer.onceClosed(access.watch(session, () => setTimeout(close, CLOSE_DELAY_MS).unref()).stop);
}

function wordingOf({ connectionParams }: Connection): ReturnType<typeof wording> {
  return wording(connectionParams?.[LANGUAGE_HEADER]);
}

function worded(connection: Connection, errors: readonly unknown[]): ClientError[] {
  return errors.map((error) => toClientError(error, wordingOf(connection).t));
}

function admit({ schema, limits }: Endpoint, context: Context, payload: SubscribePayload): ExecutionArgs {
  const { query, variables, operationName } = payload;
  checkVariables(variables, limits);
  const document = parseWithinLimits(query, limits);
  const [fault] = validate(schema, document);
  if (fault) throw fault;
  if (!getOperationAST(document, operationName))
    throw badInput('operationName', 'must name one operation of the query.');
  checkCost({ schema, document, variables, operationName }, limits);
  return { schema, document, operationName, variableValues: variables, contextValue: context };
}

/**
 * Writes a subscription's messages itself, as graphql-ws would serialize each event anew for every subscriber. To
 * graphql-ws it is a stream that ends, or fails, without an item.
 */
function stream(
  subscriptions: Subscriptions,
  peer: Peer,
  id: string,
  args: ExecutionArgs,
): AsyncIterableIterator<ExecutionResult> {
  const controller = new AbortController();
  const render = eventRenderer(args);
  const [head, tail] = [Buffer.from(`{"id":${JSON.stringify(id)},"type":"next","payload":`), Buffer.from('}')];
  const deliver = async (event: object): Promise<void> => peer.send(Buffer.concat([head, await render(event), tail]));
  const end = { done: true, value: undefined } as const;
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next: () => subscriptions.serve(args, controller, deliver).then(() => end),
    async return() {
      controller.abort();
      return end;
    },
  };
}

export function socketProtocol(endpoint: Endpoint, access: AccessWatch): Server<Peer> {
  const subscriptions = new Subscriptions(access, endpoint.limits.subscriptionsPerUser);
  return makeServer<Connection['connectionParams'], Peer>({
    connectionInitWaitTimeout: SIGN_IN_TIMEOUT_MS,
    async onConnect(connection) {
      try {
        closeWithSession(access, await signIn(endpoint, connection), connection.extra);
        return true;
      } catch (error) {
        const { code } = toClientError(error).extensions;
        connection.extra.close(CLOSE_CODES[code] ?? TRY_AGAIN_LATER, code);
        return false;
      }
    },
    // The token is checked for every operation: a socket may outlive it.
    async onSubscribe(connection, _id, payload) {
      try {
        const session = await signIn(endpoint, connection);
        return admit(
          endpoint,
          { ...session, ...wordingOf(connection), database: endpoint.database, address: connection.extra.address },
          payload,
        );
      } catch (error) {
        return [locatedError(error, undefined)];
      }
    },
    // `onOperation` starts the stream, as only it is told the operation's id.
    subscribe: () => ({}),
    onOperation({ extra }, id, _payload, args) {
      const isSubscription = getOperationAST(args.document, args.operationName)?.operation === 'subscription';
      return isSubscription ? stream(subscriptions, extra, id, args) : undefined;
    },
    onNext: (connection, _id, _payload, _args, { data, errors }) => ({
      data,
      errors: errors && worded(connection, errors),
    }),
    onError: (connection, _id, _payload, errors) => worded(connection, errors),
  });
}
