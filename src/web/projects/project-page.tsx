import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send, useData, useRefreshWhile } from '../api/hooks';
import { mayAddTo } from '../api/rights';
import { ApprovalRule } from '../design/approval-rule';
import { IntentBadges } from '../design/design-badges';
import * as api from '../generated/graphql';
import { t } from '../i18n';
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

const columns = (): Column<api.SpecificationRowFragment>[] => [
  {
    header: t('Specification'),
    sortBy: ({ name }) => name,
    cell: (row) => (
      <div className="text">
        <Link href={`/specifications/${row.id}`}>{row.name}</Link> <ArchivedBadge of={row} />
        <div className="muted">{[row.customer, row.orderNumber].filter(Boolean).join(' · ')}</div>
      </div>
    ),
  },
  ...ratingColumns((row: api.SpecificationRowFragment) => row.rating),
  { header: t('Mass, from'), unit: 'kg', numeric: true, cell: ({ lightest }) => figure(lightest?.massKg) },
  { header: t('Loss, from'), unit: 'W', numeric: true, cell: ({ lowestLoss }) => figure(lowestLoss?.lossW) },
  {
    header: t('Latest run'),
    cell: ({
      runs: {
        nodes: [run],
      },
    }) =>
      run ? (
        <Link href={`/runs/${run.id}`}>
          <StatusBadge run={run} />
        </Link>
      ) : (
        NO_VALUE
      ),
  },
  { header: t('Selected'), cell: ({ selections }) => <IntentBadges selections={selections} /> },
  { header: t('Created'), cell: ({ createdAt }) => day(createdAt) },
];

function Actions({ project }: { project: Project }): ReactNode {
  const update = (input: api.UpdateProjectInput): Promise<unknown> =>
    send(api.UpdateProjectDocument, { id: project.id, input });
  return (
    <>
      <Link className="button" href={`/library?project=${project.id}`}>
        {t('Designs')}
      </Link>
      {project.viewerRole === 'OWNER' && (
        <>
          <DialogButton
            button={t('Rename')}
            title={t('Rename the project')}
            submit={t('Save')}
            initial={{ name: project.name, description: project.description ?? '' }}
            onSubmit={({ name, description }) => update({ name, description: description || null })}
          >
            <Field name="name" label={t('Name')} kind="text" />
            <Field name="description" label={t('Description')} kind="lines" />
          </DialogButton>
          <ArchiveButton of={project} onChange={(archived) => update({ archived })} />
        </>
      )}
      {mayAddTo(project) && (
        <>
          <Link className="button" href={`/import?project=${project.id}`}>
            {t('Import')}
          </Link>
          <Link className="button primary" href={`/specify?project=${project.id}`}>
            {t('New specification')}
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
          <Panel title={t('Specifications')} actions={<ShowArchived />} flush>
            {project.specifications.nodes.length > 0 ? (
              <Table label={t('Specifications')} rows={project.specifications.nodes} columns={columns()} sortable />
            ) : (
              <Empty title={t('No specifications yet')}>
                {mayAddTo(project) && t('Specify a reactor, or import past designs from a spreadsheet.')}
              </Empty>
            )}
            <Pager
              pageInfo={project.specifications.pageInfo}
              after={after}
              onTurn={(cursor) => change({ after: cursor })}
            />
          </Panel>
          <div className="columns">
            <div className="stack">
              <Members project={project} />
              <ApprovalRule projectId={project.id} />
            </div>
          </div>
        </Page>
      )}
    </Found>
  );
}
