import type { Actor } from '../../catalog/access';
import { checkText, MAX_NAME_LENGTH } from '../../catalog/text';
import type { Database, Transaction } from '../../db/database';
import type { Prisma, Run } from '../../db/generated/client';
import { badInput, UserError } from '../../errors';
import { phrase } from '../../i18n';
import { addJobs } from '../queue';
import { UNFINISHED } from '../status';
import { briefTransaction } from './transaction';

/** Queued and running together. */
export const MAX_UNFINISHED_RUNS_PER_USER = 1000;

/** The first key of the advisory lock under which one user's runs are admitted. Any number would do. */
const ADMISSION_LOCK = 0x52554e;

/** A request's first run takes the key itself, and each further one the key, this and its index. No key may hold it. */
const INDEX_SEPARATOR = '\n';

export type NewRun = Omit<Prisma.RunCreateManyInput, 'startedById' | 'idempotencyKey'>;

export interface Admission {
  idempotencyKey?: string | null;
  /** What a repeated request must ask for again, a run each. */
  subjects: Pick<Run, 'specificationId' | 'extendedFromId'>[];
  /** Checks the request and makes its runs. It is skipped for a repeated request. */
  prepare(): Promise<NewRun[]>;
  /** Stores what else belongs to the runs, before a worker can see them. */
  complete?(transaction: Transaction, runs: Run[]): Promise<void>;
}

/** Stores runs and their jobs, all or none. A key that the user has used before returns the runs it first started. */
export async function admitRuns(database: Database, actor: Actor, admission: Admission): Promise<Run[]> {
  const keys = keysOf(admission);
  const earlier = await repeatedRuns(database.prisma, actor, keys, admission);
  if (earlier) return earlier;
  const prepared = await admission.prepare();

  return briefTransaction(database, async (transaction) => {
    await lockAdmission(transaction, actor);
    const simultaneous = await repeatedRuns(transaction, actor, keys, admission);
    if (simultaneous) return simultaneous;
    await checkRoom(transaction, actor, prepared.length);
    const runs = await transaction.run.createManyAndReturn({
      data: prepared.map((run, index) => ({ ...run, startedById: actor.id, idempotencyKey: keys?.[index] })),
    });
    await admission.complete?.(transaction, runs);
    await addJobs(transaction, runs.length);
    return runs;
  });
}

/** Stores one run and its job, in a transaction that stores its specification too. */
export async function queueRun(transaction: Transaction, actor: Actor, run: NewRun): Promise<Run> {
  await lockAdmission(transaction, actor);
  await checkRoom(transaction, actor, 1);
  const queued = await transaction.run.create({ data: { ...run, startedById: actor.id } });
  await addJobs(transaction, 1);
  return queued;
}

async function lockAdmission(transaction: Transaction, actor: Actor): Promise<void> {
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock(${ADMISSION_LOCK}::int, hashtext(${actor.id}))`;
}

/** One key more than there are runs: finding it shows that the first request was longer. */
function keysOf({ idempotencyKey: key, subjects }: Admission): string[] | undefined {
  if (key == null) return undefined;
  checkText('idempotencyKey', key, MAX_NAME_LENGTH);
  if (!/^\P{Control}+$/u.test(key)) {
    throw badInput('idempotencyKey', 'is empty or holds a control character. Use a random UUID, or leave it out.');
  }
  return [key, ...subjects.map((_, index) => `${key}${INDEX_SEPARATOR}${index + 1}`)];
}

async function repeatedRuns(
  db: Transaction,
  actor: Actor,
  keys: string[] | undefined,
  { subjects }: Admission,
): Promise<Run[] | undefined> {
  if (!keys) return undefined;
  const found = await db.run.findMany({ where: { startedById: actor.id, idempotencyKey: { in: keys } } });
  if (found.length === 0) return undefined;
  const byKey = new Map(found.map((run) => [run.idempotencyKey, run]));
  const runs = keys.flatMap((key) => byKey.get(key) ?? []);
  const same = ({ specificationId, extendedFromId }: Run, index: number): boolean =>
    specificationId === subjects[index].specificationId && extendedFromId === subjects[index].extendedFromId;
  if (runs.length === subjects.length && runs.every(same)) return runs;
  throw new UserError(
    'CONFLICT',
    'idempotencyKey was already used for another specification or run. Give each request a key of its own.',
    'idempotencyKey',
  );
}

async function checkRoom(db: Transaction, actor: Actor, wanted: number): Promise<void> {
  const unfinished = await db.run.count({ where: { startedById: actor.id, status: { in: UNFINISHED } } });
  if (unfinished + wanted <= MAX_UNFINISHED_RUNS_PER_USER) return;
  throw new UserError(
    'LIMIT_EXCEEDED',
    phrase(
      'You have {{unfinished}} runs queued or running and asked for {{wanted}} more, but a user may have {{max}}. ' +
        'Wait for some to end, or cancel them.',
      { unfinished, wanted, max: MAX_UNFINISHED_RUNS_PER_USER },
    ),
  );
}
