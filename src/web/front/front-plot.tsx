import type { ReactNode } from 'react';
import { Plot } from '../charts/plot';
import { COLORS, type Point, type Series } from '../charts/series';
import type { ArchiveFragment, DesignRowFragment } from '../generated/graphql';
import { t } from '../i18n';
import type { Mark } from './marks';
import { axesOf, pointOf } from './points';

interface FrontPlotProps {
  name: string;
  designs: DesignRowFragment[];
  byCost: boolean;
  marks: Mark[];
  /** Shown in place of the designs, which then stand faintly behind it. */
  generation?: ArchiveFragment;
  overlays: Series[];
  pickedId?: string;
  onPick(id: string): void;
}

function frontSeries({ name, designs, marks, byCost }: FrontPlotProps): Series[] {
  const placed = (design: DesignRowFragment): Point => ({
    ...pointOf(
      design,
      byCost,
      t('Encapsulations: {{encapsulationCount}}, layers: {{layerCount}}', {
        encapsulationCount: design.encapsulationCount,
        layerCount: design.layerCount,
      }),
    ),
    id: design.id,
  });
  const marked = designs.flatMap((design) => {
    const own = marks.filter(({ id }) => id === design.id);
    // The cheapest may lie anywhere on the front, also right beside another mark.
    const labelBelow = own.length === 1 && own[0].key === 'cheapest';
    return own.length > 0 ? [{ ...placed(design), label: own.map(({ label }) => label).join('\n'), labelBelow }] : [];
  });
  const selected = designs.filter(({ selections }) => selections.length > 0);
  return [
    { name, color: COLORS.blue, symbol: 'circle', points: designs.map(placed) },
    { name: t('Recommended'), color: COLORS.ink, symbol: 'diamond', size: 10, points: marked },
    { name: t('Selected'), color: COLORS.vermilion, symbol: 'rect', size: 8, points: selected.map(placed) },
  ];
}

function generationSeries({ number, archive }: ArchiveFragment, { designs, byCost }: FrontPlotProps): Series[] {
  const [final, then] = [designs, archive].map((points) => points.map((point) => pointOf(point, byCost)));
  return [
    { name: t('Final front'), color: COLORS.gray, symbol: 'circle', size: 5, points: final },
    { name: t('Generation {{number}}', { number }), color: COLORS.blue, symbol: 'circle', points: then },
  ];
}

export function FrontPlot(props: FrontPlotProps): ReactNode {
  const { designs, byCost, generation, overlays, pickedId, onPick } = props;
  const series = [...overlays, ...(generation ? generationSeries(generation, props) : frontSeries(props))];
  const picked = series.flatMap(({ points }) => points).find(({ id }) => id && id === pickedId);
  const ring: Series = {
    name: t('Shown'),
    color: COLORS.ink,
    symbol: 'ring',
    size: 19,
    points: picked ? [{ x: picked.x, y: picked.y }] : [],
  };
  const count = t('{{count}} design|{{count}} designs', { count: (generation?.archive ?? designs).length });
  const shown = generation
    ? t('generation {{number}}, {{designs}}', { number: generation.number, designs: count })
    : count;
  return (
    <Plot
      description={
        byCost ? t('Loss against works cost: {{shown}}', { shown }) : t('Loss against mass: {{shown}}', { shown })
      }
      {...axesOf(byCost)}
      series={[...series, ring]}
      onPick={onPick}
    />
  );
}
