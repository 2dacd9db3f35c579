import type { ReactNode } from 'react';

interface ChoiceProps {
  label: string;
  /** The texts, by value. */
  options: Record<string, string>;
  value: string | undefined;
  onChange(value: string): void;
}

/** A list to choose from that acts at once, outside any form. */
export function Choice({ label, options, value, onChange }: ChoiceProps): ReactNode {
  return (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value)}>
      {Object.entries(options).map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}
