import type { Database } from '../db/database';
import { Prisma, type User } from '../db/generated/client';
import { UserError } from '../errors';
import { msg } from '../i18n';
import { announceAccessChange, requireAdmin, type Actor } from './access';
import { ADMINISTRATORS, lockAdministrators } from './administrator';
import { audit } from './audit';
import { endSessions } from './sign-in/sessions';
import { lockUser, nameColumns, nameTaken } from './users';

export interface UserChanges {
  name?: string | null;
  isAdmin?: boolean | null;
  disabled?: boolean | null;
}

const UNIQUE_VIOLATION = 'P2002';

function audited({ name, isAdmin, disabledAt }: User): object {
  return { name, isAdmin, disabled: disabledAt !== null };
}

export async function updateUser({ prisma }: Database, actor: Actor, id: string, changes: UserChanges): Promise<User> {
  requireAdmin(actor, msg('change users'));
  const { name, isAdmin, disabled } = changes;
  const names = name == null ? undefined : nameColumns(name);
  const updating = prisma.$transaction(async (transaction) => {
    // Two administrators who disable each other at the same moment must not both succeed.
    await lockAdministrators(transaction);
    const stored = await lockUser(transaction, 'id', id);
    const disabledAt = disabled == null ? undefined : disabled ? (stored.disabledAt ?? new Date()) : null;
    const data = { ...names, isAdmin: isAdmin ?? undefined, disabledAt };
    const user = await transaction.user.update({ where: { id: stored.id }, data });
    if ((await transaction.user.count({ where: ADMINISTRATORS })) === 0) {
      throw new UserError('CONFLICT', 'One administrator must remain. Make another user an administrator first.');
    }
    await (disabled ? endSessions : announceAccessChange)(transaction, user.id);
    await audit(transaction, actor, {
      action: 'USER_CHANGED',
      subject: user,
      before: audited(stored),
      after: audited(user),
    });
    return user;
  });
  return updating.catch((error: unknown) => {
    const isTaken = error instanceof Prisma.PrismaClientKnownRequestError && error.code === UNIQUE_VIOLATION;
    throw isTaken && names ? nameTaken(names.name) : error;
  });
}
