import type { ReactNode } from 'react';
import type { SheetFragment } from '../generated/graphql';
import { count, fixed, withUnit } from '../ui/format';
import { HeatLegend, heatScale, type HeatScale } from './heat-scale';
import { WallDetail, WALL_DETAIL_HEIGHT } from './wall-detail';

const WIDTH = 600;
const MAX_SECTION = { width: 470, height: 230 };
const MARGIN = { top: 28, bottom: 34 };

/** On anything narrower, an outline would hide the color. */
const MIN_OUTLINED = 4;

interface WallsProps {
  sheet: SheetFragment;
  /** Drawing units for a millimeter. */
  scale: number;
  heat: HeatScale;
}

/** Both cuts through the winding, around the origin. */
export function Walls({ sheet, scale, heat }: WallsProps): ReactNode {
  return sheet.encapsulations.flatMap(({ innerDiameterMm, outerDiameterMm, heightMm, temperatureRiseK }, index) =>
    [-outerDiameterMm / 2, innerDiameterMm / 2].map((leftMm) => (
      <rect
        key={leftMm}
        className="encapsulation"
        strokeWidth={(scale * (outerDiameterMm - innerDiameterMm)) / 2 > MIN_OUTLINED ? 0.4 : 0}
        x={scale * leftMm}
        y={(-scale * heightMm) / 2}
        width={(scale * (outerDiameterMm - innerDiameterMm)) / 2}
        height={scale * heightMm}
        fill={heat.colorOf(temperatureRiseK)}
      >
        <title>{`Encapsulation ${index + 1}: ${fixed(temperatureRiseK, 1)} K`}</title>
      </rect>
    )),
  );
}

/** A horizontal dimension line, centered on x = 0, with its text above it. */
function Dimension({ half, y, text }: { half: number; y: number; text: string }): ReactNode {
  return (
    <>
      <path className="dimension" d={`M${-half} ${y}H${half}`} />
      <path className="arrow" d={`M${-half} ${y}l7 -2v4zM${half} ${y}l-7 -2v4z`} />
      <text className="on-drawing" y={y - 5} textAnchor="middle">
        {text}
      </text>
    </>
  );
}

/** `beside` is another sheet, whose drawing gets the same scale and colors. */
export function CrossSection({ sheet, beside }: { sheet: SheetFragment; beside?: SheetFragment }): ReactNode {
  const sheets = beside ? [sheet, beside] : [sheet];
  const heat = heatScale(sheets);
  const tallestMm = Math.max(...sheets.map(({ heightMm }) => heightMm));
  const widestMm = Math.max(...sheets.map(({ outerDiameterMm }) => outerDiameterMm));
  const scale = Math.min(MAX_SECTION.width / widestMm, MAX_SECTION.height / tallestMm);
  const [inner, outer, half] = [sheet.innerDiameterMm, sheet.outerDiameterMm, sheet.heightMm].map(
    (mm) => (scale * mm) / 2,
  );
  const innerHalf = (scale * sheet.encapsulations[0].heightMm) / 2;
  const detailTop = MARGIN.top + scale * tallestMm + MARGIN.bottom + 24;
  const legendTop = detailTop + WALL_DETAIL_HEIGHT + 12;
  const millimeters = (value: number): string => withUnit(fixed(value, 0), 'mm');
  const description =
    `Cross-section to scale: ${count(sheet.encapsulationCount, 'encapsulation')}, ` +
    `${millimeters(sheet.outerDiameterMm)} across and ${millimeters(sheet.heightMm)} high`;

  return (
    <svg className="drawing" viewBox={`0 0 ${WIDTH} ${legendTop + 29}`} role="img" aria-label={description}>
      <g transform={`translate(${WIDTH / 2} ${MARGIN.top + (scale * tallestMm) / 2})`}>
        <rect className="bore" x={-inner} y={-innerHalf} width={2 * inner} height={2 * innerHalf} />
        <path className="center-line" d={`M0 ${-half - 6}V${half + 8}M${-outer - 10} 0H${outer + 10}`} />
        <Walls sheet={sheet} scale={scale} heat={heat} />
        <path
          className="dimension"
          d={`M${-inner} ${-innerHalf - 2}V${-half - 16}M${inner} ${-innerHalf - 2}V${-half - 16}`}
        />
        <Dimension half={inner} y={-half - 11} text={`⌀ ${millimeters(sheet.innerDiameterMm)}`} />
        <path className="dimension" d={`M${-outer} ${half + 2}v27M${outer} ${half + 2}v27`} />
        <Dimension half={outer} y={half + 25} text={`⌀ ${millimeters(sheet.outerDiameterMm)}`} />
        <path className="dimension" d={`M${-outer - 2} ${-half}h-24M${-outer - 2} ${half}h-24`} />
        <g transform="rotate(-90)">
          <Dimension half={half} y={-outer - 22} text={millimeters(sheet.heightMm)} />
        </g>
      </g>
      <g transform={`translate(0 ${detailTop})`}>
        <WallDetail sheet={sheet} heat={heat} width={WIDTH} />
      </g>
      <HeatLegend scale={heat} x={WIDTH - 40} y={legendTop} />
    </svg>
  );
}
