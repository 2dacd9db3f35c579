import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** Each file in `steps/` exports one of these as `step`. Paths are relative to the project's root. */
export interface BuildStep {
  /** Steps that must run first. */
  after?: string[];
  /** The files whose change calls for a new build. */
  inputs(): string[];
  /** A path that the step makes. */
  output: string;
  run(): void | Promise<void>;
}

const STAMP_FOLDER = '.cache/build';

export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((file) => path.join(folder, file).replaceAll(path.sep, '/'))
    .filter((file) => statSync(file).isFile())
    .sort();
}

function digest(files: string[]): string {
  const hash = createHash('sha256');
  for (const file of files.filter(existsSync)) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

export async function runStep(name: string, step: BuildStep): Promise<void> {
  const stampFile = path.join(STAMP_FOLDER, name);
  const stamp = digest(['package-lock.json', `scripts/build/steps/${name}.ts`, ...step.inputs()]);
  if (existsSync(step.output) && existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;

  console.error(`Building ${name}…`);
  rmSync(stampFile, { force: true });
  await step.run();
  mkdirSync(STAMP_FOLDER, { recursive: true });
  writeFileSync(stampFile, stamp);
}
