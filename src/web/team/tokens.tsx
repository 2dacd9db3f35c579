import type { ReactNode } from 'react';
import { send } from '../api/hooks';
import { CreateTokenDocument, RevokeTokenDocument, type UserTokensFragment } from '../generated/graphql';
import { useViewer } from '../shell/viewer';
import type { Texts } from '../ui/address';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';
import { dateTime, day } from '../ui/format';
import { Badge, Panel } from '../ui/layout';
import { Notice } from '../ui/states';
import { Table } from '../ui/table';

type Token = NonNullable<UserTokensFragment['tokens']>[number];

export interface Issued {
  userName: string;
  token: string;
}

export function IssuedToken({ userName, token }: Issued): ReactNode {
  const shown = { Token: token, 'Sign-in link': `${location.origin}/#token=${encodeURIComponent(token)}` };
  return (
    <Notice tone="good">
      <strong>A token for {userName}. Copy it now: it is shown only once.</strong>
      <div className="field-grid halves">
        {Object.entries(shown).map(([label, text]) => (
          <label key={label} className="field">
            {label}
            <input readOnly value={text} onFocus={(event) => event.target.select()} />
          </label>
        ))}
      </div>
    </Notice>
  );
}

function Revoke({ token }: { token: Token }): ReactNode {
  if (token.revokedAt) return <span className="muted">Revoked {day(token.revokedAt)}</span>;
  return (
    <DialogButton
      button="Revoke"
      title="Revoke the token"
      submit="Revoke for good"
      onSubmit={() => send(RevokeTokenDocument, { id: token.id })}
    >
      <p>
        “{token.name}” will stop working at once.
        {token.isCurrent && ' This browser is signed in with it, so you will need another.'}
      </p>
    </DialogButton>
  );
}

export function Tokens({ user, onIssue }: { user: UserTokensFragment; onIssue(issued: Issued): void }): ReactNode {
  const isOwn = useViewer().id === user.id;

  async function issue({ name = '' }: Texts): Promise<void> {
    const { createToken } = await send(CreateTokenDocument, { name, userId: user.id });
    onIssue({ userName: user.name, token: createToken.token });
  }

  const newToken = (
    <DialogButton button="New token" title="New token" submit="Issue" initial={{ name: '' }} onSubmit={issue}>
      <Field name="name" label="Name" kind="text" hint="What it is for, such as a laptop or a script." />
    </DialogButton>
  );
  return (
    <Panel title={isOwn ? 'Your tokens' : `Tokens of ${user.name}`} actions={newToken} flush>
      <Table
        label="Tokens"
        rows={user.tokens ?? []}
        columns={[
          {
            header: 'Name',
            cell: ({ name, isCurrent }) => (
              <div className="text">
                {name} {isCurrent && <Badge tone="info">This browser</Badge>}
              </div>
            ),
          },
          { header: 'Issued', cell: ({ createdAt }) => day(createdAt) },
          { header: 'Last used', cell: ({ lastUsedAt }) => dateTime(lastUsedAt) },
          { header: 'Validity', cell: (token) => <Revoke token={token} /> },
        ]}
      />
    </Panel>
  );
}
