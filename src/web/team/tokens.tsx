import type { ReactNode } from 'react';
import { send } from '../api/hooks';
import {
  CreateTokenDocument,
  RevokeTokenDocument,
  type AccountFragment,
  type TokenFragment,
} from '../generated/graphql';
import { t } from '../i18n';
import type { Texts } from '../ui/address';
import { ActionButton } from '../ui/buttons';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';
import { dateTime, day } from '../ui/format';
import { Badge, Panel } from '../ui/layout';
import { Empty } from '../ui/states';
import { Table, type Column } from '../ui/table';
import { tokenSecret, type Secret } from './secret';

const LIFETIMES_DAYS = [7, 30, 90, 365];
const DAY_MS = 86_400_000;

const revoke = ({ id }: TokenFragment): Promise<unknown> => send(RevokeTokenDocument, { id });
const hasExpired = ({ expiresAt }: TokenFragment): boolean => !!expiresAt && new Date(expiresAt) <= new Date();

function columns(nameHeader: string, ending: (token: TokenFragment) => ReactNode): Column<TokenFragment>[] {
  return [
    {
      header: nameHeader,
      cell: ({ name, isCurrent }) => (
        <div className="text">
          {name} {isCurrent && <Badge tone="info">{t('This browser')}</Badge>}
        </div>
      ),
    },
    { header: t('Since'), minor: true, cell: ({ createdAt }) => day(createdAt) },
    { header: t('Last used'), cell: ({ lastUsedAt }) => dateTime(lastUsedAt) },
    { header: t('Expires'), cell: ({ expiresAt }) => (expiresAt ? day(expiresAt) : t('Never')) },
    { header: t('Validity'), cell: ending },
  ];
}

function Revoke({ token }: { token: TokenFragment }): ReactNode {
  if (token.revokedAt) return <span className="muted">{t('Revoked {{day}}', { day: day(token.revokedAt) })}</span>;
  if (hasExpired(token)) return <span className="muted">{t('Expired')}</span>;
  return (
    <DialogButton
      button={t('Revoke')}
      title={t('Revoke the token')}
      submit={t('Revoke for good')}
      onSubmit={() => revoke(token)}
    >
      <p>{t('“{{name}}” will stop working at once.', { name: token.name })}</p>
      {token.isCurrent && (
        <p>{t('This browser is signed in with it, so you will need a password or another token.')}</p>
      )}
    </DialogButton>
  );
}

export function Tokens({ user, onSecret }: { user: AccountFragment; onSecret(secret: Secret): void }): ReactNode {
  async function issue({ name = '', days }: Texts): Promise<void> {
    const expiresAt = days ? new Date(Date.now() + Number(days) * DAY_MS).toISOString() : null;
    const { createToken } = await send(CreateTokenDocument, { name, userId: user.id, expiresAt });
    onSecret(tokenSecret(user.name, createToken.token));
  }

  const lifetimes = LIFETIMES_DAYS.map((count): [string, string] => [String(count), t('In {{count}} days', { count })]);
  const newToken = (
    <DialogButton
      button={t('New token')}
      title={t('New token')}
      submit={t('Issue##a token')}
      initial={{ name: '', days: '' }}
      onSubmit={issue}
    >
      <Field name="name" label={t('Name')} kind="text" hint={t('What it is for, such as a script.')} />
      <Field name="days" label={t('Expires')} options={[['', t('Never')], ...lifetimes]} />
    </DialogButton>
  );
  return (
    <Panel title={t('Tokens')} note={t('For programs')} actions={newToken} flush>
      {user.tokens?.length ? (
        <Table
          label={t('Tokens')}
          rows={user.tokens}
          columns={columns(t('Name'), (token) => (
            <Revoke token={token} />
          ))}
        />
      ) : (
        <Empty title={t('No tokens')} />
      )}
    </Panel>
  );
}

export function Sessions({ user }: { user: AccountFragment }): ReactNode {
  if (!user.sessions?.length) return null;
  const end = (session: TokenFragment): ReactNode => (
    <ActionButton onClick={() => revoke(session)}>{t('End##a session')}</ActionButton>
  );
  return (
    <Panel title={t('Sessions')} flush>
      <Table label={t('Sessions')} rows={user.sessions} columns={columns(t('Address'), end)} />
    </Panel>
  );
}
