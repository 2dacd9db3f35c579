import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { findSession, tokenRefusal, type Session } from '../../catalog/tokens';
import type { Database } from '../../db/database';
import { UserError } from '../../errors';
import { phrase, type Phrase } from '../../i18n';
import type { ServerLimits } from './limits';

/** Issued tokens are longer than this. Only an AIRCORE_ADMIN_TOKEN that a person chose can be short enough to guess. */
const UNGUESSABLE_LENGTH = 32;

export class RateLimitError extends UserError {
  readonly retryAfterS: number;

  constructor(what: Phrase, usage: RateLimiterRes) {
    const seconds = Math.max(1, Math.ceil(usage.msBeforeNext / 1000));
    super('LIMIT_EXCEEDED', phrase('{{what}} Try again in {{seconds}} s.', { what, seconds }));
    this.retryAfterS = seconds;
  }
}

/** Signs callers in and counts their requests, for both transports. The counts are those of one server. */
export class Gatekeeper {
  private readonly requests: RateLimiterMemory;
  private readonly failures: RateLimiterMemory;

  constructor(
    private readonly database: Database,
    private readonly limits: ServerLimits,
  ) {
    this.requests = new RateLimiterMemory({ points: limits.requestsPerMinute, duration: 60 });
    this.failures = new RateLimiterMemory({ points: limits.failedSignInsPerMinute, duration: 60 });
  }

  /** Signs the caller in, and counts one request. */
  async admit(authorization: unknown, address: string): Promise<Session> {
    const token = typeof authorization === 'string' ? /^Bearer +(\S+) *$/i.exec(authorization)?.[1] : undefined;
    if (!token) throw new UserError('UNAUTHENTICATED', 'Sign in: send "Authorization: Bearer TOKEN".');

    const session = (await this.mayTry(token, address)) ? await findSession(this.database, token) : null;
    if (!session) {
      await count(this.failures, address, phrase('Too many failed sign-ins from this address.'));
      throw tokenRefusal();
    }
    await count(
      this.requests,
      session.actor.id,
      phrase('A user may make {{max}} requests a minute.', { max: this.limits.requestsPerMinute }),
    );
    return session;
  }

  /** Long tokens are always tried, so that one broken script cannot lock out everyone who shares its address. */
  private async mayTry(token: string, address: string): Promise<boolean> {
    return token.length >= UNGUESSABLE_LENGTH || (await this.failures.get(address))?.remainingPoints !== 0;
  }
}

async function count(limiter: RateLimiterMemory, key: string, refusal: Phrase): Promise<void> {
  try {
    await limiter.consume(key);
  } catch (usage) {
    throw usage instanceof RateLimiterRes ? new RateLimitError(refusal, usage) : usage;
  }
}
