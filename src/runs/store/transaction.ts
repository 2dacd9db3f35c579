import type { Database, Transaction } from '../../db/database';

/** Far longer than a live process leaves between two statements, and short enough for a run to go on in time. */
const MAX_IDLE_MS = 5000;

/** A transaction that PostgreSQL ends if this process falls silent, so that a paused one cannot keep its locks. */
export function briefTransaction<Result>(
  { prisma }: Database,
  work: (transaction: Transaction) => Promise<Result>,
): Promise<Result> {
  return prisma.$transaction(async (transaction) => {
    await transaction.$executeRawUnsafe(`SET LOCAL idle_in_transaction_session_timeout = ${MAX_IDLE_MS}`);
    return work(transaction);
  });
}
