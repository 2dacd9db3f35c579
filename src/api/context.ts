import type { Session } from '../catalog/tokens';
import type { Database } from '../db/database';
import { chooseLanguage, translator, type Language, type Translate } from '../i18n';

/** What the few resolvers get that need no token. */
export interface StrangerContext {
  database: Database;
  /** The client's, for limits. */
  address: string;
  language: Language;
  /** Words a text for the caller. */
  t: Translate;
}

/** What every other resolver gets. It exists only for a caller with a valid token, and lasts for one operation. */
export interface Context extends StrangerContext, Session {}

/** English, unless the caller names another language. Accept-Language is not read: some clients send it unasked. */
export function wording(named: unknown): Pick<Context, 'language' | 't'> {
  const language = chooseLanguage(named);
  return { language, t: translator(language) };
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
