import type { Database, Transaction } from '../db/database';
import type { Prisma, User } from '../db/generated/client';
import { UserError } from '../errors';
import { requireAdmin, visibleUsers, type Actor } from './access';
import { pageNewestFirst, type Page, type PageRequest } from './paging';
import { cleanName, foldCase } from './text';
import { issueToken } from './tokens';

export async function insertUser(db: Transaction, givenName: string, isAdmin: boolean): Promise<User> {
  const name = cleanName('name', givenName);
  const data = [{ name, nameKey: foldCase(name), isAdmin }];
  const [user] = await db.user.createManyAndReturn({ data, skipDuplicates: true });
  if (!user) throw new UserError('CONFLICT', `name "${name}" is taken by another user. Choose another.`, 'name');
  return user;
}

export async function createUser(
  { prisma }: Database,
  actor: Actor,
  name: string,
  isAdmin: boolean,
): Promise<{ user: User; token: string }> {
  requireAdmin(actor, 'create users');
  return prisma.$transaction(async (transaction) => {
    const user = await insertUser(transaction, name, isAdmin);
    const { token } = await issueToken(transaction, user.id, 'First token');
    return { user, token };
  });
}

export async function findUserNamed({ prisma }: Database, name: string): Promise<User | null> {
  return prisma.user.findUnique({ where: { nameKey: foldCase(cleanName('name', name)) } });
}

export function listUsers({ prisma }: Database, actor: Actor, request: PageRequest): Promise<Page<User>> {
  return pageNewestFirst<Prisma.UserWhereInput, User>('users', prisma.user, visibleUsers(actor), request);
}
