import type { ReactNode } from 'react';
import type { CoilFragment } from '../generated/graphql';
import { t } from '../i18n';
import { fixed, plain } from '../ui/format';
import type { HeatScale } from './heat-scale';

export const RISE_PROFILE_WIDTH = 150;
const PLOT = { left: 14, width: 120 };

/** Each encapsulation's rise along its height, level with the cross-section. The one with the hot spot stands out. */
export function RiseProfile({
  sheet,
  scale,
  heat,
}: {
  sheet: CoilFragment;
  scale: number;
  heat: HeatScale;
}): ReactNode {
  const { encapsulations, maxHotSpotRiseK } = sheet;
  if (maxHotSpotRiseK == null) return null;
  const half = (scale * sheet.heightMm) / 2;
  const xOf = (riseK: number): number => PLOT.left + (PLOT.width * (riseK - heat.lowK)) / (heat.highK - heat.lowK);
  const curves = encapsulations.map(({ riseProfileK, heightMm }) =>
    (riseProfileK ?? []).map((riseK, step, { length }) => [xOf(riseK), scale * heightMm * (0.5 - step / (length - 1))]),
  );
  const hottest = curves[encapsulations.findIndex(({ hotSpotRiseK }) => hotSpotRiseK === maxHotSpotRiseK)] ?? curves[0];
  const [x, y] = hottest.reduce((most, point) => (point[0] > most[0] ? point : most));
  return (
    <>
      <rect className="bore" x={PLOT.left} y={-half} width={PLOT.width} height={2 * half} />
      {curves.map((curve, index) => (
        <polyline key={index} className="profile" points={curve.join(' ')} />
      ))}
      <polyline className="profile hottest" points={hottest.join(' ')} />
      <circle className="hot-spot" cx={x} cy={y} r={3} />
      <text className="on-drawing" x={PLOT.left + PLOT.width} y={-half - 8} textAnchor="end">
        {t('Hot spot {{rise}} K', { rise: fixed(maxHotSpotRiseK, 1) })}
      </text>
      <text x={PLOT.left} y={half + 14}>
        {plain(heat.lowK)}
      </text>
      <text x={PLOT.left + PLOT.width} y={half + 14} textAnchor="end">
        {plain(heat.highK)} K
      </text>
      <text x={PLOT.left + PLOT.width / 2} y={half + 29} textAnchor="middle">
        {t('Rise along the height')}
      </text>
    </>
  );
}
