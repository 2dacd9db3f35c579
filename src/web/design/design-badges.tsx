import type { ReactNode } from 'react';
import type { DesignRowFragment, DesignState, Intent, StandingFragment } from '../generated/graphql';
import { msg, t, worded } from '../i18n';
import { Badge } from '../ui/layout';
import { INTENTS, ORIGINS } from '../ui/words';

export const STATES = worded<DesignState>({
  CANDIDATE: msg('Candidate##state'),
  SELECTED: msg('Selected'),
  RELEASED: msg('Released'),
  SUPERSEDED: msg('Superseded'),
});

export function IntentBadges({ selections }: { selections: { intent: Intent }[] }): ReactNode {
  const intents = [...new Set(selections.map(({ intent }) => intent))];
  return (
    <span className="badges">
      {intents.map((intent) => (
        <Badge key={intent} tone="good">
          <span role="img" aria-label={t('Selected:')}>
            ✓
          </span>{' '}
          {intent === 'OTHER' ? STATES.SELECTED : INTENTS[intent]}
        </Badge>
      ))}
    </span>
  );
}

type Badged = Pick<DesignRowFragment, 'origin' | 'feasible' | 'selections'> & Partial<StandingFragment>;

/** What sets a design apart from one that a run found and nobody chose. */
export function DesignBadges({ design }: { design: Badged }): ReactNode {
  const { origin, feasible, selections, state, release, revision = 1, unitCount = 0 } = design;
  return (
    <span className="badges">
      {state === 'RELEASED' && <Badge tone="info">{STATES.RELEASED}</Badge>}
      {state === 'SUPERSEDED' && <Badge tone="warning">{STATES.SUPERSEDED}</Badge>}
      {release && !release.releasedAt && <Badge tone="warning">{t('Waits for approval')}</Badge>}
      {!release?.releasedAt && selections.length > 0 && <IntentBadges selections={selections} />}
      {unitCount > 0 && <Badge tone="good">{t('{{count}} built', { count: unitCount })}</Badge>}
      {revision > 1 && <Badge>{t('Revision {{number}}', { number: revision })}</Badge>}
      {revision === 1 && origin !== 'RUN' && <Badge>{ORIGINS[origin]}</Badge>}
      {!feasible && <Badge tone="bad">{t('Breaks a limit')}</Badge>}
    </span>
  );
}
