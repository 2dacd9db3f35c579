import { Client } from 'pg';

/** Runs one statement on a connection of its own, and returns the rows. */
export async function administer(url: string, statement: string) {
  const client = new Client(url);
  await client.connect();
  return (await client.query(statement).finally(() => client.end())).rows;
}

export function urlOfDatabase(serverUrl: string, name: string): string {
  return Object.assign(new URL(serverUrl), { pathname: `/${name}` }).href;
}
