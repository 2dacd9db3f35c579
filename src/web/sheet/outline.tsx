// A coil or a set from outside, to scale. It shows nothing of the winding, so a customer may see it.
import type { ReactNode } from 'react';
import type { CoilFragment, SheetFragment } from '../generated/graphql';
import { t } from '../i18n';
import { Dimension } from './dimension';

const WIDTH = 420;
const ROOM = { width: 320, height: 250 };
const MARGIN = 36;

/** A coil's center, in mm from the middle of the whole, with y downward. */
export interface PlacedCoil {
  x: number;
  y: number;
  coil: CoilFragment;
}

/** A triangle is seen from above, and all else from the side. */
export function placeCoils(sheet: SheetFragment): { coils: PlacedCoil[]; widthMm: number; tallMm: number } {
  const { set } = sheet;
  if (!set) return { coils: [{ x: 0, y: 0, coil: sheet }], widthMm: sheet.outerDiameterMm, tallMm: sheet.heightMm };
  const { layout, centerDistanceMm: stepMm, phases } = set;
  const coils = phases.map((coil, index) => {
    const along = (index - 1) * stepMm;
    if (layout === 'TRIANGLE') return { coil, x: along / 2, y: ((index === 1 ? -1 : 1) * stepMm * Math.sqrt(3)) / 4 };
    return layout === 'STACKED' ? { coil, x: 0, y: -along } : { coil, x: along, y: 0 };
  });
  return { coils, widthMm: set.lengthMm, tallMm: layout === 'TRIANGLE' ? set.widthMm : set.heightMm };
}

export function Outline({ sheet }: { sheet: SheetFragment }): ReactNode {
  const { set } = sheet;
  const { coils, widthMm, tallMm } = placeCoils(sheet);
  const scale = Math.min(ROOM.width / widthMm, ROOM.height / tallMm);
  const [right, bottom] = [(scale * widthMm) / 2, (scale * tallMm) / 2];
  const isPlan = set?.layout === 'TRIANGLE';
  const isColumn = !set || set.layout === 'STACKED';
  const bore = (scale * sheet.innerDiameterMm) / 2;
  const [first, second, third] = coils.map(({ x, y }) => ({ x: scale * x, y: scale * y }));

  return (
    <svg
      className="drawing whole"
      viewBox={`${-WIDTH / 2} ${-bottom - MARGIN} ${WIDTH} ${2 * (bottom + MARGIN)}`}
      role="img"
      aria-label={isPlan ? t('The set from above, to scale') : t('The outline from the side, to scale')}
    >
      {coils.map(({ x, y, coil }, index) => {
        const [inner, outer, half] = [coil.innerDiameterMm, coil.outerDiameterMm, coil.heightMm].map(
          (mm) => (scale * mm) / 2,
        );
        return (
          <g key={index} transform={`translate(${scale * x} ${scale * y})`}>
            {isPlan ? (
              <>
                <circle className="coil" r={outer} />
                <circle className="coil hollow" r={inner} />
              </>
            ) : (
              <>
                <rect className="coil" x={-outer} y={-half} width={2 * outer} height={2 * half} />
                <rect className="coil hollow" x={-inner} y={-half} width={2 * inner} height={2 * half} />
              </>
            )}
            <path
              className="center-line"
              d={`M${-outer - 4} 0H${outer + 4}M0 ${-(isPlan ? outer : half) - 4}V${(isPlan ? outer : half) + 4}`}
            />
          </g>
        );
      })}
      <Dimension between={[-right, right]} from={bottom} at={bottom + 25} mm={widthMm} isDiameter={isColumn} />
      <Dimension between={[-bottom, bottom]} from={-right} at={-right - 20} mm={tallMm} isUpright />
      {isColumn && (
        <Dimension between={[-bore, bore]} from={-bottom} at={-bottom - 13} mm={sheet.innerDiameterMm} isDiameter />
      )}
      {set?.layout === 'STACKED' && (
        <Dimension between={[second.y, first.y]} from={right} at={right + 28} mm={set.centerDistanceMm} isUpright />
      )}
      {set && !isColumn && (
        <Dimension
          between={[first.x, isPlan ? third.x : second.x]}
          from={isPlan ? first.y : -bottom}
          at={-bottom - 13}
          mm={set.centerDistanceMm}
        />
      )}
    </svg>
  );
}
