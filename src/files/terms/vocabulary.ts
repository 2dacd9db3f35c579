import { translator } from '../../i18n';
import { plainText, squeeze } from '../plain-text';
import { AWG, isAnyUnit, unitFactor, type Unit } from './units';
import { metalIn, saysOnly, wordingOf } from './wording';

/** Something that a file can name, in a header or beside a value. */
export interface Term {
  key: string;
  /** What exports and messages call it. It is always understood on import, in each of our languages. */
  label: string;
  unit?: Unit;
  /** A number unless it says otherwise. A list runs over neighboring cells. */
  kind?: 'text' | 'list';
  /** The concepts that name it, in any order and language. `a|b` is either, and `a?` may be missing. */
  phrases?: string[];
  /** Other names, for what no concept says. Case, spaces and punctuation do not count. */
  names?: string[];
  /** Names whose case counts: d is a wire and D a layer. */
  symbols?: string[];
  /** It gives another term in another way, as a radius gives a diameter. */
  standsFor?: { term: Term; factor: number };
}

export interface Label {
  term: Term;
  /** The unit as it is written, which may be a wrong one. Undefined if none is. */
  unitText?: string;
  /** From the surest down: the user's mapping, the term's own label, words that mean it, or those and an odd symbol. */
  by: 'mapping' | 'label' | 'words' | 'guess';
  /** The metal that it names in passing, as "Cu wire diameter" does. */
  metal?: string;
}

export type Vocabulary = (text: string) => Label | undefined;
type Naming = Omit<Label, 'unitText'>;

const MAX_LABEL_LENGTH = 80;
const MAX_REMEMBERED_LABELS = 10_000;
const BRACKETED = /^([^([{【]*?)[\s/]*[([{【](.*)[)\]}】]\s*$/;
const SLASHED = /^([^/]*)\/(.*)$/;
/** Where a name may end and a unit begin: at a separator, at a capital inside a word, or after Chinese. */
const WORD_END = /(?<=[\p{L}\d])(?=[^\p{L}\d])|(?<=[a-z])(?=[A-Z])|(?<=\p{Script=Han})/gu;
const SYMBOL = String.raw`[\p{Script=Latin}\p{Script=Greek}](?:_?[a-zA-Z]|_[a-z]{2,3})?`;
const NAME_AND_SYMBOL = new RegExp(String.raw`^(?<name>.*(?:[\s,]|\p{Script=Han}))(?<symbol>${SYMBOL})$`, 'u');
const SYMBOL_AND_NAME = new RegExp(String.raw`^(?<symbol>${SYMBOL})[\s,_]+(?<name>.*)$`, 'u');
const NAME_AND_BRACKETED_SYMBOL = new RegExp(String.raw`^(?<name>.*)[([](?<symbol>${SYMBOL})[)\]]?$`, 'u');

export function heading({ label, unit }: { label: string; unit?: string }): string {
  return unit ? `${label} (${unit})` : label;
}

export function hasWrongUnit({ term, unitText }: Label): boolean {
  if (unitText === undefined || (term.key === 'wireDiameterMm' && AWG.test(unitText))) return false;
  return unitFactor(term.unit, unitText) === undefined;
}

/** The term whose value a label gives. */
export function givenTerm({ term }: Label): Term {
  return term.standsFor?.term ?? term;
}

function keyOf(concepts: Iterable<string>): string {
  return [...new Set(concepts)].filter(Boolean).sort().join(' ');
}

function keysOf(phrase: string): string[] {
  const choices = phrase.split(' ').map((part) => part.replace(/\?$/, '|').split('|'));
  const sets = choices.reduce<string[][]>((all, next) => all.flatMap((set) => next.map((one) => [...set, one])), [[]]);
  return sets.map(keyOf).filter(Boolean);
}

/** Of terms that share a name, the first gets it. */
function nameFinder(terms: Term[]): (name: string, mayGuess: boolean) => Naming | undefined {
  const [byName, bySymbol, byConcepts] = [0, 1, 2].map(() => new Map<string, Naming>());
  for (const term of terms.toReversed()) {
    for (const name of term.names ?? []) byName.set(squeeze(name), { term, by: 'words' });
    for (const label of [term.label, translator('zh-CN')(term.label)])
      byName.set(squeeze(label), { term, by: 'label' });
    for (const symbol of term.symbols ?? []) bySymbol.set(symbol, { term, by: 'words' });
    for (const key of (term.phrases ?? []).flatMap(keysOf)) byConcepts.set(key, { term, by: 'words' });
  }
  const ofSymbol = (text: string): Naming | undefined => bySymbol.get(text.replace(/[\s_.]/g, ''));

  function find(name: string): Naming | undefined {
    const named = byName.get(squeeze(name));
    const wording = wordingOf(name);
    const naming = wording.unknown.length > 0 ? undefined : byConcepts.get(keyOf(wording.concepts));
    const isNamedFirst = named && (!naming || terms.indexOf(named.term) <= terms.indexOf(naming.term));
    if (ofSymbol(name) || isNamedFirst) return ofSymbol(name) ?? named;
    // "Copper loss" is said of aluminum too, but "copper wire" and "copper mass" are not.
    return naming && { ...naming, metal: wording.concepts.has('loss') ? undefined : metalIn(wording) };
  }

  /** "Height H" and "线径 d" name one thing twice. */
  function findBesideSymbol(text: string, form: RegExp): Naming | undefined {
    const { name, symbol } = form.exec(text.trim())?.groups ?? {};
    const naming = name ? find(name) : undefined;
    if (!naming || ofSymbol(symbol)?.term === naming.term) return naming;
    const isFree = !ofSymbol(symbol) && !isAnyUnit(symbol) && form !== NAME_AND_BRACKETED_SYMBOL;
    return isFree || /^(n|nn)$/.test(symbol) ? { ...naming, by: 'guess' } : undefined;
  }

  const forms = [NAME_AND_SYMBOL, NAME_AND_BRACKETED_SYMBOL, SYMBOL_AND_NAME];
  return (name, mayGuess) => (mayGuess ? forms.map((form) => findBesideSymbol(name, form)).find(Boolean) : find(name));
}

/** Reads labels such as "Mean dia. (m)", "mean_diameter_mm", "Mittlerer Durchmesser [mm]" and "中径 D/mm". */
export function vocabularyOf(terms: Term[]): Vocabulary {
  let finder: ReturnType<typeof nameFinder> | undefined;

  function interpret(written: string): Label | undefined {
    const find = (finder ??= nameFinder(terms));
    const text = plainText(written)
      .replace(/\s+/g, ' ')
      .replace(/[\s:*=]+$/, '');
    if (/\bawg\b/i.test(text) && saysOnly(wordingOf(text.replace(/awg/i, '')), 'wire', 'size', 'number', 'diameter')) {
      const wire = find('wire diameter', false);
      return wire && { ...wire, unitText: 'AWG' };
    }
    const marked = [BRACKETED, SLASHED]
      .flatMap((form) => [form.exec(text)?.slice(1) ?? []])
      .filter(({ length }) => length);
    const ends = [text.length, ...[...text.matchAll(WORD_END)].map(({ index }) => index).reverse()];
    const unmarked = ends.map((end) => [text.slice(0, end), text.slice(end)]);
    const read = (splits: string[][], mayGuess: boolean, mayBeWrong: boolean): Label | undefined => {
      for (const [name, unit] of splits) {
        const unitText = squeeze(unit) === '' && !/["″]/.test(unit) ? undefined : unit;
        const naming = mayBeWrong || unitText === undefined || isAnyUnit(unit) ? find(name, mayGuess) : undefined;
        if (naming && (mayBeWrong || !hasWrongUnit({ ...naming, unitText }))) return { ...naming, unitText };
      }
      return undefined;
    };
    const splits = [...marked, ...unmarked];
    // A wrong unit counts only where the text marks it as a unit: "Height (ft)" is a height, "Height limit" is not.
    return read(splits, false, false) ?? read(splits, true, false) ?? read(marked, false, true);
  }

  const remembered = new Map<string, Label | undefined>();
  return (text) => {
    if (text.length > MAX_LABEL_LENGTH) return undefined;
    if (remembered.size >= MAX_REMEMBERED_LABELS) remembered.clear();
    if (!remembered.has(text)) remembered.set(text, interpret(text));
    return remembered.get(text);
  };
}
