import { setImmediate as yieldToRequests } from 'node:timers/promises';
import { specificationAccess, type Actor, type SpecificationWithProject } from '../catalog/access';
import { requireOpen } from '../catalog/archiving';
import { historySeeds } from '../catalog/designs/similar';
import { requirementsOf } from '../catalog/specifications';
import { versioned } from '../catalog/upgrade';
import type { Database } from '../db/database';
import type { Prisma, Run } from '../db/generated/client';
import { badInput, limitExceeded, UserError } from '../errors';
import { phrase } from '../i18n';
import type { Requirements } from '../reactor/types';
import { resolveSettings, type RunSettingsInput } from '../search';
import { admitRuns, type NewRun } from './store/admit';

export const MAX_RUNS_PER_REQUEST = 500;

/** Checks the settings, and gives all of a run but its specification. */
export async function planRun(
  database: Database,
  actor: Actor,
  requirements: Requirements,
  input: RunSettingsInput | null | undefined,
): Promise<Omit<NewRun, 'specificationId'>> {
  const settings = resolveSettings(requirements, input ?? {});
  const seeds = settings.seedFromHistory ? await historySeeds(database, actor, requirements.rating) : [];
  return { settings: versioned(settings), historySeeds: seeds as unknown as Prisma.InputJsonArray };
}

async function prepareRun(
  database: Database,
  actor: Actor,
  specification: SpecificationWithProject,
  input: RunSettingsInput | null | undefined,
): Promise<NewRun> {
  requireOpen(specification);
  return {
    ...(await planRun(database, actor, requirementsOf(specification), input)),
    specificationId: specification.id,
  };
}

/** Queues a run and returns at once. */
export async function startRun(
  database: Database,
  actor: Actor,
  specificationId: string,
  settings?: RunSettingsInput | null,
  idempotencyKey?: string | null,
): Promise<Run> {
  const specification = await specificationAccess.require(
    database.prisma,
    actor,
    specificationId,
    'EDITOR',
    'specificationId',
  );
  const [run] = await admitRuns(database, actor, {
    idempotencyKey,
    subjects: [{ specificationId: specification.id, extendedFromId: null }],
    prepare: async () => [await prepareRun(database, actor, specification, settings)],
  });
  return run;
}

/** Queues a run for each specification, all or none, and returns them in the same order. */
export async function startRuns(
  database: Database,
  actor: Actor,
  specificationIds: string[],
  settings?: RunSettingsInput | null,
  idempotencyKey?: string | null,
): Promise<Run[]> {
  const { length } = specificationIds;
  if (length === 0) throw badInput('specificationIds', 'is empty. Name at least one specification.');
  if (length > MAX_RUNS_PER_REQUEST) {
    throw limitExceeded('specificationIds', 'has {{length}} entries. Start at most {{max}} at a time.', {
      length,
      max: MAX_RUNS_PER_REQUEST,
    });
  }
  const specifications: SpecificationWithProject[] = [];
  for (const [index, id] of specificationIds.entries()) {
    specifications.push(
      await specificationAccess.require(database.prisma, actor, id, 'EDITOR', `specificationIds.${index}`),
    );
  }

  async function prepare(): Promise<NewRun[]> {
    const runs: NewRun[] = [];
    for (const specification of specifications) {
      // Settings may suit one rating and not another, so the refusal says which.
      const run = await prepareRun(database, actor, specification, settings).catch((error: unknown) => {
        if (!(error instanceof UserError)) throw error;
        throw new UserError(
          error.code,
          phrase('For "{{name}}": {{problem}}', { name: specification.name, problem: error.phrase }),
          error.field,
        );
      });
      runs.push(run);
      await yieldToRequests();
    }
    return runs;
  }

  const subjects = specifications.map(({ id }) => ({ specificationId: id, extendedFromId: null }));
  return admitRuns(database, actor, { idempotencyKey, subjects, prepare });
}
