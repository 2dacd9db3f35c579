import type { ReactNode } from 'react';
import type { FieldPointInput as Place, SheetFragment } from '../generated/graphql';
import { t } from '../i18n';
import { plain } from '../ui/format';
import { Walls } from './cross-section';
import { heatScale } from './heat-scale';
import { placeCoils, type PlacedCoil } from './outline';
import { roundStep, ticksUpTo } from './ticks';

const HALF = 165;
const MARGIN = { left: 56, bottom: 40, rest: 10 };
const QUADRANTS = [
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
];

interface Props {
  sheet: SheetFragment;
  /** Each is one quadrant, which the other three mirror. */
  contours: { fluxDensityMt: number; points: Place[] }[];
  point?: Place;
}

/** Each side of the plot is the worst direction around the set, which for a triangle passes through a coil. */
function coilsInSection(sheet: SheetFragment): PlacedCoil[] {
  const { set } = sheet;
  if (set?.layout !== 'TRIANGLE') return placeCoils(sheet).coils;
  return [-1, 1].map((side) => ({ x: (side * set.centerDistanceMm) / Math.sqrt(3), y: 0, coil: set.phases[0] }));
}

export function FieldContours({ sheet, contours, point }: Props): ReactNode {
  const reached = contours.filter(({ points }) => points.length > 1);
  const extents = reached.flatMap(({ points }) => points.flatMap(({ radialMm, axialMm }) => [radialMm, axialMm]));
  const coils = coilsInSection(sheet);
  const edges = coils.flatMap(({ x, y, coil }) => [x + coil.outerDiameterMm / 2, y + coil.heightMm / 2]);
  const reachMm = 1.1 * Math.max(...edges, ...extents);
  const scale = HALF / reachMm;
  const positive = ticksUpTo(reachMm, roundStep(reachMm, 4));
  const ticks = [...positive.slice(1).map((tick) => -tick), ...positive];
  const viewBox = [
    -HALF - MARGIN.left,
    -HALF - MARGIN.rest,
    2 * HALF + MARGIN.left + MARGIN.rest,
    2 * HALF + MARGIN.bottom + MARGIN.rest,
  ];

  return (
    <svg
      className="drawing contours"
      viewBox={viewBox.join(' ')}
      role="img"
      aria-label={t('Contours of the flux density around the winding, to scale')}
    >
      {ticks.map((tickMm) => (
        <g key={tickMm}>
          <path className="grid-line" d={`M${scale * tickMm} ${-HALF}V${HALF}M${-HALF} ${scale * tickMm}H${HALF}`} />
          <text x={scale * tickMm} y={HALF + 16} textAnchor="middle">
            {plain(tickMm / 1e3)}
          </text>
          <text x={-HALF - 6} y={-scale * tickMm + 4} textAnchor="end">
            {plain(tickMm / 1e3)}
          </text>
        </g>
      ))}
      <text y={HALF + 35} textAnchor="middle">
        {t('Radial (m)')}
      </text>
      <text transform="rotate(-90)" y={-HALF - 42} textAnchor="middle">
        {t('Axial (m)')}
      </text>
      {reached.map(({ fluxDensityMt, points }) => {
        const quadrants = QUADRANTS.map(([across, along]) =>
          points.map(({ radialMm, axialMm }) => `${across * scale * radialMm} ${along * scale * axialMm}`).join('L'),
        );
        return <path key={fluxDensityMt} className="contour" d={`M${quadrants.join('M')}`} />;
      })}
      {coils.map(({ x, y, coil }, index) => (
        <g key={index} transform={`translate(${scale * x} ${scale * y})`}>
          <Walls sheet={coil} scale={scale} heat={heatScale([sheet])} />
        </g>
      ))}
      {reached.map(({ fluxDensityMt, points }, index) => {
        // Neighbors are labelled at opposite ends, so that their labels keep apart.
        const { radialMm, axialMm } = points[points.length - 1];
        return (
          <text
            key={fluxDensityMt}
            className="on-drawing level"
            x={scale * radialMm}
            y={(index % 2 ? -1 : 1) * scale * axialMm + 4}
            textAnchor="middle"
          >
            {plain(fluxDensityMt)} mT
          </text>
        );
      })}
      {point && Math.max(point.radialMm, Math.abs(point.axialMm)) <= reachMm && (
        <path className="outline" d={`M${scale * point.radialMm - 4} ${-scale * point.axialMm - 4}l8 8m-8 0l8 -8`} />
      )}
    </svg>
  );
}
