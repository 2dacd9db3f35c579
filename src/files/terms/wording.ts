// From the words of a text, in any of the languages, to what they mean.
import { plainText } from '../plain-text';
import { CHINESE, SIMPLIFIED } from './words/chinese';
import type { Concept } from './words/concepts';
import { ENGLISH } from './words/english';
import { GERMAN, RUSSIAN, SPANISH_AND_PORTUGUESE } from './words/european';

export interface Wording {
  concepts: Set<Concept>;
  /** The words and numbers that no list has. */
  unknown: string[];
}

/** Chinese has no spaces, so each character is a token, and a word is a run of tokens. */
const TOKEN = /\p{Script=Han}|[^\P{L}\p{Script=Han}]+|\d+/gu;
const MAX_TOKENS_IN_WORD = 6;
const MAX_COMPOUND_LENGTH = 40;
const MAX_ENDING = 3;
const MAX_TEXT_LENGTH = 500;
const MAX_REMEMBERED = 50_000;
/** Any other word this short would be found inside longer ones by chance. */
const SHORT_PARTS = ['no', 'nr', 'of', 'id', 'ht', 'al', 'ir'];

const simplified = new Map((SIMPLIFIED.match(/../gu) ?? []).map((pair) => [pair[0], pair[1]]));

function tokensOf(text: string): string[] {
  const folded = plainText(text)
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .replace(/[⌀∅øØφΦ]/g, ' ø ')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .normalize('NFD')
    .replace(/\p{M}/gu, '');
  return (folded.match(TOKEN) ?? []).map((token) => simplified.get(token) ?? token);
}

/** Of languages that share a word, the first gets it. */
const DICTIONARY = new Map<string, Concept[]>();
for (const words of [ENGLISH, CHINESE, GERMAN, RUSSIAN, SPANISH_AND_PORTUGUESE].reverse()) {
  for (const [meaning, list = ''] of Object.entries(words)) {
    const concepts = meaning.split(' ').filter(Boolean) as Concept[];
    for (const word of list.split('|'))
      DICTIONARY.set(tokensOf(word).join('') + (word.endsWith('*') ? '*' : ''), concepts);
  }
}

function lookUp(word: string, longestEnding: number): Concept[] | undefined {
  let found = DICTIONARY.get(word);
  for (let cut = 0; !found && cut <= longestEnding; cut++)
    found = DICTIONARY.get(`${word.slice(0, word.length - cut)}*`);
  return found;
}

/** "Drahtdurchmesser" and "meandia" are words put together. */
function compound(token: string, withStems: boolean, isStart = true): Concept[] | undefined {
  for (let end = token.length; end >= 1; end--) {
    const [start, rest] = [token.slice(0, end), token.slice(end)];
    // A single letter may end a compound, or begin a long one: "ratedl", "nturns".
    const isWord =
      end > 2 || SHORT_PARTS.includes(start) || (end === 1 && (rest === '' || (isStart && rest.length > 3)));
    // Inside a compound, a stem takes only the letter that links it: the s of "Windungszahl".
    const ending = rest === '' ? MAX_ENDING : 1;
    const first = isWord
      ? start === 'n' && rest
        ? ['count' as const]
        : lookUp(start, withStems ? ending : -1)
      : undefined;
    const others = first && (rest === '' ? [] : compound(rest, withStems, false));
    if (others) return [...first, ...others];
  }
  return undefined;
}

function conceptsOf(word: string): Concept[] | undefined {
  return (
    DICTIONARY.get(word) ??
    (word.length > MAX_COMPOUND_LENGTH ? undefined : (compound(word, false) ?? compound(word, true)))
  );
}

function analyze(text: string): Wording {
  const tokens = tokensOf(text);
  const wording: Wording = { concepts: new Set(), unknown: [] };
  for (let start = 0; start < tokens.length;) {
    let length = Math.min(MAX_TOKENS_IN_WORD, tokens.length - start);
    while (length > 1 && !DICTIONARY.has(tokens.slice(start, start + length).join(''))) length -= 1;
    const word = tokens.slice(start, (start += length)).join('');
    const concepts = conceptsOf(word);
    if (concepts) for (const concept of concepts) wording.concepts.add(concept);
    else wording.unknown.push(word);
  }
  return wording;
}

const remembered = new Map<string, Wording>();

/** Each design of a table asks again about the same notes. */
export function wordingOf(text: string): Wording {
  if (text.length > MAX_TEXT_LENGTH) return wordingOf(text.slice(0, MAX_TEXT_LENGTH));
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  if (!remembered.has(text)) remembered.set(text, analyze(text));
  return remembered.get(text) as Wording;
}

/** Whether the text has a word for any of these. */
export function mentions(text: string, ...concepts: Concept[]): boolean {
  const found = wordingOf(text).concepts;
  return concepts.some((concept) => found.has(concept));
}

/** Whether the text has no word but for these. */
export function saysOnly({ concepts, unknown }: Wording, ...allowed: Concept[]): boolean {
  return unknown.length === 0 && [...concepts].every((concept) => allowed.includes(concept));
}

export function metalIn({ concepts }: Wording): 'COPPER' | 'ALUMINUM' | undefined {
  if (concepts.has('othermetal') || concepts.has('copper') === concepts.has('aluminum')) return undefined;
  return concepts.has('copper') ? 'COPPER' : 'ALUMINUM';
}
