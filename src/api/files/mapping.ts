import { Field, InputType, Int, ObjectType } from 'type-graphql';
import { DateTime } from '../scalars';

@ObjectType({ description: 'What a column is. It holds where all that it gives fits.' })
@InputType('ColumnRuleInput', { description: 'What a column is. Give its header, its letter or both.' })
export class ColumnRule {
  @Field(() => String, {
    nullable: true,
    description: 'Case, spaces and punctuation do not count. It also fits a label that stands beside a value.',
  })
  header?: string | null;

  @Field(() => String, { nullable: true, description: "Its letter; in a transposed table, its row's number." })
  column?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'A key of `importMeanings`, or "ignored". Omitted: as it is read without the rule.',
  })
  meaning?: string | null;

  @Field(() => String, { nullable: true, description: 'Such as "in" or "AWG". Omitted: as the file gives it.' })
  unit?: string | null;
}

@ObjectType({ description: 'A row to leave out. It is found by all that the rule gives.' })
@InputType('RowRuleInput', { description: 'A row to leave out. Give its number, its text or both.' })
export class RowRule {
  @Field(() => String, { nullable: true, description: 'Omitted: in every file.' })
  fileName?: string | null;

  @Field(() => String, { nullable: true, description: "The worksheet's name. Omitted: in every worksheet." })
  sheet?: string | null;

  @Field(() => Int, { nullable: true, description: 'From 1. A template cannot hold it.' })
  row?: number | null;

  @Field(() => String, { nullable: true, description: 'That of its first filled cell.' })
  text?: string | null;
}

@InputType({ description: "Corrections to how a file's columns and rows are taken." })
export class MappingInput {
  @Field(() => [ColumnRule], { nullable: true, description: 'Where two fit one column, the later holds.' })
  columns?: ColumnRule[] | null;

  @Field(() => [RowRule], { nullable: true, description: 'They are neither read nor reported.' })
  leftOutRows?: RowRule[] | null;
}

@ObjectType({ description: 'What a mapping can take a column for.' })
export class ImportMeaning {
  @Field(() => String, { description: 'For `ColumnRuleInput.meaning`.' })
  key!: string;

  @Field(() => String, { description: "In the user's language." })
  label!: string;

  @Field(() => Boolean, { description: 'Whether it says what is wound, and not something of the whole design.' })
  isWound!: boolean;

  @Field(() => [String], { description: 'The usual units for it, ours first. Empty for a count or a text.' })
  units!: string[];
}

@ObjectType({ description: 'A mapping that the team keeps under a name.' })
export class ImportTemplate {
  @Field(() => String, { description: 'Unique, whatever its case.' })
  name!: string;

  @Field(() => [ColumnRule], { description: 'Where two fit one column, the later holds.' })
  columns!: ColumnRule[];

  @Field(() => [RowRule], { description: 'Found by their text.' })
  leftOutRows!: RowRule[];

  @Field(() => DateTime, { description: 'When its rules were last saved.' })
  savedAt!: Date;
}
