import { plainText, squeeze } from '../plain-text';
import { unitFactor, type Unit } from './units';

/** Something that a file can name, in a header or beside a value. */
export interface Term {
  key: string;
  /** What exports and messages call it. It is always understood on import. */
  label: string;
  unit?: Unit;
  /** A number unless it says otherwise. A list runs over neighboring cells. */
  kind?: 'text' | 'list';
  /** Other names. Case, spaces and punctuation do not count. */
  names?: string[];
  /** Names whose case counts: d is a wire and D a layer. */
  symbols?: string[];
}

export interface Label {
  term: Term;
  /** The unit as it is written, which may be a wrong one. Undefined if none is. */
  unitText?: string;
}

export type Vocabulary = (text: string) => Label | undefined;

const MAX_LABEL_LENGTH = 80;
const MAX_REMEMBERED_LABELS = 10_000;
const BRACKETED = /^([^([{【]*?)[\s/]*[([{【](.*)[)\]}】]\s*$/;
const SLASHED = /^([^/]*)\/(.*)$/;
/** Where a name may end and a unit begin: at a separator, at a capital inside a word, or after Chinese. */
const WORD_END = /(?<=[\p{L}\d])(?=[^\p{L}\d])|(?<=[a-z])(?=[A-Z])|(?<=\p{Script=Han})/gu;
const CHINESE = /\p{Script=Han}/gu;

/** Every way to pick one of each group's `|`-parted choices: `spellings('mean|', 'dia')` is meandia and dia. */
export function spellings(...groups: string[]): string[] {
  return groups.reduce((starts, group) => starts.flatMap((start) => group.split('|').map((end) => start + end)), ['']);
}

export function heading({ label, unit }: { label: string; unit?: string }): string {
  return unit ? `${label} (${unit})` : label;
}

export function hasWrongUnit({ term, unitText }: Label): boolean {
  return unitText !== undefined && unitFactor(term.unit, unitText) === undefined;
}

/** Of terms that share a name, the first gets it. */
function nameFinder(terms: Term[]): (name: string) => Term | undefined {
  const byName = new Map<string, Term>();
  const bySymbol = new Map<string, Term>();
  for (const term of terms.toReversed()) {
    for (const name of [term.label, ...(term.names ?? [])]) if (name !== '') byName.set(squeeze(name), term);
    for (const symbol of term.symbols ?? []) bySymbol.set(symbol, term);
  }
  const find = (name: string): Term | undefined =>
    bySymbol.get(name.replace(/[\s_]/g, '')) ?? byName.get(squeeze(name));

  return (name) => {
    const chinese = name.match(CHINESE)?.join('');
    const term = find(name) ?? (chinese ? find(chinese) : undefined);
    if (!term || !chinese || find(name)) return term;
    // "匝数 Turns" and "线径 d" name one thing twice.
    const rest = name.replace(CHINESE, '').replace(/[\s/()]/g, '');
    const isSymbol = /^\p{L}{1,2}$/u.test(rest) && (!term.unit || unitFactor(term.unit, rest) === undefined);
    return isSymbol || find(rest) === term ? term : undefined;
  };
}

/** Reads labels such as "Mean dia. (m)", "mean_diameter_mm", "meanDiameterMm" and "中径/mm". */
export function vocabularyOf(terms: Term[]): Vocabulary {
  const find = nameFinder(terms);

  function interpret(written: string): Label | undefined {
    const text = plainText(written)
      .replace(/\s+/g, ' ')
      .replace(/[\s:*]+$/, '');
    const labelOf = (name: string, unitText: string): Label | undefined => {
      const term = find(name);
      return term && { term, unitText: squeeze(unitText) === '' && !/["″]/.test(unitText) ? undefined : unitText };
    };
    const marked = [BRACKETED, SLASHED]
      .map((form) => form.exec(text))
      .map((match) => match && labelOf(match[1], match[2]));
    const ends = [...text.matchAll(WORD_END)].map(({ index }) => index).reverse();
    const unmarked = [text.length, ...ends].map((end) => labelOf(text.slice(0, end), text.slice(end)));
    // A wrong unit counts only where the text marks it as a unit: "Height (ft)" is a height, "Height limit" is not.
    return [...marked, ...unmarked].find((label) => label && !hasWrongUnit(label)) ?? marked.find(Boolean) ?? undefined;
  }

  const remembered = new Map<string, Label | undefined>();
  return (text) => {
    if (text.length > MAX_LABEL_LENGTH) return undefined;
    if (remembered.size >= MAX_REMEMBERED_LABELS) remembered.clear();
    if (!remembered.has(text)) remembered.set(text, interpret(text));
    return remembered.get(text);
  };
}
