import type { ReactNode } from 'react';
import { reworded } from '../specify/requirement-fields';
import { BOUNDS } from './run-settings';

function withLabels(line: string): string {
  const bounded = line.replace(/(?:the bound )?settings\.bounds\.(\w+)(?:\.(min|max))?/g, (whole, key, end) => {
    const label = BOUNDS.find((bound) => bound.key === key)?.label.toLowerCase();
    if (!label) return whole;
    return end ? `the search’s ${end}. ${label}` : `the search’s range of ${label}`;
  });
  return reworded(bounded.replaceAll('settings.bounds', 'the search’s ranges'));
}

/** The server's text, in the words of the forms. Its lines that begin with a dash become a list. */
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
