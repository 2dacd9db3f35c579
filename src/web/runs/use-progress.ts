import { useEffect, useEffectEvent, useState } from 'react';
import { followRun } from '../api/follow';
import { refresh } from '../api/hooks';
import * as api from '../generated/graphql';
import { isActive } from '../ui/words';

/** Generations may come faster than they can be drawn, so they are gathered for this long. */
const FRAME_MS = 80;

export interface Progress {
  /** Every generation so far, without its archive. */
  steps: api.StepFragment[];
  latest?: api.ArchiveFragment;
  connected: boolean;
}

function gathered(draw: () => void): { later(): void; cancel(): void } {
  let timer: number | undefined;
  const now = (): void => {
    timer = undefined;
    draw();
  };
  return { later: () => void (timer ??= window.setTimeout(now, FRAME_MS)), cancel: () => clearTimeout(timer) };
}

/** Archives are large, so only those still to come are followed; the small rest is replayed from generation 0. */
export function useProgress(run: api.RunFragment): Progress {
  const [steps, setSteps] = useState<api.StepFragment[]>([]);
  const [live, setLive] = useState<api.ArchiveFragment>();
  const [connected, setConnected] = useState(true);
  const [runId, active] = [run.id, isActive(run)];
  const stored = run.latestGeneration ?? undefined;
  const storedNumber = useEffectEvent(() => stored?.number);

  useEffect(() => {
    const all: api.StepFragment[] = [];
    const frame = gathered(() => setSteps([...all]));
    const onGeneration = (step: api.StepFragment): void => {
      all.push(step);
      frame.later();
    };
    const stop = followRun(api.RunStepsDocument, { runId }, { onGeneration, onConnection: setConnected });
    return () => {
      stop();
      frame.cancel();
    };
  }, [runId]);

  useEffect(() => {
    if (!active) return;
    let last: api.ArchiveFragment;
    const frame = gathered(() => setLive(last));
    const onGeneration = (generation: api.ArchiveFragment): void => {
      last = generation;
      frame.later();
    };
    const stop = followRun(
      api.RunArchivesDocument,
      { runId, afterGeneration: storedNumber() },
      { onGeneration, onEnd: refresh },
    );
    return () => {
      stop();
      frame.cancel();
    };
  }, [runId, active]);

  return { steps, latest: live && live.number > (stored?.number ?? -1) ? live : stored, connected };
}
