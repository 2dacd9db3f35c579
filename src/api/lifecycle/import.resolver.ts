import { Arg, Ctx, ID, Mutation, Resolver } from 'type-graphql';
import * as units from '../../catalog/units/import';
import { MAX_FILE_RECORDS } from '../../files/test-records';
import type { Context } from '../context';
import { listCost, workCost } from '../cost';
import { FileProblem } from '../files/import';
import { DecimalMark } from '../files/import-input';
import { decodeBase64 } from '../files/import.resolver';
import { Day } from '../scalars';
import { inputType, NULLABLE, objectType } from '../sheets/declare';
import { TestResult } from './test-record';

/** One file a request. */
const IMPORT_COST = 600_000;

type Input = Omit<units.RecordImport, 'content'> & { contentBase64: string };

const ImportTestRecordsInput = inputType<Input>('ImportTestRecordsInput', 'A table with a row for each coil.', {
  designId: [ID, 'The design that they were wound to.'],
  contentBase64: [String, `A CSV, TSV, XLSX, XLS or ODS file of at most ${MAX_FILE_RECORDS} rows.`],
  encoding: [String, 'Of a text file. Needed only if it is misjudged.', NULLABLE],
  decimalMark: [DecimalMark, 'Needed only if the numbers leave it in doubt.', NULLABLE],
  dryRun: [Boolean, 'True only reports.', NULLABLE],
});

const ImportedTest = objectType<units.ImportedTest>('ImportedTest', 'A row of the file that could be read.', {
  serialNumber: [String, 'Of the coil.'],
  builtOn: [Day, 'When it was built.', NULLABLE],
  testedOn: [Day, 'When it was tested.', NULLABLE],
  results: [[TestResult], 'One for each reading.'],
  duplicate: [Boolean, 'Whether it repeats a standing record or an earlier row, and so adds nothing.'],
});

const TestImportReport = objectType<units.RecordImportReport>(
  'TestImportReport',
  'What a file of test records holds.',
  {
    stored: [Boolean, 'Whether the design has every record of the file.'],
    records: [[ImportedTest], 'In the order of the file.', { complexity: listCost(MAX_FILE_RECORDS) }],
    errors: [[FileProblem], 'Any one of them keeps the whole file from being stored.'],
    warnings: [[FileProblem], 'What was assumed or left out.'],
  },
);

@Resolver()
export class TestImportResolver {
  @Mutation(() => TestImportReport, {
    complexity: workCost(IMPORT_COST),
    description: 'Stores all the test records of a file or none, and none twice. Editors and owners only.',
  })
  importTestRecords(
    @Ctx() { database, actor }: Context,
    @Arg('input', () => ImportTestRecordsInput, { description: 'The file.' }) { contentBase64, ...input }: Input,
  ): Promise<units.RecordImportReport> {
    return units.importTestRecords(database, actor, { ...input, content: decodeBase64(contentBase64) });
  }
}
