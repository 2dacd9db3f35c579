// Steps one search on this thread, and hands its generations to the main thread in batches while it computes on.
import { packArchive, packCheckpoint, unpackCheckpoint } from '../formats';
import { createSearch, type SearchPlan, type SearchResult } from '../../search';
import { Flag, isSet, type PackedGeneration, type Peer, type Progress } from './protocol';
import { shareEvaluations } from './helping';

/** Often enough for a front to move smoothly on a screen. */
const SEND_INTERVAL_MS = 50;
/** A large state is saved less often, so that saving takes at most this share of the time. */
const MAX_SAVING_SHARE = 0.05;
/** With this many generations unsent, the search waits for the database. */
const MAX_BACKLOG = 64;

export interface Leader {
  flags: Int32Array;
  peers: Peer[];
  send(progress: Progress): void;
}

export async function lead(
  { flags, peers, send }: Leader,
  plan: SearchPlan,
  checkpoint?: Uint8Array | null,
): Promise<SearchResult> {
  const checkWanted = (): void => {
    if (isSet(flags, Flag.STOP)) throw new Error('The search was stopped.');
  };
  const search = createSearch(plan, checkpoint ? unpackCheckpoint(checkpoint) : undefined);
  const evaluator = shareEvaluations(plan, peers, checkWanted);
  const backlog: PackedGeneration[] = [];
  let sendAt = 0;

  function sendBacklog(): void {
    const began = performance.now();
    Atomics.store(flags, Flag.STORING, 1);
    send({ generations: backlog.splice(0), checkpoint: packCheckpoint(search.save()) });
    sendAt = began + Math.max(SEND_INTERVAL_MS, (performance.now() - began) / MAX_SAVING_SHARE);
  }

  try {
    while (!search.finished) {
      const report = await search.step(evaluator.evaluate);
      backlog.push({ ...report, archive: packArchive(report.archive) });
      const full = backlog.length >= MAX_BACKLOG;
      if (full) Atomics.wait(flags, Flag.STORING, 1);
      checkWanted();
      const due = performance.now() >= sendAt && !isSet(flags, Flag.STORING);
      if (full || due || search.finished) sendBacklog();
    }
  } finally {
    evaluator.close();
  }
  return search.result();
}
