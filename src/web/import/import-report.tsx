import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { FileProblemFragment, ImportReportFragment } from '../generated/graphql';
import { t } from '../i18n';
import { reworded } from '../specify/requirement-fields';
import { figure, NO_VALUE, plain } from '../ui/format';
import { Badge, Panel } from '../ui/layout';
import { ratingColumns } from '../ui/links';
import { numberColumn, Table, type Column } from '../ui/table';

type Place = Omit<FileProblemFragment, 'message'>;
type Design = ImportReportFragment['designs'][number];

function placeColumn(): Column<Place> {
  const cell = ({ sheet, row, column }: Place): string => {
    const parts = [sheet, row && t('row {{row}}', { row }), column && t('column {{column}}', { column })];
    return parts.filter(Boolean).join(', ') || NO_VALUE;
  };
  return { header: t('Place'), cell };
}

export function Problems({
  title,
  note,
  problems,
}: {
  title: string;
  note: string;
  problems: FileProblemFragment[];
}): ReactNode {
  if (problems.length === 0) return null;
  const message: Column<FileProblemFragment> = {
    header: t('Finding'),
    cell: (row) => <div className="text">{reworded(row.message)}</div>,
  };
  return (
    <Panel title={title} note={note} flush>
      <Table label={title} rows={problems} columns={[placeColumn(), message]} scroll />
    </Panel>
  );
}

const designColumns = (): Column<Design>[] => [
  {
    header: t('Design'),
    cell: ({ name, design, isDuplicate, sheet }) => (
      <div className="text">
        {design ? <Link href={`/designs/${design.id}`}>{name}</Link> : name}{' '}
        {isDuplicate && <Badge>{t('Already there')}</Badge>}
        {sheet.violations.map(({ message }) => (
          <div key={message} className="caution">
            {message}
          </div>
        ))}
      </div>
    ),
  },
  ...ratingColumns(({ sheet }: Design) => sheet.requirements.rating).slice(0, 2),
  numberColumn(t('Layers'), undefined, ({ sheet }) => sheet.layerCount, 0),
  { header: t('Mass'), unit: 'kg', numeric: true, cell: ({ sheet }) => figure(sheet.massKg) },
  { header: t('Loss'), unit: 'W', numeric: true, cell: ({ sheet }) => figure(sheet.lossW) },
];

interface DesignsProps {
  report: ImportReportFragment;
  /** The one that is drawn. */
  index: number;
  onPick(index: number): void;
  action: ReactNode;
}

export function Designs({ report: { designs, stored }, index, onPick, action }: DesignsProps): ReactNode {
  if (designs.length === 0) return null;
  const picking = { picked: designs[index], onPick: (design: Design) => onPick(designs.indexOf(design)) };
  return (
    <Panel
      title={stored ? t('Imported') : t('Preview')}
      note={t('{{count}} design|{{count}} designs', { count: designs.length })}
      actions={action}
      flush
    >
      <Table
        label={t('Designs in the file')}
        rows={designs}
        columns={designColumns()}
        picking={designs.length > 1 && !stored ? picking : undefined}
        scroll
      />
    </Panel>
  );
}

export function Differences({ differences }: Pick<ImportReportFragment, 'differences'>): ReactNode {
  return (
    differences.length > 0 && (
      <Panel title={t('Differences')} note={t('The computed figures are the ones stored')} flush>
        <Table
          label={t('Figures that differ from the file’s')}
          rows={differences}
          scroll
          columns={[
            { header: t('Design'), cell: ({ designName }) => <div className="text">{designName}</div> },
            placeColumn(),
            { header: t('Figure'), cell: (row) => <div className="text">{row.figure}</div> },
            { header: t('In the file'), numeric: true, cell: ({ inFile }) => plain(inFile) },
            { header: t('Computed'), numeric: true, cell: ({ computed }) => figure(computed) },
          ]}
        />
      </Panel>
    )
  );
}
