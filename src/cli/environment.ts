import { DEFAULT_LIMITS, type ServerLimits } from '../api/server/limits';
import { badInput } from '../errors';

const MIN_ADMIN_TOKEN_LENGTH = 16;

export interface ServerSettings {
  host: string;
  port: number;
  adminToken?: string;
  limits: Partial<ServerLimits>;
}

function wholeNumber(env: NodeJS.ProcessEnv, name: string, fallback: number, min: number, max: number): number {
  const text = env[name]?.trim();
  if (!text) return fallback;
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  if (value >= min && value <= max) return value;
  throw badInput(name, `is "${text}". Set it to a whole number from ${min} to ${max}.`);
}

function adminToken(env: NodeJS.ProcessEnv): string | undefined {
  const token = env.AIRCORE_ADMIN_TOKEN?.trim();
  if (!token) return undefined;
  if (token.length >= MIN_ADMIN_TOKEN_LENGTH && /^[!-~]+$/.test(token)) return token;
  throw badInput(
    'AIRCORE_ADMIN_TOKEN',
    `needs ${MIN_ADMIN_TOKEN_LENGTH} or more ASCII characters and no space. "openssl rand -hex 32" prints a good one.`,
  );
}

/** An empty variable counts as unset. */
export function serverSettings(env: NodeJS.ProcessEnv): ServerSettings {
  const rate = (name: string, fallback: number): number => wholeNumber(env, name, fallback, 1, 1e9);
  return {
    host: env.HOST?.trim() || '127.0.0.1',
    port: wholeNumber(env, 'PORT', 4000, 0, 65_535),
    adminToken: adminToken(env),
    limits: {
      requestsPerMinute: rate('AIRCORE_REQUESTS_PER_MINUTE', DEFAULT_LIMITS.requestsPerMinute),
      subscriptionsPerUser: rate('AIRCORE_SUBSCRIPTIONS_PER_USER', DEFAULT_LIMITS.subscriptionsPerUser),
    },
  };
}
