import type { IncomingMessage } from 'node:http';
import proxyAddress from 'proxy-addr';

/** The address that limits are counted by. */
export type ClientAddress = (request: IncomingMessage) => string;

/**
 * X-Forwarded-For is believed only as far as trusted proxies wrote it, since a client can send any.
 *
 * @param trustedProxies Addresses, subnets or "loopback". Throws for anything else.
 */
export function clientAddressBehind(trustedProxies: string[]): ClientAddress {
  const isTrusted = proxyAddress.compile(trustedProxies);
  return (request) => proxyAddress(request, isTrusted) ?? '';
}
