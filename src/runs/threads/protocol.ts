// What the main thread and the search threads say to each other. A thread that leads a search never returns to its
// event loop, so whatever must reach it meanwhile is a flag in shared memory.
import type { MessagePort } from 'node:worker_threads';
import type { ErrorCode } from '../../errors';
import type { GenerationReport, SearchPlan, SearchResult } from '../../search';

export type PackedGeneration = Omit<GenerationReport, 'archive'> & { archive: Uint8Array };

/** Consecutive generations, and the state of the search after the last of them. */
export interface Progress {
  generations: PackedGeneration[];
  checkpoint: Uint8Array;
}

/** Indexes of a thread's flags. */
export const Flag = {
  /** It has a search of its own, and helps with no other. */
  LEADING: 0,
  /** Its search is no longer wanted. */
  STOP: 1,
  /** Progress that it sent is still being stored. */
  STORING: 2,
} as const;

export function createFlags(): Int32Array {
  return sharedIntegers(Object.keys(Flag).length);
}

export function sharedIntegers(length: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));
}

export function isSet(flags: Int32Array, flag: number): boolean {
  return Atomics.load(flags, flag) === 1;
}

/** Another thread of the pool. Each sends the other its requests for help through the port. */
export interface Peer {
  index: number;
  flags: Int32Array;
  port: MessagePort;
}

export type Order = { kind: 'peer'; peer: Peer } | { kind: 'lead'; plan: SearchPlan; checkpoint?: Uint8Array | null };

export type Ending =
  { kind: 'result'; result: SearchResult } | { kind: 'failure'; message: string; stack?: string; code?: ErrorCode };

export type Report = { kind: 'progress'; progress: Progress } | Ending;
