import type { ReactNode } from 'react';
import type { Problem } from '../api/problems';
import { msg, t } from '../i18n';
import { isRead, type FormField } from './requirement-fields';
import { InputFold, type InputsProps } from './requirement-inputs';

export const GROUPS: { title: string; hint?: string; holds(field: FormField): boolean }[] = [
  {
    title: msg('Duty and arrangement'),
    hint: msg('Overload counts for temperatures, current densities and voltage stress, but not for the stated loss.'),
    holds: ({ path }) => /^(duty|arrangement)\./.test(path),
  },
  {
    title: msg('Limits'),
    hint: msg(
      'A blank field keeps the value that it shows. The word “none” lifts a limit on size, spread, stress or voltage.',
    ),
    holds: ({ path }) => path.startsWith('limits.'),
  },
  { title: msg('Construction'), holds: ({ path, advanced }) => path.startsWith('construction.') && !advanced },
  {
    title: msg('Constants of the model'),
    holds: ({ path, advanced }) => path.startsWith('construction.') && !!advanced,
  },
  {
    title: msg('Works prices'),
    hint: msg('In any one currency. With them, the search trades works cost against loss.'),
    holds: ({ path }) => path.startsWith('prices.'),
  },
];

/** A field that the chosen models do not read is shown only while it holds a text. */
export function RequirementFolds({ fields, ...props }: InputsProps & { problem?: Problem }): ReactNode {
  const shown = fields.filter((field) => isRead(field, props.filled) || props.values[field.path]);
  return GROUPS.map(({ title, hint, holds }) => (
    <InputFold key={title} title={t(title)} hint={hint && t(hint)} fields={shown.filter(holds)} {...props} />
  ));
}
