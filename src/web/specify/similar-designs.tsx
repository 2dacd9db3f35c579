import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useData } from '../api/hooks';
import { DesignBadges } from '../design/design-badges';
import { SimilarDesignsDocument, type RatingFragment } from '../generated/graphql';
import { figure, fixed, plain } from '../ui/format';
import { Panel } from '../ui/layout';
import { SpecificationName } from '../ui/links';
import { Empty, Loaded } from '../ui/states';
import { Table } from '../ui/table';

export function SimilarDesigns({ rating }: { rating?: RatingFragment }): ReactNode {
  const answer = useData(SimilarDesignsDocument, rating ? { rating } : null);
  return (
    <Panel title="Similar past designs" note={rating && 'Distance 0.1 is about 10 % off in rating'} flush>
      {!rating ? (
        <Empty title="Type a rating">The nearest designs of your projects appear here.</Empty>
      ) : (
        <Loaded answer={answer}>
          {({ similarDesigns }) =>
            similarDesigns.length === 0 ? (
              <Empty title="No past designs yet">Each run and each import adds to the library.</Empty>
            ) : (
              <Table
                label="Similar past designs"
                rows={similarDesigns.map(({ design, distance }) => ({ ...design, distance }))}
                columns={[
                  {
                    header: 'Design',
                    cell: (row) => (
                      <>
                        <SpecificationName of={row.specification} href={`/designs/${row.id}`} />
                        <DesignBadges design={row} />
                      </>
                    ),
                  },
                  {
                    header: 'Power',
                    unit: 'kvar',
                    numeric: true,
                    cell: (row) => plain(row.specification.rating.powerKvar, 4),
                  },
                  {
                    header: 'Voltage',
                    unit: 'V',
                    numeric: true,
                    cell: (row) => plain(row.specification.rating.voltageV, 4),
                  },
                  { header: 'Mass', unit: 'kg', numeric: true, cell: (row) => figure(row.massKg) },
                  { header: 'Loss', unit: 'W', numeric: true, cell: (row) => figure(row.lossW) },
                  { header: 'Distance', numeric: true, cell: (row) => fixed(row.distance, 2) },
                  {
                    header: 'Start from',
                    cell: (row) => <Link href={`/specify?copy=${row.specification.id}`}>Copy</Link>,
                  },
                ]}
              />
            )
          }
        </Loaded>
      )}
    </Panel>
  );
}
