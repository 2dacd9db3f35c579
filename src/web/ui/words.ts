// The API's quantities and enumerations, as the page words them.
import type { DesignOrigin, Intent, LossModel, ReactorKind, Role, RunStatus } from '../generated/graphql';
import { msg, t, worded } from '../i18n';

export const RATING_QUANTITIES = [
  { key: 'powerKvar', label: msg('Power'), unit: 'kvar' },
  { key: 'voltageV', label: msg('Voltage'), unit: 'V' },
  { key: 'currentA', label: msg('Current'), unit: 'A' },
  { key: 'inductanceMh', label: msg('Inductance'), unit: 'mH' },
  { key: 'frequencyHz', label: msg('Frequency'), unit: 'Hz' },
] as const;

export const INTENTS = worded<Intent>({
  MATERIAL_SAVING: msg('Material-saving'),
  LOSS_SAVING: msg('Loss-saving'),
  COMPROMISE: msg('Compromise'),
  LOWEST_COST: msg('Lowest cost'),
  OTHER: msg('Other'),
});

export const ORIGINS = worded<DesignOrigin>({ RUN: msg('Optimized'), ADDED: msg('Added'), IMPORTED: msg('Imported') });

export const REACTOR_KINDS = worded<ReactorKind>({
  SERIES: msg('Series'),
  FILTER: msg('Filter'),
  CURRENT_LIMITING: msg('Current-limiting'),
  SHUNT: msg('Shunt'),
});

export const LOSS_MODELS = worded<LossModel>({ LOSS_FACTOR: msg('Loss factor'), DETAILED: msg('Detailed') });

export const ROLES = worded<Role>({ VIEWER: msg('Viewer'), EDITOR: msg('Editor'), OWNER: msg('Owner') });

export const STATUSES = worded<RunStatus>({
  QUEUED: msg('Queued'),
  RUNNING: msg('Running'),
  COMPLETED: msg('Completed'),
  CANCELLED: msg('Cancelled'),
  FAILED: msg('Failed'),
});

export function runName(run: { name?: string | null; number: number }): string {
  return run.name ?? t('Run {{number}}', { number: run.number });
}

export function isActive(run: { status: RunStatus }): boolean {
  return run.status === 'QUEUED' || run.status === 'RUNNING';
}
