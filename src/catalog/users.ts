import type { Database, Transaction } from '../db/database';
import type { Prisma, User } from '../db/generated/client';
import { UserError } from '../errors';
import { msg, phrase } from '../i18n';
import { notFound, requireAdmin, visibleUsers, type Actor } from './access';
import { audit } from './audit';
import { pageNewestFirst, type Page, type PageRequest } from './paging';
import { checkId, checkText, cleanName, foldCase, MAX_NAME_LENGTH } from './text';
import { issueToken } from './tokens';

export function nameColumns(givenName: string): Pick<User, 'name' | 'nameKey'> {
  const name = cleanName('name', givenName);
  return { name, nameKey: foldCase(name) };
}

export function nameTaken(name: string): UserError {
  return new UserError(
    'CONFLICT',
    phrase('name "{{name}}" is taken by another user. Choose another.', { name }),
    'name',
  );
}

export async function insertUser(db: Transaction, givenName: string, isAdmin: boolean): Promise<User> {
  const names = nameColumns(givenName);
  const [user] = await db.user.createManyAndReturn({ data: [{ ...names, isAdmin }], skipDuplicates: true });
  if (!user) throw nameTaken(names.name);
  return user;
}

/** Whatever changes how a user signs in takes this lock first. */
export async function lockUser(db: Transaction, field: string, givenId: string): Promise<User> {
  const id = checkId(field, givenId);
  await db.$executeRaw`SELECT FROM users WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  const user = await db.user.findUnique({ where: { id } });
  if (!user) throw notFound(field, msg('user'));
  return user;
}

export function requireEnabled(user: User): User {
  if (!user.disabledAt) return user;
  throw new UserError('CONFLICT', phrase('The user "{{name}}" is disabled. Enable them first.', { name: user.name }));
}

export async function createUser(
  { prisma }: Database,
  actor: Actor,
  name: string,
  isAdmin: boolean,
): Promise<{ user: User; token: string }> {
  requireAdmin(actor, msg('create users'));
  return prisma.$transaction(async (transaction) => {
    const user = await insertUser(transaction, name, isAdmin);
    await audit(transaction, actor, { action: 'USER_CREATED', subject: user, after: { isAdmin } });
    const { token } = await issueToken(transaction, user.id, 'First token');
    return { user, token };
  });
}

export async function findUserNamed({ prisma }: Database, name: string): Promise<User | null> {
  return prisma.user.findUnique({ where: { nameKey: nameColumns(name).nameKey } });
}

export function listUsers({ prisma }: Database, actor: Actor, request: PageRequest): Promise<Page<User>> {
  return pageNewestFirst<Prisma.UserWhereInput, User>('users', prisma.user, visibleUsers(actor), request);
}

/** Everyone who can be made a member. Any user may own a project, so any user may ask. */
export function listColleagues({ prisma }: Database, search: string, request: PageRequest): Promise<Page<User>> {
  // Prisma passes LIKE's wildcards on.
  const contains = foldCase(checkText('search', search.trim(), MAX_NAME_LENGTH)).replace(/[\\%_]/g, '\\$&');
  const where = { disabledAt: null, nameKey: { contains } };
  return pageNewestFirst<Prisma.UserWhereInput, User>('colleagues', prisma.user, where, request);
}
