import type { ReactNode } from 'react';
import { t } from '../i18n';
import { Panel } from '../ui/layout';

export function Derivation({ steps }: { steps: { message: string }[] }): ReactNode {
  if (steps.length === 0) return null;
  return (
    <Panel title={t('From the order to the coil')}>
      <ol className="derivation">
        {steps.map(({ message }) => (
          <li key={message}>{message}</li>
        ))}
      </ol>
    </Panel>
  );
}
