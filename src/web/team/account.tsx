import type { ReactNode } from 'react';
import { send } from '../api/hooks';
import {
  ResetPasswordDocument,
  UpdateUserDocument,
  type AccountFragment,
  type UpdateUserInput,
} from '../generated/graphql';
import { t } from '../i18n';
import { useViewer } from '../shell/viewer';
import { ActionButton } from '../ui/buttons';
import { DialogButton } from '../ui/dialog';
import { CheckField, Field } from '../ui/fields';
import { dateTime, day } from '../ui/format';
import { Panel } from '../ui/layout';
import { PasswordButton } from './password';
import { invitationSecret, type Secret } from './secret';
import { Sessions, Tokens } from './tokens';

interface AccountProps {
  user: AccountFragment;
  onSecret(secret: Secret): void;
}

export function UserFields(): ReactNode {
  return (
    <>
      <Field name="name" label={t('User name')} kind="text" />
      <CheckField name="isAdmin" label={t('Administrator: manages users and owns every project')} />
    </>
  );
}

function standing({ disabledAt, hasPassword, invitedUntil }: AccountFragment): string {
  if (disabledAt) return t('Disabled since {{day}}. Neither the password nor a token works.', { day: day(disabledAt) });
  if (invitedUntil) return t('Invited to choose a password until {{time}}.', { time: dateTime(invitedUntil) });
  return hasPassword ? t('Signs in with a password.') : t('Has no password, and needs a token to sign in.');
}

function ResetButton({ user, onSecret }: AccountProps): ReactNode {
  const title = user.hasPassword ? t('Reset the password') : t('New invitation');
  const reset = async (): Promise<void> =>
    onSecret(invitationSecret((await send(ResetPasswordDocument, { userId: user.id })).resetPassword));
  return (
    <DialogButton button={title} title={title} submit={t('Make the link')} onSubmit={reset}>
      <p>
        {t(
          'The password, the sessions and any earlier link of {{name}} stop working, and you get a link to pass on. Tokens stay.',
          { name: user.name },
        )}
      </p>
    </DialogButton>
  );
}

function AdministratorActions({ user, onSecret }: AccountProps): ReactNode {
  const isOwn = useViewer().id === user.id;
  const update = (input: UpdateUserInput): Promise<unknown> => send(UpdateUserDocument, { id: user.id, input });
  const initial = { name: user.name, isAdmin: user.isAdmin ? 'yes' : '' };
  return (
    <>
      <DialogButton
        button={t('Edit')}
        title={t('Edit the user')}
        submit={t('Save')}
        initial={initial}
        // Only what was changed is sent, or this would undo what another administrator did meanwhile.
        onSubmit={({ name, isAdmin }) =>
          update({ name: name === initial.name ? null : name, isAdmin: isAdmin === initial.isAdmin ? null : !!isAdmin })
        }
      >
        <UserFields />
      </DialogButton>
      {!user.disabledAt && (!isOwn || user.hasPassword) && <ResetButton user={user} onSecret={onSecret} />}
      {user.disabledAt && <ActionButton onClick={() => update({ disabled: false })}>{t('Enable')}</ActionButton>}
      {!user.disabledAt && !isOwn && (
        <DialogButton
          button={t('Disable')}
          title={t('Disable the user')}
          submit={t('Disable now')}
          onSubmit={() => update({ disabled: true })}
        >
          <p>
            {t('{{name}} is signed out at once, and their tokens stop working. Their work stays.', { name: user.name })}
          </p>
        </DialogButton>
      )}
    </>
  );
}

/** For the user themselves, or an administrator. */
export function Account({ user, onSecret }: AccountProps): ReactNode {
  const viewer = useViewer();
  const isOwn = viewer.id === user.id;
  return (
    <div className="stack">
      <Panel title={isOwn ? t('Your account') : t('Account of {{name}}', { name: user.name })}>
        <div className="stack">
          <p>{standing(user)}</p>
          <div className="account-actions">
            {isOwn && <PasswordButton hasPassword={!!user.hasPassword} />}
            {viewer.isAdmin && <AdministratorActions user={user} onSecret={onSecret} />}
          </div>
        </div>
      </Panel>
      <Sessions user={user} />
      <Tokens user={user} onSecret={onSecret} />
    </div>
  );
}
