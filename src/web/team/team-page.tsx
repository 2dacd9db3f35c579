import { useState, type ReactNode } from 'react';
import { send, useData } from '../api/hooks';
import * as api from '../generated/graphql';
import { useViewer } from '../shell/viewer';
import { useAddress, type Texts } from '../ui/address';
import { DialogButton } from '../ui/dialog';
import { CheckField, Field } from '../ui/fields';
import { day } from '../ui/format';
import { Badge, Page, Panel } from '../ui/layout';
import { Pager } from '../ui/pager';
import { Empty, Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { Members } from './members';
import { IssuedToken, Tokens, type Issued } from './tokens';

function ProjectMembers(): ReactNode {
  const [address, change] = useAddress();
  const choices = useData(api.ProjectChoicesDocument, {});
  const projects = choices.data?.projects.nodes ?? [];
  const id = (projects.find((project) => project.id === address.project) ?? projects.at(0))?.id;
  const answer = useData(api.ProjectMembersDocument, id ? { id } : null);
  if (choices.data && !id) {
    return (
      <Panel title="Members">
        <Empty title="You are in no project yet" />
      </Panel>
    );
  }
  const picker = (
    <select aria-label="Project" value={id} onChange={(event) => change({ project: event.target.value })}>
      {projects.map((project) => (
        <option key={project.id} value={project.id}>
          {project.name}
        </option>
      ))}
    </select>
  );
  return <Loaded answer={answer}>{({ project }) => project && <Members project={project} picker={picker} />}</Loaded>;
}

export function TeamPage(): ReactNode {
  const { isAdmin } = useViewer();
  const [{ after, user: userId }, change] = useAddress();
  const answer = useData(api.TeamDocument, { after });
  const [issued, setIssued] = useState<Issued>();

  async function createUser({ name = '', isAdmin }: Texts): Promise<void> {
    const made = (await send(api.CreateUserDocument, { name, isAdmin: !!isAdmin })).createUser;
    setIssued({ userName: made.user.name, token: made.token });
  }

  const newUser = (
    <DialogButton button="New user" title="New user" submit="Create" initial={{ name: '' }} onSubmit={createUser}>
      <Field name="name" label="Name" kind="text" />
      <CheckField name="isAdmin" label="Administrator: creates users and owns every project" />
    </DialogButton>
  );
  return (
    <Page title="Team" subtitle="People sign in with tokens, and see the projects that they are members of.">
      {issued && <IssuedToken {...issued} />}
      <Loaded answer={answer}>
        {({ viewer, users }) => {
          const shown = users.nodes.find(({ id, tokens }) => tokens && id === (userId ?? viewer.id));
          return (
            <div className="columns">
              <Panel title="People" note={isAdmin && 'Pick one to see their tokens'} actions={isAdmin && newUser} flush>
                <Table
                  label="People"
                  rows={users.nodes}
                  picking={isAdmin ? { picked: shown, onPick: ({ id }) => change({ user: id }) } : undefined}
                  columns={[
                    { header: 'Name', cell: ({ name }) => <div className="text">{name}</div> },
                    {
                      header: 'Kind',
                      cell: (user) => (user.isAdmin ? <Badge tone="info">Administrator</Badge> : 'User'),
                    },
                    { header: 'Since', cell: ({ createdAt }) => day(createdAt) },
                  ]}
                />
                <Pager pageInfo={users.pageInfo} after={after} onTurn={(cursor) => change({ after: cursor })} />
              </Panel>
              <div className="stack">
                <Tokens user={shown ?? viewer} onIssue={setIssued} />
                <ProjectMembers />
              </div>
            </div>
          );
        }}
      </Loaded>
    </Page>
  );
}
