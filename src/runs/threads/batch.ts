// A batch of genomes and their outcomes, in memory that all threads share. Each thread claims the next genome from an
// atomic counter and files its outcome under the genome's index, so who computed it cannot change the result.
import type { Outcome } from '../../search';
import { sharedIntegers } from './protocol';

/** Two objectives, the violation and the payload's length. */
const HEAD_LENGTH = 4;

export interface Batch {
  count: number;
  /** The room for an outcome in a row. */
  outcomeLength: number;
  /** A row a genome: its outcome, the number of its genes, and the genes. */
  rows: Float64Array;
  /** For each genome, 1 once its outcome is whole. After these comes the index of the first unclaimed genome. */
  states: Int32Array;
}

export function createBatch(genomes: number[][], maxPayloadLength: number): Batch {
  const count = genomes.length;
  const outcomeLength = HEAD_LENGTH + maxPayloadLength;
  const width = outcomeLength + 1 + Math.max(...genomes.map(({ length }) => length));
  const rows = new Float64Array(new SharedArrayBuffer(count * width * Float64Array.BYTES_PER_ELEMENT));
  genomes.forEach((genome, index) => {
    rows[index * width + outcomeLength] = genome.length;
    rows.set(genome, index * width + outcomeLength + 1);
  });
  return { count, outcomeLength, rows, states: sharedIntegers(count + 1) };
}

function rowOf({ rows, count }: Batch, index: number): Float64Array {
  const width = rows.length / count;
  return rows.subarray(index * width, (index + 1) * width);
}

/** The index of a genome that no other thread has, or `count` and above when none is left. */
export function claim({ states, count }: Batch): number {
  return Atomics.add(states, count, 1);
}

export function closeClaims({ states, count }: Batch): void {
  Atomics.store(states, count, count);
}

export function readGenome(batch: Batch, index: number): number[] {
  const row = rowOf(batch, index);
  const genome: number[] = [];
  for (let gene = 1; gene <= row[batch.outcomeLength]; gene++) genome.push(row[batch.outcomeLength + gene]);
  return genome;
}

export function writeOutcome(batch: Batch, index: number, { objectives, violation, payload }: Outcome): void {
  const row = rowOf(batch, index);
  row.set([objectives[0], objectives[1], violation, payload.length]);
  row.set(payload, HEAD_LENGTH);
  Atomics.store(batch.states, index, 1);
}

export function readOutcome(batch: Batch, index: number): Outcome | undefined {
  if (Atomics.load(batch.states, index) === 0) return undefined;
  const row = rowOf(batch, index);
  const payload: number[] = [];
  for (let at = 0; at < row[3]; at++) payload.push(row[HEAD_LENGTH + at]);
  return { objectives: [row[0], row[1]], violation: row[2], payload };
}
