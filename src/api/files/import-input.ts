import { Field, ID, InputType, registerEnumType } from 'type-graphql';
import { MAX_FILE_MB, MAX_FILES_AT_ONCE } from '../../files/limits';
import type * as reactor from '../../reactor/types';
import { RequirementsInput } from '../sheets';
import { MappingInput } from './mapping';

const NAME = 'It names a design that has no name of its own.';
const CONTENT = `A CSV, TSV, XLSX, XLS or ODS file of at most ${MAX_FILE_MB} MB, in Base64.`;

export const DecimalMark = { POINT: '.', COMMA: ',' } as const;
registerEnumType(DecimalMark, {
  name: 'DecimalMark',
  description: 'What parts the decimals of a number in a file.',
  valuesConfig: { POINT: { description: '1,234.5' }, COMMA: { description: '1.234,5' } },
});

@InputType()
export abstract class ImportOptionsInput {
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

  @Field(() => RequirementsInput, {
    nullable: true,
    description: 'With `projectId`: what holds where the file says nothing. Needed for a file without a rating.',
  })
  requirements?: reactor.RequirementsInput | null;

  @Field(() => Boolean, { nullable: true, defaultValue: false, description: 'Report, but store nothing.' })
  dryRun?: boolean | null;

  @Field(() => String, { nullable: true, description: 'Of a text file, such as "big5". Omitted: it is detected.' })
  encoding?: string | null;

  @Field(() => DecimalMark, { nullable: true, description: 'Needed only if the numbers leave it in doubt.' })
  decimalMark?: '.' | ',' | null;

  @Field(() => String, { nullable: true, description: 'The name of one of `importTemplates`.' })
  template?: string | null;

  @Field(() => MappingInput, { nullable: true, description: 'It counts before the template.' })
  mapping?: MappingInput | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'The reading has been checked: take it though the file speaks against it. Doubts become warnings.',
  })
  acceptDoubts?: boolean | null;
}

@InputType({ description: 'A file of layer tables, and where its designs go.' })
export class ImportDesignsInput extends ImportOptionsInput {
  @Field(() => String, { description: NAME })
  fileName!: string;

  @Field(() => String, { description: CONTENT })
  contentBase64!: string;
}

@InputType({ description: 'One of several files.' })
export class ImportFileInput {
  @Field(() => String, { description: NAME })
  fileName!: string;

  @Field(() => String, { description: CONTENT })
  contentBase64!: string;
}

@InputType({ description: 'Files of layer tables, and where their designs go.' })
export class ImportFilesInput extends ImportOptionsInput {
  @Field(() => [ImportFileInput], { description: `At most ${MAX_FILES_AT_ONCE}, of ${MAX_FILE_MB} MB together.` })
  files!: ImportFileInput[];
}
