import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';

/** Where a browser on this machine reaches a server that listens on `host`. */
export function originOf(host: string, port: number): string {
  if (host === '0.0.0.0' || host === '::') return `http://localhost:${port}`;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** The token stands after the #, so a browser never sends it in a request line, where a proxy would log it. */
export function signInLink(origin: string, token: string): string {
  return `${origin}/#token=${encodeURIComponent(token)}`;
}

export function invitationLink(origin: string, code: string): string {
  return `${origin}/#invitation=${encodeURIComponent(code)}`;
}

/** Listens, and returns the origin. `setting` is how the user chose the port. */
export async function bind(server: Server, host: string, port: number, setting = 'PORT'): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE')
      throw new Error(`Port ${port} on ${host} is in use. Stop what uses it, or set ${setting}.`, { cause });
    throw new Error(`Cannot listen on ${host}, port ${port} (${code}). Check HOST and ${setting}.`, { cause });
  }
  return originOf(host, (server.address() as AddressInfo).port);
}
