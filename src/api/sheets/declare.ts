// These types only mirror the physics' plain data, so each is declared from a table that must name all its fields.
import { Field, InputType, ObjectType, type ClassType, type FieldOptions } from 'type-graphql';

/** A type that is declared further down, or that contains this one. */
export class Later {
  constructor(readonly type: () => object) {}
}

export type FieldRow = [type: object, description: string, options?: FieldOptions];
export type FieldTable<Data> = Record<keyof Data, FieldRow>;

export const NULLABLE: FieldOptions = { nullable: true };

function withFields(rows: Record<string, FieldRow>): ClassType {
  const declared = class {};
  for (const [name, [type, description, options]] of Object.entries(rows)) {
    Field(() => (type instanceof Later ? type.type() : type), { ...options, description })(declared.prototype, name);
  }
  return declared;
}

export function objectType<Data>(name: string, description: string, rows: FieldTable<Data>): ClassType {
  const declared = withFields(rows);
  ObjectType(name, { description })(declared);
  return declared;
}

export function inputType<Data>(name: string, description: string, rows: FieldTable<Data>): ClassType {
  const declared = withFields(rows);
  InputType(name, { description })(declared);
  return declared;
}
