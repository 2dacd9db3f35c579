import { IncomingMessage } from 'node:http';

/**
 * Node hands every request with an Upgrade header to the server's "upgrade" listener, and Node.js 20 has no option to
 * choose. It decides by `upgrade`, so this request denies any offer but a WebSocket's and is answered as plain HTTP.
 * Java's HttpClient and `curl --http2` offer "h2c" with their ordinary requests.
 */
export class WebSocketOnlyRequest extends IncomingMessage {
  declare private offered: boolean | null;

  get upgrade(): boolean {
    const isWebSocket = (): boolean => this.method === 'GET' && this.headers.upgrade?.toLowerCase() === 'websocket';
    return this.offered === true && (this.method === 'CONNECT' || isWebSocket());
  }

  set upgrade(offered: boolean | null) {
    this.offered = offered;
  }
}
