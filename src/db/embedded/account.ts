import { execFileSync, spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { closeSync, lchownSync, lstatSync, openSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';

/** The user that PostgreSQL runs as. Empty means this process's own. */
export interface Account {
  uid?: number;
  gid?: number;
}

/** A container often runs as an id that its system has no entry for, and initdb refuses such a one. */
export function hasName(uid: number): boolean {
  return spawnSync('id', ['-un', String(uid)]).status !== 1;
}

/** PostgreSQL refuses to run as root. Root lends it the data folder's owner or, if that cannot run it, "nobody". */
export function serverAccount(dataDir: string): Account {
  if (process.getuid?.() !== 0) return {};
  const { uid, gid } = statSync(dataDir);
  if (uid !== 0 && hasName(uid)) return { uid, gid };
  const idOfNobody = (flag: string): number => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: idOfNobody('-u'), gid: idOfNobody('-g') };
}

/** Gives a folder and all in it to the account. The folder itself comes last, so that it marks a finished job. */
export function handOver(folder: string, { uid, gid }: Account): void {
  if (uid === undefined || gid === undefined) return;
  const found = lstatSync(folder);
  if (found.uid === uid || found.isSymbolicLink()) return;
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) handOver(file, { uid, gid });
    else lchownSync(file, uid, gid);
  }
  lchownSync(folder, uid, gid);
}

export interface Launch {
  program: string;
  account: Account;
  /** The folder that the program works in. */
  folder: string;
  /** Gets the path by which the program can reach `folder`. */
  args(folder: string): string[];
  /** The descriptor that takes the program's output. */
  output: number;
}

/**
 * Starts a program as the account. The folder may lie under one that the account cannot enter, such as /root. Rather
 * than open that up, Linux lets the program inherit the folder as a descriptor and reach it through /proc.
 */
export function spawnAs({ program, account, folder, args, output }: Launch): ChildProcess {
  const descriptor = openSync(folder, 'r');
  const inherits = account.uid !== undefined && process.platform === 'linux';
  try {
    return spawn(program, args(inherits ? '/proc/self/fd/3' : path.resolve(folder)), {
      ...account,
      cwd: '/',
      env: { ...process.env, LC_ALL: 'C', TZ: 'UTC' },
      stdio: ['ignore', output, output, descriptor],
    });
  } finally {
    closeSync(descriptor);
  }
}
