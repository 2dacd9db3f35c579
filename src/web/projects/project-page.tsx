import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send, useData, useRefreshWhile } from '../api/hooks';
import { mayAddTo } from '../api/rights';
import { IntentBadges } from '../design/design-badges';
import * as api from '../generated/graphql';
import { Members } from '../team/members';
import { useAddress } from '../ui/address';
import { ArchiveButton, ShowArchived } from '../ui/buttons';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';
import { day, figure, NO_VALUE } from '../ui/format';
import { ArchivedBadge, Page, Panel } from '../ui/layout';
import { PROJECTS, ratingColumns, StatusBadge } from '../ui/links';
import { Pager } from '../ui/pager';
import { Empty, Found } from '../ui/states';
import { Table, type Column } from '../ui/table';
import { isActive } from '../ui/words';

type Project = NonNullable<api.ProjectQuery['project']>;

const COLUMNS: Column<api.SpecificationRowFragment>[] = [
  {
    header: 'Specification',
    cell: (row) => (
      <div className="text">
        <Link href={`/specifications/${row.id}`}>{row.name}</Link> <ArchivedBadge of={row} />
      </div>
    ),
  },
  ...ratingColumns((row: api.SpecificationRowFragment) => row.rating),
  { header: 'Least mass', unit: 'kg', numeric: true, cell: ({ lightest }) => figure(lightest?.massKg) },
  { header: 'Least loss', unit: 'W', numeric: true, cell: ({ lowestLoss }) => figure(lowestLoss?.lossW) },
  {
    header: 'Latest run',
    cell: ({
      runs: {
        nodes: [run],
      },
    }) =>
      run ? (
        <Link href={`/runs/${run.id}`}>
          <StatusBadge status={run.status} />
        </Link>
      ) : (
        NO_VALUE
      ),
  },
  { header: 'Selected', cell: ({ selections }) => <IntentBadges selections={selections} /> },
  { header: 'Created', cell: ({ createdAt }) => day(createdAt) },
];

function Actions({ project }: { project: Project }): ReactNode {
  const update = (input: api.UpdateProjectInput): Promise<unknown> =>
    send(api.UpdateProjectDocument, { id: project.id, input });
  return (
    <>
      <Link className="button" href={`/library?project=${project.id}`}>
        Designs
      </Link>
      {project.viewerRole === 'OWNER' && (
        <>
          <DialogButton
            button="Rename"
            title="Rename the project"
            submit="Save"
            initial={{ name: project.name, description: project.description ?? '' }}
            onSubmit={({ name, description }) => update({ name, description: description || null })}
          >
            <Field name="name" label="Name" kind="text" />
            <Field name="description" label="Description" kind="lines" />
          </DialogButton>
          <ArchiveButton of={project} onChange={(archived) => update({ archived })} />
        </>
      )}
      {mayAddTo(project) && (
        <>
          <Link className="button" href={`/import?project=${project.id}`}>
            Import
          </Link>
          <Link className="button primary" href={`/specify?project=${project.id}`}>
            New specification
          </Link>
        </>
      )}
    </>
  );
}

export function ProjectPage({ id }: { id: string }): ReactNode {
  const [{ after, archived }, change] = useAddress();
  const answer = useData(api.ProjectDocument, { id, after, includeArchived: !!archived });
  useRefreshWhile(!!answer.data?.project?.specifications.nodes.some(({ runs }) => runs.nodes.some(isActive)));
  return (
    <Found answer={answer} what="project">
      {(project) => (
        <Page
          title={project.name}
          trail={[PROJECTS]}
          badges={<ArchivedBadge of={project} />}
          subtitle={project.description}
          actions={<Actions project={project} />}
        >
          <Panel title="Specifications" actions={<ShowArchived />} flush>
            {project.specifications.nodes.length > 0 ? (
              <Table label="Specifications" rows={project.specifications.nodes} columns={COLUMNS} />
            ) : (
              <Empty title="No specifications yet">
                {mayAddTo(project) && 'Specify a reactor, or import past designs from a spreadsheet.'}
              </Empty>
            )}
            <Pager
              pageInfo={project.specifications.pageInfo}
              after={after}
              onTurn={(cursor) => change({ after: cursor })}
            />
          </Panel>
          <div className="columns">
            <Members project={project} />
          </div>
        </Page>
      )}
    </Found>
  );
}
