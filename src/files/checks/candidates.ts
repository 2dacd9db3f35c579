// What a column or a remark that is not understood might be, by its values.
import { cellText } from '../grids/grid';
import { valueIn } from '../layout/columns';
import type { Remark } from '../layout/facts';
import type { Column } from '../layout/header';
import { entryIn, type LayerRow } from '../layout/layer-row';
import type { Place } from '../problems';
import type { DesignTable } from '../tables/designs';
import type { Entry } from '../tables/entry';
import { fractionIn, roughNumber } from '../tables/numbers';
import type { ComputedReading } from '../tables/reading';
import { ENCAPSULATION, EXTRA_ARMS, HEIGHT, MEAN_DIAMETER, STRANDS, TURNS, WIRE_DIAMETER } from '../terms/layer-terms';
import { FRACTION, LAYERS_EACH, OTHER_MEASURES } from '../terms/other-terms';
import { DUCT_WIDTH, INSULATION, SPIDER_ARMS, WALL_THICKNESS } from '../terms/requirement-terms';
import { unitFactor } from '../terms/units';
import { readColumnLabel } from '../terms/vocabularies';
import { givenTerm, type Label, type Term } from '../terms/vocabulary';
import { wordingOf } from '../terms/wording';
import type { Concept } from '../terms/words/concepts';

export interface Candidate {
  place: Place;
  text: string;
  term: Term;
  /**
   * Whether only the file's own figures can rule it out: its words or their want point to the term, or, as with a count
   * of layers, the design would be about as sound either way.
   */
  isHinted: boolean;
  /** The table as it would be read. */
  table(): DesignTable;
}

const [MEAN_RADIUS] = OTHER_MEASURES;
const HINTS = new Map<Term, Concept[]>([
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

function withEntries(table: DesignTable, term: Term, entryOf: (row: LayerRow) => Entry | undefined): DesignTable {
  const rows = table.rows.map((row) => {
    const entry = entryOf(row);
    // As with a title, an encapsulation of which it says nothing has one strand.
    return entry
      ? { ...row, entries: new Map([...row.entries, [term, { ...entry, isStated: term === STRANDS }]]) }
      : row;
  });
  const first = rows.map(({ entries }) => entries.get(term)).find(Boolean);
  const isFact = term.key.includes('.') && first;
  return isFact ? { ...table, facts: new Map([...table.facts, [term.key, [first]]]) } : { ...table, rows };
}

/** What the file leaves to the construction, or to a default. */
function gapsOf({ coils: { outer }, table, winding }: ComputedReading): Record<string, boolean> {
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
function hasColumn({ table }: LayerRow, { index, text }: Column): boolean {
  return table.others.some((other) => other.index === index && other.text === text);
}

function termsForColumn(column: Column, reading: ComputedReading, scale: number): Term[] {
  const gaps = gapsOf(reading);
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

function termsForRemark({ text, value }: Remark, number: number, unit: string, reading: ComputedReading): Term[] {
  const gaps = gapsOf(reading);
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
    [DUCT_WIDTH, gaps.duct && within(number, 8, 60) && (isLabeled || isOpen(DUCT_WIDTH))],
    [WALL_THICKNESS, gaps.diameters && number < 10 && isOpen(WALL_THICKNESS)],
    // It may be given for one side or for both.
    [INSULATION, (gaps.diameters || gaps.heights) && number < 2 && 2 * number !== insulationMm && isOpen(INSULATION)],
  ];
  return fitting.flatMap(([term, fits]) => (fits ? [term] : []));
}

export function candidatesOf(reading: ComputedReading): Candidate[] {
  const { table } = reading;
  const isHinted = (text: string, term: Term): boolean =>
    text === '' ||
    term === LAYERS_EACH ||
    [...wordingOf(text).concepts].some((concept) => HINTS.get(term)?.includes(concept));
  const others = [...new Set(table.rows.map((row) => row.table))].flatMap((own) =>
    own.others.filter(({ isIgnored }) => !isIgnored),
  );
  const columns = [
    ...new Map(others.toReversed().map((column) => [`${column.index} ${column.text}`, column])).values(),
  ].reverse();
  const ofColumns = columns.flatMap((column) => {
    const written = /[([/,]\s*([^()[\]/,]+)[)\]]?\s*$/.exec(column.text)?.[1] ?? '';
    const scale = unitFactor('mm', written);
    return termsForColumn(column, reading, scale ?? 1).map((term): Candidate => {
      const label: Label = { term, by: 'mapping', unitText: term.unit && scale ? written : undefined };
      const entryOf = (row: LayerRow): Entry | undefined =>
        hasColumn(row, column) ? entryIn(row.line, { ...column, label }) : undefined;
      return {
        ...column,
        term,
        isHinted: isHinted(column.text, term),
        table: () => withEntries(table, givenTerm(label), entryOf),
      };
    });
  });
  const ofRemarks = table.remarks.flatMap((remark) => {
    const { text, place, value } = remark;
    const cells = value ? [value.cell] : (text.match(/\d+(?:[.,]\d+)?(?:\s?mm)?/g) ?? []).slice(0, 3);
    return cells.flatMap((cell) => {
      const { value: number = NaN, unit = '' } = roughNumber(cell) ?? {};
      return termsForRemark(remark, number, unit, reading).map((term): Candidate => {
        const entry: Entry = { label: { term, by: 'mapping' }, labelPlace: place, place, cell };
        const shown = value ? `${text} ${cellText(cell)}` : text;
        return {
          place,
          text: shown,
          term,
          isHinted: isHinted(text, term),
          table: () => withEntries(table, term, () => entry),
        };
      });
    });
  });
  return [...ofColumns, ...ofRemarks];
}
