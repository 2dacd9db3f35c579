import type { ReactNode } from 'react';
import { refresh, send } from '../api/hooks';
import { CreateUserDocument, InviteUserDocument, type AccountFragment, type TeamQuery } from '../generated/graphql';
import { t } from '../i18n';
import { useViewer } from '../shell/viewer';
import { useAddress, type Texts } from '../ui/address';
import { DialogButton } from '../ui/dialog';
import { day } from '../ui/format';
import { Badge, Panel } from '../ui/layout';
import { Pager } from '../ui/pager';
import { Table } from '../ui/table';
import { UserFields } from './account';
import { invitationSecret, tokenSecret, type Secret } from './secret';

function NewUserButtons({ onSecret }: { onSecret(secret: Secret): void }): ReactNode {
  async function invite({ name = '', isAdmin }: Texts): Promise<void> {
    onSecret(invitationSecret((await send(InviteUserDocument, { name, isAdmin: !!isAdmin })).inviteUser));
  }
  async function create({ name = '', isAdmin }: Texts): Promise<void> {
    const { user, token } = (await send(CreateUserDocument, { name, isAdmin: !!isAdmin })).createUser;
    onSecret(tokenSecret(user.name, token));
  }
  return (
    <>
      <DialogButton
        button={t('Add a program')}
        title={t('Add a user for a program')}
        submit={t('Create')}
        initial={{ name: '' }}
        onSubmit={create}
      >
        <UserFields />
      </DialogButton>
      <DialogButton
        primary
        button={t('Invite')}
        title={t('Invite a colleague')}
        submit={t('Make the link')}
        initial={{ name: '' }}
        onSubmit={invite}
      >
        <UserFields />
      </DialogButton>
    </>
  );
}

interface PeopleProps {
  users: TeamQuery['users'];
  picked?: AccountFragment;
  onSecret(secret: Secret): void;
}

export function People({ users, picked, onSecret }: PeopleProps): ReactNode {
  const { isAdmin } = useViewer();
  const [{ after }, change] = useAddress();
  const onPick = ({ id }: AccountFragment): void => {
    change({ user: id });
    // Their sessions may have changed since the page opened.
    refresh();
  };
  return (
    <Panel
      title={t('People')}
      note={isAdmin && t('Pick one to manage')}
      actions={isAdmin && <NewUserButtons onSecret={onSecret} />}
      flush
    >
      <Table
        label={t('People')}
        rows={users.nodes}
        sortable
        picking={isAdmin ? { picked, onPick } : undefined}
        columns={[
          {
            header: t('User name'),
            sortBy: ({ name }) => name,
            cell: (user) => (
              <div className="text">
                {user.name} {user.isAdmin && <Badge tone="info">{t('Administrator')}</Badge>}{' '}
                {user.invitedUntil && <Badge tone="warning">{t('Invited')}</Badge>}
                {user.disabledAt && <Badge>{t('Disabled')}</Badge>}
              </div>
            ),
          },
          { header: t('Since'), cell: ({ createdAt }) => day(createdAt) },
        ]}
      />
      <Pager pageInfo={users.pageInfo} after={after} onTurn={(cursor) => change({ after: cursor })} />
    </Panel>
  );
}
