// A title may say of the layers below it what a column would: "Encapsulation 2", "Wire diameter | 3.15".
import { textOf, type Entry } from '../tables/entry';
import { ordinalOf } from '../tables/ordinals';
import { INNER_DIAMETER, LAYER_COUNT, OUTER_DIAMETER } from '../terms/design-terms';
import { ENCAPSULATION } from '../terms/layer-terms';
import { INSULATED_WIRE, LAYERS_EACH } from '../terms/other-terms';
import { BLOCK_TERMS } from '../terms/vocabularies';
import { givenTerm, type Term } from '../terms/vocabulary';
import type { LayerRow } from './layer-row';

/** The facts of one line outside the table. */
export interface NoteLine {
  facts: Entry[];
  isAdjacent: boolean;
  /** How many layer rows stand above it. */
  rowsAbove: number;
}

const ANYWHERE: Term[] = [...BLOCK_TERMS, INSULATED_WIRE];
/** Without a title above them, these are said of the whole design. */
const UNDER_A_TITLE: Term[] = [...ANYWHERE, INNER_DIAMETER, OUTER_DIAMETER, LAYER_COUNT];

function state(row: LayerRow, facts: Entry[], hasValues: (term: Term) => boolean): void {
  for (const fact of facts) {
    const term = fact.label.term === LAYER_COUNT ? LAYERS_EACH : givenTerm(fact.label);
    const entry = { ...fact, isStated: true };
    if (hasValues(term) || row.entries.has(term)) row.restated.push(entry);
    else row.entries.set(term, entry);
  }
}

/** Gives each row what titles say of it. Returns the facts of the whole design, and those that fit no row. */
export function applyBlocks(notes: NoteLine[], rows: LayerRow[]): { facts: Entry[]; strays: Entry[] } {
  const facts: Entry[] = [];
  const titled = new Map<number | undefined, Entry[]>();
  /** By the first row that they hold for. */
  const [titles, untitled] = [new Map<number, Entry>(), new Map<number, Entry[]>()];
  const push = <Key>(map: Map<Key, Entry[]>, key: Key, entry: Entry): unknown =>
    map.get(key)?.push(entry) ?? map.set(key, [entry]);
  let open: { title: Entry; rowsAbove: number } | undefined;
  for (const { facts: own, isAdjacent, rowsAbove } of notes) {
    if (open && (open.rowsAbove !== rowsAbove || (!isAdjacent && rowsAbove === rows.length))) open = undefined;
    const title = own.filter(({ label }) => label.term === ENCAPSULATION);
    if (title.length === 1) open = { title: title[0], rowsAbove };
    for (const fact of own) {
      const term = givenTerm(fact.label);
      if (term === ENCAPSULATION) titles.set(rowsAbove, (open = { title: fact, rowsAbove }).title);
      else if (open && UNDER_A_TITLE.includes(term)) push(titled, ordinalOf(textOf(open.title)), fact);
      else if (ANYWHERE.includes(term)) push(untitled, rowsAbove === rows.length ? 0 : rowsAbove, fact);
      else facts.push(fact);
    }
  }

  const filled = new Set(rows.flatMap(({ entries }) => [...entries.keys()]));
  const unused = new Set(titled.keys());
  const inForce = new Map<Term, Entry[]>();
  let [title, number]: [Entry?, number?] = [];
  rows.forEach((row, index) => {
    title = titles.get(index) ?? title;
    if (title && (!filled.has(ENCAPSULATION) || (titles.has(index) && !row.entries.has(ENCAPSULATION))))
      row.entries.set(ENCAPSULATION, title);
    const entry = row.entries.get(ENCAPSULATION);
    number = entry ? ordinalOf(textOf(entry)) : number;
    const stated = untitled.get(index) ?? [];
    for (const { label } of stated)
      inForce.set(
        label.term,
        stated.filter((fact) => fact.label.term === label.term),
      );
    const own = number === undefined ? [] : (titled.get(number) ?? []);
    if (number !== undefined) unused.delete(number);
    const general = [...inForce].flatMap(([term, entries]) =>
      own.some(({ label }) => label.term === term) ? [] : entries,
    );
    state(row, [...own, ...general], (term) => filled.has(term));
  });
  return { facts, strays: [...unused].flatMap((key) => titled.get(key) ?? []) };
}
