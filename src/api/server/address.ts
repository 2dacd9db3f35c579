/** Where a browser on this machine reaches a server that listens on `host`. */
export function originOf(host: string, port: number): string {
  if (host === '0.0.0.0' || host === '::') return `http://localhost:${port}`;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** The token stands after the #, so a browser never sends it in a request line, where a proxy would log it. */
export function signInLink(origin: string, token: string): string {
  return `${origin}/#token=${encodeURIComponent(token)}`;
}
