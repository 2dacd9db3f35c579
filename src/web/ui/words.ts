// The API's quantities and enumerations, as the page words them.
import type { DesignOrigin, Intent, LossModel, Role, RunStatus } from '../generated/graphql';
import { dateTime } from './format';

export const RATING_QUANTITIES = [
  { key: 'powerKvar', label: 'Power', unit: 'kvar' },
  { key: 'voltageV', label: 'Voltage', unit: 'V' },
  { key: 'currentA', label: 'Current', unit: 'A' },
  { key: 'inductanceMh', label: 'Inductance', unit: 'mH' },
  { key: 'frequencyHz', label: 'Frequency', unit: 'Hz' },
] as const;

export const INTENTS: Record<Intent, string> = {
  MATERIAL_SAVING: 'Material-saving',
  LOSS_SAVING: 'Loss-saving',
  COMPROMISE: 'Compromise',
  LOWEST_COST: 'Lowest cost',
  OTHER: 'Other',
};

export const ORIGINS: Record<DesignOrigin, string> = { RUN: 'Optimized', ADDED: 'Added', IMPORTED: 'Imported' };

export const LOSS_MODELS: Record<LossModel, string> = { LOSS_FACTOR: 'Loss factor', DETAILED: 'Detailed' };

export const ROLES: Record<Role, string> = { VIEWER: 'Viewer', EDITOR: 'Editor', OWNER: 'Owner' };

export const STATUSES: Record<RunStatus, string> = {
  QUEUED: 'Queued',
  RUNNING: 'Running',
  COMPLETED: 'Completed',
  CANCELLED: 'Cancelled',
  FAILED: 'Failed',
};

export function runName(run: { name?: string | null; createdAt: string }): string {
  return run.name ?? `Run of ${dateTime(run.createdAt)}`;
}

export function isActive(run: { status: RunStatus }): boolean {
  return run.status === 'QUEUED' || run.status === 'RUNNING';
}
