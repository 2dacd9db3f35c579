import { useState, type ReactNode } from 'react';
import { setToken } from '../api/token';
import type { Texts } from '../ui/address';
import { Field, Form } from '../ui/fields';
import { Notice } from '../ui/states';

/** The address stays as it is, so a shared link opens once its reader has signed in. */
export function SignIn({ refused }: { refused?: boolean }): ReactNode {
  const [values, setValues] = useState<Texts>({});
  const submit = (): void => setToken(values.token?.replace(/^.*#token=/, '').trim() || null);
  return (
    <main className="sign-in panel">
      <h1 className="brand">
        <img src="/icon.svg" alt="" /> Aircore
      </h1>
      <Form label="Sign in" values={values} onChange={setValues} onSubmit={submit}>
        {refused && <Notice tone="bad">That token is unknown or has been revoked.</Notice>}
        <Field name="token" label="Token or sign-in link" kind="password" />
        <button className="primary">Sign in</button>
        <p className="muted">
          An administrator issues tokens under Team. On the server, <code>npx aircore token</code> prints one.
        </p>
      </Form>
    </main>
  );
}
