// Finds a header, which may take up to three rows: groups, names and units.
import { cellText, filledColumns } from '../grids/grid';
import { IGNORED } from '../mapping';
import { plainText } from '../plain-text';
import type { Place } from '../problems';
import { looksNumeric } from '../tables/numbers';
import { INNER_DIAMETER, OUTER_DIAMETER } from '../terms/design-terms';
import { TURNS, WHOLE_TURNS, WIRE_DIAMETER } from '../terms/layer-terms';
import { isAnyUnit, unitFactor } from '../terms/units';
import { WOUND } from '../terms/vocabularies';
import { givenTerm, hasWrongUnit, type Label, type Term } from '../terms/vocabulary';
import { saysOnly, wordingOf } from '../terms/wording';
import type { Line, ReadLabel } from './lines';

export interface Column {
  index: number;
  place: Place;
  /** Of all its rows. Empty for a column without a header. */
  text: string;
  /** Undefined if it is not understood. */
  label?: Label;
  isIgnored?: boolean;
  isHidden?: boolean;
}

export interface Header {
  columns: Column[];
  lines: Line[];
}

const MAX_HEIGHT = 3;
const UNIT_IN_BRACKETS = /\s*(?:[([{【]([^()[\]]*)[)\]}】]|[/,]\s*([^/,]+))\s*$/;
const NO_TEXT = /^[-–—/]*$/;

/** The terms by which a header is known. A bore alone is no sign of one. */
export const LAYER_TERMS = WOUND.filter((term) => term !== INNER_DIAMETER && term !== OUTER_DIAMETER);

/** Turns and one more column make a header, and so do three others, whose want of turns is then reported. */
export function makesHeader(terms: Set<Term>): boolean {
  return terms.size >= (terms.has(TURNS) || terms.has(WHOLE_TURNS) ? 2 : 3);
}

/** "Turns layer 2" without its 2. */
export function withoutOrdinal(text: string): string {
  return plainText(text).replace(/\d{1,2}(st|nd|rd|th)?(?![\d²])/, ' ');
}

/** A line of column numbers, as under Russian headers, or of layer numbers below "Turns". */
export function countsUp({ cells }: Line): boolean {
  const texts = cells.filter((cell) => cell !== undefined).map((cell) => cellText(cell).replace(/[()]/g, ''));
  return texts.length > 1 && texts.every((text, index) => text === String(index + 1));
}

export function isWords(line: Line): boolean {
  const filled = filledColumns(line);
  return 2 * filled.filter((index) => looksNumeric(line.cells[index])).length < filled.length;
}

/** The texts of each column from the top down. A group's name holds for the names that stand to its right below it. */
function stacksOf(lines: Line[]): string[][] {
  const width = Math.max(...lines.map(({ cells }) => cells.length));
  const stacks = Array.from({ length: width }, (_, index) =>
    lines.map(({ cells }) => cellText(cells[index]).replace(NO_TEXT, '')),
  );
  const hasNameBelow = (stack: string[], level: number): boolean =>
    stack.slice(level + 1).some((text) => text !== '' && text !== stack[level]);
  stacks.forEach((stack, index) => {
    const left = stacks[index - 1] ?? [];
    for (let level = 0; level < lines.length - 1 && stack[level] === '' && left[level]; level++) {
      if (hasNameBelow(stack, level) && hasNameBelow(left, level)) stack[level] = left[level];
    }
  });
  return stacks.map((stack) => [...new Set(stack.filter(Boolean))]);
}

/** The names of a stack together, or else the lower or the upper ones, with the units that any of them has. */
function readStack(stack: string[], position: string, read: ReadLabel): ReturnType<ReadLabel> {
  const whole = read(stack.join(' '), position);
  if (stack.length < 2 || whole === IGNORED || whole?.by === 'mapping') return whole;
  const [names, units]: string[][] = [[], []];
  for (const text of stack.map(plainText)) {
    const match = UNIT_IN_BRACKETS.exec(text);
    const unit = match?.[1] ?? match?.[2];
    if (unit !== undefined && (isAnyUnit(unit) || match?.index === 0)) units.push(unit);
    const name = units.at(-1) === unit && unit !== undefined ? text.slice(0, match?.index) : text;
    if (name !== '') names.push(name);
  }
  const labelOf = (parts: string[]): Label | undefined => {
    const label = parts.length > 0 ? read(parts.join(' ')) : undefined;
    return label === IGNORED ? undefined : label;
  };
  // Beside "dia." under "Wire", "no." is how many.
  const isCount = labelOf(names.slice(0, 1))?.term === WIRE_DIAMETER && /^(no|nr|n|qty|№)\.?$/i.test(names[1] ?? '');
  const below = names.slice(1);
  const isPlainBelow = below.every(
    (name) => isAnyUnit(name) || saysOnly(wordingOf(name)) || labelOf([name])?.term === labelOf([names[0]])?.term,
  );
  const label = isCount
    ? labelOf(['strands'])
    : (labelOf(names) ??
      (labelOf([names[0]]) && !isPlainBelow && !labelOf(below)
        ? undefined
        : (labelOf(below) ?? labelOf(names.slice(0, 1)))));
  if (!label?.term.unit) return label && { ...label, unitText: undefined };
  const all = [...units, ...(label.unitText === undefined ? [] : [label.unitText])];
  const agree = new Set(all.map((unit) => unitFactor(label.term.unit, unit))).size === 1;
  return { ...label, unitText: agree ? all[0] : all.map((unit) => unit.trim()).join(' or ') || undefined };
}

export function headerOf(lines: Line[], read: ReadLabel): Header {
  const columns = stacksOf(lines).flatMap((stack, index): Column[] => {
    const label = readStack(stack, lines[0].nameOf(index), read);
    if (stack.length === 0 && !label) return [];
    const line = lines.findLast(({ cells }) => cells[index] !== undefined) ?? lines[0];
    const column = { index, place: line.at(index), text: stack.join(' ') };
    return [label === IGNORED ? { ...column, isIgnored: true } : { ...column, label }];
  });
  return { columns, lines };
}

function termsOf({ columns }: Header, read: ReadLabel): Set<Term> {
  const labels = columns.map(({ label, text }) => label ?? (/\d/.test(text) ? read(withoutOrdinal(text)) : undefined));
  return new Set(
    labels
      .flatMap((label) => (typeof label === 'object' ? [givenTerm(label)] : []))
      .filter((term) => WOUND.includes(term)),
  );
}

/** How much of a header is understood: its wound terms first, then its units. */
function scoreOf(header: Header, read: ReadLabel): number {
  const units = header.columns.filter(
    ({ label }) => label?.term.unit && label.unitText !== undefined && !hasWrongUnit(label),
  );
  return 1000 * termsOf(header, read).size + units.length;
}

/** Whether a line of words below a header is more of it, and not the title of a block. */
function continues(line: Line, read: ReadLabel): boolean {
  const texts = line.cells.filter((cell) => cell !== undefined).map(cellText);
  const isUnit = (text: string): boolean => isAnyUnit(text) || /^[([].*[)\]]$/.test(text);
  if (countsUp(line)) return line.cells[0] === undefined && line.cells[1] === undefined;
  if (texts.some((text) => looksNumeric(text) && text !== '1')) return false;
  return texts.length > 1
    ? isWords(line)
    : isUnit(texts[0]) || (line.cells[0] === undefined && !!read(`layer ${texts[0]}`));
}

function tallestAt(lines: Line[], start: number, read: ReadLabel): Header {
  let height = 1;
  while (height < MAX_HEIGHT && lines[start + height]?.isAdjacent && continues(lines[start + height], read))
    height += 1;
  const headers = Array.from({ length: height }, (_, index) =>
    headerOf(lines.slice(start, start + height - index), read),
  );
  // A lower row belongs to the header unless it costs a column, which it does if it is a note.
  const sizes = headers.map((header) => termsOf(header, read).size);
  return headers[sizes.indexOf(Math.max(...sizes))];
}

/** The header that begins at this line, if one does. */
export function headerAt(lines: Line[], start: number, read: ReadLabel): Header | undefined {
  if (!isWords(lines[start])) return undefined;
  const header = tallestAt(lines, start, read);
  const terms = termsOf(header, read);
  if (!makesHeader(new Set([...terms].filter((term) => LAYER_TERMS.includes(term))))) return undefined;
  // A title right above a header adds nothing to it.
  const isTitle = header.lines.length > 1 && scoreOf(tallestAt(lines, start + 1, read), read) >= scoreOf(header, read);
  const own = header.lines.length > 1 ? termsOf(headerOf([lines[start]], read), read) : terms;
  return isTitle && !makesHeader(own) ? undefined : header;
}
