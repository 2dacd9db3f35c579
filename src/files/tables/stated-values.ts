import { translator } from '../../i18n';
import { cellText, type Cell } from '../grids/grid';
import { squeeze } from '../plain-text';
import { named, quote, say, type ProblemList } from '../problems';
import { CONDUCTOR, fieldOf, HARMONIC, NONE } from '../terms/requirement-terms';
import { metalIn, wordingOf } from '../terms/wording';
import { textOf, type Entry, type NumberReader } from './entry';

export function isNone(cell: Cell): boolean {
  return typeof cell === 'string' && [NONE, translator('zh-CN')(NONE)].includes(squeeze(cellText(cell)));
}

function readList(entry: Entry, numbers: NumberReader, problems: ProblemList): number[] | undefined {
  const { parts = [entry] } = entry;
  const values = parts.flatMap((part) => numbers.read({ ...entry, ...part }, problems)?.value ?? []);
  return values.length === parts.length ? values : undefined;
}

function readHarmonics(entries: Entry[], numbers: NumberReader, problems: ProblemList): object[] {
  return entries.flatMap((entry) => {
    if (isNone(entry.cell)) return [];
    const values = readList(entry, numbers, problems);
    if (values?.length === 3) return { order: values[0], frequencyHz: values[1], currentA: values[2] };
    problems.add(entry.place, say('ODD_HARMONIC'));
    return [];
  });
}

function readChoice(entries: Entry[], problems: ProblemList): string | undefined {
  const { term } = entries[0].label;
  const field = fieldOf(term);
  const choices = field?.kind === 'choice' ? field.choices : [];
  const chosen = entries
    .map(textOf)
    .map((text) =>
      term === CONDUCTOR ? metalIn(wordingOf(text)) : choices.find((choice) => squeeze(choice) === squeeze(text)),
    );
  const odd = entries.find((_, index) => chosen[index] === undefined || chosen[index] !== chosen[0]);
  if (!odd) return chosen[0];
  problems.add(odd.place, say('ODD_CHOICE', { term: named(term), text: quote(textOf(odd)), choices }));
  return undefined;
}

/** The value of a requirement as its input takes it. Undefined if it cannot be read, which is then reported. */
export function statedValue(entries: Entry[], numbers: NumberReader, problems: ProblemList): unknown {
  const { term } = entries[0].label;
  if (term === HARMONIC) return readHarmonics(entries, numbers, problems);
  if (entries.every(({ cell }) => isNone(cell))) return null;
  if (term.kind === 'list') return entries.flatMap((entry) => readList(entry, numbers, problems) ?? []);
  return term.kind ? readChoice(entries, problems) : numbers.readAgreed(entries, problems)?.value;
}
