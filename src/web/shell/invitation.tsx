import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { strangerClient } from '../api/client';
import { send, useAction, useData } from '../api/hooks';
import { setToken } from '../api/token';
import { AcceptInvitationDocument, InvitedNameDocument } from '../generated/graphql';
import { t } from '../i18n';
import { chosenPassword, NewPasswordFields } from '../team/password';
import type { Texts } from '../ui/address';
import { Field, Form, OtherProblem } from '../ui/fields';
import { Loaded, ProblemNotice } from '../ui/states';
import { Entrance } from './entrance';

function watchAddress(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

/** It stays in the address until it is used, so that it outlasts a change of language. */
export function useInvitationCode(): string | null {
  return useSyncExternalStore(watchAddress, () => new URLSearchParams(location.hash.slice(1)).get('invitation'));
}

function leave(): void {
  history.replaceState(null, '', location.pathname + location.search);
  dispatchEvent(new HashChangeEvent('hashchange'));
}

function ChoosePassword({ code, name }: { code: string; name: string }): ReactNode {
  const [values, setValues] = useState<Texts>({});
  const action = useAction();

  async function accept(): Promise<void> {
    const password = chosenPassword('password', values);
    setToken((await send(AcceptInvitationDocument, { code, password }, strangerClient)).acceptInvitation.token);
    leave();
  }

  return (
    <Form
      label={t('Choose a password')}
      values={{ ...values, name }}
      onChange={(changes) => setValues({ ...values, ...changes })}
      problem={action.problem}
      onSubmit={() => action.run(accept)}
    >
      <p>{t('Welcome. Choose the password with which you will sign in.')}</p>
      <Field name="name" label={t('User name')} kind="text" autoComplete="username" readOnly />
      <NewPasswordFields name="password" />
      <OtherProblem fields={['password', 'repeated']} />
      <button className="primary" aria-busy={action.busy}>
        {t('Save and sign in')}
      </button>
    </Form>
  );
}

export function Invitation({ code }: { code: string }): ReactNode {
  const answer = useData(InvitedNameDocument, { code });
  return (
    <Entrance>
      {answer.problem?.code === 'NOT_FOUND' ? (
        <>
          <ProblemNotice problem={answer.problem} />
          <button type="button" className="primary" onClick={leave}>
            {t('Sign in')}
          </button>
        </>
      ) : (
        <Loaded answer={answer}>{({ invitedName }) => <ChoosePassword code={code} name={invitedName} />}</Loaded>
      )}
    </Entrance>
  );
}
