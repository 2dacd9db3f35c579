import type { ReactNode } from 'react';
import type { SheetFragment } from '../generated/graphql';
import { t } from '../i18n';
import { fixed } from '../ui/format';
import type { HeatScale } from './heat-scale';

const LABEL_WIDTH = 96;
/** Above the drawing for its title, and under it for two lines of labels. */
const SPACE = { top: 10, bottom: 39 };
/** Below the lowest upper end, so that some wire shows in every layer. */
const DEPTH = 24;
const MAX_STEP = 64;
const MAX_SCALE = 3.2;
const WIDTH_OF_A_LABEL = 38;
/** Thinner wires would only blur the color of their encapsulation. */
const MIN_WIRE = 2;

/** Where the upper ends lie too far apart for one strip even at half the scale, it is cut from the winding's middle. */
function fit(sheet: SheetFragment, width: number): { scale: number; showsEnds: boolean } {
  const heights = sheet.encapsulations.flatMap(({ layers }) => layers.map(({ heightMm }) => heightMm));
  const stepMm = (sheet.heightMm - Math.min(...heights)) / 2;
  const buildMm = (sheet.outerDiameterMm - sheet.encapsulations[0].innerDiameterMm) / 2;
  const widest = Math.min((width - LABEL_WIDTH - 30) / buildMm, MAX_SCALE);
  const scale = Math.min(widest, MAX_STEP / stepMm);
  const showsEnds = scale >= widest / 2;
  return { scale: showsEnds ? scale : widest, showsEnds };
}

export const WALL_DETAIL_HEIGHT = SPACE.top + MAX_STEP + DEPTH + SPACE.bottom;

/** The right cut enlarged, around its mid-plane or its upper ends, with each wire. */
export function WallDetail({
  sheet,
  heat,
  width,
}: {
  sheet: SheetFragment;
  heat: HeatScale;
  width: number;
}): ReactNode {
  const { encapsulations } = sheet;
  const { scale, showsEnds } = fit(sheet, width);
  const innerMm = encapsulations[0].innerDiameterMm;
  const build = (scale * (sheet.outerDiameterMm - innerMm)) / 2;
  const left = LABEL_WIDTH + (width - LABEL_WIDTH - 10 - build) / 2;
  const xOf = (diameterMm: number): number => left + (scale * (diameterMm - innerMm)) / 2;
  const bottom = SPACE.top + MAX_STEP + DEPTH;
  const topOf = (heightMm: number): number => SPACE.top + (showsEnds ? (scale * (sheet.heightMm - heightMm)) / 2 : 0);
  const showsWires = encapsulations.every(({ wireDiameterMm }) => scale * wireDiameterMm >= MIN_WIRE);
  const labelEvery = Math.ceil((WIDTH_OF_A_LABEL * (encapsulations.length - 1)) / build) || 1;

  return (
    <>
      <text y={0}>
        {showsEnds ? t('Upper ends of the right side, enlarged') : t('Middle of the right side, enlarged')}
      </text>
      <text y={bottom + 17}>{t('Mean rise, K')}</text>
      <text y={bottom + 33}>{t('Wire ⌀, mm')}</text>
      {encapsulations.map(({ layers, wireDiameterMm, strands, temperatureRiseK, ...wall }, index) => {
        const [from, to, top] = [xOf(wall.innerDiameterMm), xOf(wall.outerDiameterMm), topOf(wall.heightMm)];
        const wire = scale * wireDiameterMm;
        return (
          <g key={index}>
            <rect
              className="encapsulation"
              strokeWidth={0.4}
              x={from}
              y={top}
              width={to - from}
              height={bottom - top}
              fill={heat.colorOf(temperatureRiseK)}
            />
            {showsWires &&
              layers.map(({ meanDiameterMm, heightMm, turns }, place) => {
                const pitch = (scale * heightMm) / (turns * strands);
                // Dashes of no length with round caps are a row of circles.
                const d = `M${xOf(meanDiameterMm)} ${topOf(heightMm) + pitch / 2}V${bottom - wire / 2}`;
                return (
                  <path key={place} className="wires" d={d} strokeWidth={0.86 * wire} strokeDasharray={`0 ${pitch}`} />
                );
              })}
            {index % labelEvery === 0 && (
              <g textAnchor="middle" className="values">
                {labelEvery > 1 && <path className="dimension" d={`M${(from + to) / 2} ${bottom}v5`} />}
                <text x={(from + to) / 2} y={bottom + 17}>
                  {fixed(temperatureRiseK, 1)}
                </text>
                <text x={(from + to) / 2} y={bottom + 33}>
                  {fixed(wireDiameterMm, 2)}
                </text>
              </g>
            )}
          </g>
        );
      })}
    </>
  );
}
