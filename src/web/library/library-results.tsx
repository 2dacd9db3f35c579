import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { Plot } from '../charts/plot';
import { COLORS, fitted, LOSS_AXIS, MASS_AXIS, SECOND_LOOKS, type Series } from '../charts/series';
import { DesignBadges } from '../design/design-badges';
import type { LibraryRowFragment as Design } from '../generated/graphql';
import { count, day, figure, massAndLoss, ratingText } from '../ui/format';
import { ratingColumns } from '../ui/links';
import { numberColumn, Table, type Column } from '../ui/table';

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
    name: ids.length > LOOKS.length ? `Designs of ${ids.length} specifications` : group[0].specification.name,
    points: group.map(({ id, massKg, lossW, feasible, specification }) => ({
      id,
      x: massKg,
      y: lossW,
      tip: [
        massAndLoss({ massKg, lossW }),
        specification.name,
        ratingText(specification.rating),
        ...(feasible ? [] : ['Breaks a limit']),
      ],
    })),
  }));
}

export function LibraryPlot({ designs }: { designs: Design[] }): ReactNode {
  const [, navigate] = useLocation();
  return (
    <Plot
      description={`Loss against mass: ${count(designs.length, 'design')}`}
      x={fitted(
        MASS_AXIS,
        designs.map(({ massKg }) => massKg),
      )}
      y={fitted(
        LOSS_AXIS,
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
}

export function LibraryTable({ designs, ticked, onTick }: TableProps): ReactNode {
  const columns: Column<Design>[] = [
    {
      header: 'Pair',
      cell: (design) => (
        <input
          type="checkbox"
          aria-label={`Compare ${massAndLoss(design)}`}
          checked={ticked.includes(design.id)}
          onChange={(event) => onTick(design.id, event.target.checked)}
        />
      ),
    },
    {
      header: 'Design',
      cell: (design) => (
        <div className="listed">
          <Link href={`/designs/${design.id}`}>{design.name ?? design.specification.name}</Link>
          <span className="muted">
            {design.specification.project.name}
            {design.lossModel === 'DETAILED' && ' · detailed loss'}
          </span>
          <DesignBadges design={design} />
        </div>
      ),
    },
    ...ratingColumns((design: Design) => design.specification.rating),
    { header: 'Mass', unit: 'kg', numeric: true, cell: ({ massKg }) => <strong>{figure(massKg)}</strong> },
    { header: 'Loss', unit: 'W', numeric: true, cell: ({ lossW }) => <strong>{figure(lossW)}</strong> },
    numberColumn('Outer ⌀', 'mm', ({ outerDiameterMm }) => outerDiameterMm, 0),
    numberColumn('Height', 'mm', ({ heightMm }) => heightMm, 0),
    { header: 'Stored', minor: true, cell: ({ createdAt }) => day(createdAt) },
  ];
  return <Table label="Designs" rows={designs} columns={columns} scroll />;
}
