import { Field, Float, ID, InputType, Int, ObjectType, registerEnumType } from 'type-graphql';
import { MAX_FILE_MB } from '../../files/limits';
import type * as reactor from '../../reactor/types';
import { CalculationSheet, RequirementsInput } from '../sheets';

export const DecimalMark = { POINT: '.', COMMA: ',' } as const;
registerEnumType(DecimalMark, {
  name: 'DecimalMark',
  description: 'What parts the decimals of a number in a file.',
  valuesConfig: { POINT: { description: '1,234.5' }, COMMA: { description: '1.234,5' } },
});

@InputType({ description: 'A file of layer tables, and where its designs go.' })
export class ImportDesignsInput {
  @Field(() => ID, {
    nullable: true,
    description:
      "Each design goes to this project's specification with the same requirements, which is made if need be.",
  })
  projectId?: string | null;

  @Field(() => ID, {
    nullable: true,
    description: "In place of `projectId`: all designs go here, and its requirements count before the file's.",
  })
  specificationId?: string | null;

  @Field(() => String, { description: 'It names a design that has no name of its own.' })
  fileName!: string;

  @Field(() => String, { description: `A CSV, TSV or XLSX file of at most ${MAX_FILE_MB} MB, in Base64.` })
  contentBase64!: string;

  @Field(() => RequirementsInput, {
    nullable: true,
    description: 'With `projectId`: what holds where the file says nothing. Needed for a file without a rating.',
  })
  requirements?: RequirementsInput | null;

  @Field(() => Boolean, { nullable: true, defaultValue: false, description: 'Report, but store nothing.' })
  dryRun?: boolean | null;

  @Field(() => String, { nullable: true, description: 'Of a text file, such as "big5". Omitted: it is detected.' })
  encoding?: string | null;

  @Field(() => DecimalMark, { nullable: true, description: 'Needed only if the numbers leave it in doubt.' })
  decimalMark?: '.' | ',' | null;
}

@ObjectType({ description: 'A fault or a doubt, placed as a spreadsheet program shows it.' })
export class FileProblem {
  @Field(() => String, { nullable: true, description: "The worksheet's name. Null in a text file." })
  sheet!: string | null;

  @Field(() => Int, { nullable: true, description: 'From 1. Null if it concerns no one row.' })
  row!: number | null;

  @Field(() => String, { nullable: true, description: 'Its letter, such as "G". Null if it concerns no one column.' })
  column!: string | null;

  @Field(() => String, { description: 'What was found, and how to mend it.' })
  message!: string;
}

@ObjectType({ description: 'A figure that the file states and that comes out otherwise here.' })
export class FigureDifference {
  @Field(() => String, { description: 'The name of the design.' })
  designName!: string;

  @Field(() => String, { nullable: true, description: "The worksheet's name. Null in a text file." })
  sheet!: string | null;

  @Field(() => Int, { nullable: true, description: 'From 1.' })
  row!: number | null;

  @Field(() => String, { nullable: true, description: 'Its letter.' })
  column!: string | null;

  @Field(() => String, { description: 'Its name and the unit of both values, such as "Current (A)".' })
  figure!: string;

  @Field(() => Float, { description: 'What the file says.' })
  inFile!: number;

  @Field(() => Float, { description: 'What the model gives. This is what is stored.' })
  computed!: number;
}

@ObjectType({ description: 'One design of a file, as it was read and computed.' })
export class ImportedDesign {
  @Field(() => String, { description: 'Its own name in the file, or else that of its worksheet or of the file.' })
  name!: string;

  @Field(() => String, { nullable: true, description: 'Its note in the file.' })
  note!: string | null;

  @Field(() => String, { nullable: true, description: "The worksheet's name. Null in a text file." })
  worksheet!: string | null;

  @Field(() => Int, { description: 'The row at which its layers begin.' })
  row!: number;

  @Field(() => Boolean, { description: 'Whether the library, or an earlier part of the file, had it already.' })
  isDuplicate!: boolean;

  @Field(() => CalculationSheet, { description: 'Computed from the winding in the file.' })
  sheet!: reactor.CalculationSheet;
}

@ObjectType({ description: 'What an import found and did.' })
export class ImportReport {
  @Field(() => Boolean, {
    description: 'Whether the library now holds every design of the file. False after a dry run or any error.',
  })
  stored!: boolean;

  @Field(() => Int, { description: 'The designs that were added or, unless `stored`, would be.' })
  newCount!: number;

  @Field(() => Int, { description: 'The designs that are not added, since they were there already.' })
  duplicateCount!: number;

  @Field(() => [ImportedDesign], {
    description: "The preview: every design that could be computed, in the file's order.",
  })
  designs!: ImportedDesign[];

  @Field(() => [FileProblem], { description: 'Any one of them keeps the whole file from being stored.' })
  errors!: FileProblem[];

  @Field(() => [FileProblem], { description: 'What was assumed or left out.' })
  warnings!: FileProblem[];
}
