/** From Okabe and Ito's palette for color-blind readers. Series differ in their symbols too. */
export const COLORS = {
  blue: '#0072b2',
  orange: '#e69f00',
  green: '#009e73',
  vermilion: '#d55e00',
  purple: '#cc79a7',
  sky: '#56b4e9',
  gray: '#9aa5b1',
  ink: '#1b2733',
};

export type SymbolName = 'circle' | 'ring' | 'rect' | 'triangle' | 'diamond';

export interface Look {
  color: string;
  symbol: SymbolName;
}

/** For series that stand beside the main one, which is a blue circle. */
export const SECOND_LOOKS: Look[] = [
  { color: COLORS.orange, symbol: 'triangle' },
  { color: COLORS.green, symbol: 'rect' },
  { color: COLORS.purple, symbol: 'diamond' },
  { color: COLORS.sky, symbol: 'triangle' },
  { color: COLORS.vermilion, symbol: 'rect' },
];

export interface Point {
  x: number;
  y: number;
  /** Makes the point one to click. */
  id?: string;
  /** Drawn beside the point. Never a user's text, since the chart library reads markup in it. */
  label?: string;
  /** Puts the label on the other side of the front, clear of its neighbors’ labels. */
  labelBelow?: boolean;
  /** The lines of its tooltip. */
  tip?: string[];
}

export interface Series extends Look {
  /** In the legend. Without a name the series is left out of it. */
  name?: string;
  kind?: 'points' | 'line';
  size?: number;
  points: Point[];
}

export interface Axis {
  label: string;
  unit?: string;
  /** Makes the axis logarithmic. */
  logTicks?: number[];
  min?: number;
  max?: number;
}

export interface PlotProps {
  /** What the plot shows, for those who cannot see it. */
  description: string;
  x: Axis;
  y: Axis;
  series: Series[];
  size?: 'small' | 'large';
  onPick?(id: string): void;
}

/** Values that span more than a factor of 20 are easier to read on a logarithmic axis. */
export function fitted(axis: Axis, values: number[]): Axis {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (most <= 20 * least) return axis;
  const first = Math.floor(Math.log10(least));
  const decades = Array.from({ length: Math.ceil(Math.log10(most)) - first + 1 }, (_, index) => 10 ** (first + index));
  const round = decades.flatMap((decade) => [decade, 2 * decade, 5 * decade]);
  const [min = least, max = most] = [round.findLast((tick) => tick <= least), round.find((tick) => tick >= most)];
  return { ...axis, min, max, logTicks: round.filter((tick) => tick >= min && tick <= max) };
}
