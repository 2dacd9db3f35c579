// The token is kept in the browser's storage, so that a shared address opens in a new tab without signing in again.

const KEY = 'aircore.token';
const listeners = new Set<() => void>();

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
  listeners.forEach((listener) => listener());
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
