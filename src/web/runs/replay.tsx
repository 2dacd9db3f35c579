import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { t } from '../i18n';

const TICK_MS = 150;
/** A replay takes about this many ticks, however long the run. */
const TICKS = 60;

interface ReplayProps {
  shown: number;
  last: number;
  /** Undefined goes back to the latest. */
  onShow(generation: number | undefined): void;
}

export function Replay({ shown, last, onShow }: ReplayProps): ReactNode {
  const [playing, setPlaying] = useState(false);
  const show = (generation: number): void => onShow(generation < last ? generation : undefined);

  const tick = useEffectEvent(() => {
    // Most happens early, so the steps begin small.
    const next = shown + Math.max(1, Math.round((2 * Math.sqrt(shown * last)) / TICKS));
    show(next);
    if (next >= last) setPlaying(false);
  });
  useEffect(() => {
    const timer = playing ? setInterval(() => tick(), TICK_MS) : undefined;
    return () => clearInterval(timer);
  }, [playing]);

  function toggle(): void {
    if (!playing && shown >= last) show(0);
    setPlaying(!playing);
  }

  return (
    <div className="replay">
      <button type="button" onClick={toggle}>
        {playing ? t('Pause') : t('Replay')}
      </button>
      <input
        type="range"
        aria-label={t('Generation')}
        min={0}
        max={last}
        value={shown}
        onChange={(event) => show(event.target.valueAsNumber)}
      />
      <span className="muted">{t('Generation {{shown}} of {{last}}', { shown, last })}</span>
    </div>
  );
}
