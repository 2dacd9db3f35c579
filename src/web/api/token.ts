// The token is kept in the browser's storage, so that a shared address opens in a new tab without signing in again.

const KEY = 'aircore.token';
const listeners = new Set<() => void>();
let refusedToken: string | null = null;

export const SOCKET_URL = `${location.origin.replace(/^http/, 'ws')}/graphql`;

export function currentToken(): string | null {
  return localStorage.getItem(KEY);
}

export function authorization(): { authorization?: string } {
  const token = currentToken();
  return token ? { authorization: `Bearer ${token}` } : {};
}

/** Null signs out. */
export function setToken(token: string | null): void {
  if (token === null) localStorage.removeItem(KEY);
  else localStorage.setItem(KEY, token);
  noteRefusal(null);
}

/** Records that the server does not know this token. */
export function noteRefusal(token: string | null): void {
  refusedToken = token;
  listeners.forEach((listener) => listener());
}

export function isTokenRefused(): boolean {
  const token = currentToken();
  // A header cannot carry other characters, so no request would leave.
  return !!token && (token === refusedToken || !/^[ -~]+$/.test(token));
}

/** Also hears of a change in another tab. Returns the way to stop listening. */
export function watchToken(listener: () => void): () => void {
  listeners.add(listener);
  addEventListener('storage', listener);
  return () => {
    listeners.delete(listener);
    removeEventListener('storage', listener);
  };
}

/** Signs in from a link that ends in `#token=…`, and leaves no trace of it in the address bar or the history. */
export function takeTokenFromAddress(): void {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (!token) return;
  history.replaceState(null, '', location.pathname + location.search);
  setToken(token);
}
