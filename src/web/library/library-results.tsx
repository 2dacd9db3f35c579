import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { Plot } from '../charts/plot';
import { COLORS, fitted, SECOND_LOOKS, type Series } from '../charts/series';
import { DesignBadges } from '../design/design-badges';
import { axesOf } from '../front/points';
import type { LibraryRowFragment as Design } from '../generated/graphql';
import { t } from '../i18n';
import { day, figure, massAndLoss, NO_VALUE, plain, ratingText } from '../ui/format';
import type { Sort } from '../ui/sorting';
import { numberColumn, Table, type Column } from '../ui/table';
import { LOSS_MODELS, REACTOR_KINDS } from '../ui/words';

const LOOKS = [{ color: COLORS.blue, symbol: 'circle' } as const, ...SECOND_LOOKS];

/** A series for each specification, while there are looks enough to tell them apart. */
function seriesOf(designs: Design[]): Series[] {
  const ids = [...new Set(designs.map(({ specification }) => specification.id))];
  const groups =
    ids.length > LOOKS.length
      ? [designs]
      : ids.map((id) => designs.filter(({ specification }) => specification.id === id));
  return groups.map((group, index) => ({
    ...LOOKS[index],
    name:
      ids.length > LOOKS.length
        ? t('Designs of {{count}} specifications', { count: ids.length })
        : group[0].specification.name,
    points: group.map(({ id, massKg, lossW, feasible, specification }) => ({
      id,
      x: massKg,
      y: lossW,
      tip: [
        massAndLoss({ massKg, lossW }),
        specification.name,
        ratingText(specification.rating),
        ...(feasible ? [] : [t('Breaks a limit')]),
      ],
    })),
  }));
}

export function LibraryPlot({ designs }: { designs: Design[] }): ReactNode {
  const [, navigate] = useLocation();
  return (
    <Plot
      description={t('Loss against mass')}
      x={fitted(
        axesOf(false).x,
        designs.map(({ massKg }) => massKg),
      )}
      y={fitted(
        axesOf(false).y,
        designs.map(({ lossW }) => lossW),
      )}
      series={seriesOf(designs)}
      onPick={(id) => navigate(`/designs/${id}`)}
    />
  );
}

interface TableProps {
  designs: Design[];
  ticked: string[];
  onTick(id: string, on: boolean): void;
  sorting: { sort: Sort; onSort(sort: Sort | undefined): void };
}

function Name({ design: { id, name, specification, firstBuiltOn } }: { design: Design }): ReactNode {
  const year = firstBuiltOn?.slice(0, 4);
  return (
    <div className="names" title={ratingText(specification.rating)}>
      <Link href={`/designs/${id}`}>{name ?? specification.name}</Link>
      <span className="muted">
        {year && `${t('built in {{year}}', { year })} · `}
        {specification.project.name}
      </span>
    </div>
  );
}

/** A column of what only orders have is left out where no row has it. */
function ifAny(designs: Design[], sort: Sort, column: Column<Design>): Column<Design> | false {
  return (sort.by === column.order || designs.some((design) => column.cell(design, 0) !== NO_VALUE)) && column;
}

export function LibraryTable({ designs, ticked, onTick, sorting }: TableProps): ReactNode {
  const optional = (column: Column<Design>): Column<Design> | false => ifAny(designs, sorting.sort, column);
  const columns: (Column<Design> | false)[] = [
    {
      header: t('Pair'),
      cell: (design) => (
        <input
          type="checkbox"
          aria-label={t('Compare {{figures}}', { figures: massAndLoss(design) })}
          checked={ticked.includes(design.id)}
          onChange={(event) => onTick(design.id, event.target.checked)}
        />
      ),
    },
    { header: t('Design'), cell: (design) => <Name design={design} /> },
    { header: t('State'), order: 'STATE', cell: (design) => <DesignBadges design={design} /> },
    optional({
      header: t('Customer'),
      order: 'CUSTOMER',
      cell: ({ specification: { customer } }) => (customer ? <div className="text">{customer}</div> : NO_VALUE),
    }),
    optional({
      header: t('Kind'),
      order: 'KIND',
      minor: true,
      cell: ({ specification: { order } }) => (order ? REACTOR_KINDS[order.kind] : NO_VALUE),
    }),
    optional({
      header: t('System'),
      unit: 'kV',
      order: 'SYSTEM_VOLTAGE',
      numeric: true,
      minor: true,
      cell: ({ specification }) => plain(specification.order?.systemVoltageKv),
    }),
    { header: t('Power'), unit: 'kvar', numeric: true, cell: (row) => plain(row.specification.rating.powerKvar, 4) },
    {
      header: t('Inductance'),
      unit: 'mH',
      numeric: true,
      minor: true,
      cell: (row) => plain(row.specification.rating.inductanceMh, 4),
    },
    { header: t('Mass'), unit: 'kg', order: 'LIGHTEST', numeric: true, cell: ({ massKg }) => figure(massKg) },
    { header: t('Loss'), unit: 'W', order: 'LOWEST_LOSS', numeric: true, cell: ({ lossW }) => figure(lossW) },
    // Losses of two models do not compare, so a page that holds both says which is which.
    new Set(designs.map(({ lossModel }) => lossModel)).size > 1 && {
      header: t('Loss model'),
      cell: ({ lossModel }) => LOSS_MODELS[lossModel],
    },
    optional({
      header: t('Works cost'),
      order: 'LOWEST_WORKS_COST',
      numeric: true,
      cell: (row) => figure(row.worksCost),
    }),
    { ...numberColumn<Design>(t('Inner ⌀'), 'mm', (row) => row.innerDiameterMm, 0), order: 'SMALLEST_BORE' },
    { ...numberColumn<Design>(t('Outer ⌀'), 'mm', (row) => row.outerDiameterMm, 0), minor: true },
    { ...numberColumn<Design>(t('Height'), 'mm', (row) => row.heightMm, 0), minor: true },
    { header: t('Stored'), order: 'NEWEST', minor: true, cell: ({ createdAt }) => day(createdAt) },
  ];
  return <Table label={t('Designs')} rows={designs} columns={columns} sorting={sorting} scroll />;
}
