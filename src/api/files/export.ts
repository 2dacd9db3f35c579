import { Field, ObjectType, registerEnumType } from 'type-graphql';

/** What reading or writing one file costs, so that a request can hold only a few. */
export const FILE_COST = 100_000;

export const FileFormat = { XLSX: 'XLSX', CSV: 'CSV' } as const;
registerEnumType(FileFormat, {
  name: 'FileFormat',
  description: 'The kind of file to write.',
  valuesConfig: {
    XLSX: { description: 'An Excel workbook.' },
    CSV: { description: 'UTF-8 with a byte-order mark, commas and decimal points.' },
  },
});

@ObjectType({ description: 'A file to save.' })
export class ExportedFile {
  @Field(() => String, { description: 'A name with its ending. It holds no path and is legal on every system.' })
  fileName!: string;

  @Field(() => String, { description: 'Its MIME type.' })
  mediaType!: string;

  @Field(() => String, { description: 'Its bytes, in Base64.' })
  contentBase64!: string;
}
