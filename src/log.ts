import pino, { type Logger } from 'pino';

const level = process.env.AIRCORE_LOG_LEVEL ?? '';

/** JSON lines on standard error; standard output is for people. Never pass it a request, a header or a variable. */
export const log: Logger = pino(
  {
    level: level === 'silent' || level in pino.levels.values ? level : 'info',
    base: { pid: process.pid },
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
    // Database errors carry their client, and with it the password, as properties.
    serializers: { err: (err: Partial<Error>) => ({ type: err?.name, message: err?.message, stack: err?.stack }) },
  },
  process.stderr,
);
