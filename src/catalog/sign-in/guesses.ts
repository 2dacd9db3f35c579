// Counts wrong passwords in the database, so that neither a second server nor a restart allows more.
import type { Transaction } from '../../db/database';
import { UserError } from '../../errors';
import { phrase } from '../../i18n';
import { foldCase } from '../text';
import { hashToken } from '../tokens';

export const GUESS_WINDOW_MINUTES = 15;
/** A whole office may share one address. */
export const MAX_GUESSES = { name: 10, address: 100 };

function keyOf(kind: keyof typeof MAX_GUESSES, value: string): string {
  return hashToken(`${kind} ${foldCase(value.trim())}`);
}

async function count(db: Transaction, key: string, max: number): Promise<void> {
  const now = Date.now();
  const [{ guesses, endsAt }] = await db.$queryRaw<{ guesses: number; endsAt: Date }[]>`
    INSERT INTO guess_counts (key, guesses, ends_at) VALUES (${key}, 1, ${new Date(now + GUESS_WINDOW_MINUTES * 60_000)})
    ON CONFLICT (key) DO UPDATE SET guesses = guess_counts.guesses + 1
    RETURNING guesses, ends_at AS "endsAt"`;
  if (guesses <= max) return;
  const minutes = Math.max(1, Math.ceil((endsAt.getTime() - now) / 60_000));
  throw new UserError('LIMIT_EXCEEDED', phrase('Too many wrong passwords. Try again in {{minutes}} min.', { minutes }));
}

/**
 * Runs `isRight` unless this name or this address has had too many wrong passwords. A name counts whether or not a
 * user has it. The guess is counted first and taken back if right, so that guesses sent together are limited too.
 */
export async function guess(
  db: Transaction,
  by: { name: string; address: string },
  isRight: () => Promise<boolean>,
): Promise<boolean> {
  await db.guessCount.deleteMany({ where: { endsAt: { lte: new Date() } } });
  const keys = [keyOf('address', by.address), keyOf('name', by.name)];
  await count(db, keys[0], MAX_GUESSES.address);
  await count(db, keys[1], MAX_GUESSES.name);
  if (!(await isRight())) return false;
  for (const key of keys) {
    await db.guessCount.updateMany({ where: { key }, data: { guesses: { decrement: 1 } } });
    // A row that stayed would show a stranger, by the end of its window, that somebody has signed in.
    await db.guessCount.deleteMany({ where: { key, guesses: { lte: 0 } } });
  }
  return true;
}

export async function forgetGuesses(db: Transaction, name: string): Promise<void> {
  await db.guessCount.deleteMany({ where: { key: keyOf('name', name) } });
}
