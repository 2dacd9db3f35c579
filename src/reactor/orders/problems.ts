import { UserError } from '../../errors';

/** Gathers refusals, so that a form can show them all at once. It keeps the first for each field. */
export class Problems {
  readonly list: UserError[] = [];

  add(problem: UserError): void {
    if (!this.has(problem.field)) this.list.push(problem);
  }

  has(field: string | undefined): boolean {
    return this.list.some((problem) => problem.field === field);
  }

  /** What `work` gives, or undefined if it refuses. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.add(error);
      return undefined;
    }
  }

  throwFirst(): void {
    if (this.list.length > 0) throw this.list[0];
  }
}
