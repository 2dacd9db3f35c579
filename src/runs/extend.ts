import { runAccess, type Actor } from '../catalog/access';
import { requireOpen } from '../catalog/archiving';
import { requirementsOf } from '../catalog/specifications';
import { versioned } from '../catalog/upgrade';
import type { Database, Transaction } from '../db/database';
import type { Prisma, Run } from '../db/generated/client';
import { badInput, UserError } from '../errors';
import { settingsOf } from './plan';
import { resolveSettings } from '../search';
import { isFinished } from './status';
import { admitRuns, type NewRun } from './store/admit';

/** Queues a new run that goes on from a finished one's last state, for `generations` more. */
export async function extendRun(
  database: Database,
  actor: Actor,
  id: string,
  generations: number,
  idempotencyKey?: string | null,
): Promise<Run> {
  const { prisma } = database;
  const { specification, ...source } = await runAccess.require(prisma, actor, id, 'EDITOR');
  if (generations < 1) throw badInput('generations', `is ${generations}. Ask for 1 or more further generations.`);

  async function prepare(): Promise<NewRun[]> {
    requireOpen(specification);
    if (!isFinished(source.status)) {
      throw new UserError(
        'CONFLICT',
        `The run is still ${source.status}. Wait for its end, or cancel it, then extend it.`,
      );
    }
    const last = await prisma.checkpoint.findUnique({ where: { runId: source.id }, select: { generation: true } });
    if (!last) throw new UserError('CONFLICT', 'The run ended before its first generation. Start a new run instead.');
    try {
      const total = last.generation + generations;
      const settings = resolveSettings(requirementsOf(specification), { ...settingsOf(source), generations: total });
      return [
        {
          specificationId: specification.id,
          extendedFromId: source.id,
          settings: versioned(settings),
          historySeeds: source.historySeeds ?? [],
          hypervolumeReference: source.hypervolumeReference ?? undefined,
        },
      ];
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const message = `generations are added to the ${last.generation} that the run has made, and then ${error.message}`;
      throw new UserError(error.code, message, 'generations');
    }
  }

  const [run] = await admitRuns(database, actor, {
    idempotencyKey,
    subjects: [{ specificationId: specification.id, extendedFromId: source.id }],
    prepare,
    complete: (transaction, [extension]) => copyHistory(transaction, source.id, extension.id),
  });
  return run;
}

/** The new run then reads like one that was interrupted: its generations begin at 0, and it has a checkpoint. */
async function copyHistory(transaction: Transaction, sourceId: string, runId: string): Promise<void> {
  await transaction.$executeRaw`
    WITH copied AS (
      INSERT INTO generations (run_id, number, evaluations, hypervolume, spacing, feasible_share, archive, stored_at)
      SELECT ${runId}::uuid, number, evaluations, hypervolume, spacing, feasible_share, archive, stored_at
      FROM generations WHERE run_id = ${sourceId}::uuid
    )
    INSERT INTO checkpoints (run_id, generation, state)
    SELECT ${runId}::uuid, generation, state FROM checkpoints WHERE run_id = ${sourceId}::uuid`;
}
