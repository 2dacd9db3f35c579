/** The codes that clients find in `extensions.code`. */
export type ErrorCode =
  'UNAUTHENTICATED' | 'FORBIDDEN' | 'NOT_FOUND' | 'BAD_USER_INPUT' | 'CONFLICT' | 'LIMIT_EXCEEDED';

/** A fault that the user can mend. Its message is shown as it is; that of any other error is only logged. */
export class UserError extends Error {
  override readonly name = 'UserError';

  /** @param field The dotted path of the input at fault, such as `rating.voltageV`. */
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly field?: string,
  ) {
    super(message);
  }
}

/** `problem` continues the sentence that the field's path begins: "must be above 0, but is -5." */
export function badInput(field: string, problem: string): UserError {
  return new UserError('BAD_USER_INPUT', `${field} ${problem}`, field);
}

/** For input past a stated limit. `problem` is as in `badInput`. */
export function limitExceeded(field: string, problem: string): UserError {
  return new UserError('LIMIT_EXCEEDED', `${field} ${problem}`, field);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
