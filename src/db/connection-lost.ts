/** Node's socket errors, Prisma's codes for the same, and SQL states: class 08, shutdown, start-up and no free slot. */
const LOST_CODE =
  /^(E(CONNREFUSED|CONNRESET|CONNABORTED|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN)|P(1001|1002|1008|1017|2037)|08\d{3}|57P0[1235]|25P03|53300)$/;

/** How Prisma's driver adapter names the same faults. */
const LOST_KINDS: unknown[] = ['DatabaseNotReachable', 'ConnectionClosed', 'SocketTimeout', 'TooManyConnections'];

/** pg gives these no code. */
const LOST_MESSAGE =
  /^(Connection terminated|Client has encountered a connection error|timeout expired|Query read timeout|timeout exceeded when trying to connect|Transaction API error: Unable to start a transaction)/;

/**
 * Whether an error from pg or Prisma means that the database went away or cannot be reached, so that trying again later
 * makes sense. A COMMIT that fails this way may have taken effect.
 */
export function isConnectionLost(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const { code, originalCode, kind, message, cause, meta, driverAdapterError } = error as Record<string, unknown>;
  return (
    LOST_CODE.test(String(originalCode ?? code)) ||
    LOST_KINDS.includes(kind) ||
    LOST_MESSAGE.test(String(message).trim()) ||
    [cause, meta, driverAdapterError].some(isConnectionLost)
  );
}
