import type { ReactNode } from 'react';
import { COLORS } from '../charts/series';
import type { SheetFragment } from '../generated/graphql';
import { t } from '../i18n';
import { figure, fixed, plain } from '../ui/format';
import { hasExtraCurrent, layersOf } from './layer-table';
import { useCoil } from './phases';
import { roundStep, ticksUpTo } from './ticks';

const WIDTH = 600;
const AREA = { left: 46, top: 18, width: 548, height: 130 };
const MAX_LABELS = 20;

/** A bar for each layer, with a gap between encapsulations. It is drawn here so that it prints with the sheet. */
export function LayerCurrents({ sheet: whole }: { sheet: SheetFragment }): ReactNode {
  const sheet = useCoil(whole);
  const layers = layersOf(sheet);
  const highestA = Math.max(...layers.map(({ totalCurrentA }) => totalCurrentA));
  const step = roundStep(highestA, 5);
  const topA = 1.05 * highestA;
  const slot = AREA.width / (layers.length + 0.8 * sheet.encapsulationCount);
  const yOf = (currentA: number): number => AREA.top + AREA.height * (1 - currentA / topA);
  const base = yOf(0);
  const labelEvery = layers.length > MAX_LABELS ? roundStep(layers.length, MAX_LABELS / 1.5) : 1;
  const extra = hasExtraCurrent(sheet);

  return (
    <svg
      className="drawing"
      viewBox={`0 0 ${WIDTH} ${base + 36}`}
      role="img"
      aria-label={t('The current of each layer')}
    >
      {ticksUpTo(topA, step).map((currentA) => (
        <g key={currentA}>
          <path className="grid-line" d={`M${AREA.left} ${yOf(currentA)}h${AREA.width}`} />
          <text x={AREA.left - 6} y={yOf(currentA) + 4} textAnchor="end">
            {plain(currentA)}
          </text>
        </g>
      ))}
      <text transform={`translate(10 ${AREA.top + AREA.height / 2}) rotate(-90)`} textAnchor="middle">
        {t('Current (A)')}
      </text>
      {extra && (
        <text x={WIDTH - 6} y={10} textAnchor="end">
          {t('Dark: rated current. Light: with harmonics and overload.')}
        </text>
      )}
      {layers.map(({ currentA, totalCurrentA, currentDensityAPerMm2, encapsulationNumber }, index) => {
        const middle = AREA.left + slot * (index + 0.8 * encapsulationNumber + 0.1);
        const width = Math.min(0.78 * slot, 28);
        const bar = (valueA: number, fill: string): ReactNode => (
          <rect x={middle - width / 2} y={yOf(valueA)} width={width} height={base - yOf(valueA)} fill={fill} />
        );
        return (
          <g key={index}>
            <title>
              {t('Layer {{number}}: {{current}} A, {{density}} A/mm²', {
                number: index + 1,
                current: figure(currentA),
                density: fixed(currentDensityAPerMm2, 2),
              })}
            </title>
            {extra && bar(totalCurrentA, COLORS.sky)}
            {bar(currentA, COLORS.blue)}
            {(index + 1) % labelEvery === 0 && (
              <text x={middle} y={base + 15} textAnchor="middle">
                {index + 1}
              </text>
            )}
          </g>
        );
      })}
      <text x={AREA.left + AREA.width / 2} y={base + 32} textAnchor="middle">
        {t('Layer, from the inside out')}
      </text>
    </svg>
  );
}
