import type { ReactNode } from 'react';
import { Plot } from '../charts/plot';
import { COLORS, LOSS_AXIS, MASS_AXIS, type Point, type Series } from '../charts/series';
import type { ArchiveFragment, DesignRowFragment } from '../generated/graphql';
import { count, massAndLoss } from '../ui/format';
import { marksOf, type Marks } from './marks';

interface FrontPlotProps {
  name: string;
  designs: DesignRowFragment[];
  marks: Marks;
  /** Shown in place of the designs, which then stand faintly behind it. */
  generation?: ArchiveFragment;
  overlays: Series[];
  pickedId?: string;
  onPick(id: string): void;
}

function frontSeries({ name, designs, marks }: FrontPlotProps): Series[] {
  const pointOf = (design: DesignRowFragment): Point => ({
    id: design.id,
    x: design.massKg,
    y: design.lossW,
    tip: [
      massAndLoss(design),
      `${count(design.layerCount, 'layer')} in ${count(design.encapsulationCount, 'encapsulation')}`,
    ],
  });
  const marked = designs.flatMap((design) => {
    const labels = marksOf(marks, design.id).map(({ label }) => label);
    // The cheapest may lie anywhere on the front, also right beside another mark.
    const labelBelow = labels.length === 1 && design.id === marks.cheapest?.id;
    return labels.length > 0 ? [{ ...pointOf(design), label: labels.join('\n'), labelBelow }] : [];
  });
  const selected = designs.filter(({ selections }) => selections.length > 0);
  return [
    { name, color: COLORS.blue, symbol: 'circle', points: designs.map(pointOf) },
    { name: 'Recommended', color: COLORS.ink, symbol: 'diamond', size: 10, points: marked },
    { name: 'Selected', color: COLORS.vermilion, symbol: 'rect', size: 8, points: selected.map(pointOf) },
  ];
}

function generationSeries({ number, archive }: ArchiveFragment, designs: DesignRowFragment[]): Series[] {
  const pointOf = (point: ArchiveFragment['archive'][number]): Point => ({
    x: point.massKg,
    y: point.lossW,
    tip: [massAndLoss(point)],
  });
  return [
    { name: 'Final front', color: COLORS.gray, symbol: 'circle', size: 5, points: designs.map(pointOf) },
    { name: `Generation ${number}`, color: COLORS.blue, symbol: 'circle', points: archive.map(pointOf) },
  ];
}

export function FrontPlot(props: FrontPlotProps): ReactNode {
  const { designs, generation, overlays, pickedId, onPick } = props;
  const series = [...overlays, ...(generation ? generationSeries(generation, designs) : frontSeries(props))];
  const picked = series.flatMap(({ points }) => points).find(({ id }) => id && id === pickedId);
  const ring: Series = {
    name: 'Shown',
    color: COLORS.ink,
    symbol: 'ring',
    size: 19,
    points: picked ? [{ x: picked.x, y: picked.y }] : [],
  };
  const shown = generation
    ? `generation ${generation.number}, ${count(generation.archive.length, 'design')}`
    : count(designs.length, 'design');
  return (
    <Plot
      description={`Loss against mass: ${shown}`}
      x={MASS_AXIS}
      y={LOSS_AXIS}
      series={[...series, ring]}
      onPick={onPick}
    />
  );
}
