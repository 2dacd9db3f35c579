// A document's drawings hold figures and no words, so that they serve in any language.
import type { ReactNode } from 'react';
import type { DocumentDrawing, SheetFragment } from '../../generated/graphql';
import { t } from '../../i18n';
import { Outline } from '../outline';

const RADIUS = { arm: 40, number: 50, wire: 29 };
/** More numbers would touch. */
const MAX_NUMBERED_ARMS = 24;

/** Seen from above, with arm 1 at the top. */
function Spider({ arms, isReversed }: { arms: number; isReversed: boolean }): ReactNode {
  const at = (turns: number, radius: number): [number, number] => [
    radius * Math.sin(2 * Math.PI * turns),
    -radius * Math.cos(2 * Math.PI * turns),
  ];
  const numberEvery = Math.ceil(arms / MAX_NUMBERED_ARMS);
  return (
    <svg
      className="drawing spider"
      viewBox="-60 -60 120 120"
      role="img"
      aria-label={t('The arms and the direction of winding')}
    >
      {Array.from({ length: arms }, (_, arm) => {
        const [x, y] = at(arm / arms, RADIUS.number);
        return (
          <g key={arm}>
            <path className={arm === 0 ? 'outline' : 'dimension'} d={`M0 0L${at(arm / arms, RADIUS.arm).join(' ')}`} />
            <text x={x} y={y} textAnchor="middle" dominantBaseline="central">
              {arm % numberEvery === 0 && arm + 1}
            </text>
          </g>
        );
      })}
      <g className="direction" transform={isReversed ? 'scale(-1 1)' : undefined}>
        <path fill="none" d={`M0 ${-RADIUS.wire}A${RADIUS.wire} ${RADIUS.wire} 0 1 1 ${-RADIUS.wire} 0`} />
        <path d={`M${-RADIUS.wire - 3.5} 1l4 -8l3 8z`} />
      </g>
    </svg>
  );
}

export function Drawing({ kind, sheet }: { kind: DocumentDrawing; sheet: SheetFragment }): ReactNode {
  if (kind === 'OUTLINE') return <Outline sheet={sheet} />;
  return <Spider arms={sheet.requirements.construction.spiderArms ?? 1} isReversed={kind === 'SPIDER_REVERSED'} />;
}
