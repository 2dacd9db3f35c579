import { useId, useRef, useState, type ReactNode } from 'react';
import { useAction } from '../api/hooks';
import { t } from '../i18n';
import type { Texts } from './address';
import { Form, OtherProblem } from './fields';

interface DialogProps {
  /** The button that opens the dialog. */
  button: string;
  primary?: boolean;
  title: string;
  submit: string;
  /** Every field of the form, with its first value. */
  initial?: Texts;
  onSubmit(values: Texts): Promise<unknown>;
  children: ReactNode;
}

function Dialog({
  title,
  submit,
  initial = {},
  onSubmit,
  onClose,
  children,
}: DialogProps & { onClose(): void }): ReactNode {
  const [values, setValues] = useState(initial);
  const action = useAction();
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  const show = (element: HTMLDialogElement | null): void => {
    if (!element || dialog.current) return;
    dialog.current = element;
    element.showModal();
  };
  return (
    <dialog ref={show} onClose={onClose} aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      <Form
        label={title}
        values={values}
        onChange={(changes) => setValues({ ...values, ...changes })}
        problem={action.problem}
        onSubmit={() => action.run(() => onSubmit(values).then(() => dialog.current?.close()))}
      >
        {children}
        <OtherProblem fields={Object.keys(initial)} />
        <div className="actions">
          <button type="button" onClick={() => dialog.current?.close()}>
            {t('Close')}
          </button>
          <button className="primary" aria-busy={action.busy}>
            {submit}
          </button>
        </div>
      </Form>
    </dialog>
  );
}

/** A button that opens a form. The form closes once `onSubmit` succeeds, and shows the problem if it does not. */
export function DialogButton(props: DialogProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" className={props.primary ? 'primary' : undefined} onClick={() => setOpen(true)}>
        {props.button}
      </button>
      {open && <Dialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
