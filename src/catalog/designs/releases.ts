// Releasing a design to the shop. From the request on, nothing of the design changes.
import type { Database, Transaction } from '../../db/database';
import type { Project, Release } from '../../db/generated/client';
import { badInput, UserError } from '../../errors';
import { designAccess, type Actor } from '../access';
import { requireOpen } from '../archiving';
import { audit, type AuditAction } from '../audit';
import { lockOwnedProject } from '../projects';
import { cleanNote } from '../text';
import type { DesignRecord } from './rows';

export interface ReleaseRequest {
  designId: string;
  note?: string | null;
  /** False leaves the specification's other released designs in force, as for one unit that was corrected. */
  supersede: boolean;
}

interface Step {
  db: Transaction;
  actor: Actor;
  design: Awaited<ReturnType<typeof designAccess.require>>;
  release: Release | null;
}

/** The releases of one specification take turns, so that two cannot each miss the other. */
function takeStep(
  { prisma }: Database,
  actor: Actor,
  designId: string,
  change: (step: Step) => Promise<unknown>,
): Promise<DesignRecord> {
  return prisma.$transaction(async (db) => {
    const design = await designAccess.require(db, actor, designId, 'EDITOR', 'designId');
    requireOpen(design.specification);
    await db.$executeRaw`SELECT FROM specifications WHERE id = ${design.specificationId}::uuid FOR NO KEY UPDATE`;
    await db.$executeRaw`SELECT FROM designs WHERE id = ${design.id}::uuid FOR NO KEY UPDATE`;
    await change({ db, actor, design, release: await db.release.findUnique({ where: { designId: design.id } }) });
    return design;
  });
}

async function record({ db, actor, design }: Step, action: AuditAction, id = design.id, after?: object): Promise<void> {
  const { name, massKg, revision } = await db.design.findUniqueOrThrow({ where: { id }, include: { revision: true } });
  const { specification } = design;
  const subject = `${specification.name} / ${name ?? `${massKg.toFixed(1)} kg`} / R${revision?.number ?? 1}`;
  await audit(db, actor, { action, subject: { id, name: subject }, projectId: specification.projectId, after });
}

async function supersede(step: Step, designId: string, successorId: string | null): Promise<void> {
  const data = { supersededAt: new Date(), supersededById: step.actor.id, successorId };
  await step.db.release.update({ where: { designId }, data });
  await record(step, 'DESIGN_SUPERSEDED', designId);
}

async function putInForce(step: Step, { supersedes, requestedById, note }: Release): Promise<void> {
  const { db, actor, design } = step;
  const inForce = { specificationId: design.specificationId, releasedAt: { not: null }, supersededAt: null };
  for (const old of supersedes ? await db.release.findMany({ where: inForce }) : []) {
    await supersede(step, old.designId, design.id);
  }
  const approvedById = actor.id === requestedById ? null : actor.id;
  await db.release.update({ where: { designId: design.id }, data: { releasedAt: new Date(), approvedById } });
  await record(step, 'DESIGN_RELEASED', design.id, { note });
}

function waiting({ release }: Step): Release {
  if (release?.releasedAt === null) return release;
  throw new UserError('CONFLICT', 'No release of this design waits for approval.');
}

/** Where the project asks for a second person, the release waits for `approveRelease`. */
export function releaseDesign(database: Database, actor: Actor, request: ReleaseRequest): Promise<DesignRecord> {
  const note = cleanNote('note', request.note);
  return takeStep(database, actor, request.designId, async (step) => {
    const { id: designId, specificationId, specification, feasible } = step.design;
    if (step.release?.releasedAt) {
      throw new UserError('CONFLICT', 'This design was released before. To release it again, save a revision of it.');
    }
    if (step.release) throw new UserError('CONFLICT', 'The release of this design already waits for approval.');
    if (!feasible && !note) throw badInput('note', 'is empty, but the design breaks a limit. Say why it is released.');
    const release = await step.db.release.create({
      data: { designId, specificationId, note, supersedes: request.supersede, requestedById: actor.id },
    });
    if (specification.project.approvalRequired) await record(step, 'RELEASE_REQUESTED', designId, { note });
    else await putInForce(step, release);
  });
}

export function approveRelease(database: Database, actor: Actor, designId: string): Promise<DesignRecord> {
  return takeStep(database, actor, designId, (step) => {
    const release = waiting(step);
    if (release.requestedById === actor.id && step.design.specification.project.approvalRequired) {
      throw new UserError('FORBIDDEN', 'You asked for this release, so another editor of the project must approve it.');
    }
    return putInForce(step, release);
  });
}

/** Takes back or turns down a release that waits. The audit trail keeps the request. */
export function withdrawRelease(database: Database, actor: Actor, id: string): Promise<DesignRecord> {
  return takeStep(database, actor, id, async (step) => {
    await step.db.release.delete({ where: { designId: waiting(step).designId } });
    await record(step, 'RELEASE_WITHDRAWN');
  });
}

/** Takes a released design out of use without a successor. Doing so again changes nothing. */
export function supersedeDesign(database: Database, actor: Actor, designId: string): Promise<DesignRecord> {
  return takeStep(database, actor, designId, async (step) => {
    if (!step.release?.releasedAt) throw new UserError('CONFLICT', 'Only a released design can be superseded.');
    if (!step.release.supersededAt) await supersede(step, step.design.id, null);
  });
}

export function requireApproval(database: Database, actor: Actor, projectId: string, on: boolean): Promise<Project> {
  return database.prisma.$transaction(async (db) => {
    const project = await lockOwnedProject(db, actor, projectId, 'projectId');
    const [before, after] = [project.approvalRequired, on].map((approvalRequired) => ({ approvalRequired }));
    await audit(db, actor, { action: 'APPROVAL_RULE_CHANGED', subject: project, projectId: project.id, before, after });
    return db.project.update({ where: { id: project.id }, data: after });
  });
}
