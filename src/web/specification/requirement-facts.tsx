import type { ReactNode } from 'react';
import type { FieldTextFragment } from '../generated/graphql';
import { t } from '../i18n';
import {
  byPath,
  choiceName,
  fieldsUnder,
  formFields,
  isRead,
  NONE,
  type FormField,
} from '../specify/requirement-fields';
import { GROUPS } from '../specify/requirement-folds';
import { withUnit } from '../ui/format';
import { Facts, type Fact } from '../ui/layout';

export function valueText({ unit, choices, path }: FormField, text: string): string {
  if (choices || text === NONE || !text) return choiceName(text || NONE);
  if (path.endsWith('.harmonics')) return text.replace(/(\d)(?=;|$)/g, '$1\u00a0A');
  return withUnit(text.replaceAll(' ', ', '), unit ?? undefined);
}

export function factsOf(fields: FormField[], values: FieldTextFragment[]): Fact[] {
  const texts = byPath(values);
  return fields.flatMap((field): Fact[] => {
    const text = texts[field.path];
    return text === undefined || !isRead(field, texts) ? [] : [[field.label, valueText(field, text)]];
  });
}

export function RequirementFacts({ values }: { values: FieldTextFragment[] }): ReactNode {
  const [duty, limits, construction, constants, prices] = GROUPS.map(({ holds }) => formFields().filter(holds));
  const priced = byPath(values)['prices.conductorPerKg'] !== NONE;
  const groups: [string, FormField[]][] = [
    [t('Rating and duty'), [...fieldsUnder('rating.'), ...duty]],
    [t('Limits'), limits],
    [t('Construction'), construction],
    [priced ? t('Constants and prices') : t('Constants of the model'), [...constants, ...(priced ? prices : [])]],
  ];
  return (
    <div className="fact-groups">
      {groups.map(([title, fields]) => (
        <div key={title}>
          <h3>{title}</h3>
          <Facts facts={factsOf(fields, values)} />
        </div>
      ))}
    </div>
  );
}
