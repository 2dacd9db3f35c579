import { useId, type ReactNode } from 'react';
import type { CoilFragment, SheetFragment } from '../generated/graphql';
import { t } from '../i18n';
import { fixed } from '../ui/format';
import { Dimension, millimeters } from './dimension';
import { HeatLegend, heatScale, type HeatScale } from './heat-scale';
import { PhaseChoice, useCoil } from './phases';
import { RiseProfile, RISE_PROFILE_WIDTH } from './rise-profile';
import { WallDetail, WALL_DETAIL_HEIGHT } from './wall-detail';

const WIDTH = 600;
const MAX_SECTION = { width: 470, height: 230 };
const MARGIN = { top: 28, bottom: 34 };

/** On anything narrower, an outline would hide the color. */
const MIN_OUTLINED = 4;

interface WallsProps {
  sheet: CoilFragment;
  /** Drawing units for a millimeter. */
  scale: number;
  heat: HeatScale;
}

/** Both cuts through the winding, around the origin, colored by the temperature along the height where it is known. */
export function Walls({ sheet, scale, heat }: WallsProps): ReactNode {
  const id = useId();
  return sheet.encapsulations.map(
    ({ innerDiameterMm, outerDiameterMm, heightMm, temperatureRiseK, riseProfileK }, index) => {
      const width = (scale * (outerDiameterMm - innerDiameterMm)) / 2;
      return (
        <g key={index} fill={riseProfileK ? `url(#${id}${index})` : heat.colorOf(temperatureRiseK)}>
          <title>
            {t('Encapsulation {{number}}: {{rise}} K', { number: index + 1, rise: fixed(temperatureRiseK, 1) })}
          </title>
          {riseProfileK && (
            <linearGradient id={`${id}${index}`} x2={0} y1={1} y2={0}>
              {riseProfileK.map((riseK, step) => (
                <stop key={step} offset={step / (riseProfileK.length - 1)} stopColor={heat.colorOf(riseK)} />
              ))}
            </linearGradient>
          )}
          {[-outerDiameterMm / 2, innerDiameterMm / 2].map((leftMm) => (
            <rect
              key={leftMm}
              className="encapsulation"
              strokeWidth={width > MIN_OUTLINED ? 0.4 : 0}
              x={scale * leftMm}
              y={(-scale * heightMm) / 2}
              width={width}
              height={scale * heightMm}
            />
          ))}
        </g>
      );
    },
  );
}

/** `beside` is another sheet, whose drawing gets the same scale and colors. */
export function CrossSection({ sheet: whole, beside }: { sheet: SheetFragment; beside?: SheetFragment }): ReactNode {
  const sheet = useCoil(whole);
  const sheets = beside ? [whole, beside] : [whole];
  const heat = heatScale(sheets);
  const aside = sheets.some(({ maxHotSpotRiseK }) => maxHotSpotRiseK != null) ? RISE_PROFILE_WIDTH : 0;
  const tallestMm = Math.max(...sheets.map(({ heightMm }) => heightMm));
  const widestMm = Math.max(...sheets.map(({ outerDiameterMm }) => outerDiameterMm));
  const scale = Math.min((MAX_SECTION.width - 0.6 * aside) / widestMm, MAX_SECTION.height / tallestMm);
  const [inner, outer, half] = [sheet.innerDiameterMm, sheet.outerDiameterMm, sheet.heightMm].map(
    (mm) => (scale * mm) / 2,
  );
  const innerHalf = (scale * sheet.encapsulations[0].heightMm) / 2;
  const middle = MARGIN.top + (scale * tallestMm) / 2;
  const detailTop = MARGIN.top + scale * tallestMm + MARGIN.bottom + 24;
  const legendTop = detailTop + WALL_DETAIL_HEIGHT + 12;
  const description = t(
    'Cross-section to scale: {{count}} encapsulation, {{width}} across and {{height}} high|Cross-section to scale: {{count}} encapsulations, {{width}} across and {{height}} high',
    { count: sheet.encapsulationCount, width: millimeters(sheet.outerDiameterMm), height: millimeters(sheet.heightMm) },
  );

  return (
    <div>
      <PhaseChoice sheet={whole} />
      <svg className="drawing" viewBox={`0 0 ${WIDTH} ${legendTop + 29}`} role="img" aria-label={description}>
        <g transform={`translate(${(WIDTH - 0.8 * aside) / 2} ${middle})`}>
          <rect className="bore" x={-inner} y={-innerHalf} width={2 * inner} height={2 * innerHalf} />
          <path className="center-line" d={`M0 ${-half - 6}V${half + 8}M${-outer - 10} 0H${outer + 10}`} />
          <Walls sheet={sheet} scale={scale} heat={heat} />
          <Dimension
            between={[-inner, inner]}
            from={-innerHalf}
            at={-half - 11}
            mm={sheet.innerDiameterMm}
            isDiameter
          />
          <Dimension between={[-outer, outer]} from={half} at={half + 25} mm={sheet.outerDiameterMm} isDiameter />
          <Dimension between={[-half, half]} from={-outer} at={-outer - 22} mm={sheet.heightMm} isUpright />
        </g>
        <g transform={`translate(${WIDTH - aside} ${middle})`}>
          <RiseProfile sheet={sheet} scale={scale} heat={heat} />
        </g>
        <g transform={`translate(0 ${detailTop})`}>
          <WallDetail sheet={sheet} heat={heat} width={WIDTH} />
        </g>
        <HeatLegend scale={heat} x={WIDTH - 52} y={legendTop} />
      </svg>
    </div>
  );
}
