// Mappings that a team keeps under a name, for all files of one make.
import type { Database, Transaction } from '../../db/database';
import type { ImportTemplate, Prisma } from '../../db/generated/client';
import { badInput, limitExceeded, UserError } from '../../errors';
import { joinMappings, type Mapping } from '../../files/mapping';
import { phrase } from '../../i18n';
import { mayChangeTemplate, type Actor } from '../access';
import { cleanName, foldCase } from '../text';

export const MAX_TEMPLATES = 200;

export type Template = Omit<ImportTemplate, 'mapping'> & Required<Mapping>;

function templateOf({ mapping, ...row }: ImportTemplate): Template {
  return { ...row, ...(mapping as Required<Mapping>) };
}

export async function listTemplates(db: Transaction): Promise<Template[]> {
  return (await db.importTemplate.findMany({ where: { archivedAt: null }, orderBy: { nameKey: 'asc' } })).map(
    templateOf,
  );
}

async function requireTemplate(db: Transaction, field: string, given: string): Promise<ImportTemplate> {
  const name = cleanName(field, given);
  const template = await db.importTemplate.findFirst({ where: { nameKey: foldCase(name), archivedAt: null } });
  if (template) return template;
  throw new UserError('NOT_FOUND', phrase('There is no import template “{{name}}”. Check its name.', { name }), field);
}

export async function templateMapping(db: Transaction, name: string | null | undefined): Promise<Mapping | null> {
  return name == null ? null : templateOf(await requireTemplate(db, 'template', name));
}

function requireMayChange(actor: Actor, template: ImportTemplate): void {
  if (mayChangeTemplate(actor, template)) return;
  const message = phrase(
    'Only its owner or an administrator may change the template “{{name}}”. Save yours under another name.',
    { name: template.name },
  );
  throw new UserError('FORBIDDEN', message, 'name');
}

/** Makes the template, or replaces the rules of the one with this name. */
export function saveTemplate({ prisma }: Database, actor: Actor, givenName: string, given: Mapping): Promise<Template> {
  const name = cleanName('name', givenName);
  const mapping = joinMappings(given);
  if (mapping.columns.length + mapping.leftOutRows.length === 0)
    throw badInput('mapping', 'has no rule. Give one at least.');
  const numbered = mapping.leftOutRows.findIndex(({ row }) => row !== null);
  if (numbered >= 0) {
    throw badInput(
      `mapping.leftOutRows[${numbered}].row`,
      'cannot be saved, since that row may be a layer in the next file. Give its text.',
    );
  }
  return prisma.$transaction(async (db) => {
    await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('aircore_import_templates'))`;
    const where = { nameKey: foldCase(name) };
    const stored = await db.importTemplate.findUnique({ where });
    const isInUse = stored?.archivedAt === null;
    if (stored && isInUse) requireMayChange(actor, stored);
    else if ((await db.importTemplate.count({ where: { archivedAt: null } })) >= MAX_TEMPLATES) {
      throw limitExceeded('name', 'would make more than {{max}} templates. Archive one first.', { max: MAX_TEMPLATES });
    }
    const saved = {
      name,
      mapping: mapping as unknown as Prisma.InputJsonObject,
      savedAt: new Date(),
      archivedAt: null,
    };
    const create = { ...saved, ...where, ownerId: actor.id };
    return templateOf(await db.importTemplate.upsert({ where, create, update: isInUse ? saved : create }));
  });
}

export async function archiveTemplate({ prisma }: Database, actor: Actor, name: string): Promise<Template> {
  const template = await requireTemplate(prisma, 'name', name);
  requireMayChange(actor, template);
  return templateOf(
    await prisma.importTemplate.update({ where: { id: template.id }, data: { archivedAt: new Date() } }),
  );
}
