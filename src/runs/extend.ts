import { runAccess, type Actor } from '../catalog/access';
import { requireOpen } from '../catalog/archiving';
import { loadSheets } from '../catalog/designs/sheets';
import { requirementsOf } from '../catalog/specifications';
import { versioned } from '../catalog/upgrade';
import type { Database, Transaction } from '../db/database';
import type { Run } from '../db/generated/client';
import { badInput, UserError } from '../errors';
import { phrase } from '../i18n';
import { packCheckpoint, unpackCheckpoint } from './formats';
import { settingsOf } from './plan';
import { resolveSettings, withFront } from '../search';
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
  if (generations < 1)
    throw badInput('generations', 'is {{generations}}. Ask for 1 or more further generations.', { generations });

  let state: Uint8Array;
  async function prepare(): Promise<NewRun[]> {
    requireOpen(specification);
    if (!isFinished(source.status)) {
      throw new UserError(
        'CONFLICT',
        phrase('The run is still {{status}}. Wait for its end, or cancel it, then extend it.', {
          status: source.status,
        }),
      );
    }
    const last = await prisma.checkpoint.findUnique({ where: { runId: source.id } });
    if (!last) throw new UserError('CONFLICT', 'The run ended before its first generation. Start a new run instead.');
    state = await withWindings(database, source.id, last.state);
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
      const message = phrase('generations are added to the {{made}} that the run has made, and then {{problem}}', {
        made: last.generation,
        problem: error.phrase,
      });
      throw new UserError(error.code, message, 'generations');
    }
  }

  const [run] = await admitRuns(database, actor, {
    idempotencyKey,
    subjects: [{ specificationId: specification.id, extendedFromId: source.id }],
    prepare,
    complete: (transaction, [extension]) => copyHistory(transaction, source.id, extension.id, state),
  });
  return run;
}

/** A checkpoint of 0.1.0 holds no windings, but the front that its run ended with does. */
async function withWindings(database: Database, runId: string, state: Uint8Array): Promise<Uint8Array> {
  const saved = unpackCheckpoint(state);
  if (saved.record) return state;
  const designs = await database.prisma.design.findMany({ where: { runId }, select: { id: true } });
  const sheets = await loadSheets(
    database,
    designs.map(({ id }) => id),
  );
  return sheets.size > 0 ? packCheckpoint(withFront(saved, [...sheets.values()])) : state;
}

/** The new run then reads like one that was interrupted: its generations begin at 0, and it has a checkpoint. */
async function copyHistory(
  transaction: Transaction,
  sourceId: string,
  runId: string,
  state: Uint8Array,
): Promise<void> {
  await transaction.$executeRaw`
    WITH copied AS (
      INSERT INTO generations (run_id, number, evaluations, hypervolume, spacing, feasible_share, archive, stored_at)
      SELECT ${runId}::uuid, number, evaluations, hypervolume, spacing, feasible_share, archive, stored_at
      FROM generations WHERE run_id = ${sourceId}::uuid
    )
    INSERT INTO checkpoints (run_id, generation, state)
    SELECT ${runId}::uuid, generation, ${state}::bytea FROM checkpoints WHERE run_id = ${sourceId}::uuid`;
}
