// From the table of requirements to the fields of GraphQL types.
import { Float, Int } from 'type-graphql';
import type { Field } from '../../reactor/requirements/field';
import type { FieldRow } from './declare';
import { ConductorMaterial, LossModel, PhaseLayout, ThermalModel } from './enums';

const ENUMS = [ConductorMaterial, LossModel, PhaseLayout, ThermalModel];

function typeOf(field: Field): object {
  if (field.kind === 'list') return [Float];
  if (field.kind !== 'choice') return field.whole ? Int : Float;
  const type = ENUMS.find((each) => Object.keys(each).join() === field.choices.join());
  if (!type) throw new Error(`No enum has the values ${field.choices.join(', ')}.`);
  return type;
}

function descriptionOf(field: Field): string {
  const lifted = 'figure' in field && field.optional ? ' Null lifts the limit.' : '';
  return `${field.description}${field.onlyFor ? ` For ${field.onlyFor} only.` : ''}${lifted}`;
}

function rowsOf<Name extends string>(
  table: Record<Name, Field>,
  optionsOf: (field: Field) => FieldRow[2],
): Record<Name, FieldRow> {
  const rows = Object.entries<Field>(table).map(([name, field]) => [
    name,
    [typeOf(field), descriptionOf(field), optionsOf(field)],
  ]);
  return Object.fromEntries(rows);
}

export function outputRows<Name extends string>(table: Record<Name, Field>): Record<Name, FieldRow> {
  return rowsOf(table, ({ optional }) => ({ nullable: optional }));
}

/**
 * The schema shows each default that is one fixed value. A null counts as omitted, but where it could be read as
 * lifting a limit that cannot be lifted, it is refused.
 *
 * @param withoutDefault What a field without a default is: one that must be given, or one that follows from others.
 */
export function inputRows<Name extends string>(
  table: Record<Name, Field>,
  withoutDefault: 'required' | 'derived' = 'required',
): Record<Name, FieldRow> {
  return rowsOf(table, (field) => {
    const strict = field.default === undefined ? withoutDefault === 'required' : 'figure' in field && !field.optional;
    return { nullable: !strict, defaultValue: field.kind === 'list' ? undefined : (field.default ?? undefined) };
  });
}
