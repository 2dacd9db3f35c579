import type { ReactNode } from 'react';
import { t } from '../i18n';
import type { Texts } from '../ui/address';

interface SwitchProps {
  values: Texts;
  onChange(changes: Texts): void;
}

/** The first option has the blank value. */
function Switch({
  name,
  label,
  options,
  ...form
}: SwitchProps & { name: string; label: string; options: [string, string][] }): ReactNode {
  return (
    <div className="segments" role="group" aria-label={label}>
      {options.map(([value, text]) => (
        <button
          key={value}
          type="button"
          aria-pressed={(form.values[name] ?? '') === value}
          onClick={() => form.onChange({ [name]: value })}
        >
          {text}
        </button>
      ))}
    </div>
  );
}

export function Switches(props: SwitchProps): ReactNode {
  return (
    <div className="switches">
      <Switch
        name="start"
        label={t('Start from')}
        options={[
          ['', t('Order')],
          ['rating', t('Coil’s rating')],
        ]}
        {...props}
      />
      <Switch
        name="basis"
        label={t('Basis')}
        options={[
          ['', t('Factory basis')],
          ['PAPER', t('Paper basis')],
        ]}
        {...props}
      />
    </div>
  );
}
