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
  log?: boolean;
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

export const MASS_AXIS: Axis = { label: 'Mass', unit: 'kg' };
export const LOSS_AXIS: Axis = { label: 'Loss', unit: 'W' };

/** Values that span more than a factor of 20 are easier to read on a logarithmic axis. */
export function fitted(axis: Axis, values: number[]): Axis {
  return { ...axis, log: Math.max(...values) > 20 * Math.min(...values) };
}
