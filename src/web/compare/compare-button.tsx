import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { t } from '../i18n';

const KEY = 'aircore.baseline';

/** The first press keeps a design as the baseline; at any other design, the button then opens the two side by side. */
export function CompareButton({ designId }: { designId: string }): ReactNode {
  const [baselineId, setBaselineId] = useState(sessionStorage.getItem(KEY));
  function keep(id: string | null): void {
    if (id) sessionStorage.setItem(KEY, id);
    else sessionStorage.removeItem(KEY);
    setBaselineId(id);
  }

  if (baselineId && baselineId !== designId) {
    return (
      <Link
        className="button"
        href={`/compare/designs?baseline=${baselineId}&candidate=${designId}`}
        onClick={() => keep(null)}
      >
        {t('Compare with baseline')}
      </Link>
    );
  }
  return (
    <button type="button" aria-pressed={!!baselineId} onClick={() => keep(baselineId ? null : designId)}>
      {baselineId ? t('Baseline: now pick another') : t('Compare')}
    </button>
  );
}
