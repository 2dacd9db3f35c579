import { changedColumns } from '../db/changed-columns';
import type { Database, Transaction } from '../db/database';
import type { Specification } from '../db/generated/client';
import { resolveRequirements } from '../reactor/requirements';
import type { Requirements, RequirementsInput } from '../reactor/types';
import { projectAccess, specificationAccess, type Actor } from './access';
import { archivedAtAfter, requireOpen } from './archiving';
import { cleanName, cleanNote, searchTextOf } from './text';
import { readRequirements, versioned } from './upgrade';

export interface NewSpecification {
  projectId: string;
  name: string;
  note?: string | null;
  requirements: RequirementsInput;
}

export interface SpecificationChanges {
  name?: string | null;
  note?: string | null;
  archived?: boolean | null;
}

export function requirementsOf(specification: Pick<Specification, 'requirements'>): Requirements {
  return readRequirements(specification.requirements);
}

function textColumns(
  givenName: string,
  givenNote?: string | null,
): Pick<Specification, 'name' | 'note' | 'searchText'> {
  const name = cleanName('name', givenName);
  const note = cleanNote('note', givenNote);
  return { name, note, searchText: searchTextOf(name, note) };
}

/** Takes a transaction, so that an import can store specifications and designs together. */
export async function createSpecification(
  db: Transaction,
  actor: Actor,
  input: NewSpecification,
): Promise<Specification> {
  const project = await projectAccess.require(db, actor, input.projectId, 'EDITOR', 'projectId');
  requireOpen(project);
  const requirements = resolveRequirements(input.requirements);
  return db.specification.create({
    data: {
      projectId: project.id,
      ...textColumns(input.name, input.note),
      requirements: versioned(requirements),
      ...requirements.rating,
      createdById: actor.id,
    },
  });
}

export async function updateSpecification(
  { prisma }: Database,
  actor: Actor,
  id: string,
  { name, note, archived }: SpecificationChanges,
): Promise<Specification> {
  const { id: specificationId } = await specificationAccess.require(prisma, actor, id, 'EDITOR');
  return prisma.$transaction(async (transaction) => {
    // The lock keeps the search text true when one user changes the name and another the note.
    await transaction.$executeRaw`SELECT FROM specifications WHERE id = ${specificationId}::uuid FOR NO KEY UPDATE`;
    const stored = await transaction.specification.findUniqueOrThrow({ where: { id: specificationId } });
    const texts = textColumns(name ?? stored.name, note === undefined ? stored.note : note);
    return transaction.specification.update({
      where: { id: specificationId },
      data: { ...changedColumns(stored, texts), archivedAt: archivedAtAfter(stored, archived) },
    });
  });
}
