import { Field, Float, Int, ObjectType } from 'type-graphql';
import type * as reactor from '../../reactor/types';
import { CalculationSheet } from '../sheets';

@ObjectType({ description: 'A fault or a doubt, placed as a spreadsheet program shows it.' })
export class FileProblem {
  @Field(() => String, { nullable: true, description: "The worksheet's name. Null in a text file." })
  sheet!: string | null;

  @Field(() => Int, { nullable: true, description: 'From 1. Null if it concerns no one row.' })
  row!: number | null;

  @Field(() => String, { nullable: true, description: 'Its letter, such as "G". Null if it concerns no one column.' })
  column!: string | null;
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
  @Field(() => String, { description: 'As it was given.' })
  fileName!: string;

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

  @Field(() => Boolean, { description: 'Whether some errors are doubts, which `acceptDoubts` would let pass.' })
  hasDoubts!: boolean;
}

@ObjectType({ description: 'What became of several files.' })
export class ImportSummary {
  @Field(() => Int, { description: 'All of them.' })
  fileCount!: number;

  @Field(() => Int, { description: 'Those with errors, of which nothing is stored.' })
  refusedCount!: number;

  @Field(() => Int, { description: 'Of the others, those with warnings.' })
  warnedCount!: number;

  @Field(() => Int, { description: 'The designs that were added or, in a dry run, would be.' })
  newCount!: number;

  @Field(() => Int, { description: 'The designs that the library or an earlier file had already.' })
  duplicateCount!: number;
}

@ObjectType({ description: 'What an import of several files found and did.' })
export class ImportFilesReport {
  @Field(() => ImportSummary, { description: 'Over all files.' })
  summary!: ImportSummary;

  @Field(() => [ImportReport], { description: 'In the order in which they were given.' })
  files!: ImportReport[];
}
