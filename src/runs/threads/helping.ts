// Spreads a batch of evaluations over threads, at the cost of one message a helper however many genomes it has.
import type { MessagePort } from 'node:worker_threads';
import type { Objectives } from '../../optimizer';
import { createEvaluator, maxDesignLength, type Outcome, type SearchPlan } from '../../search';
import { claim, closeClaims, createBatch, readGenome, readOutcome, writeOutcome, type Batch } from './batch';
import { Flag, isSet, type Peer } from './protocol';

/** The plan comes with the first batch of a search. Null ends the search. */
type Request = { batch: Batch; rivals: Objectives[]; plan?: SearchPlan } | null;

export interface SharedEvaluator {
  evaluate(genomes: number[][], rivals: Objectives[]): Outcome[];
  close(): void;
}

/** The leading thread's side. `checkWanted` runs before each evaluation and throws to end the search. */
export function shareEvaluations(plan: SearchPlan, peers: Peer[], checkWanted: () => void): SharedEvaluator {
  const evaluateOne = createEvaluator(plan);
  const havePlan = new Set<Peer>();

  function evaluate(genomes: number[][], rivals: Objectives[]): Outcome[] {
    const compute = (genome: number[]): Outcome => {
      checkWanted();
      return evaluateOne(genome, rivals);
    };
    const helpers = peers.filter(({ flags }) => !isSet(flags, Flag.LEADING));
    if (helpers.length === 0) return genomes.map(compute);
    const batch = createBatch(genomes, maxDesignLength(plan));
    for (const peer of helpers) {
      peer.port.postMessage({ batch, rivals, plan: havePlan.has(peer) ? undefined : plan } satisfies Request);
      havePlan.add(peer);
    }
    const own = new Array<Outcome | undefined>(batch.count);
    try {
      for (let index = claim(batch); index < batch.count; index = claim(batch)) own[index] = compute(genomes[index]);
    } finally {
      closeClaims(batch);
    }
    // The leader never waits: it computes what is still missing, so a slow or dead helper holds nothing up.
    return genomes.map((genome, index) => own[index] ?? readOutcome(batch, index) ?? compute(genome));
  }

  return { evaluate, close: () => havePlan.forEach(({ port }) => port.postMessage(null satisfies Request)) };
}

/** A helping thread's side, for one peer. It breaks off as soon as this thread is given a search of its own. */
export function helpPeer(port: MessagePort, ownFlags: Int32Array): void {
  let plan: SearchPlan | undefined;
  let evaluateOne: ReturnType<typeof createEvaluator> | undefined;
  port.on('message', (request: Request) => {
    if (!request || request.plan) [plan, evaluateOne] = [request?.plan, undefined];
    if (!request || !plan) return;
    const { batch, rivals } = request;
    try {
      evaluateOne ??= createEvaluator(plan);
      while (!isSet(ownFlags, Flag.LEADING)) {
        const index = claim(batch);
        if (index >= batch.count) break;
        writeOutcome(batch, index, evaluateOne(readGenome(batch, index), rivals));
      }
    } catch {
      // The leader computes the missing outcome, meets the same error and reports it for the right run.
    }
  });
}
