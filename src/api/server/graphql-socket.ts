import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { CloseCode, handleProtocols, type Server } from 'graphql-ws';
import { WebSocketServer, type WebSocket } from 'ws';
import { log } from '../../log';
import { AccessWatch } from './access-watch';
import type { Endpoint } from './endpoint';
import { socketProtocol, type Peer } from './socket-protocol';

/** A peer that has not answered one ping by the next is taken for gone. */
const PING_INTERVAL_MS = 30_000;
/** Subscriptions wait for their reader, but the answers to queries do not. */
const MAX_UNSENT_BYTES = 64 * 2 ** 20;
/** Messages of one tick leave in one write of about this size. Above it, a subscription waits for its reader. */
const WRITE_BYTES = 64 * 2 ** 10;
const GOING_AWAY = 1001;

function keepAlive(socket: WebSocket): void {
  let answered = true;
  const timer = setInterval(() => {
    if (!answered) return socket.terminate();
    answered = false;
    socket.ping();
  }, PING_INTERVAL_MS);
  socket.on('pong', () => (answered = true));
  socket.once('close', () => clearInterval(timer));
}

function serve(protocol: Server<Peer>, socket: WebSocket, request: IncomingMessage, address: string): void {
  const peer: Peer = {
    address,
    send(text) {
      if (socket.bufferedAmount > MAX_UNSENT_BYTES) socket.terminate();
      if (!request.socket.writableCorked) {
        request.socket.cork();
        process.nextTick(() => request.socket.uncork());
      }
      // A failed write closes the socket, and that ends its operations.
      const written = new Promise<void>((resolve) => socket.send(text, { binary: false }, () => resolve()));
      return socket.bufferedAmount < WRITE_BYTES ? Promise.resolve() : written;
    },
    close: (code, reason) => socket.close(code, reason),
    onceClosed: (listener) => (socket.readyState === socket.CLOSED ? listener() : void socket.once('close', listener)),
  };
  const fail = (err: unknown): void => {
    log.error({ err }, 'A WebSocket failed');
    socket.close(CloseCode.InternalServerError, 'INTERNAL_SERVER_ERROR');
  };
  const onMessage = (handle: (text: string) => Promise<void>): void => {
    socket.on('message', (data) => void handle(String(data)).catch(fail));
  };
  const closed = protocol.opened({ ...peer, protocol: socket.protocol, onMessage }, peer);
  socket.once('close', (code, reason) => void closed(code, String(reason)).catch(fail));
  // ws has closed the socket with the fitting code by now, as for a message that is too large.
  socket.on('error', (err) => log.debug({ err }, 'A WebSocket broke the protocol'));
  keepAlive(socket);
}

export interface GraphqlSocket {
  upgrade(request: IncomingMessage, connection: Duplex, head: Buffer): void;
  stop(): void;
}

/** GraphQL over WebSocket. */
export function startGraphqlSocket(endpoint: Endpoint): GraphqlSocket {
  const access = new AccessWatch(endpoint.database);
  const protocol = socketProtocol(endpoint, access);
  const server = new WebSocketServer({
    noServer: true,
    path: '/graphql',
    maxPayload: endpoint.limits.bodyBytes,
    handleProtocols,
  });
  return {
    upgrade: (request, connection, head) =>
      server.handleUpgrade(request, connection, head, (socket) =>
        serve(protocol, socket, request, endpoint.clientAddress(request)),
      ),
    stop() {
      access.close();
      server.close();
      for (const socket of server.clients) socket.close(GOING_AWAY, 'The server is stopping');
    },
  };
}
