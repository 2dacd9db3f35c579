import { once } from 'node:events';
import net, { type AddressInfo, type Socket } from 'node:net';

export interface Relay {
  /** The server's URL, with the relay's port. */
  url: string;
  /** Closes all connections, and refuses new ones until `mend`. */
  cut(): void;
  mend(): void;
  /** Open connections pass nothing more, not even their end, and new ones work: a failover, seen from outside. */
  silence(): void;
  stop(): void;
}

/** A TCP relay in front of a server on this machine. */
export async function startRelay(serverUrl: string): Promise<Relay> {
  const url = new URL(serverUrl);
  const serverPort = Number(url.port);
  const sockets = new Set<Socket>();
  const silenced = new WeakSet<Socket>();
  let isCut = false;

  function forward(from: Socket, to: Socket): void {
    sockets.add(from);
    from.on('error', () => undefined).pipe(to);
    from.on('close', () => {
      sockets.delete(from);
      if (!silenced.has(from)) to.destroy();
    });
  }

  const relay = net.createServer({ allowHalfOpen: true, noDelay: true }, (near) => {
    if (isCut) return void near.destroy();
    const far = net.connect({ port: serverPort, host: '127.0.0.1', allowHalfOpen: true, noDelay: true });
    forward(near, far);
    forward(far, near);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  url.port = String((relay.address() as AddressInfo).port);

  function cut(): void {
    isCut = true;
    for (const socket of sockets) socket.destroy();
  }
  return {
    url: url.href.replace(/\/$/, ''),
    cut,
    mend: () => (isCut = false),
    silence: () => sockets.forEach((socket) => silenced.add(socket.unpipe().resume())),
    stop() {
      cut();
      relay.close();
    },
  };
}
