import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { messageOf } from '../../src/errors';

/** Runs a script's body with a folder that is deleted afterwards. A failure prints its message and sets the status. */
export function runScript(body: (scratch: string) => Promise<void>): void {
  const scratch = mkdtempSync(path.join(tmpdir(), 'aircore-script-'));
  body(scratch)
    .catch((error: unknown) => {
      console.error(messageOf(error));
      process.exitCode = 1;
    })
    .finally(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
}
