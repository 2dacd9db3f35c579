import { english, phrase, type Phrase, type Values } from './i18n';

/** The codes that clients find in `extensions.code`. */
export type ErrorCode =
  'UNAUTHENTICATED' | 'FORBIDDEN' | 'NOT_FOUND' | 'BAD_USER_INPUT' | 'CONFLICT' | 'LIMIT_EXCEEDED';

/** A fault that the user can mend. It is shown in the user's language; any other error is only logged. */
export class UserError extends Error {
  override readonly name = 'UserError';
  /** What `message` says in English. */
  readonly phrase: Phrase;

  /** @param field The dotted path of the input at fault, such as `rating.voltageV`. */
  constructor(
    readonly code: ErrorCode,
    message: string | Phrase,
    readonly field?: string,
  ) {
    super(english(message));
    this.phrase = typeof message === 'string' ? phrase(message) : message;
  }
}

function about(field: string, problem: string | Phrase, values?: Values): Phrase {
  return phrase('{{field}} {{problem}}', {
    field,
    problem: typeof problem === 'string' ? phrase(problem, values) : problem,
  });
}

/** `problem` is a template that continues the sentence that the field's path begins: "must be above {{min}}." */
export function badInput(field: string, problem: string | Phrase, values?: Values): UserError {
  return new UserError('BAD_USER_INPUT', about(field, problem, values), field);
}

/** For input past a stated limit. `problem` is as in `badInput`. */
export function limitExceeded(field: string, problem: string | Phrase, values?: Values): UserError {
  return new UserError('LIMIT_EXCEEDED', about(field, problem, values), field);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
