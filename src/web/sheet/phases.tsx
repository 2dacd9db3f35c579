import type { ReactNode } from 'react';
import type { SheetFragment } from '../generated/graphql';
import { t } from '../i18n';
import { useAddress } from '../ui/address';
import { PHASES } from './words';

/** The address holds the phase that is shown, so that all figures of a page follow one choice. */
export function usePhase(): number {
  return Math.max(0, ['1', '2', '3'].indexOf(useAddress()[0].phase ?? ''));
}

/** The sheet with the winding and the figures of the phase that is shown. */
export function useCoil(sheet: SheetFragment): SheetFragment {
  const phase = usePhase();
  return sheet.set ? { ...sheet, ...sheet.set.phases[phase], set: null } : sheet;
}

export function PhaseChoice({ sheet: { set } }: { sheet: SheetFragment }): ReactNode {
  const [phase, change] = [usePhase(), useAddress()[1]];
  if (!set) return null;
  return (
    <div className="segments phases" role="group" aria-label={t('The coil that is shown')}>
      {PHASES[set.layout].map((name, index) => (
        <button
          key={name}
          type="button"
          aria-pressed={index === phase}
          onClick={() => change({ phase: index > 0 ? String(index + 1) : '' })}
        >
          {t(name)}
        </button>
      ))}
    </div>
  );
}
