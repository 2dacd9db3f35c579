import { PrismaPg } from '@prisma/adapter-pg';
import type { Pool } from 'pg';
import { CONNECTION_WAIT_MS } from './client-config';
import { PrismaClient, type Prisma } from './generated/client';
import { Notifications } from './notifications';
import { createPool } from './pool';

/** Prisma's own 5 s would abort a large import, or any transaction on a busy machine. */
const TRANSACTION_TIMEOUT_MS = 300_000;

export interface Database {
  prisma: PrismaClient;
  /** The connections under `prisma`, for plain SQL and for graphile-worker. */
  pool: Pool;
  /** Holds the password: never log or show it. */
  url: string;
  notifications: Pick<Notifications, 'subscribe'>;
  /** Waits for the queries under way. A second call does nothing more. */
  close(): Promise<void>;
}

/** What `prisma.$transaction` hands to its callback. `prisma` itself also fits. */
export type Transaction = Prisma.TransactionClient;

/**
 * The adapter knows a pool by `instanceof` against its own copy of pg, and takes any other for settings. Beside an
 * older pg, npm gives it and us a copy each, so the pool is put where the adapter would have put it.
 */
function adapterFor(pool: Pool): PrismaPg {
  const adapter = new PrismaPg(pool.options);
  adapter['externalPool'] = pool;
  return adapter;
}

/** Connects at the first query and migrates nothing. `afterClose` runs once the connections have ended. */
export function openDatabase(url: string, afterClose?: () => Promise<void>): Database {
  const pool = createPool(url);
  const notifications = new Notifications(url);
  const prisma = new PrismaClient({
    adapter: adapterFor(pool),
    errorFormat: 'minimal',
    transactionOptions: { maxWait: CONNECTION_WAIT_MS, timeout: TRANSACTION_TIMEOUT_MS },
  });

  let closing: Promise<void> | undefined;
  const close = async (): Promise<void> => {
    try {
      await notifications.close();
      await prisma.$disconnect();
      await pool.end();
    } finally {
      await afterClose?.();
    }
  };
  return { prisma, pool, url, notifications, close: () => (closing ??= close()) };
}
