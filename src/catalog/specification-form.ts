// A specification from the texts of a form: checked as a whole, and stored as a whole with its project.
import { isDeepStrictEqual } from 'node:util';
import type { Transaction } from '../db/database';
import type { Project, ShopVersion, Specification } from '../db/generated/client';
import { draftOf, readTexts, statedOrder, textsOf, type FieldText } from '../files/typed/fields';
import type { Translate } from '../i18n';
import { workOut, type Basis, type WorkedDraft } from '../reactor/orders';
import { Problems } from '../reactor/orders/problems';
import { typedFor } from '../reactor/orders/retype';
import { titleOf } from '../reactor/orders/title';
import { projectAccess, type Actor } from './access';
import { requireOpen } from './archiving';
import { addProject } from './projects';
import { profileOf, versionToCopy } from './shops/profiles';
import {
  cleanLine,
  columnsOf,
  orderOf,
  requirementsOf,
  type SpecificationColumns,
  type SpecificationTexts,
} from './specifications';
import { cleanNote } from './text';

export interface SpecificationForm extends SpecificationTexts {
  values: FieldText[];
  basis?: Basis | null;
  shopId?: string | null;
  projectId?: string | null;
  /** Used without `projectId`. Omitted: the specification's name. */
  projectName?: string | null;
}

export interface CheckedForm extends WorkedDraft {
  problems: Problems;
  /** The name that it gets if none is given. Null while there is no rating. */
  title: string | null;
  /** Null while there is a problem. */
  columns: SpecificationColumns | null;
}

export async function checkForm(
  db: Transaction,
  actor: Actor,
  form: SpecificationForm,
  t: Translate,
): Promise<CheckedForm> {
  const problems = new Problems();
  const version = await versionToCopy(db, actor, form.shopId);
  const draft = { ...draftOf(readTexts(form.values, problems)), basis: form.basis, shop: profileOf(version) };
  const worked = workOut(draft, problems);
  for (const field of ['name', 'customer', 'orderNumber', 'projectName'] as const) {
    problems.attempt(() => cleanLine(field, form[field]));
  }
  problems.attempt(() => cleanNote('note', form.note));

  const title = worked.rating && titleOf(draft.order, worked.rating, t);
  const input = { ...form, ...draft, name: form.name?.trim() || title };
  const columns =
    worked.requirements && problems.list.length === 0 ? columnsOf(input, worked.requirements, version?.id) : null;
  return { ...worked, problems, title, columns };
}

/** A project that the actor owns is taken by its name, so that a form which is sent twice makes it once. */
async function projectFor(
  db: Transaction,
  actor: Actor,
  form: SpecificationForm,
  fallbackName: string,
): Promise<Project> {
  if (form.projectId != null) return projectAccess.require(db, actor, form.projectId, 'EDITOR', 'projectId');
  const name = form.projectName?.trim() || fallbackName;
  const owned = { name, archivedAt: null, memberships: { some: { userId: actor.id, role: 'OWNER' as const } } };
  return (await db.project.findFirst({ where: owned, orderBy: { id: 'desc' } })) ?? addProject(db, actor, { name });
}

/** Call it in a transaction. If the project holds the very same specification already, that one is returned. */
export async function storeForm(
  db: Transaction,
  actor: Actor,
  form: SpecificationForm,
  columns: SpecificationColumns,
): Promise<Specification> {
  await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('forms'), hashtext(${actor.id}))`;
  const project = await projectFor(db, actor, form, columns.name);
  requireOpen(project);
  const where = { projectId: project.id, name: columns.name, archivedAt: null };
  const namesake = await db.specification.findFirst({ where, orderBy: { id: 'desc' } });
  const agrees = ([column, value]: [string, unknown]): boolean =>
    isDeepStrictEqual(namesake?.[column as keyof Specification], value ?? null);
  if (namesake && Object.entries(columns).every(agrees)) return namesake;
  return db.specification.create({ data: { ...columns, projectId: project.id, createdById: actor.id } });
}

/** The texts that give the specification again, over the profile that it copied. */
export function formValuesOf(specification: Specification, version: ShopVersion | null): FieldText[] {
  const { quantity, lossPerKw } = specification;
  const order = orderOf(specification);
  return textsOf({
    ...(order && statedOrder(order)),
    ...typedFor(requirementsOf(specification), { order, shop: profileOf(version) }),
    quantity: quantity > 1 ? quantity : undefined,
    lossPerKw: lossPerKw ?? undefined,
  });
}
