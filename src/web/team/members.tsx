import type { ReactNode } from 'react';
import { send, useAction } from '../api/hooks';
import { InputError } from '../api/problems';
import {
  SetProjectMemberDocument,
  UserNamedDocument,
  type ProjectMembersFragment,
  type Role,
} from '../generated/graphql';
import type { Texts } from '../ui/address';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';
import { Panel } from '../ui/layout';
import { ProblemNotice } from '../ui/states';
import { Table } from '../ui/table';
import { ROLES } from '../ui/words';

type Member = ProjectMembersFragment['members'][number];

const ROLE_HINT =
  'A viewer reads and exports. An editor also specifies, runs, imports and selects. An owner also sets members.';

export function Members({ project, picker }: { project: ProjectMembersFragment; picker?: ReactNode }): ReactNode {
  const action = useAction();
  const isOwner = project.viewerRole === 'OWNER';
  const owners = project.members.filter(({ role }) => role === 'OWNER');
  // A project always keeps one owner.
  const mayChange = ({ role }: Member): boolean => isOwner && (role !== 'OWNER' || owners.length > 1);
  const setRole = (userId: string, role: Role | null): Promise<unknown> =>
    send(SetProjectMemberDocument, { projectId: project.id, userId, role });

  async function add({ name = '', role }: Texts): Promise<void> {
    const { userNamed } = await send(UserNamedDocument, { name });
    if (!userNamed) throw new InputError('name', 'belongs to no user. An administrator creates users under Team.');
    await setRole(userNamed.id, role as Role);
  }

  const roleCell = (member: Member): ReactNode =>
    mayChange(member) ? (
      <select
        aria-label={`Role of ${member.user.name}`}
        value={member.role}
        onChange={({ target: { value } }) => action.run(() => setRole(member.user.id, value as Role))}
      >
        {Object.entries(ROLES).map(([role, label]) => (
          <option key={role} value={role}>
            {label}
          </option>
        ))}
      </select>
    ) : (
      ROLES[member.role]
    );
  const removeCell = (member: Member): ReactNode =>
    mayChange(member) && (
      <button
        type="button"
        aria-label={`Remove ${member.user.name}`}
        onClick={() => action.run(() => setRole(member.user.id, null))}
      >
        Remove
      </button>
    );
  const addButton = (
    <DialogButton
      button="Add member"
      title="Add a member"
      submit="Add"
      initial={{ name: '', role: 'EDITOR' }}
      onSubmit={add}
    >
      <Field name="name" label="User name" kind="text" />
      <Field name="role" label="Role" options={ROLES} hint={ROLE_HINT} />
    </DialogButton>
  );

  return (
    <Panel
      title="Members"
      actions={
        <>
          {picker}
          {isOwner && addButton}
        </>
      }
      flush
    >
      <ProblemNotice problem={action.problem} />
      <Table
        label="Members"
        rows={project.members.map((member) => ({ ...member, id: member.user.id }))}
        columns={[
          { header: 'Name', cell: ({ user }) => <div className="text">{user.name}</div> },
          { header: 'Role', cell: roleCell },
          isOwner && { header: 'Membership', cell: removeCell },
        ]}
      />
    </Panel>
  );
}
