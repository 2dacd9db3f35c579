import { UserError } from '../errors';

/** What a diagnosis may say of an error. Only a `UserError` is written for users. */
export function explain(error: unknown): string {
  return error instanceof UserError
    ? error.message
    : 'This is a fault in Aircore. Its log has the details under this run’s id; another seed may get around it.';
}
