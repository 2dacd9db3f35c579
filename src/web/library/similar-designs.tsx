import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useData } from '../api/hooks';
import { DesignBadges } from '../design/design-badges';
import { SimilarDesignsDocument, type RatingFragment, type SimilarDesignsQuery } from '../generated/graphql';
import { t } from '../i18n';
import { figure, plain } from '../ui/format';
import { Panel } from '../ui/layout';
import { SpecificationName } from '../ui/links';
import { Empty, Loaded } from '../ui/states';
import { Table } from '../ui/table';

/** Twice or half the inductance or the current. A design that is farther off is no guide. */
export const MAX_DISTANCE = Math.LN2;

function Found({ designs }: { designs: SimilarDesignsQuery['similarDesigns'] }): ReactNode {
  if (designs.length === 0) {
    return (
      <Empty title={t('No past design is near this rating')}>
        {t('Each run and each import adds to the library.')}
      </Empty>
    );
  }
  return (
    <Table
      label={t('Similar past designs')}
      rows={designs.map(({ design }) => design)}
      sortable
      columns={[
        {
          header: t('Design'),
          sortBy: ({ specification }) => specification.name,
          cell: (row) => (
            <>
              <SpecificationName of={row.specification} href={`/designs/${row.id}`} />
              <DesignBadges design={row} />
            </>
          ),
        },
        {
          header: t('Inductance'),
          unit: 'mH',
          numeric: true,
          cell: (row) => plain(row.specification.rating.inductanceMh, 4),
        },
        { header: t('Current'), unit: 'A', numeric: true, cell: (row) => plain(row.specification.rating.currentA, 4) },
        { header: t('Mass'), unit: 'kg', numeric: true, cell: (row) => figure(row.massKg) },
        { header: t('Loss'), unit: 'W', numeric: true, cell: (row) => figure(row.lossW) },
        {
          header: t('Start from'),
          sortBy: () => null,
          cell: (row) => <Link href={`/specify?copy=${row.specification.id}`}>{t('Copy')}</Link>,
        },
      ]}
    />
  );
}

export function SimilarDesigns({ rating }: { rating?: RatingFragment }): ReactNode {
  const answer = useData(SimilarDesignsDocument, rating ? { rating, maxDistance: MAX_DISTANCE } : null);
  return (
    <Panel title={t('Similar past designs')} note={rating && t('Built ones first, then the nearest ratings')} flush>
      {rating ? (
        <Loaded answer={answer}>{({ similarDesigns }) => <Found designs={similarDesigns} />}</Loaded>
      ) : (
        <Empty title={t('Type a rating')}>{t('The nearest designs of your projects appear here.')}</Empty>
      )}
    </Panel>
  );
}
