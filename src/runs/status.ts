import type { RunStatus } from '../db/generated/enums';

export const UNFINISHED: RunStatus[] = ['QUEUED', 'RUNNING'];

export function isFinished(status: RunStatus): boolean {
  return !UNFINISHED.includes(status);
}
