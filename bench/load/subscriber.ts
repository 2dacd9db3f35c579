// A subscriber that does as little as it can. Real ones parse on their own machines, not on the server's cores.
import { once } from 'node:events';
import { GRAPHQL_TRANSPORT_WS_PROTOCOL } from 'graphql-ws';
import WebSocket from 'ws';
import type { Client } from '../service/client';

const QUERY = `subscription ($id: ID!) { runProgress(runId: $id) {
  status generation { number storedAt archive { massKg lossW } } } }`;
const HEAD_BYTES = 200;
const PONG_INTERVAL_MS = 1000;

export interface Subscriber {
  /** Stops reading, and returns the way to read on. */
  stall(): () => void;
  /** For each generation, from its being stored to its arrival. Rejects if one is missing, doubled or out of order. */
  delaysMs: Promise<number[]>;
}

export async function subscribe({ url, token }: Client, id: string): Promise<Subscriber> {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/graphql`, GRAPHQL_TRANSPORT_WS_PROTOCOL);
  await once(socket, 'open');
  socket.send(JSON.stringify({ type: 'connection_init', payload: { authorization: `Bearer ${token}` } }));
  await once(socket, 'message');
  socket.send(JSON.stringify({ id: '1', type: 'subscribe', payload: { query: QUERY, variables: { id } } }));

  const delaysMs = new Promise<number[]>((resolve, reject) => {
    const delays: number[] = [];
    socket.on('close', (code) => reject(new Error(`A subscriber’s socket was closed with ${code}.`)));
    socket.on('message', (message: Buffer) => {
      const head = message.toString('utf8', 0, HEAD_BYTES);
      const [, number, storedAt] = /"number":(\d+),"storedAt":"([^"]+)"/.exec(head) ?? [];
      if (Number(number) === delays.length) return void delays.push(Date.now() - Date.parse(storedAt));
      if (head.includes('"generation":null')) resolve(delays);
      else reject(new Error(`Expected generation ${delays.length}, but got ${head}`));
      socket.close();
    });
  });

  // A paused socket sees no ping, and the server would drop it. The harder case is one that stays.
  function stall(): () => void {
    socket.pause();
    const pongs = setInterval(() => socket.pong(), PONG_INTERVAL_MS).unref();
    return () => {
      clearInterval(pongs);
      socket.resume();
    };
  }
  return { stall, delaysMs };
}
