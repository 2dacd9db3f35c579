import type { ReactNode } from 'react';
import { send } from '../api/hooks';
import { InputError } from '../api/problems';
import { ChangePasswordDocument } from '../generated/graphql';
import { t } from '../i18n';
import type { Texts } from '../ui/address';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';

/** @param name The password's name in the API. */
export function NewPasswordFields({ name }: { name: string }): ReactNode {
  const hint = t('12 characters or more. A few unrelated words make a good one.');
  return (
    <>
      <Field name={name} label={t('New password')} kind="password" autoComplete="new-password" hint={hint} />
      <Field name="repeated" label={t('Repeated password')} kind="password" autoComplete="new-password" />
    </>
  );
}

export function chosenPassword(name: string, { [name]: password = '', repeated = '' }: Texts): string {
  if (password !== repeated) throw new InputError('repeated', 'differs from the new password. Type both again.');
  return password;
}

export function PasswordButton({ hasPassword }: { hasPassword: boolean }): ReactNode {
  const title = hasPassword ? t('Change the password') : t('Choose a password');
  const change = async (values: Texts): Promise<unknown> =>
    send(ChangePasswordDocument, {
      currentPassword: values.currentPassword,
      newPassword: chosenPassword('newPassword', values),
    });
  const initial = { ...(hasPassword && { currentPassword: '' }), newPassword: '', repeated: '' };
  return (
    <DialogButton
      button={title}
      primary={!hasPassword}
      title={title}
      submit={t('Save')}
      initial={initial}
      onSubmit={change}
    >
      {hasPassword && (
        <Field name="currentPassword" label={t('Current password')} kind="password" autoComplete="current-password" />
      )}
      <NewPasswordFields name="newPassword" />
      <p className="muted">{t('Your other sessions will end.')}</p>
    </DialogButton>
  );
}
