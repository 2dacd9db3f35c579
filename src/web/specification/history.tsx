import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { SelectionList } from '../design/selections';
import type { SpecificationQuery } from '../generated/graphql';
import { t } from '../i18n';
import { OBJECTIVES } from '../runs/run-settings';
import { useAddress } from '../ui/address';
import { ShowArchived } from '../ui/buttons';
import { dateTime, fixed } from '../ui/format';
import { ArchivedBadge, Panel } from '../ui/layout';
import { StatusBadge } from '../ui/links';
import { Pager } from '../ui/pager';
import { Empty } from '../ui/states';
import { Table } from '../ui/table';
import { runName } from '../ui/words';

export type Specification = NonNullable<SpecificationQuery['specification']>;

export function RunHistory({ specification }: { specification: Specification }): ReactNode {
  const [{ after }, change] = useAddress();
  const { runs } = specification;
  return (
    <Panel title={t('Runs')} actions={<ShowArchived />} flush>
      {runs.nodes.length === 0 ? (
        <Empty title={t('No runs yet')} />
      ) : (
        <Table
          label={t('Runs')}
          rows={runs.nodes}
          sortable
          columns={[
            {
              header: t('Run'),
              sortBy: ({ number }) => number,
              cell: (run) => (
                <div className="text">
                  <Link href={`/runs/${run.id}`}>{runName(run)}</Link> <ArchivedBadge of={run} />
                  <div className="muted">
                    {run.startedBy.name}, {dateTime(run.createdAt)}
                  </div>
                </div>
              ),
            },
            { header: t('Status'), sortBy: ({ status }) => status, cell: (run) => <StatusBadge run={run} /> },
            { header: t('Search by'), cell: ({ settings }) => OBJECTIVES[settings.objective] },
            { header: t('Done'), unit: '%', numeric: true, cell: ({ progress }) => fixed(100 * progress, 0) },
            { header: t('Designs'), numeric: true, cell: ({ designCount }) => designCount },
          ]}
        />
      )}
      <Pager pageInfo={runs.pageInfo} after={after} onTurn={(cursor) => change({ after: cursor })} />
    </Panel>
  );
}

export function SelectionHistory({ specification }: { specification: Specification }): ReactNode {
  if (specification.selections.length === 0) return null;
  return (
    <Panel title={t('Selection history')}>
      <SelectionList selections={specification.selections} specification={specification} />
    </Panel>
  );
}
