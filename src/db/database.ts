import { PrismaPg } from '@prisma/adapter-pg';
import type { Pool } from 'pg';
import { PrismaClient, type Prisma } from './generated/client';
import { Notifications } from './notifications';
import { CONNECTION_WAIT_MS, createPool } from './pool';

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

/** Connects at the first query and migrates nothing. `afterClose` runs once the connections have ended. */
export function openDatabase(url: string, afterClose?: () => Promise<void>): Database {
  const pool = createPool(url);
  const notifications = new Notifications(url);
  const prisma = new PrismaClient({
    adapter: new PrismaPg(pool),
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
