import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send, useAction } from '../api/hooks';
import {
  SetCompanyRoleDocument,
  SetProjectMemberDocument,
  type ProjectMembersFragment,
  type Role,
} from '../generated/graphql';
import { msg, t, worded } from '../i18n';
import { Badge, Panel } from '../ui/layout';
import { Choice } from '../ui/choice';
import { ProblemNotice } from '../ui/states';
import { Table } from '../ui/table';
import { ROLES } from '../ui/words';
import { AddMember } from './add-member';

type Member = ProjectMembersFragment['members'][number];

const COMPANY_ACCESS = worded<string>({
  '': msg('Only members have access'),
  VIEWER: msg('Everyone in the company may view'),
  EDITOR: msg('Everyone in the company may edit'),
});

export function Members({ project, picker }: { project: ProjectMembersFragment; picker?: ReactNode }): ReactNode {
  const action = useAction();
  const isOwner = project.viewerRole === 'OWNER';
  const owners = project.members.filter(({ role }) => role === 'OWNER');
  // A project always keeps one owner.
  const mayChange = ({ role }: Member): boolean => isOwner && (role !== 'OWNER' || owners.length > 1);
  const setRole = (userId: string, role: Role | null): Promise<unknown> =>
    send(SetProjectMemberDocument, { projectId: project.id, userId, role });
  const open = (role: string): void =>
    action.run(() => send(SetCompanyRoleDocument, { id: project.id, role: (role || null) as Role | null }));

  const nameCell = ({ user }: Member): ReactNode => (
    <div className="text">
      {user.name} {user.disabledAt && <Badge>{t('Disabled')}</Badge>}
    </div>
  );
  const roleCell = (member: Member): ReactNode =>
    mayChange(member) ? (
      <Choice
        label={t('Role of {{name}}', { name: member.user.name })}
        options={ROLES}
        value={member.role}
        onChange={(role) => action.run(() => setRole(member.user.id, role as Role))}
      />
    ) : (
      ROLES[member.role]
    );
  const removeCell = (member: Member): ReactNode =>
    mayChange(member) && (
      <button
        type="button"
        aria-label={t('Remove {{name}}', { name: member.user.name })}
        onClick={() => action.run(() => setRole(member.user.id, null))}
      >
        {t('Remove')}
      </button>
    );
  const actions = (
    <>
      {picker}
      {isOwner && <AddMember memberIds={project.members.map(({ user }) => user.id)} onAdd={setRole} />}
    </>
  );

  return (
    <Panel title={t('Members')} actions={actions} flush>
      <ProblemNotice problem={action.problem} />
      <div className="company-access">
        {isOwner ? (
          <Choice
            label={t('The company’s access')}
            options={COMPANY_ACCESS}
            value={project.companyRole ?? ''}
            onChange={open}
          />
        ) : (
          COMPANY_ACCESS[project.companyRole ?? '']
        )}
        <Link href={`/team/audit?project=${project.id}`}>{t('Audit trail')}</Link>
      </div>
      <Table
        label={t('Members')}
        rows={project.members.map((member) => ({ ...member, id: member.user.id }))}
        sortable
        columns={[
          { header: t('User name'), sortBy: ({ user }) => user.name, cell: nameCell },
          { header: t('Role'), sortBy: ({ role }) => ROLES[role], cell: roleCell },
          isOwner && { header: t('Membership'), cell: removeCell },
        ]}
      />
    </Panel>
  );
}
