import type { Session } from '../catalog/tokens';
import type { Database } from '../db/database';

/** What every resolver gets. It exists only for a caller with a valid token, and lasts for one operation. */
export interface Context extends Session {
  database: Database;
}

export interface SubscriptionContext extends Context {
  /** Aborted when the subscription ends, for whatever reason. */
  signal: AbortSignal;
  /**
   * Runs an access check now, and again whenever the caller may have lost access. When it throws, the subscription
   * ends with that error.
   */
  whileAllowed<Result>(check: () => Promise<Result>): Promise<Result>;
}
