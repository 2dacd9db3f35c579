import { once } from 'node:events';
import net from 'node:net';

/** A TCP relay in front of a server, whose line can be cut and mended. */
export async function startRelay(serverUrl) {
  const sockets = new Set();
  let isCut = false;
  const relay = net.createServer((near) => {
    if (isCut) return near.destroy();
    const far = net.connect(Number(new URL(serverUrl).port), '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from
        .on('error', () => undefined)
        .on('close', () => to.destroy())
        .pipe(to);
    }
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');

  const cut = () => {
    isCut = true;
    sockets.forEach((socket) => socket.destroy());
  };
  return {
    url: `http://127.0.0.1:${relay.address().port}`,
    cut,
    mend: () => (isCut = false),
    stop() {
      cut();
      relay.close();
    },
  };
}
