import { createClient } from 'graphql-ws';
import { stringifyDocument, type TypedDocumentNode } from 'urql';
import { caller } from './client';
import { poll } from './hooks';
import { SOCKET_URL } from './token';

const RETRY_MS = { first: 500, longest: 4000 };
const PING_MS = 10_000;

interface Progress<Generation> {
  runProgress: { generation?: Generation | null };
}

interface Variables {
  runId: string;
  afterGeneration?: number | null;
}

export interface Follower<Generation> {
  onGeneration(generation: Generation): void;
  onConnection?(connected: boolean): void;
  onEnd?(): void;
}

/**
 * Delivers each generation once and in order, however often the connection breaks: graphql-ws would repeat the first
 * request, so each new connection is made here and asks for what follows the last generation. Returns the way to stop.
 */
export function followRun<Generation extends { number: number }>(
  document: TypedDocumentNode<Progress<Generation>, Variables>,
  { runId, afterGeneration }: Variables,
  follower: Follower<Generation>,
): () => void {
  let stop: () => void;
  let waitMs = RETRY_MS.first;

  function connect(): void {
    let silence: number | undefined;
    const socket = createClient({
      url: SOCKET_URL,
      connectionParams: caller,
      retryAttempts: 0,
      keepAlive: PING_MS,
      on: {
        connected: () => follower.onConnection?.(true),
        // A connection that dies without closing shows only by its silence.
        ping: (received) => void (received || (silence = window.setTimeout(() => socket.terminate(), PING_MS))),
        pong: (received) => void (received && clearTimeout(silence)),
      },
    });
    let ended = false;
    let retry: number | undefined;
    const reconnect = (): void => {
      if (ended) return;
      follower.onConnection?.(false);
      // If the token or the membership is gone, the page's queries find out, and the page stops following.
      poll();
      retry = window.setTimeout(connect, waitMs);
      waitMs = Math.min(2 * waitMs, RETRY_MS.longest);
    };
    const unsubscribe = socket.subscribe<Progress<Generation>>(
      { query: stringifyDocument(document), variables: { runId, afterGeneration } },
      {
        next({ data }) {
          const generation = data?.runProgress.generation;
          if (generation) {
            afterGeneration = generation.number;
            waitMs = RETRY_MS.first;
            follower.onGeneration(generation);
          } else if (data) {
            ended = true;
            follower.onEnd?.();
          }
        },
        error: reconnect,
        complete: reconnect,
      },
    );
    stop = () => {
      ended = true;
      clearTimeout(retry);
      clearTimeout(silence);
      unsubscribe();
    };
  }

  connect();
  return () => stop();
}
