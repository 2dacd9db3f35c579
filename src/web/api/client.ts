import { Client, fetchExchange } from 'urql';
import { LANGUAGE_HEADER } from '../../i18n/phrase';
import { language } from '../i18n';
import { authorization, currentToken, noteRefusal } from './token';

const UNAUTHORIZED = 401;

/** Whichever request is the first to find the token revoked leads back to signing in. */
async function watchedFetch(url: RequestInfo | URL, request?: RequestInit): Promise<Response> {
  const token = currentToken();
  const response = await fetch(url, request);
  if (response.status === UNAUTHORIZED && token === currentToken()) noteRefusal(token);
  return response;
}

/** Who asks, and in which language: the headers of a request, and the parameters of a WebSocket. */
export function caller(): Record<string, string> {
  return { ...authorization(), [LANGUAGE_HEADER]: language() };
}

/** It keeps no cache: other people and workers change the data, so each view asks anew. */
const OPTIONS = { url: '/graphql', exchanges: [fetchExchange], preferGetMethod: false };

export const client = new Client({ ...OPTIONS, fetch: watchedFetch, fetchOptions: () => ({ headers: caller() }) });

/** For signing in. It sends no token, as a stale one would be refused. */
export const strangerClient = new Client({
  ...OPTIONS,
  fetchOptions: () => ({ headers: { [LANGUAGE_HEADER]: language() } }),
});
