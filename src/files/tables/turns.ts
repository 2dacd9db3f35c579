// Turns are written whole with a fraction or with spider arms beside them, as one number, or as both.
import type { LayerRow } from '../layout/layer-row';
import { placeOf } from '../layout/layer-row';
import { MAX_TURNS_STEP } from '../layout/unheaded';
import { named, quote, say, type Findings } from '../problems';
import { EXTRA_ARMS, TURNS, WHOLE_TURNS } from '../terms/layer-terms';
import { FRACTION } from '../terms/other-terms';
import type { Term } from '../terms/vocabulary';
import { textOf, type Entry, type NumberReader, type Quantity } from './entry';
import { fractionIn, looksNumeric, roughNumber } from './numbers';

export interface Turns {
  turns: number;
  /** Spider arms to add to the turns. */
  extraArms: number;
  /** What whole turns and a rest say beside a column of turns. */
  apart?: Turns;
}

const LIST_SEPARATOR = /\s*[/;|、；]\s*|,\s+|，\s*|(?<=\d)\s+(?=\d)|(?<=\.\d+),/;
const SPACED_SEPARATOR = /\s*[;|、；]\s*|\s+\/\s+|,\s+/;

/** The entry once for each layer that it lists, in one cell or in several. */
export function listedIn(entry: Entry): Entry[] {
  if (entry.parts) return entry.parts.map((part) => ({ ...entry, ...part, parts: undefined }));
  const { cell } = entry;
  if (typeof cell !== 'string' || roughNumber(cell)) return [entry];
  const split = [SPACED_SEPARATOR, LIST_SEPARATOR].map((separator) => cell.split(separator).filter(Boolean));
  const items = split.find(
    (texts) => texts.length > 1 && texts.every((text) => looksNumeric(text) && roughNumber(text)),
  );
  return items?.map((text) => ({ ...entry, cell: text })) ?? [entry];
}

function readFraction(entry: Entry, numbers: NumberReader, findings: Findings): number {
  const value = fractionIn(entry.cell) ?? numbers.read(entry)?.value ?? 0;
  if (value < 0 || value >= 1) findings.errors.add(entry.place, say('NO_FRACTION', { text: quote(textOf(entry)) }));
  return value;
}

function withRest(whole: Quantity | undefined, row: LayerRow, numbers: NumberReader, findings: Findings): Turns {
  const turns = whole?.value ?? NaN;
  const [fractionEntry, armsEntry] = [FRACTION, EXTRA_ARMS].map((term) => row.entries.get(term));
  const fraction = fractionEntry ? readFraction(fractionEntry, numbers, findings) : 0;
  // Beside a fraction, the arms only say where it ends.
  const extraArms = (!fractionEntry && armsEntry && numbers.read(armsEntry)?.value) || 0;
  if (fraction > 0 && Math.abs((turns % 1) - fraction) < 0.01) return { turns, extraArms: 0 };
  const rest = fractionEntry ?? armsEntry;
  if (rest && (extraArms < 0 || (turns % 1 > 0 && fraction + extraArms !== 0))) {
    findings.errors.add(rest.place, say('REST_NOT_ADDED', { text: quote(textOf(rest)), turns }));
  }
  return { turns: turns + fraction, extraArms };
}

/** One for each layer that the row lists. */
export function readTurns(row: LayerRow, numbers: NumberReader, findings: Findings): Turns[] {
  const has = (term: Term): boolean => row.table.columns.has(term);
  const term = has(TURNS) ? TURNS : WHOLE_TURNS;
  const entry = row.entries.get(term);
  if (!entry) {
    findings.errors.add(placeOf(row, term), say('EMPTY_TURNS', { term: named(term) }));
    return [{ turns: NaN, extraArms: 0 }];
  }
  const listed = listedIn(entry).map((item) => numbers.read(item));
  if (listed.length > 1) {
    const all = listed.map((item) => ({ turns: item?.value ?? NaN, extraArms: 0 }));
    const jumps = all.some(
      ({ turns }, index) => index > 0 && Math.abs(turns / all[index - 1].turns - 1) > MAX_TURNS_STEP,
    );
    if (jumps || [FRACTION, EXTRA_ARMS].some(has))
      findings.doubts.add(entry.place, say('ODD_TURNS_LIST', { text: quote(textOf(entry)) }));
    return all;
  }
  const whole = term === TURNS ? row.entries.get(WHOLE_TURNS) : undefined;
  if (!(term === TURNS && has(WHOLE_TURNS))) return [withRest(listed[0], row, numbers, findings)];
  const hasRest = whole && [FRACTION, EXTRA_ARMS].some((rest) => row.entries.has(rest));
  const apart = hasRest ? withRest(numbers.read(whole), row, numbers, findings) : undefined;
  return [{ turns: listed[0]?.value ?? NaN, extraArms: 0, apart }];
}
