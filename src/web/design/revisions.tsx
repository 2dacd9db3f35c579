import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { DesignWithHistoryFragment as Design } from '../generated/graphql';
import { t } from '../i18n';
import { dateTime, figure, NO_VALUE } from '../ui/format';
import { Panel } from '../ui/layout';
import { Table } from '../ui/table';
import { ORIGINS } from '../ui/words';
import { STATES } from './design-badges';

type Row = Design['revisions'][number];

function ParentLink({ row: { id, parent } }: { row: Row }): ReactNode {
  if (!parent) return NO_VALUE;
  return (
    <Link href={`/compare/designs?baseline=${parent.id}&candidate=${id}`}>
      {t('Compare with revision {{number}}', { number: parent.revision })}
    </Link>
  );
}

function changeText({ note, origin, revision, woundEncapsulations, woundMiddleEncapsulations }: Row): string {
  const count = woundEncapsulations + woundMiddleEncapsulations;
  if (note) return note;
  if (count > 0)
    return t('Corrected after {{count}} encapsulation|Corrected after {{count}} encapsulations', { count });
  return revision === 1 ? ORIGINS[origin] : t('Edited');
}

export function Revisions({ design }: { design: Design }): ReactNode {
  if (design.revisions.length < 2) return null;
  const name = ({ id, revision }: Row): ReactNode => {
    const text = t('Revision {{number}}', { number: revision });
    return id === design.id ? <strong>{text}</strong> : <Link href={`/designs/${id}`}>{text}</Link>;
  };
  return (
    <Panel title={t('Revisions')} className="on-screen" flush>
      <Table
        label={t('Revisions')}
        rows={design.revisions}
        sortable
        columns={[
          { header: t('Design'), cell: name },
          { header: t('State'), cell: ({ state }) => STATES[state] },
          { header: t('Change##noun'), cell: (row) => <div className="text">{changeText(row)}</div> },
          { header: t('Mass'), unit: 'kg', numeric: true, cell: ({ massKg }) => figure(massKg) },
          { header: t('Loss'), unit: 'W', numeric: true, cell: ({ lossW }) => figure(lossW) },
          { header: t('Saved by'), cell: ({ revisedBy }) => revisedBy?.name ?? NO_VALUE },
          { header: t('Stored'), cell: ({ createdAt }) => dateTime(createdAt) },
          { header: t('Parent'), cell: (row) => <ParentLink row={row} /> },
        ]}
      />
    </Panel>
  );
}
