import { ACCESS_CHANNEL, EVERYONE } from '../../catalog/access';
import { confirmSession, type Session } from '../../catalog/tokens';
import type { Database } from '../../db/database';
import { UserError } from '../../errors';

const RECHECK_RETRY_MS = 1000;
/** Node's timers reach 24 days at most. */
const LONGEST_WAIT_MS = 2 ** 31 - 1;

export interface Watch {
  /** Runs an access check now, and again whenever the caller may have lost access. */
  add<Result>(check: () => Promise<Result>): Promise<Result>;
  /** Checks that the session still holds. */
  confirm(): Promise<void>;
  stop(): void;
}

/** Looks after what outlasts a request, such as sockets and subscriptions, on one server. */
export class AccessWatch {
  private readonly byUser = new Map<string, Set<() => void>>();
  readonly close: () => void;

  constructor(private readonly database: Database) {
    // With no id, notices may have been missed.
    this.close = database.notifications.subscribe(ACCESS_CHANNEL, (userId = EVERYONE) => {
      for (const id of userId === EVERYONE ? this.byUser.keys() : [userId]) {
        for (const recheck of this.byUser.get(id) ?? []) recheck();
      }
    });
  }

  /** Calls `onLoss` when the session ends or expires, or an added check refuses. */
  watch(session: Session, onLoss: (refusal: UserError) => void): Watch {
    const confirm = (): Promise<void> => confirmSession(this.database, session);
    const checks: (() => Promise<unknown>)[] = [confirm];
    const ofUser = this.byUser.get(session.actor.id) ?? new Set();
    let timer: NodeJS.Timeout | undefined;

    const recheckIn = (ms: number): void => {
      clearTimeout(timer);
      if (ofUser.has(recheck)) timer = setTimeout(recheck, Math.min(Math.max(ms, 1), LONGEST_WAIT_MS)).unref();
    };
    const awaitExpiry = (): void => void (session.expiresAt && recheckIn(session.expiresAt.getTime() - Date.now()));
    const runChecks = async (): Promise<void> => {
      for (const check of checks) await check();
    };
    const recheck = (): void => {
      runChecks().then(awaitExpiry, (error: unknown) =>
        error instanceof UserError ? onLoss(error) : recheckIn(RECHECK_RETRY_MS),
      );
    };

    this.byUser.set(session.actor.id, ofUser.add(recheck));
    awaitExpiry();
    return {
      confirm,
      add(check) {
        // Listed before it runs, so that no change falls between the two.
        checks.push(check);
        return check();
      },
      stop: () => {
        clearTimeout(timer);
        if (ofUser.delete(recheck) && ofUser.size === 0) this.byUser.delete(session.actor.id);
      },
    };
  }
}
