import { clientAddressBehind, type ClientAddress } from '../api/server/client-address';
import { DEFAULT_LIMITS, type ServerLimits } from '../api/server/limits';
import { badInput } from '../errors';
import { integerSetting } from '../runs/environment';

const MIN_ADMIN_TOKEN_LENGTH = 16;

export interface ServerSettings {
  host: string;
  port: number;
  adminToken?: string;
  clientAddress: ClientAddress;
  limits: Partial<ServerLimits>;
}

export function listenHost(env: NodeJS.ProcessEnv): string {
  return env.HOST?.trim() || '127.0.0.1';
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

function clientAddress({ AIRCORE_TRUSTED_PROXIES: proxies = '' }: NodeJS.ProcessEnv): ClientAddress {
  try {
    return clientAddressBehind(proxies.split(/[\s,]+/).filter(Boolean));
  } catch {
    throw badInput(
      'AIRCORE_TRUSTED_PROXIES',
      `is "${proxies}". List addresses or subnets with commas, such as "127.0.0.1,10.1.0.0/16", or write "loopback".`,
    );
  }
}

/** An empty variable counts as unset. */
export function serverSettings(env: NodeJS.ProcessEnv): ServerSettings {
  const rate = (name: string, fallback: number): number => integerSetting(env, name, { fallback, min: 1, max: 1e9 });
  return {
    host: listenHost(env),
    port: integerSetting(env, 'PORT', { fallback: 4000, min: 0, max: 65_535 }),
    adminToken: adminToken(env),
    clientAddress: clientAddress(env),
    limits: {
      requestsPerMinute: rate('AIRCORE_REQUESTS_PER_MINUTE', DEFAULT_LIMITS.requestsPerMinute),
      subscriptionsPerUser: rate('AIRCORE_SUBSCRIPTIONS_PER_USER', DEFAULT_LIMITS.subscriptionsPerUser),
    },
  };
}
