import { Client, fetchExchange } from 'urql';
import { authorization } from './token';

/** It keeps no cache: other people and workers change the data, so each view asks anew. */
export const client = new Client({
  url: '/graphql',
  exchanges: [fetchExchange],
  preferGetMethod: false,
  fetchOptions: () => ({ headers: authorization() }),
});
