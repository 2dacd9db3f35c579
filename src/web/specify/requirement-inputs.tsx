import type { ReactNode } from 'react';
import { concerns, type Problem } from '../api/problems';
import { t } from '../i18n';
import type { Texts } from '../ui/address';
import { Field } from '../ui/fields';
import { Fold } from '../ui/layout';
import { choiceName, NONE, type FormField } from './requirement-fields';

export interface InputsProps {
  fields: FormField[];
  values: Texts;
  /** What each field comes to. A blank one shows that. */
  filled: Texts;
}

function optionsOf({ path, choices }: FormField, { values, filled }: InputsProps): [string, string][] | undefined {
  if (!choices) return undefined;
  const named = choices.map((choice): [string, string] => [choice, choiceName(choice)]);
  if (path === 'order.kind') return named;
  if (path.endsWith('.layout')) return [['', t('Coils apart')], ...named];
  const fallback = values[path] ? undefined : filled[path];
  return [['', fallback ? t('Default: {{choice}}', { choice: choiceName(fallback) }) : t('Default')], ...named];
}

export function Inputs(props: InputsProps): ReactNode {
  return props.fields.map((field) => {
    const { path, label, unit, description } = field;
    const isHarmonics = path.endsWith('.harmonics');
    const fallback = props.filled[path];
    return (
      <Field
        key={path}
        name={path}
        label={label}
        unit={unit ?? undefined}
        description={description}
        options={optionsOf(field, props)}
        kind={path.endsWith('.wireDiametersMm') ? 'lines' : 'text'}
        className={isHarmonics || path.endsWith('.wireDiametersMm') ? 'wide' : ''}
        hint={isHarmonics ? description : undefined}
        placeholder={fallback === NONE ? choiceName(NONE) : fallback}
      />
    );
  });
}

interface FoldProps extends InputsProps {
  title: string;
  hint?: string;
  problem?: Problem;
}

export function InputFold({ title, hint, problem, ...props }: FoldProps): ReactNode {
  const given = props.fields.filter(({ path }) => props.values[path]?.trim()).length;
  return (
    <Fold
      title={title}
      note={given > 0 ? t('{{count}} given', { count: given }) : undefined}
      forceOpen={props.fields.some(({ path }) => concerns(problem, path))}
    >
      <div className="typed-fields">
        <Inputs {...props} />
        {hint && <p className="hint wide">{hint}</p>}
      </div>
    </Fold>
  );
}
