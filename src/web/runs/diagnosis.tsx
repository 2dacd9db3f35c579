import type { ReactNode } from 'react';
import { t } from '../i18n';
import { reworded } from '../specify/requirement-fields';
import { BOUNDS } from './run-settings';

/** Only a run that 0.1.0 ended still names its inputs by their paths. */
function withLabels(line: string): string {
  return reworded(
    line.replace(/settings\.bounds\.(\w+)/g, (whole, key) => {
      const label = BOUNDS.find((bound) => bound.key === key)?.label;
      return label ? t('“{{label}}”', { label: t(label) }) : whole;
    }),
  );
}

/** The server's text. Its lines that begin with a dash become a list. */
export function Diagnosis({ text }: { text: string }): ReactNode {
  return (
    <div className="diagnosis">
      {text.split('\n').map((line, index) => (
        <p key={index} className={line.startsWith('- ') ? 'item' : undefined}>
          {withLabels(line.replace(/^- /, ''))}
        </p>
      ))}
    </div>
  );
}
