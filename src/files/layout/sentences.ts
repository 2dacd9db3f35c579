// What a title or a note says in words: "Inner diameter 827.02 mm; 2 wires in parallel; all dimensions in inches".
import { plainText } from '../plain-text';
import { looksNumeric, roughNumber } from '../tables/numbers';
import { ordinalOf } from '../tables/ordinals';
import { splitWire } from '../tables/wire-text';
import { ENCAPSULATION, STRANDS, WIRE_DIAMETER } from '../terms/layer-terms';
import { LAYER_ORDER, LENGTH_UNIT, MIDDLE_COIL } from '../terms/other-terms';
import { CONDUCTOR, FREQUENCY } from '../terms/requirement-terms';
import { unitFactor } from '../terms/units';
import { readColumnLabel } from '../terms/vocabularies';
import type { Label, Term } from '../terms/vocabulary';
import { metalIn, saysOnly, wordingOf } from '../terms/wording';
import { fitLabel } from './fitting';

export interface Said {
  label: Label;
  cell: string;
  /** For a unit: the one term that it is given for. */
  of?: Term;
}

type ReadLabel = (text: string) => Label | undefined;

const MAX_SENTENCE_LENGTH = 2000;
const MAX_PHRASE_LENGTH = 200;
/** Stops, commas that are no part of a number, and the space after a number's unit. */
const PHRASE_END =
  /[;。\n]|(?<!\d),|,(?!\d)|\.(?:\s|$)(?<=[\dA-Za-z]\.\s?)(?<!(?:dia|diam|no|max|temp|enc)\.\s?)|(?<=\d ?(?:mm|mH|kV|V|A|Hz|kvar|kg|K|kW|W|%|°C)) +(?=\p{L})/iu;
const ASSIGNMENT = /^(?:.*:)??([^:=]+?)\s*(?:[:=为是]| is | of )\s*([^:=]+)$/u;
const WORDS_THEN_NUMBER = /^(?:.*:)?([^:\d]+?)\s*([+-]?[øØφΦ#]?\d[^:]*)$/u;
const NUMBER_THEN_WORDS = /^(?:.*:)?\s*(\d[\d.,]*(?:\s?mm)?)[\s-]*(\D+)$/u;
/** A block's title, before whatever else it says. */
const TITLE =
  /^(\D{1,20}?(?:\d{1,2}|\b[IVX]{1,4}\b|[一二三四五六七八九十]+)|第.{1,3}包封?)(?![\d.,]\d)\s*(?:[:(,–—-]\s*|\s+|$)(.*?)\)?$/su;
const MAINS_FREQUENCY = /(?<![\d/.,-]\s?)(50|60|16[.,]7)\s?(Hz|赫兹?|Гц)/i;
const SPELLED_COUNTS: [RegExp, string][] = [
  [/\b(two|twin|double)\b|\bbi(?=filar)|[双两二](?=[根股线])/giu, '2 '],
  [/\b(three|triple)\b|\btri(?=filar)|三(?=[根股线])/giu, '3 '],
  [/\bfour\b|四(?=[根股线])/giu, '4 '],
];

const stating = (term: Term, cell: string): Said => ({ label: { term, by: 'words' }, cell });

function labeledValue(phrase: string, read: ReadLabel): Said | undefined {
  const labelOf = (words = '', cell = ''): Label | undefined => {
    const label = read(words.replace(/^\s*(the|and)\s+|(\s(is|of)|[为是])$/gi, ''));
    return label && fitLabel(label, cell.trim());
  };
  const [, name, value] = ASSIGNMENT.exec(phrase) ?? [];
  const assigned = labelOf(name, value);
  if (
    assigned &&
    (assigned.term.kind
      ? phrase.includes(':') || assigned.term === CONDUCTOR
      : looksNumeric(value) || assigned.term === WIRE_DIAMETER)
  ) {
    return { label: assigned, cell: value.trim() };
  }
  // Without a sign between them, only a fitting unit, or a count, shows that the number belongs to the words.
  const [, words, number] = WORDS_THEN_NUMBER.exec(phrase) ?? [];
  const [, count, counted] = NUMBER_THEN_WORDS.exec(phrase) ?? [];
  for (const [text, cell] of [
    [words, number],
    [counted, count],
  ]) {
    const label = labelOf(text, cell);
    const unit = roughNumber(cell)?.unit;
    if (!label || label.term.kind || label.term === ENCAPSULATION) continue;
    // "2 wire" and "layer 2" count nothing.
    if (label.term === WIRE_DIAMETER && (unit || /[øØφΦ#.,]/.test(cell)) && splitWire(cell)) return { label, cell };
    if (label.term.unit ? (unit ? unitFactor(label.term.unit, unit) : label.unitText) : unit === '')
      return { label, cell };
  }
  return undefined;
}

function unitNote(phrase: string): Said | undefined {
  const column = readColumnLabel(phrase.replace(/^all\s+|\s(are|is)(?=\s)/gi, ''));
  if (column?.term.unit === 'mm' && unitFactor('mm', column.unitText ?? '')) {
    const isAll = /diameters/i.test(phrase);
    return isAll ? undefined : { ...stating(LENGTH_UNIT, column.unitText ?? ''), of: column.term };
  }
  const [, words = '', unit = ''] =
    /^(.*?)[\s:(]*((?:in |en |em |в )?[\p{L}"]{1,12}|(?<=\p{Script=Han})[a-z]+)\)?(?: unless.*)?$/iu.exec(
      phrase.replace(/(单位|單位|尺寸)[为為]?/u, '$1 '),
    ) ?? [];
  const wording = wordingOf(words.replace(/\b(in|en|em)$/i, ''));
  const isOfAll =
    (['unit', 'mass', 'size'] as const).some((concept) => wording.concepts.has(concept)) &&
    saysOnly(wording, 'unit', 'mass', 'size', 'note', 'length');
  return isOfAll && unitFactor('mm', unit) ? stating(LENGTH_UNIT, unit) : undefined;
}

function statement(phrase: string): Said | undefined {
  const wording = wordingOf(phrase);
  const has = (concept: 'inward' | 'outward' | 'outermost' | 'innermost'): boolean => wording.concepts.has(concept);
  const isFirst = wording.concepts.has('first') || /(?<![\d.])1(?![\d.])|第一/.test(phrase);
  const [isInward, isOutward] = [
    has('inward') || (has('outermost') && isFirst),
    has('outward') || (has('innermost') && isFirst),
  ];
  if (isInward !== isOutward && !/\bnot\b|不/i.test(phrase))
    return stating(LAYER_ORDER, isInward ? 'inward' : 'outward');
  const isOfWire = saysOnly(
    wording,
    'copper',
    'aluminum',
    'wire',
    'count',
    'coil',
    'material',
    'round',
    'insulated',
    'bare',
    'reactor',
    'note',
  );
  const metal = isOfWire ? metalIn(wording) : undefined;
  return metal ? stating(CONDUCTOR, metal) : undefined;
}

/** What the text says, and its phrases that are not understood. */
export function readSentence(written: string, read: ReadLabel): { said: Said[]; rest: string[] } {
  if (written.length > MAX_SENTENCE_LENGTH) return { said: [], rest: [written] };
  let text = plainText(written);
  if (read(text)?.term === MIDDLE_COIL) return { said: [stating(MIDDLE_COIL, text)], rest: [] };
  const [said, rest]: [Said[], string[]] = [[], []];
  const [, title = '', after = ''] = TITLE.exec(text) ?? [];
  if (
    title &&
    read(title.replace(/\d+|\b[IVX]+\b|[一二三四五六七八九十]+/, ' '))?.term === ENCAPSULATION &&
    ordinalOf(title) !== undefined
  ) {
    said.push(stating(ENCAPSULATION, title));
    text = after;
  }
  for (const phrase of text.split(PHRASE_END).map((part) => part.trim())) {
    if (!/[\p{L}\d]/u.test(phrase)) continue;
    const counted = SPELLED_COUNTS.reduce((now, [word, digit]) => now.replace(word, digit), phrase);
    const isShort = phrase.length <= MAX_PHRASE_LENGTH;
    const strands = isShort && counted !== phrase ? labeledValue(counted, read) : undefined;
    const isBareWire = said[0]?.label.term === ENCAPSULATION && /[øØφΦ]/.test(phrase) && splitWire(phrase);
    const found = !isShort
      ? undefined
      : strands?.label.term === STRANDS
        ? strands
        : isBareWire
          ? stating(WIRE_DIAMETER, phrase)
          : (labeledValue(phrase, read) ?? unitNote(phrase) ?? statement(phrase));
    const mains = found ? null : MAINS_FREQUENCY.exec(phrase);
    const aside = found || !isShort ? undefined : unitNote(/\(([^()]*)\)?$/.exec(phrase)?.[1] ?? '');
    said.push(...[found, aside].filter((own) => own !== undefined));
    if (mains) said.push({ label: { term: FREQUENCY, by: 'guess' }, cell: mains[0] });
    if (!found && mains?.[0] !== phrase) rest.push(phrase);
  }
  return { said, rest };
}
