import { CombinedError } from 'urql';
import type { Values } from '../../i18n/phrase';
import { t } from '../i18n';

/** A refusal or a failure, ready to be shown. */
export interface Problem {
  message: string;
  code?: string;
  /** The dotted path of the input at fault. */
  field?: string;
  /** Further faults of the same form. */
  others?: Problem[];
}

export const UNREACHABLE = 'SERVICE_UNAVAILABLE';

/** A fault in what was typed, found before anything was sent. */
export class InputError extends Error {
  others: InputError[] = [];

  constructor(
    readonly field: string,
    problem: string,
    values?: Values,
  ) {
    super(`${field} ${t(problem, values)}`);
  }
}

/** Faults that are already in words. */
export class RefusedForm extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export function problemOf(error: unknown): Problem {
  if (error instanceof RefusedForm) return error.problem;
  if (error instanceof InputError) {
    return { message: error.message, field: error.field, others: error.others.map(problemOf) };
  }
  if (!(error instanceof CombinedError)) return { message: error instanceof Error ? error.message : String(error) };
  const [first] = error.graphQLErrors;
  if (!first) return { message: t('The server cannot be reached.'), code: UNREACHABLE };
  const { code, field } = first.extensions as Omit<Problem, 'message'>;
  return { message: first.message, code, field };
}

export function allOf(problem: Problem | undefined): Problem[] {
  return problem ? [problem, ...(problem.others ?? [])] : [];
}

export function together(problems: Problem[]): Problem | undefined {
  const [first, ...others] = problems.flatMap(allOf).map((problem) => ({ ...problem, others: undefined }));
  return first && { ...first, others };
}

/** Whether the problem lies in the input at `path` or inside it. The API's path may begin with its argument's name. */
export function liesIn({ field }: Problem, path: string): boolean {
  return `.${field?.replace(/\[(\d+)\]/g, '.$1')}.`.includes(`.${path}.`);
}

/** As `liesIn`, for the problem or any of its others. */
export function concerns(problem: Problem | undefined, path: string): boolean {
  return allOf(problem).some((each) => liesIn(each, path));
}
