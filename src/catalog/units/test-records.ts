// The units that were built from a design, and how they tested.
import { isDeepStrictEqual } from 'node:util';
import type { Database, Transaction } from '../../db/database';
import type { Prisma, TestRecord as Row } from '../../db/generated/client';
import { badInput } from '../../errors';
import { msg } from '../../i18n';
import { offload } from '../../offload/pool';
import type { evaluateTest, Evaluation } from '../../reactor/testing/evaluation';
import { checkMeasurements, type Measurements } from '../../reactor/testing/measurements';
import type { CalculationSheet } from '../../reactor/types';
import { designAccess, notFound, specificationAccess, visibleProjects, type Actor } from '../access';
import { requireOpen } from '../archiving';
import { loadSheets } from '../designs/sheets';
import { checkId, cleanName, cleanNote } from '../text';

const evaluate = offload<typeof evaluateTest>('reactor/testing/evaluation', 'evaluateTest');

/** Covers every time zone. */
const DAY_MS = 86_400_000;
const EARLIEST_YEAR = 1900;

export interface UnitTest extends Measurements {
  serialNumber: string;
  builtOn?: Date | null;
  testedOn?: Date | null;
  note?: string | null;
}

export type TestRecord = Omit<Row, 'measurements' | 'evaluation'> & Required<Measurements> & Evaluation;

/** Checked and evaluated, but not stored. */
export type Draft = Pick<Row, 'serialNumber' | 'builtOn' | 'testedOn' | 'note'> & {
  measurements: Required<Measurements>;
  evaluation: Evaluation;
};

export interface TestedDesign {
  id: string;
  specificationId: string;
  sheet: CalculationSheet;
}

export function recordOf({ measurements, evaluation, ...row }: Row): TestRecord {
  return { ...row, ...(measurements as Required<Measurements>), ...(evaluation as unknown as Evaluation) };
}

function checkDay(field: string, day: Date | null | undefined): Date | null {
  if (day == null) return null;
  if (day.getUTCFullYear() >= EARLIEST_YEAR && day.getTime() <= Date.now() + DAY_MS) return day;
  const values = { day: day.toISOString().slice(0, 10), year: EARLIEST_YEAR };
  throw badInput(field, 'is {{day}}. Give a day from {{year}} up to today.', values);
}

/** The design, if the actor may add records to it. */
export async function testedDesign(db: Transaction, actor: Actor, designId: string): Promise<TestedDesign> {
  const { id, specification } = await designAccess.require(db, actor, designId, 'EDITOR', 'designId');
  requireOpen(specification);
  const sheet = (await loadSheets({ prisma: db }, [id])).get(id) as CalculationSheet;
  return { id, specificationId: specification.id, sheet };
}

export async function draftRecord({ sheet }: TestedDesign, test: UnitTest): Promise<Draft> {
  const [builtOn, testedOn] = [checkDay('builtOn', test.builtOn), checkDay('testedOn', test.testedOn)];
  if (builtOn && testedOn && testedOn < builtOn) {
    throw badInput('testedOn', 'comes before the unit was built. Correct one of the two days.');
  }
  const labels = { serialNumber: cleanName('serialNumber', test.serialNumber), note: cleanNote('note', test.note) };
  const measurements = checkMeasurements(test);
  return { ...labels, builtOn, testedOn, measurements, evaluation: await evaluate(sheet, measurements) };
}

/** Whether the two say the same of the same unit. */
export function repeats(draft: Draft, other: Draft | Row): boolean {
  return (
    draft.serialNumber === other.serialNumber &&
    draft.note === other.note &&
    (['builtOn', 'testedOn'] as const).every((day) => draft[day]?.getTime() === other[day]?.getTime()) &&
    // As JSON, which is how it is stored, and which has no −0.
    isDeepStrictEqual(
      ...([draft, other].map((each) => JSON.parse(JSON.stringify(each.measurements))) as [unknown, unknown]),
    )
  );
}

/** Those that one of the drafts may repeat. */
export function standingRecords(db: Transaction, designId: string, drafts: Draft[]): Promise<Row[]> {
  const serialNumber = { in: drafts.map((draft) => draft.serialNumber) };
  return db.testRecord.findMany({ where: { designId, serialNumber, withdrawnAt: null } });
}

/** Stores all or none. A draft that repeats a standing record gives that record, so sending twice does no harm. */
export function storeRecords(
  { prisma }: Database,
  actor: Actor,
  { id: designId, specificationId }: TestedDesign,
  drafts: Draft[],
): Promise<TestRecord[]> {
  return prisma.$transaction(async (db) => {
    await db.$executeRaw`SELECT FROM designs WHERE id = ${designId}::uuid FOR NO KEY UPDATE`;
    // Access may have ended while the readings were evaluated.
    requireOpen((await designAccess.require(db, actor, designId, 'EDITOR', 'designId')).specification);
    const standing = await standingRecords(db, designId, drafts);
    const fresh = drafts.filter(
      (draft, index) => ![...standing, ...drafts.slice(0, index)].some((other) => repeats(draft, other)),
    );
    const data = fresh.map((draft) => ({ ...draft, designId, specificationId, recordedById: actor.id }));
    const created = await db.testRecord.createManyAndReturn({
      data: data as unknown as Prisma.TestRecordCreateManyInput[],
    });
    const rows = [...standing, ...created];
    return drafts.map((draft) => recordOf(rows.find((row) => repeats(draft, row)) as Row));
  });
}

/** A reading that is questioned is stored too. */
export async function recordTest(
  database: Database,
  actor: Actor,
  test: UnitTest & { designId: string },
): Promise<TestRecord> {
  const design = await testedDesign(database.prisma, actor, test.designId);
  return (await storeRecords(database, actor, design, [await draftRecord(design, test)]))[0];
}

/** The record stays in the history. Withdrawing it again changes nothing. */
export async function withdrawTestRecord(
  { prisma }: Database,
  actor: Actor,
  givenId: string,
  reason?: string | null,
): Promise<TestRecord> {
  const id = checkId('id', givenId);
  const withdrawalReason = cleanNote('reason', reason);
  const row = await prisma.testRecord.findFirst({
    where: { id, design: { specification: { project: visibleProjects(actor) } } },
  });
  if (!row) throw notFound('id', msg('test record'));
  requireOpen(await specificationAccess.require(prisma, actor, row.specificationId, 'EDITOR'));
  await prisma.testRecord.updateMany({
    where: { id, withdrawnAt: null },
    data: { withdrawnAt: new Date(), withdrawnById: actor.id, withdrawalReason },
  });
  return recordOf(await prisma.testRecord.findUniqueOrThrow({ where: { id } }));
}

/** Withdrawn ones too, the latest first. It checks no access. */
export async function testRecordsOf({ prisma }: Database, designIds: string[]): Promise<TestRecord[]> {
  const rows = await prisma.testRecord.findMany({ where: { designId: { in: designIds } } });
  return rows.sort((a, b) => (a.id < b.id ? 1 : -1)).map(recordOf);
}

export interface Production {
  unitCount: number;
  firstBuiltOn: Date | null;
}

/** Only for the designs that have a standing record. It checks no access. */
export async function productionOf({ prisma }: Database, designIds: string[]): Promise<Map<string, Production>> {
  const rows = await prisma.$queryRaw<(Production & { id: string })[]>`
    SELECT design_id AS id, count(DISTINCT serial_number)::int AS "unitCount", min(built_on) AS "firstBuiltOn"
    FROM test_records WHERE design_id = ANY(${designIds}::uuid[]) AND withdrawn_at IS NULL GROUP BY design_id`;
  return new Map(rows.map((row) => [row.id, row]));
}
