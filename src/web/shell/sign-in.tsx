import { useState, type ReactNode } from 'react';
import { strangerClient } from '../api/client';
import { send, useAction } from '../api/hooks';
import { setToken } from '../api/token';
import { SignInDocument } from '../generated/graphql';
import { rich, t } from '../i18n';
import type { Texts } from '../ui/address';
import { Field, Form, OtherProblem } from '../ui/fields';
import { Fold } from '../ui/layout';
import { Notice } from '../ui/states';
import { Entrance } from './entrance';

/** The address stays as it is, so a shared link opens once its reader has signed in. */
export function SignIn({ refused }: { refused?: boolean }): ReactNode {
  const [values, setValues] = useState<Texts>({});
  const action = useAction();
  const { name = '', password = '', token = '' } = values;
  const form = { values, onChange: (changes: Texts) => setValues({ ...values, ...changes }) };
  const signIn = async (): Promise<void> =>
    setToken((await send(SignInDocument, { name, password }, strangerClient)).signIn.token);
  return (
    <Entrance>
      {refused && <Notice tone="bad">{t('Your session has ended, or the token is not valid. Sign in again.')}</Notice>}
      <Form {...form} label={t('Sign in')} problem={action.problem} onSubmit={() => action.run(signIn)}>
        <Field name="name" label={t('User name')} kind="text" autoComplete="username" />
        <Field name="password" label={t('Password')} kind="password" autoComplete="current-password" />
        <OtherProblem fields={['name']} />
        <button className="primary" aria-busy={action.busy}>
          {t('Sign in')}
        </button>
        <p className="muted">
          {rich('No password? Ask an administrator for a link. On the server, {{command}} prints one.', {
            command: <code>npx aircore reset-password</code>,
          })}
        </p>
      </Form>
      <Fold title={t('Sign in with a token')}>
        <Form
          {...form}
          label={t('Sign in with a token')}
          onSubmit={() => setToken(token.replace(/^.*#token=/, '').trim() || null)}
        >
          <Field name="token" label={t('Token or sign-in link')} kind="password" />
          <button>{t('Use the token')}</button>
        </Form>
      </Fold>
    </Entrance>
  );
}
