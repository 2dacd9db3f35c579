import { createContext, useContext, useEffect, useId, useRef, type FormEvent, type ReactNode } from 'react';
import { allOf, liesIn, type Problem } from '../api/problems';
import { language } from '../i18n';
import type { Texts } from './address';

interface FormState {
  /** What is typed, by field name. A field's name is its path in the API, so that a refusal finds its field. */
  values: Texts;
  onChange(changes: Texts): void;
  problem?: Problem;
}

const FormContext = createContext<FormState>({ values: {}, onChange: () => undefined });

interface FormProps extends FormState {
  label: string;
  className?: string;
  onSubmit?(): void;
  children: ReactNode;
}

function showFirstFault(form: HTMLFormElement): void {
  const fault = form.querySelector<HTMLElement>('[aria-invalid], [role=alert]');
  fault?.closest('details')?.setAttribute('open', '');
  fault?.scrollIntoView({ block: 'center' });
  fault?.focus({ preventScroll: true });
}

export function Form({ label, className = 'stack', onSubmit, children, ...state }: FormProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const awaited = useRef<{ before?: Problem }>(null);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    awaited.current = { before: state.problem };
    onSubmit?.();
  };

  // A refusal must not lie out of sight, or the button seems dead. While the user types, nothing moves.
  useEffect(() => {
    if (!awaited.current || !state.problem || state.problem === awaited.current.before) return;
    awaited.current = null;
    if (form.current) showFirstFault(form.current);
  }, [state.problem]);

  return (
    <form
      ref={form}
      aria-label={label}
      className={className}
      onSubmit={submit}
      onInput={() => (awaited.current = null)}
      noValidate
      autoComplete="off"
    >
      <FormContext value={state}>{children}</FormContext>
    </form>
  );
}

/** Shows the problems that belong to none of the named fields. */
export function OtherProblem({ fields }: { fields: string[] }): ReactNode {
  const { problem } = useContext(FormContext);
  return allOf(problem)
    .filter((each) => !fields.some((name) => liesIn(each, name)))
    .map(({ message }) => (
      <div key={message} className="notice bad" role="alert">
        {message}
      </div>
    ));
}

interface FieldProps {
  name: string;
  label: string;
  unit?: string;
  hint?: string;
  placeholder?: string;
  /** A choice among these, by value. */
  options?: Record<string, string> | [value: string, label: string][];
  kind?: 'number' | 'text' | 'lines' | 'date' | 'search' | 'password';
  className?: string;
  autoComplete?: string;
  readOnly?: boolean;
  /** Shown when the pointer rests on the label. */
  description?: string;
}

export function Field(props: FieldProps): ReactNode {
  const { name, label, unit, hint, placeholder, options, kind = 'number', className = '' } = props;
  const { values, onChange, problem } = useContext(FormContext);
  const id = useId();
  // The API begins its message with the field's path.
  const own = allOf(problem).find((each) => liesIn(each, name));
  const fault = own?.message.replace(`${own.field} `, () => (language() === 'en' ? `${label} ` : label));
  const control = {
    id,
    name,
    value: values[name] ?? '',
    onChange: (event: { target: { value: string } }) => onChange({ [name]: event.target.value }),
    'aria-invalid': fault ? true : undefined,
    'aria-describedby': fault || hint ? `${id}-note` : undefined,
  };
  return (
    <div className={`field ${className}`}>
      <label htmlFor={id} title={props.description}>
        {label} {unit && <span className="unit">{unit}</span>}
      </label>
      {options ? (
        <select {...control}>
          {(Array.isArray(options) ? options : Object.entries(options)).map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      ) : kind === 'lines' ? (
        <textarea {...control} rows={2} placeholder={placeholder} />
      ) : (
        <input
          {...control}
          type={kind === 'number' ? 'text' : kind}
          autoComplete={props.autoComplete}
          readOnly={props.readOnly}
          placeholder={placeholder}
        />
      )}
      {(fault || hint) && (
        <p id={`${id}-note`} className={fault ? 'fault' : 'hint'} role={fault ? 'alert' : undefined}>
          {fault || hint}
        </p>
      )}
    </div>
  );
}

interface CheckProps {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}

export function Check({ label, checked, onChange }: CheckProps): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

/** A checkbox of a form. Its value is "yes" or blank. */
export function CheckField({ name, label }: { name: string; label: string }): ReactNode {
  const { values, onChange } = useContext(FormContext);
  return <Check label={label} checked={!!values[name]} onChange={(on) => onChange({ [name]: on ? 'yes' : '' })} />;
}
