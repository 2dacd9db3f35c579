import { typedList, typedRange } from '../../files/typed/lists';
import { typedNumber, type NumberKind } from '../../files/typed/number';
import { Unreadable } from '../../files/typed/unreadable';
import { InputError } from '../api/problems';

function inField<Value>(field: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof Unreadable ? new InputError(field, error.phrase.template, error.phrase.values) : error;
  }
}

/** Reads a typed number, with any unit that converts to `kind.unit`. Blank gives undefined. */
export function readNumber(field: string, typed: string | undefined, kind?: NumberKind): number | undefined {
  return inField(field, () => typedNumber(typed, kind));
}

export function readNumbers(field: string, typed: string | undefined, kind?: NumberKind): number[] {
  return inField(field, () => typedList(typed, kind));
}

export function readRange(field: string, typed: string | undefined, kind?: NumberKind): ReturnType<typeof typedRange> {
  return inField(field, () => typedRange(typed, kind));
}

/** What `read` gives, or the fault in what was typed. */
export function attempt<Value>(read: () => Value): { value?: Value; fault?: InputError } {
  try {
    return { value: read() };
  } catch (error) {
    if (error instanceof InputError) return { fault: error };
    throw error;
  }
}

/** Reads every field before it gives up, so that a form shows all its faults at once. */
export function readAll<Values extends object>(readers: { [Name in keyof Values]: () => Values[Name] }): Values {
  const read = Object.entries<() => unknown>(readers).map(([name, reader]) => ({ name, ...attempt(reader) }));
  const [first, ...others] = read.flatMap(({ fault }) => (fault ? [fault, ...fault.others] : []));
  if (!first) return Object.fromEntries(read.map(({ name, value }) => [name, value])) as Values;
  first.others = others;
  throw first;
}
