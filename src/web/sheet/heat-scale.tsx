import { useId, type ReactNode } from 'react';
import type { SheetFragment } from '../generated/graphql';
import { t } from '../i18n';
import { plain } from '../ui/format';

/** It darkens steadily, so it reads the same in gray and to the color-blind. */
const RAMP = [
  [253, 231, 160],
  [250, 190, 90],
  [232, 126, 44],
  [180, 66, 30],
  [102, 30, 30],
];

export interface HeatScale {
  lowK: number;
  highK: number;
  limitK: number;
  colorOf(riseK: number): string;
}

/** From half the limit to a little above it, and wider where a winding needs that. */
export function heatScale(sheets: SheetFragment[]): HeatScale {
  const rises = sheets
    .flatMap((sheet) => sheet.set?.phases ?? [sheet])
    .flatMap(({ encapsulations }) => encapsulations)
    .flatMap(({ temperatureRiseK, riseProfileK }) => [temperatureRiseK, ...(riseProfileK ?? [])]);
  const limits = sheets.map(({ requirements }) => requirements.limits.maxTemperatureRiseK);
  const lowK = 10 * Math.floor(Math.min(Math.min(...limits) / 2, ...rises) / 10);
  const highK = 10 * Math.ceil(Math.max(1.15 * Math.max(...limits), ...rises) / 10);
  function colorOf(riseK: number): string {
    const place = ((RAMP.length - 1) * (riseK - lowK)) / (highK - lowK);
    const index = Math.min(RAMP.length - 2, Math.floor(place));
    return `rgb(${RAMP[index].map((from, channel) => Math.round(from + (place - index) * (RAMP[index + 1][channel] - from))).join(' ')})`;
  }
  return { lowK, highK, limitK: limits[0], colorOf };
}

export function HeatLegend({ scale, x, y }: { scale: HeatScale; x: number; y: number }): ReactNode {
  const id = useId();
  const { lowK, highK, limitK } = scale;
  const width = 170;
  const limit = (width * (limitK - lowK)) / (highK - lowK);
  return (
    <g transform={`translate(${x - width} ${y})`}>
      <linearGradient id={id}>
        {RAMP.map((color, index) => (
          <stop key={index} offset={index / (RAMP.length - 1)} stopColor={`rgb(${color.join(' ')})`} />
        ))}
      </linearGradient>
      <text x={-6} y={8} textAnchor="end">
        {t('Temperature rise: {{rise}} K', { rise: lowK })}
      </text>
      <rect width={width} height={8} fill={`url(#${id})`} />
      <text x={width + 6} y={8}>
        {highK} K
      </text>
      <path className="outline" d={`M${limit} -2v13`} />
      <text x={limit} y={25} textAnchor="middle">
        {t('limit {{rise}} K', { rise: plain(limitK) })}
      </text>
    </g>
  );
}
