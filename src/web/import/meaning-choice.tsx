import type { ReactNode } from 'react';
import type { ColumnRuleInput, FileHeadingFragment, ImportMeaningsQuery } from '../generated/graphql';
import { t } from '../i18n';
import { IGNORED } from './corrections';

export type Meaning = ImportMeaningsQuery['importMeanings'][number];

interface ChoiceProps {
  heading: FileHeadingFragment;
  /** The user's own for it. */
  rule?: ColumnRuleInput;
  meanings: Meaning[];
  onChange(change: Pick<ColumnRuleInput, 'meaning' | 'unit'>): void;
}

/** Shows what a header or a label was taken for, and lets the user say otherwise. */
export function MeaningChoice({ heading, rule, meanings, onChange }: ChoiceProps): ReactNode {
  const cell = `${heading.column}${heading.row}`;
  const units = meanings.find(({ key }) => key === (rule?.meaning ?? heading.meaning))?.units ?? [];
  const taken = heading.label ?? (heading.meaning === IGNORED ? t('Left out') : t('Not understood'));
  const options = (isWound: boolean): ReactNode =>
    meanings
      .filter((meaning) => meaning.isWound === isWound)
      .map(({ key, label }) => (
        <option key={key} value={key}>
          {label}
        </option>
      ));
  return (
    <div className="meaning">
      <select
        aria-label={t('Meaning of {{cell}}', { cell })}
        className={rule?.meaning ? 'corrected' : undefined}
        value={rule?.meaning ?? ''}
        onChange={({ target }) => onChange({ meaning: target.value || null, unit: null })}
      >
        <option value="">{rule?.meaning ? t('As the file has it') : taken}</option>
        <option value={IGNORED}>{t('Leave out')}</option>
        <optgroup label={t('Of the winding')}>{options(true)}</optgroup>
        <optgroup label={t('Of the whole design')}>{options(false)}</optgroup>
      </select>
      {units.length > 1 && (
        <select
          aria-label={t('Unit of {{cell}}', { cell })}
          className={rule?.unit ? 'corrected' : undefined}
          value={rule?.unit ?? ''}
          onChange={({ target }) => onChange({ meaning: rule?.meaning, unit: target.value || null })}
        >
          <option value="">{(!rule?.unit && heading.unit) || t('unit')}</option>
          {units.map((unit) => (
            <option key={unit}>{unit}</option>
          ))}
        </select>
      )}
    </div>
  );
}
