import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { Plot } from '../charts/plot';
import { COLORS, fitted, type Point } from '../charts/series';
import { axesOf, pointOf } from '../front/points';
import type { ChoiceFragment as Choice, SideFragment } from '../generated/graphql';
import { t } from '../i18n';
import { plain, withUnit } from '../ui/format';
import { INTENTS } from '../ui/words';
import { addressOf, SIDES, type Row } from './sides';

export function ChoicesPlot({ rows, perKvar, byCost }: { rows: Row[]; perKvar: boolean; byCost: boolean }): ReactNode {
  const [, navigate] = useLocation();
  const place = (side: SideFragment, { specification }: Pick<Choice, 'specification'>): Point => {
    const { x, y, tip } = pointOf(side, byCost, specification.name, specification.project.name);
    const scale = perKvar ? specification.rating.powerKvar : 1;
    return { x: x / scale, y: y / scale, tip };
  };
  const linked = rows.map((row) =>
    SIDES.flatMap(({ key }) => (row[key] ? [place(row[key], row)] : [])).sort((a, b) => a.x - b.x),
  );
  // In a series of their own, under the points, so that no label hides one.
  const labels = linked.map(([{ x, y }], index) => ({
    x,
    y,
    label: withUnit(plain(rows[index].specification.rating.powerKvar, 4), 'kvar'),
  }));
  const [x, y] = (['x', 'y'] as const).map((name) => {
    const axis = axesOf(byCost)[name];
    return fitted(
      perKvar ? { ...axis, unit: `${axis.unit ?? ''}/kvar` } : axis,
      linked.flat().map((point) => point[name]),
    );
  });
  const shown = t('{{count}} specification|{{count}} specifications', { count: rows.length });
  return (
    <Plot
      description={
        byCost ? t('Loss against works cost: {{shown}}', { shown }) : t('Loss against mass: {{shown}}', { shown })
      }
      x={x}
      y={y}
      series={[
        ...linked.map((points) => ({ kind: 'line', color: COLORS.gray, symbol: 'circle', points }) as const),
        { color: COLORS.blue, symbol: 'circle', points: labels },
        ...SIDES.map(({ key, intent, color, symbol }) => ({
          ...{ name: INTENTS[intent], color, symbol, size: 9 },
          points: rows.flatMap((row) => (row[key] ? [{ ...place(row[key], row), id: addressOf(row) }] : [])),
        })),
      ]}
      onPick={navigate}
    />
  );
}
