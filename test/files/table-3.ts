// Table 3 by column, for tests that write it in other ways.
import { csv, LAYERS, read } from './support';

type Layer = { enc: number; wire: number; layer: number; mean: number; height: number; turns: number };

export const ROWS: Layer[] = LAYERS.map(([enc, wire, layer, mean, height, turns]) => ({
  enc,
  wire,
  layer,
  mean,
  height,
  turns,
}));
export const GROUPS = [1, 2, 3].map((number) => ROWS.filter(({ enc }) => enc === number));
export const BORE = ['Inner diameter (mm)', 827.02];

const USUAL = {
  Encapsulation: ({ enc }) => enc,
  Layer: ({ layer }) => layer,
  'Wire (mm)': ({ wire }) => wire,
  'Mean diameter (mm)': ({ mean }) => mean,
  'Height (mm)': ({ height }) => height,
  Turns: ({ turns }) => turns,
};

/** The usual columns with these changes: a function, a value for all rows, or null for no such column. */
export function table(changes = {}, rows: object[] = ROWS) {
  const columns = Object.entries({ ...USUAL, ...changes }).filter(([, value]) => value !== null);
  const cellsOf = (row) => columns.map(([, value]) => (typeof value === 'function' ? value(row) : value));
  return [columns.map(([header]) => header), ...rows.map(cellsOf)];
}

export const NO_HEIGHT = { 'Height (mm)': null };
export const NO_MEAN = { 'Mean diameter (mm)': null };
export const DOUBLE_HEIGHT = { 'Height (mm)': ({ height }) => 2 * height };
export const WHOLE_TURNS = { Turns: ({ turns }) => Math.floor(turns) };

export const readRows = (rows, options?) => read(csv(rows, '\t'), options);
