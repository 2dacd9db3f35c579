import type { Database } from '../../db/database';
import { UserError } from '../../errors';
import { checkFileSize } from '../../files/limits';
import { named, problemAt, type Problem } from '../../files/problems';
import type { FileRecord, readTestRecords, RecordOptions } from '../../files/test-records';
import { MEANINGS, type Path } from '../../files/test-records/columns';
import { offload } from '../../offload/pool';
import type { TestResult } from '../../reactor/testing/evaluation';
import type { Actor } from '../access';
import { draftRecord, repeats, standingRecords, storeRecords, testedDesign, type Draft } from './test-records';

const read = offload<typeof readTestRecords>('files/test-records/index', 'readTestRecords');

export interface RecordImport extends RecordOptions {
  designId: string;
  content: Uint8Array;
  dryRun?: boolean | null;
}

export interface ImportedTest extends Pick<Draft, 'serialNumber' | 'builtOn' | 'testedOn'> {
  results: TestResult[];
  duplicate: boolean;
}

export interface RecordImportReport {
  stored: boolean;
  records: ImportedTest[];
  errors: Problem[];
  warnings: Problem[];
}

/** A refusal begins with its field's path. In a file, the field has a label and a column. */
function placed({ place, columns }: FileRecord, { field = '', phrase: refusal }: UserError): Problem {
  const label = Object.hasOwn(MEANINGS, field) ? named(MEANINGS[field as Path]) : field;
  return problemAt({ ...place, column: columns[field] }, { ...refusal, values: { ...refusal.values, field: label } });
}

/** Stores all of a file's records or none, and none twice. */
export async function importTestRecords(
  database: Database,
  actor: Actor,
  request: RecordImport,
): Promise<RecordImportReport> {
  const design = await testedDesign(database.prisma, actor, request.designId);
  checkFileSize(request.content.length);
  const {
    records: found,
    errors,
    warnings,
  } = await read(request.content, { encoding: request.encoding, decimalMark: request.decimalMark });
  const drafts: Draft[] = [];
  // One after the other, so that a long file leaves the other threads to other users.
  for (const record of found) {
    const [builtOn, testedOn] = [record.test.builtOn, record.test.testedOn].map((day) => (day ? new Date(day) : null));
    try {
      drafts.push(await draftRecord(design, { ...record.test, builtOn, testedOn }));
    } catch (error) {
      if (!(error instanceof UserError) || !error.field) throw error;
      errors.push(placed(record, error));
    }
  }

  const standing = await standingRecords(database.prisma, design.id, drafts);
  const records = drafts.map((draft, index) => ({
    ...draft,
    results: draft.evaluation.results,
    duplicate: [...standing, ...drafts.slice(0, index)].some((other) => repeats(draft, other)),
  }));
  const stored = errors.length === 0 && !request.dryRun;
  if (stored) await storeRecords(database, actor, design, drafts);
  return { stored, records, errors, warnings };
}
