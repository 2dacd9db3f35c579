// Spreads a batch of evaluations over threads. The genomes lie in shared memory, and each thread claims the next one
// from an atomic counter, so a generation costs two messages a helper however many genomes it has. An evaluation is a
// pure function and is filed under its genome's index: who computed it cannot change the result.
import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { createEvaluator, type Outcome, type SearchPlan } from '../search';
import { Flag, isSet, sharedIntegers, type Peer } from './protocol';

type Evaluator = (genome: number[]) => Outcome;

interface Batch {
  id: number;
  count: number;
  genes: Float64Array;
  /** The index of the first genome that no thread has claimed. */
  next: Int32Array;
}

/** The plan comes with the first batch of a search. Null ends the search. */
type Request = { batch: Batch; plan?: SearchPlan } | null;

interface Answer {
  batchId: number;
  indexes: number[];
  outcomes: Outcome[];
}

export interface SharedEvaluator {
  evaluate(genomes: number[][]): Outcome[];
  close(): void;
}

let lastBatchId = 0;

function createBatch(genomes: number[][]): Batch {
  const width = genomes[0]?.length ?? 0;
  const genes = new Float64Array(new SharedArrayBuffer(genomes.length * width * Float64Array.BYTES_PER_ELEMENT));
  genomes.forEach((genome, index) => genes.set(genome, index * width));
  return { id: ++lastBatchId, count: genomes.length, genes, next: sharedIntegers(1) };
}

function genomeAt({ genes, count }: Batch, index: number): number[] {
  const width = genes.length / count;
  const genome: number[] = [];
  for (let gene = index * width; genome.length < width; gene++) genome.push(genes[gene]);
  return genome;
}

function claim({ next }: Batch): number {
  return Atomics.add(next, 0, 1);
}

/** The leading thread's side. `checkWanted` runs before each evaluation and throws to end the search. */
export function shareEvaluations(plan: SearchPlan, peers: Peer[], checkWanted: () => void): SharedEvaluator {
  const evaluateOne = createEvaluator(plan);
  const briefed = new Set<Peer>();

  function ask(batch: Batch): void {
    for (const peer of peers) {
      if (isSet(peer.flags, Flag.LEADING)) continue;
      peer.askPort.postMessage({ batch, plan: briefed.has(peer) ? undefined : plan } satisfies Request);
      briefed.add(peer);
    }
  }

  function collect(batch: Batch, outcomes: (Outcome | undefined)[]): void {
    for (const { askPort } of briefed) {
      for (let mail = receiveMessageOnPort(askPort); mail; mail = receiveMessageOnPort(askPort)) {
        const answer = mail.message as Answer;
        if (answer.batchId === batch.id) answer.indexes.forEach((index, at) => (outcomes[index] = answer.outcomes[at]));
      }
    }
  }

  function evaluate(genomes: number[][]): Outcome[] {
    const batch = createBatch(genomes);
    const outcomes = new Array<Outcome>(batch.count);
    const compute = (index: number): void => {
      checkWanted();
      outcomes[index] = evaluateOne(genomes[index]);
    };
    ask(batch);
    try {
      for (let index = claim(batch); index < batch.count; index = claim(batch)) compute(index);
    } finally {
      Atomics.store(batch.next, 0, batch.count);
    }
    // The leader never waits: it computes what is still missing, so a slow or dead helper holds nothing up.
    for (let index = 0; index < batch.count; index++) {
      if (outcomes[index] === undefined) collect(batch, outcomes);
      if (outcomes[index] === undefined) compute(index);
    }
    return outcomes;
  }

  return { evaluate, close: () => briefed.forEach((peer) => peer.askPort.postMessage(null satisfies Request)) };
}

/** A helping thread's side, for one peer. It breaks off as soon as this thread is given a search of its own. */
export function helpPeer(port: MessagePort, ownFlags: Int32Array): void {
  let plan: SearchPlan | undefined;
  let evaluateOne: Evaluator | undefined;
  port.on('message', (request: Request) => {
    if (!request || request.plan) [plan, evaluateOne] = [request?.plan, undefined];
    if (!request || !plan) return;
    const { batch } = request;
    const answer: Answer = { batchId: batch.id, indexes: [], outcomes: [] };
    try {
      evaluateOne ??= createEvaluator(plan);
      while (!isSet(ownFlags, Flag.LEADING)) {
        const index = claim(batch);
        if (index >= batch.count) break;
        answer.outcomes.push(evaluateOne(genomeAt(batch, index)));
        answer.indexes.push(index);
      }
    } catch {
      // The leader computes the missing outcome, meets the same error and reports it for the right run.
    }
    if (answer.indexes.length > 0) port.postMessage(answer);
  });
}
