import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useData } from '../api/hooks';
import * as api from '../generated/graphql';
import { t } from '../i18n';
import { useAddress } from '../ui/address';
import { Choice } from '../ui/choice';
import { Page, Panel } from '../ui/layout';
import { Empty, Loaded } from '../ui/states';
import { Account } from './account';
import { Members } from './members';
import { People } from './people';
import { SecretNotice, type Secret } from './secret';

function ProjectMembers(): ReactNode {
  const [address, change] = useAddress();
  const choices = useData(api.ProjectChoicesDocument, {});
  const projects = choices.data?.projects.nodes ?? [];
  const id = (projects.find((project) => project.id === address.project) ?? projects.at(0))?.id;
  const answer = useData(api.ProjectMembersDocument, id ? { id } : null);
  if (choices.data && !id) {
    return (
      <Panel title={t('Members')}>
        <Empty title={t('You are in no project yet')} />
      </Panel>
    );
  }
  const names = Object.fromEntries(projects.map((project) => [project.id, project.name]));
  const picker = <Choice label={t('Project')} options={names} value={id} onChange={(project) => change({ project })} />;
  return <Loaded answer={answer}>{({ project }) => project && <Members project={project} picker={picker} />}</Loaded>;
}

export function TeamPage(): ReactNode {
  const [{ after, user: userId }] = useAddress();
  const answer = useData(api.TeamDocument, { after });
  const [secret, setSecret] = useState<Secret>();
  const audit = (
    <Link className="button" href="/team/audit">
      {t('Audit trail')}
    </Link>
  );
  return (
    <Page
      title={t('Team')}
      subtitle={t('People see the projects that they are members of, and those open to the company.')}
      actions={audit}
    >
      {secret && <SecretNotice {...secret} />}
      <Loaded answer={answer}>
        {({ viewer, users }) => {
          const picked = users.nodes.find(({ id, tokens }) => tokens && id === (userId ?? viewer.id));
          return (
            <div className="columns">
              <div className="stack">
                <People users={users} picked={picked} onSecret={setSecret} />
                <ProjectMembers />
              </div>
              <Account user={picked ?? viewer} onSecret={setSecret} />
            </div>
          );
        }}
      </Loaded>
    </Page>
  );
}
