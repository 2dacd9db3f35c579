import { Field, Int, ObjectType, registerEnumType } from 'type-graphql';
import type * as ledger from '../../files/layout/ledger';
import { MAX_PREVIEW } from '../../files/preview';

function describedEnum<Value extends string>(name: string, description: string, values: Record<Value, string>): object {
  const entries = Object.entries<string>(values);
  const members = Object.fromEntries(entries.map(([value]) => [value, value]));
  const valuesConfig = Object.fromEntries(entries.map(([value, text]) => [value, { description: text }]));
  registerEnumType(members, { name, description, valuesConfig });
  return members;
}

const CellUse = describedEnum<ledger.CellUse>('CellUse', 'What became of a filled cell.', {
  LABEL: 'It names values, or gives their unit.',
  VALUE: 'It was read.',
  HARMLESS: 'It is known to say nothing of the design.',
  LEFT_OUT: 'Its row or its column was left out.',
  NOT_UNDERSTOOD: 'It was reported and left out.',
});

const RowRole = describedEnum<ledger.RowRole>('RowRole', 'What a row was taken for.', {
  HEADER: "A row of a table's header.",
  LAYER: 'A layer, or all layers of an encapsulation.',
  TOTAL: 'A sum or a mean of other rows.',
  NOTE: 'A title, a note, or labels with their values.',
  EMPTY: "A template's unused row.",
  HIDDEN: 'A layer that is hidden in the workbook.',
  LEFT_OUT: 'The mapping leaves it out.',
});

@ObjectType({ description: 'A filled cell of a file.' })
export class FileCell {
  @Field(() => String, { description: 'Its letter.' })
  column!: string;

  @Field(() => String, { description: `Its first ${MAX_PREVIEW.characters} characters.` })
  text!: string;

  @Field(() => CellUse, { description: 'What became of it.' })
  use!: ledger.CellUse;
}

@ObjectType({ description: 'A row of a file that holds something.' })
export class FileRow {
  @Field(() => Int, { description: 'From 1.' })
  number!: number;

  @Field(() => RowRole, { nullable: true, description: 'Null in a transposed table, and where there is no table.' })
  role!: ledger.RowRole | null;

  @Field(() => [FileCell], { description: 'From the left.' })
  cells!: FileCell[];
}

@ObjectType({ description: 'A header, or a label beside a value, and what it was taken for.' })
export class FileHeading {
  @Field(() => Int, { description: "Its cell's row." })
  row!: number;

  @Field(() => String, { description: "Its cell's letter." })
  column!: string;

  @Field(() => String, { description: 'For `ColumnRuleInput.header`. Empty if the column has none.' })
  header!: string;

  @Field(() => String, { nullable: true, description: 'For `ColumnRuleInput.column`. Null for a label.' })
  position!: string | null;

  @Field(() => String, { nullable: true, description: 'A key of `importMeanings`, or "ignored", if it is one.' })
  meaning!: string | null;

  @Field(() => String, { nullable: true, description: 'What it was taken for. Null if it was not read.' })
  label!: string | null;

  @Field(() => String, { nullable: true, description: 'As it is written. Null if it has none.' })
  unit!: string | null;
}

@ObjectType({ description: 'A worksheet, or all of a text file, as it was taken.' })
export class FileGrid {
  @Field(() => String, { nullable: true, description: "The worksheet's name. Null in a text file." })
  sheet!: string | null;

  @Field(() => [FileRow], { description: `At most ${MAX_PREVIEW.rows}.` })
  rows!: FileRow[];

  @Field(() => [FileHeading], { description: 'Those of these rows.' })
  headings!: FileHeading[];

  @Field(() => Int, { description: 'The rows that were read but are not given here.' })
  omittedRowCount!: number;
}
