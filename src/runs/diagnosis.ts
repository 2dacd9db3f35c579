import type { Run } from '../db/generated/client';
import { UserError } from '../errors';
import type { Diagnosis } from '../search';

/** What a diagnosis may say of an error. Only a `UserError` is written for users. */
export function causeOf(error: unknown): { cause?: string } {
  return error instanceof UserError ? { cause: error.message } : {};
}

/** Empty for a run that 0.1.0 ended, which has only the text. */
export function findingsOf(run: Pick<Run, 'findings'>): Diagnosis[] {
  return run.findings as unknown as Diagnosis[];
}
