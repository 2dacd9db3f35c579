import { constants, fchownSync, openSync, readFileSync, renameSync, statSync } from 'node:fs';
import path from 'node:path';

const { O_APPEND, O_CREAT, O_NOFOLLOW, O_WRONLY } = constants;
const LOG_FILE = 'postgres.log';
const ROTATE_AT_BYTES = 10_000_000;

/** Opens PostgreSQL's log in the data folder, which is the working directory. A large one is set aside first. */
export function openServerLog(): number {
  const size = statSync(LOG_FILE, { throwIfNoEntry: false })?.size ?? 0;
  if (size > ROTATE_AT_BYTES) renameSync(LOG_FILE, `${LOG_FILE}.old`);
  const descriptor = openSync(LOG_FILE, O_WRONLY | O_APPEND | O_CREAT | O_NOFOLLOW, 0o600);
  // One start as root must not lock the folder's owner out.
  const { uid, gid } = statSync('.');
  if (process.getuid?.() === 0) fchownSync(descriptor, uid, gid);
  return descriptor;
}

/** An error that quotes PostgreSQL's last complaint. */
export function loggedFailure(what: string): Error {
  const complaints = readFileSync(LOG_FILE, 'utf8').match(/(?<=(FATAL|PANIC|error): +)\S.*/g);
  return new Error(`${what}${complaints ? `: ${complaints.at(-1)}` : ''}. See ${path.resolve(LOG_FILE)}.`);
}
