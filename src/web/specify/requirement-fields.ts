// The fields of orders and requirements. Their labels, units, defaults and checks are the server's.
import type { FieldTextFragment, FormFieldsQuery, ReactorKind } from '../generated/graphql';
import { language, t } from '../i18n';
import { CONDUCTORS, LAYOUTS, THERMAL_MODELS } from '../sheet/words';
import type { Texts } from '../ui/address';
import { LOSS_MODELS, REACTOR_KINDS } from '../ui/words';

export interface FormField {
  path: string;
  label: string;
  description: string;
  unit?: string | null;
  choices?: string[] | null;
  kinds?: ReactorKind[] | null;
  onlyFor?: string | null;
  advanced?: boolean;
}

export const NONE = 'none';

export function choiceName(value: string): string {
  const names: Record<string, string> = {
    ...REACTOR_KINDS,
    ...LAYOUTS,
    ...CONDUCTORS,
    ...LOSS_MODELS,
    ...THERMAL_MODELS,
  };
  return value === NONE ? t('none') : (names[value] ?? value);
}

let known: FormFieldsQuery | undefined;

/** They are asked for once, before the first view is drawn. */
export function learnFields(answer: FormFieldsQuery | undefined): boolean {
  known ??= answer;
  return !!known;
}

export function formFields(): FormField[] {
  return known ? [...known.formLayout.orderFields, ...known.requirementFields] : [];
}

export function fieldsUnder(prefix: string): FormField[] {
  return formFields().filter(({ path }) => path.startsWith(prefix));
}

export function isSetBy(source: 'setByOrder' | 'setByShop', { path }: FormField): boolean {
  return !!known?.formLayout[source].includes(path);
}

/** Whether the models among these values read the field. */
export function isRead({ onlyFor }: FormField, values: Texts): boolean {
  return !onlyFor || [values['construction.lossModel'], values['construction.thermalModel']].includes(onlyFor);
}

export function byPath(texts: FieldTextFragment[] = []): Texts {
  return Object.fromEntries(texts.map(({ path, text }) => [path, text]));
}

/** What is typed into these fields, for the server to read. */
export function typedInto(fields: FormField[], values: Texts): FieldTextFragment[] {
  return fields.map(({ path }) => ({ path, text: values[path]?.trim() ?? '' })).filter(({ text }) => text);
}

/** Puts the form's labels in place of the API's names in a message, all but the name that begins it. */
export function reworded(message: string): string {
  const models = message.replace(
    /\b(LOSS_FACTOR|DETAILED|PHYSICAL)\b/g,
    (name) => `“${choiceName(name).toLowerCase()}”`,
  );
  return models.replace(
    /(?<=[^\w.])((?:[a-z]\w*\.)*[a-z]+[A-Z]\w*|duty\.harmonics|construction\.[a-z]+)\b/g,
    (whole) => {
      const label = formFields().find(({ path }) => `.${path}`.endsWith(`.${whole}`))?.label;
      if (!label) return whole;
      return language() === 'en' ? label[0].toLowerCase() + label.slice(1) : t('“{{label}}”', { label });
    },
  );
}
