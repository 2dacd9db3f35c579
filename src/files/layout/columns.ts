// Settles what each column gives, from its header and from what stands below it.
import { cellText, filledColumns, type Cell } from '../grids/grid';
import { IGNORED } from '../mapping';
import { squeeze } from '../plain-text';
import { named, say, type Findings } from '../problems';
import { looksNumeric, roughNumber } from '../tables/numbers';
import { DESIGN_NAME, INNER_DIAMETER, OUTER_DIAMETER } from '../terms/design-terms';
import { HEIGHT, LAYER, MEAN_DIAMETER, TURNS, WIRE_DIAMETER } from '../terms/layer-terms';
import { CONDUCTOR, DUCT_WIDTH, fieldOf } from '../terms/requirement-terms';
import { WOUND } from '../terms/vocabularies';
import { givenTerm, hasWrongUnit, type Label, type Term } from '../terms/vocabulary';
import { fitLabel } from './fitting';
import { withoutOrdinal, type Column, type Header } from './header';
import type { Line, ReadLabel } from './lines';
import { adoptUnheaded } from './unheaded';

export interface KnownColumn extends Column {
  label: Label;
  /** The columns to its right that go on with it: more layers, or the rest of a wire's size. */
  followers?: number[];
}

export interface Table {
  header: Header;
  columns: Map<Term, KnownColumn>;
  /** Those that are not understood, with or without a header. */
  others: Column[];
}

/** Dashes and ditto marks say no more than an empty cell. */
const PLACEHOLDER = /^([-–—]+|["〃″]|同上|ditto)$/i;
const CERTAINTY = ['mapping', 'label', 'words', 'guess'];

export function valueIn({ cells }: Line, index: number): Cell {
  const cell = cells[index];
  return typeof cell === 'string' && PLACEHOLDER.test(cell) ? undefined : cell;
}

export function valuesOf({ index }: Pick<Column, 'index'>, lines: Line[]): NonNullable<Cell>[] {
  return lines.flatMap((line) => valueIn(line, index) ?? []);
}

/** "Turns layer 1", "Turns layer 2" and so on are one column with a value for each layer. */
export function joinSeries({ columns, lines }: Header, read: ReadLabel): Header {
  const joined: (Column & Pick<KnownColumn, 'followers'>)[] = [];
  const ordinalOf = ({ text }: Column): number => Number(/\d+/.exec(text)?.[0]);
  for (const column of columns) {
    const first = joined.at(-1);
    const step = (first?.followers?.length ?? 0) + 1;
    const goesOn =
      first && ordinalOf(first) === 1 && ordinalOf(column) === step + 1 && column.index === first.index + step;
    const stem =
      goesOn && squeeze(withoutOrdinal(first.text)) === squeeze(withoutOrdinal(column.text))
        ? read(withoutOrdinal(first.text))
        : undefined;
    const label =
      stem === IGNORED || column.isIgnored ? undefined : stem?.term === LAYER ? { ...stem, term: TURNS } : stem;
    if (first && label && [TURNS, MEAN_DIAMETER, HEIGHT].includes(label.term as typeof TURNS)) {
      joined[joined.length - 1] = { ...first, label, followers: [...(first.followers ?? []), column.index] };
    } else joined.push(column);
  }
  return { columns: joined, lines };
}

function fitColumn(column: Column, lines: Line[], all: Column[]): Label | undefined {
  const { label } = column;
  const values = valuesOf(column, lines);
  if (!label || label.by === 'mapping' || values.length === 0) return label;
  const has = (term: Term): boolean => all.some((other) => other.label && givenTerm(other.label) === term);
  const term = givenTerm(label);
  // "ID" may be a name, and "R (Ω)" is no radius.
  if (term === INNER_DIAMETER && squeeze(column.text) === 'id' && !has(OUTER_DIAMETER)) return undefined;
  if (WOUND.includes(term) && term !== WIRE_DIAMETER)
    return hasWrongUnit(label) && label.term !== term ? undefined : label;
  const fitting = values
    .slice(0, 3)
    .map((cell) => fitLabel(label, cell))
    .find(Boolean);
  if (term === WIRE_DIAMETER) return fitting ?? { ...label, by: 'guess' };
  // A figure that changes from layer to layer is no requirement, whatever its name suggests.
  const varies = !has(DESIGN_NAME) && new Set(values).size > 1 && label.by !== 'label';
  const mayVary = term === CONDUCTOR || (term === DUCT_WIDTH && !has(MEAN_DIAMETER));
  return fieldOf(term) && varies && !mayVary ? undefined : fitting;
}

/** Of two columns for one term, the one with the lower rank is read. The other may still be a rival. */
function rankOf(column: KnownColumn, lines: Line[], hidden: number[]): number {
  const { label, index } = column;
  const faults = [
    label.by !== 'mapping',
    !valuesOf(column, lines).some((cell) => /\d/.test(cellText(cell))),
    hasWrongUnit(label),
    hidden.includes(index),
    label.term.standsFor !== undefined,
    CERTAINTY.indexOf(label.by) > 2,
  ];
  return faults.reduce((rank, fault) => 2 * rank + Number(fault), 0);
}

/** @param lines Those that seem to be layers. */
export function settleColumns(header: Header, lines: Line[], hidden: number[], findings: Findings): Table {
  const headed = new Set(
    header.columns.flatMap((column) => [column.index, ...((column as KnownColumn).followers ?? [])]),
  );
  const unheaded = [...new Set(lines.flatMap(filledColumns))]
    .filter((index) => !headed.has(index) && valuesOf({ index }, lines).length > 0)
    .map((index): Column => ({ index, place: (header.lines[0] ?? lines[0]).at(index), text: '' }));
  const fitted = header.columns.map((column) => ({ ...column, label: fitColumn(column, lines, header.columns) }));
  const all = adoptUnheaded(
    [...fitted, ...unheaded].sort((first, second) => first.index - second.index),
    lines,
    findings,
  );

  const table: Table = { header, columns: new Map(), others: all.filter(({ label }) => !label) };
  const ranked = all.flatMap((column) =>
    column.label ? [{ column: column as KnownColumn, rank: rankOf(column as KnownColumn, lines, hidden) }] : [],
  );
  const ranks = new Map<Term, number>();
  for (const { column, rank } of ranked.sort((first, second) => first.rank - second.rank)) {
    const term = givenTerm(column.label);
    const earlier = table.columns.get(term);
    if (!earlier) {
      table.columns.set(term, column);
      ranks.set(term, rank);
      continue;
    }
    table.others.push({ ...column, label: undefined, isHidden: hidden.includes(column.index) });
    const differs = (line: Line): boolean => {
      const [one, other] = [earlier, column].map(({ index }) => line.cells[index]);
      return looksNumeric(one) ? roughNumber(one)?.value !== roughNumber(other)?.value : one !== other;
    };
    const isTie = rank === ranks.get(term) && earlier.label.unitText === column.label.unitText;
    if (WOUND.includes(term) && isTie && lines.some(differs)) {
      const [first, second] = [earlier, column].map(({ index }) => (header.lines[0] ?? lines[0]).nameOf(index));
      findings.errors.add(column.place, say('DOUBLED_COLUMN', { first, second, term: named(term) }));
    }
  }
  return table;
}
