// From a form to a queued run, all or nothing.
import type { Actor } from '../catalog/access';
import { checkForm, storeForm, type CheckedForm, type SpecificationForm } from '../catalog/specification-form';
import type { SpecificationColumns } from '../catalog/specifications';
import type { Database } from '../db/database';
import type { Run, Specification } from '../db/generated/client';
import type { Translate } from '../i18n';
import type { Requirements } from '../reactor/types';
import { objectiveFor, resolveSettings, type RunSettingsInput } from '../search';
import { planRun } from './start';
import { queueRun } from './store/admit';
import { briefTransaction } from './store/transaction';

export interface SpecifyRequest {
  form: SpecificationForm;
  /** Omitted: no run. */
  settings?: RunSettingsInput | null;
}

function withObjective(settings: RunSettingsInput, requirements: Requirements): RunSettingsInput {
  return { ...settings, objective: settings.objective ?? objectiveFor(requirements) };
}

/** Finds every fault that `specify` would refuse the form and the settings for. */
export async function checkRequest(
  { prisma }: Database,
  actor: Actor,
  { form, settings }: SpecifyRequest,
  t: Translate,
): Promise<CheckedForm> {
  const checked = await checkForm(prisma, actor, form, t);
  const { requirements, problems } = checked;
  if (requirements && settings)
    problems.attempt(() => resolveSettings(requirements, withObjective(settings, requirements)));
  return checked;
}

export async function specify(
  database: Database,
  actor: Actor,
  request: SpecifyRequest,
  t: Translate,
): Promise<{ specification: Specification; run: Run | null }> {
  const { problems, requirements, columns } = await checkForm(database.prisma, actor, request.form, t);
  problems.throwFirst();
  const wanted = requirements as Requirements;
  const planned = request.settings && (await planRun(database, actor, wanted, withObjective(request.settings, wanted)));
  return briefTransaction(database, async (transaction) => {
    const specification = await storeForm(transaction, actor, request.form, columns as SpecificationColumns);
    const run = planned ? await queueRun(transaction, actor, { ...planned, specificationId: specification.id }) : null;
    return { specification, run };
  });
}
