import type { ReactNode } from 'react';
import { fixed, withUnit } from '../ui/format';

interface Props {
  /** The two edges, in drawing units: from left to right, or upright from top to bottom. */
  between: [number, number];
  /** Where the measured thing ends, and where the line stands. */
  from: number;
  at: number;
  mm: number;
  isDiameter?: boolean;
  isUpright?: boolean;
}

export function millimeters(value: number): string {
  return withUnit(fixed(value, 0), 'mm');
}

/** A dimension line with its extension lines, and its text above it. */
export function Dimension({ between, from, at, mm, isDiameter, isUpright }: Props): ReactNode {
  const [start, end] = isUpright ? [-between[1], -between[0]] : between;
  const outward = Math.sign(at - from);
  const extension = (x: number): string => `M${x} ${from + 2 * outward}V${at + 4 * outward}`;
  return (
    <g transform={isUpright ? 'rotate(-90)' : undefined}>
      <path className="dimension" d={`M${start} ${at}H${end}${extension(start)}${extension(end)}`} />
      <path className="arrow" d={`M${start} ${at}l7 -2v4zM${end} ${at}l-7 -2v4z`} />
      <text className="on-drawing" x={(start + end) / 2} y={at - 5} textAnchor="middle">
        {isDiameter && '⌀ '}
        {millimeters(mm)}
      </text>
    </g>
  );
}
