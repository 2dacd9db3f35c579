import type { ReactNode } from 'react';
import type { DesignRowFragment, Intent } from '../generated/graphql';
import { Badge } from '../ui/layout';
import { INTENTS, ORIGINS } from '../ui/words';

export function IntentBadges({ selections }: { selections: { intent: Intent }[] }): ReactNode {
  const intents = [...new Set(selections.map(({ intent }) => intent))];
  return (
    <span className="badges">
      {intents.map((intent) => (
        <Badge key={intent} tone="good">
          <span role="img" aria-label="Selected:">
            ✓
          </span>{' '}
          {INTENTS[intent]}
        </Badge>
      ))}
    </span>
  );
}

/** What sets a design apart from one that a run found and nobody chose. */
export function DesignBadges({
  design,
}: {
  design: Pick<DesignRowFragment, 'origin' | 'feasible' | 'selections'>;
}): ReactNode {
  return (
    <span className="badges">
      {design.origin !== 'RUN' && <Badge>{ORIGINS[design.origin]}</Badge>}
      {!design.feasible && <Badge tone="bad">Breaks a limit</Badge>}
      {design.selections.length > 0 && <IntentBadges selections={design.selections} />}
    </span>
  );
}
