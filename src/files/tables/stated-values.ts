import { REQUIREMENT_FIELDS } from '../../reactor/requirements';
import { squeeze } from '../plain-text';
import { quote, type ProblemList } from '../problems';
import { HARMONIC, NONE } from '../terms/requirement-terms';
import { textOf, type Entry, type NumberReader } from './entry';

function isNone(entry: Entry): boolean {
  return [NONE, '无'].includes(squeeze(textOf(entry)));
}

function readList(entry: Entry, numbers: NumberReader, problems: ProblemList): number[] | undefined {
  const { items = [], place } = entry;
  const values = items.flatMap((cell, index) => {
    const itemPlace = { ...place, column: (place.column ?? 0) + index };
    return numbers.read({ ...entry, cell, place: itemPlace }, problems)?.value ?? [];
  });
  return values.length > 0 && values.length === items.length ? values : undefined;
}

function readHarmonics(entries: Entry[], numbers: NumberReader, problems: ProblemList): object[] {
  return entries.flatMap((entry) => {
    const values = readList(entry, numbers, problems);
    if (values?.length === 3) return { order: values[0], frequencyHz: values[1], currentA: values[2] };
    problems.add(entry.place, 'A harmonic takes three cells: its order, its frequency and its current.');
    return [];
  });
}

/** The value of a requirement as its input takes it. Undefined if it cannot be read, which is then reported. */
export function statedValue(entries: Entry[], numbers: NumberReader, problems: ProblemList): unknown {
  const [first] = entries;
  const { term } = first.label;
  if (entries.every(isNone)) return null;
  if (term === HARMONIC) return readHarmonics(entries, numbers, problems);
  if (term.kind === 'list') return entries.flatMap((entry) => readList(entry, numbers, problems) ?? []);
  if (!term.kind) return numbers.readAgreed(entries, 'design', problems)?.value;

  const field = REQUIREMENT_FIELDS.find(({ path }) => path === term.key);
  const choices = field?.kind === 'choice' ? field.choices : [];
  const models = entries.map((entry) => choices.find((choice) => squeeze(choice) === squeeze(textOf(entry))));
  const odd = entries.find((_, index) => models[index] === undefined || models[index] !== models[0]);
  if (!odd) return models[0];
  problems.add(odd.place, `"${term.label}" is ${quote(textOf(odd))}. Give a design either ${choices.join(' or ')}.`);
  return undefined;
}
