// A row of the requirements table, and how a group of rows checks its input.
import { badInput } from '../../errors';
import { phrase } from '../../i18n';
import { checkLength, checkNumber, type Span } from '../checks';
import type { LossModel, ThermalModelName } from '../types';

interface Described {
  /** For forms, flags and files. Files are read by it too, so a released label stays. */
  label: string;
  description: string;
  /** Other names that files give it. */
  aliases?: string[];
  /** Null is one of its values, and means "none". */
  optional?: true;
  /** The only model that reads it. */
  onlyFor?: LossModel | ThermalModelName;
  /** A constant of the model, which few will set. */
  advanced?: true;
}

/** Without a default, it must be given, or follows from other fields. */
export interface NumberField extends Described, Span {
  kind?: undefined;
  default?: number | null;
}

/** Resolves to rising, distinct numbers. */
export interface ListField extends Described, Span {
  kind: 'list';
  maxLength: number;
  default: number[] | null;
}

export interface ChoiceField extends Described {
  kind: 'choice';
  choices: readonly string[];
  default?: string;
  unit?: undefined;
}

export type Field = NumberField | ListField | ChoiceField;

/** A row for each field of `Group`. */
export type Table<Group> = Record<keyof Group, Field>;

function resolveList(path: string, field: ListField, given: number[]): number[] | null {
  if (given.length === 0) {
    if (field.optional) return null;
    throw badInput(path, 'is empty. List one size at least, or omit it for the default.');
  }
  checkLength(path, given.length, field.maxLength, 'sizes');
  const checked = given.map((size, index) => checkNumber(`${path}[${index}]`, size, field));
  return [...new Set(checked)].sort((a, b) => a - b);
}

function resolveChoice(path: string, { choices }: ChoiceField, given: unknown): string {
  if (typeof given === 'string' && choices.includes(given)) return given;
  const found = given == null ? phrase('is missing') : phrase('is {{value}}', { value: `"${String(given)}"` });
  throw badInput(path, '{{found}}. Give {{first}} or {{last}}.', {
    found,
    first: choices.slice(0, -1),
    last: choices.at(-1),
  });
}

export function resolveField(path: string, field: Field, given: unknown): unknown {
  const value = given === null && field.optional ? null : (given ?? field.default);
  if (value === null) return null;
  if (field.kind === 'choice') return resolveChoice(path, field, value);
  return field.kind === 'list' ? resolveList(path, field, value as number[]) : checkNumber(path, value, field);
}

type Given<Group> = Partial<Record<keyof Group, unknown>> | null | undefined;

export function resolveGroup<Group>(path: string, table: Table<Group>, given: Given<Group>): Group {
  const rows = Object.entries(table) as [keyof Group & string, Field][];
  return Object.fromEntries(
    rows.map(([name, field]) => [name, resolveField(`${path}.${name}`, field, given?.[name])]),
  ) as Group;
}

/** A form or a file says "none" for each field of a group that is left out. */
export function resolveOptionalGroup<Group>(path: string, table: Table<Group>, given: Given<Group>): Group | null {
  return Object.values(given ?? {}).every((value) => value == null) ? null : resolveGroup(path, table, given);
}

export function checkBand<Name extends string>(path: string, group: Record<Name, number>, min: Name, max: Name): void {
  if (group[min] <= group[max]) return;
  throw badInput(`${path}.${min}`, 'is {{value}}, above {{other}} of {{max}}. Lower it, or raise {{other}}.', {
    value: group[min],
    other: max,
    max: group[max],
  });
}
