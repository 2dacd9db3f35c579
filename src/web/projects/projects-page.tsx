import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useData } from '../api/hooks';
import { ProjectsDocument, type ProjectsQuery } from '../generated/graphql';
import { Specify } from '../specify/specify-page';
import { useAddress } from '../ui/address';
import { ShowArchived } from '../ui/buttons';
import { day, plain, withUnit } from '../ui/format';
import { ArchivedBadge, Page, Panel } from '../ui/layout';
import { Pager } from '../ui/pager';
import { Empty, Loaded } from '../ui/states';
import { Table, type Column } from '../ui/table';
import { ROLES } from '../ui/words';
import { NewProjectButton } from './new-project-button';

const COLUMNS: Column<ProjectsQuery['projects']['nodes'][number]>[] = [
  {
    header: 'Project',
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
    header: 'Specifications',
    cell: ({ specifications: { nodes, totalCount } }) => (
      <div>
        {nodes.map(({ id, name, rating }) => (
          <div key={id} className="listed roomy">
            <Link href={`/specifications/${id}`}>{name}</Link>
            <span className="muted">
              {withUnit(plain(rating.powerKvar, 4), 'kvar')} · {withUnit(plain(rating.voltageV, 4), 'V')}
            </span>
          </div>
        ))}
        <span className="muted">
          {totalCount === 0 && 'None yet'}
          {totalCount > nodes.length && `and ${totalCount - nodes.length} more`}
        </span>
      </div>
    ),
  },
  { header: 'Your role', cell: ({ viewerRole }) => ROLES[viewerRole] },
  { header: 'Created', minor: true, cell: ({ createdAt }) => day(createdAt) },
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
    <Panel title="Your projects" actions={actions} flush>
      <Loaded answer={answer}>
        {({ projects: { nodes, pageInfo } }) => (
          <>
            {nodes.length > 0 ? (
              <Table label="Projects" rows={nodes} columns={COLUMNS} />
            ) : (
              <Empty title="No projects yet">
                Type a rating and press Optimize, or ask a colleague to add you to their project.
              </Empty>
            )}
            <Pager pageInfo={pageInfo} after={after} onTurn={(cursor) => change({ after: cursor })} />
          </>
        )}
      </Loaded>
    </Panel>
  );
  return (
    <Page title="Projects">
      <Specify
        title="New reactor"
        arrange={(form, similar, rated) => (
          <div className="columns form-last">
            <div className="stack">
              {rated && similar}
              {list}
            </div>
            {form}
          </div>
        )}
      />
    </Page>
  );
}
