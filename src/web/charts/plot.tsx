import { lazy, Suspense, type ReactNode } from 'react';
import { Boundary } from '../shell/boundary';
import { Loading } from '../ui/states';
import type { Look, PlotProps, SymbolName } from './series';

// The chart library is larger than all the rest, and the first page needs none of it.
const Canvas = lazy(() => import('./canvas'));

const CIRCLE = 'M6 2a4 4 0 1 0 0 8a4 4 0 1 0 0-8';
const SYMBOLS: Record<SymbolName, string> = {
  circle: CIRCLE,
  ring: CIRCLE,
  rect: 'M2 2h8v8h-8z',
  triangle: 'M6 1l5 9h-10z',
  diamond: 'M6 1l5 5l-5 5l-5-5z',
};

export function Swatch({ color, symbol }: Look): ReactNode {
  const paint = symbol === 'ring' ? { fill: 'none', stroke: color, strokeWidth: 1.8 } : { fill: color };
  return (
    <svg className="swatch" viewBox="0 0 12 12" aria-hidden>
      <path d={SYMBOLS[symbol]} {...paint} />
    </svg>
  );
}

export function Plot(props: PlotProps): ReactNode {
  const named = props.series.filter(({ name, points }) => name && points.length > 0);
  return (
    <div>
      <div className={`plot ${props.size ?? ''}`}>
        <Boundary>
          <Suspense fallback={<Loading />}>
            <Canvas {...props} />
          </Suspense>
        </Boundary>
      </div>
      {props.size !== 'small' && (
        <div className="legend">
          {named.map(({ name, color, symbol }, index) => (
            <span key={index}>
              <Swatch color={color} symbol={symbol} /> {name}
            </span>
          ))}
        </div>
      )}
    </div>
  );
}
