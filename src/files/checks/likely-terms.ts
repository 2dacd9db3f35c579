// What a column or a remark that is not understood might give, by its values.
import { cellText } from '../grids/grid';
import { valueIn } from '../layout/columns';
import type { Remark } from '../layout/facts';
import type { Column } from '../layout/header';
import type { LayerRow } from '../layout/layer-row';
import { fractionIn, roughNumber } from '../tables/numbers';
import type { ComputedReading } from '../tables/reading';
import { ENCAPSULATION, EXTRA_ARMS, HEIGHT, MEAN_DIAMETER, STRANDS, TURNS, WIRE_DIAMETER } from '../terms/layer-terms';
import { FRACTION, LAYERS_EACH, OTHER_MEASURES } from '../terms/other-terms';
import { DUCT_WIDTH, INSULATION, SPIDER_ARMS, WALL_THICKNESS } from '../terms/requirement-terms';
import { readColumnLabel } from '../terms/vocabularies';
import type { Term } from '../terms/vocabulary';
import { wordingOf } from '../terms/wording';
import type { Concept } from '../terms/words/concepts';

const [MEAN_RADIUS] = OTHER_MEASURES;
export const HINTS = new Map<Term, Concept[]>([
  [STRANDS, ['strand', 'parallel']],
  [LAYERS_EACH, ['layer']],
  [FRACTION, ['fraction', 'turns']],
  [EXTRA_ARMS, ['arm', 'spider', 'fraction', 'turns']],
  [SPIDER_ARMS, ['arm', 'spider']],
  [DUCT_WIDTH, ['duct']],
  [WALL_THICKNESS, ['wall']],
  [INSULATION, ['insulated']],
]);
/** Words that put a figure outside the winding, or name a result. */
const ELSEWHERE: Concept[] = [
  'harmless',
  'former',
  'current',
  'voltage',
  'loss',
  'mass',
  'weight',
  'temperature',
  'resistive',
  'inductance',
];

const within = (value: number, min: number, max: number): boolean => value >= min && value <= max;
const isCount = (value: number, max: number): boolean => Number.isInteger(value) && within(value, 0, max);

type Gaps = Record<string, boolean>;

/** What the file leaves to the construction, or to a default. */
export function gapsOf({ coils: { outer }, table, winding }: ComputedReading): Gaps {
  const layers = winding.encapsulations.flatMap((encapsulation) => encapsulation.layers);
  const diameters = layers.some(({ meanDiameterMm }) => meanDiameterMm == null);
  return {
    diameters,
    duct: diameters && outer.length > 1 && !table.facts.has(DUCT_WIDTH.key),
    heights: layers.every(({ heightMm }) => heightMm == null),
    encapsulations: !table.rows.some(({ entries }) => entries.has(ENCAPSULATION)),
    strands: outer.every(({ strands }) => !strands),
    layerCounts:
      outer.every((encapsulation) => encapsulation.layers.length === 1) || table.rows.length === outer.length,
    fractions: layers.every(({ turns }) => Number.isInteger(turns)),
    arms: table.rows.some(({ entries }) => entries.has(EXTRA_ARMS)) && !table.facts.has(SPIDER_ARMS.key),
  };
}

/** Blocks repeat their header, and each has the column anew. */
export function hasColumn({ table }: LayerRow, { index, text }: Column): boolean {
  return table.others.some((other) => other.index === index && other.text === text);
}

export function termsForColumn(column: Column, reading: ComputedReading, gaps: Gaps, scale: number): Term[] {
  const { concepts } = wordingOf(column.text);
  const rows = reading.coils.outer.flatMap(({ layers }) => layers.map(({ row }) => row));
  const computed = reading.sheet.encapsulations.flatMap(({ layers, wireDiameterMm }) =>
    layers.map((layer) => ({ ...layer, wireDiameterMm })),
  );
  const filled = rows.flatMap((row, index) => {
    const cell = hasColumn(row, column) ? valueIn(row.line, column.index) : undefined;
    return cell === undefined
      ? []
      : [{ ...computed[index], text: cellText(cell), value: fractionIn(cell) ?? roughNumber(cell)?.value ?? NaN }];
  });
  const all = (test: (layer: (typeof filled)[number]) => boolean): boolean => filled.length > 0 && filled.every(test);
  const values = filled.map(({ value }) => value);
  const near = (key: 'turns' | 'heightMm' | 'meanDiameterMm' | 'wireDiameterMm', factor: number): boolean =>
    all((layer) => within((layer.value * factor) / layer[key], 0.75, 1.33));

  // A second column of turns, as of another revision.
  const double = readColumnLabel(column.text)?.term ?? (concepts.has('turns') ? TURNS : undefined);
  const isRounded = all(({ value, turns }) => Math.abs(value - turns) < 0.13 || value === Math.floor(turns));
  const doubles = [TURNS, WIRE_DIAMETER, HEIGHT, MEAN_DIAMETER].filter(
    (term) => term === double && near(term.key as 'turns', scale),
  );
  if (doubles.length > 0)
    return concepts.has('former') || concepts.has('computed') || column.isHidden || isRounded ? [] : doubles;
  if (ELSEWHERE.some((concept) => concepts.has(concept))) return [];
  const countsUp = values.every((value, index) => index === 0 || value === 1 || value === values[index - 1] + 1);
  const fitting: [Term, boolean][] = [
    [
      ENCAPSULATION,
      gaps.diameters && gaps.encapsulations && new Set(filled.map(({ text }) => text)).size < rows.length,
    ],
    [STRANDS, gaps.strands && all(({ value }) => value > 0 && isCount(value, 100))],
    [LAYERS_EACH, gaps.layerCounts && all(({ value }) => value > 0 && isCount(value, 20))],
    [FRACTION, gaps.fractions && all(({ value }) => value >= 0 && value < 1)],
    [EXTRA_ARMS, gaps.fractions && all(({ value }) => isCount(value, 23)) && !countsUp && new Set(values).size > 1],
    [MEAN_DIAMETER, gaps.diameters && near('meanDiameterMm', scale)],
    [MEAN_RADIUS, gaps.diameters && near('meanDiameterMm', 2 * scale)],
    [
      HEIGHT,
      gaps.heights &&
        !concepts.has('encapsulation') &&
        all(({ value, heightMm }) => within((value * scale) / heightMm, 0.8, 4.4)),
    ],
    [
      DUCT_WIDTH,
      gaps.duct &&
        all(({ value }) => value === 0 || within(value * scale, 8, 60)) &&
        (concepts.has('duct') || /mm/.test(column.text)),
    ],
  ];
  return fitting.flatMap(([term, fits]) => (fits ? [term] : []));
}

export function termsForRemark(
  { text, value }: Remark,
  number: number,
  unit: string,
  reading: ComputedReading,
  gaps: Gaps,
): Term[] {
  const { concepts } = wordingOf(text);
  const isHinted = (term: Term): boolean => !!HINTS.get(term)?.some((concept) => concepts.has(concept));
  const isLabeled = !!value && !ELSEWHERE.some((concept) => concepts.has(concept));
  const { insulationMm } = reading.requirements.construction;
  const isOpen = (term: Term): boolean =>
    isHinted(term) && !concepts.has('harmless') && !reading.table.facts.has(term.key);
  const fitting: [Term, boolean][] = [
    [
      STRANDS,
      gaps.strands &&
        isCount(number, 12) &&
        !/mm/.test(text + unit) &&
        (isLabeled || (isOpen(STRANDS) && !concepts.has('layer') && !concepts.has('encapsulation'))),
    ],
    [LAYERS_EACH, gaps.layerCounts && isCount(number, 20) && isOpen(LAYERS_EACH)],
    [SPIDER_ARMS, gaps.arms && isCount(number, 36) && number > 2 && (isLabeled || isOpen(SPIDER_ARMS))],
    [
      DUCT_WIDTH,
      gaps.duct && within(number, 8, 60) && (isLabeled || isOpen(DUCT_WIDTH) || (!!value && /mm/.test(text + unit))),
    ],
    [WALL_THICKNESS, gaps.diameters && number < 10 && isOpen(WALL_THICKNESS)],
    // It may be given for one side or for both.
    [INSULATION, (gaps.diameters || gaps.heights) && number < 2 && 2 * number !== insulationMm && isOpen(INSULATION)],
  ];
  return fitting.flatMap(([term, fits]) => (fits ? [term] : []));
}
