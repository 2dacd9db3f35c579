import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { badInput, limitExceeded, UserError } from '../../errors';
import { foldCase } from '../text';

export const PASSWORD_LENGTH = { min: 12, max: 200 };

/** 32 MB and about a fifth of a second. Each hash names its own cost, so this can be raised. */
const COST = { N: 2 ** 15, r: 8, p: 3 };
const SALT_BYTES = 16;
const KEY_BYTES = 32;
const MAX_WAITING = 50;

let waiting = 0;
let queue: Promise<unknown> = Promise.resolve();

/** One at a time: a flood of sign-ins must not take the threads that also read files and look up hosts. */
async function derive(password: string, salt: Buffer, cost: typeof COST): Promise<Buffer> {
  if (waiting >= MAX_WAITING) {
    throw new UserError('LIMIT_EXCEEDED', 'Too many sign-ins are waiting. Try again in a few seconds.');
  }
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  const work = (): Promise<Buffer> =>
    new Promise((resolve, reject) => {
      // A Chinese keyboard types full-width letters, and systems compose accents in different ways.
      const normal = password.normalize('NFKC');
      scrypt(normal, salt, KEY_BYTES, options, (error, key) => (error ? reject(error) : resolve(key)));
    });
  waiting++;
  const derived = queue.then(work, work).finally(() => waiting--);
  queue = derived;
  return derived;
}

/** What is cut is too long for a password still, but quick to count and to normalize. */
function cutShort(password: string): string {
  return password.slice(0, 2 * PASSWORD_LENGTH.max + 1);
}

function encode(salt: Buffer, key: Buffer): string {
  return ['scrypt', COST.N, COST.r, COST.p, salt.toString('base64'), key.toString('base64')].join('$');
}

/** Checks a password that a user has chosen, and gives what is stored of it. */
export async function hashPassword(field: string, password: string, userName: string): Promise<string> {
  const { min, max } = PASSWORD_LENGTH;
  const characters = [...cutShort(password)];
  if (characters.length > max) throw limitExceeded(field, 'is too long. Give {{max}} characters or fewer.', { max });
  if (characters.length < min) throw badInput(field, 'is too short. Give {{min}} characters or more.', { min });
  if (new Set(characters).size < 5 || foldCase(password) === foldCase(userName)) {
    throw badInput(field, 'is too easy to guess. A few unrelated words make a good one.');
  }
  const salt = randomBytes(SALT_BYTES);
  return encode(salt, await derive(password, salt, COST));
}

/** With no hash it does the same work, so that the time taken does not show whether there is one. */
export async function matchesPassword(password: string, hash: string | null | undefined): Promise<boolean> {
  const [, N, r, p, salt, key] = (hash ?? encode(randomBytes(SALT_BYTES), randomBytes(KEY_BYTES))).split('$');
  const derived = await derive(cutShort(password), Buffer.from(salt, 'base64'), {
    N: Number(N),
    r: Number(r),
    p: Number(p),
  });
  return timingSafeEqual(derived, Buffer.from(key, 'base64'));
}
