import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useData } from '../api/hooks';
import { ProjectsDocument, type ProjectsQuery } from '../generated/graphql';
import { t } from '../i18n';
import { Specify } from '../specify/specify-page';
import { useAddress } from '../ui/address';
import { ShowArchived } from '../ui/buttons';
import { day } from '../ui/format';
import { ArchivedBadge, Page, Panel } from '../ui/layout';
import { Pager } from '../ui/pager';
import { Empty, Loaded } from '../ui/states';
import { Table, type Column } from '../ui/table';
import { ROLES } from '../ui/words';
import { NewProjectButton } from './new-project-button';

const columns = (): Column<ProjectsQuery['projects']['nodes'][number]>[] => [
  {
    header: t('Project'),
    sortBy: ({ name }) => name,
    cell: (project) => (
      <div className="text">
        <Link href={`/projects/${project.id}`} className="strong">
          {project.name}
        </Link>{' '}
        <ArchivedBadge of={project} />
        <div className="muted clamp">{project.description}</div>
      </div>
    ),
  },
  {
    header: t('Specifications'),
    sortBy: ({ specifications }) => specifications.totalCount,
    cell: ({ specifications: { nodes, totalCount } }) => (
      <div>
        {nodes.map(({ id, name }) => (
          <div key={id} className="listed roomy">
            <Link href={`/specifications/${id}`}>{name}</Link>
          </div>
        ))}
        <span className="muted">
          {totalCount === 0 && t('None yet')}
          {totalCount > nodes.length && t('and {{count}} more', { count: totalCount - nodes.length })}
        </span>
      </div>
    ),
  },
  { header: t('Your role'), minor: true, cell: ({ viewerRole }) => ROLES[viewerRole] },
  { header: t('Created'), minor: true, cell: ({ createdAt }) => day(createdAt) },
];

export function ProjectsPage(): ReactNode {
  const [{ after, archived }, change] = useAddress();
  const [, navigate] = useLocation();
  const answer = useData(ProjectsDocument, { after, includeArchived: !!archived });

  const actions = (
    <>
      <ShowArchived />
      <NewProjectButton onCreated={(id) => navigate(`/projects/${id}`)} />
    </>
  );
  const list = (
    <Panel title={t('Your projects')} actions={actions} flush>
      <Loaded answer={answer}>
        {({ projects: { nodes, pageInfo } }) => (
          <>
            {nodes.length > 0 ? (
              <Table label={t('Projects')} rows={nodes} columns={columns()} sortable />
            ) : (
              <Empty title={t('No projects yet')}>
                {t('Type an order and press Optimize, or ask a colleague to add you to their project.')}
              </Empty>
            )}
            <Pager pageInfo={pageInfo} after={after} onTurn={(cursor) => change({ after: cursor })} />
          </>
        )}
      </Loaded>
    </Panel>
  );
  return (
    <Page title={t('Projects')}>
      <Specify
        title={t('New reactor')}
        arrange={(form, results) => (
          <div className="columns">
            <div className="stack">
              {results}
              {list}
            </div>
            {form}
          </div>
        )}
      />
    </Page>
  );
}
