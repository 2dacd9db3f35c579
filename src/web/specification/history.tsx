import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { SelectionList } from '../design/selections';
import type { SpecificationQuery } from '../generated/graphql';
import { useAddress } from '../ui/address';
import { ShowArchived } from '../ui/buttons';
import { fixed } from '../ui/format';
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
    <Panel title="Runs" actions={<ShowArchived />} flush>
      {runs.nodes.length === 0 ? (
        <Empty title="No runs yet" />
      ) : (
        <Table
          label="Runs"
          rows={runs.nodes}
          columns={[
            {
              header: 'Run',
              cell: (run) => (
                <div className="text">
                  <Link href={`/runs/${run.id}`}>{runName(run)}</Link> <ArchivedBadge of={run} />
                  <div className="muted">{run.startedBy.name}</div>
                </div>
              ),
            },
            { header: 'Status', cell: ({ status }) => <StatusBadge status={status} /> },
            { header: 'Done', unit: '%', numeric: true, cell: ({ progress }) => fixed(100 * progress, 0) },
            { header: 'Generations', numeric: true, cell: ({ settings }) => settings.generations },
            { header: 'Seed', numeric: true, cell: ({ settings }) => settings.seed },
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
    <Panel title="Selection history">
      <SelectionList selections={specification.selections} specification={specification} />
    </Panel>
  );
}
