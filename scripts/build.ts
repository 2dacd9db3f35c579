// Builds dist/. `npm run build -- server` runs the named steps only; a step whose inputs are unchanged is skipped.
import { chmodSync, existsSync, readdirSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { runStep, type BuildStep } from './build/step';

async function loadSteps(): Promise<Map<string, BuildStep>> {
  const folder = path.join(__dirname, 'build', 'steps');
  const steps = new Map<string, BuildStep>();
  for (const file of readdirSync(folder).sort()) {
    const { step } = (await import(path.join(folder, file))) as { step: BuildStep };
    steps.set(path.basename(file, '.ts'), step);
  }
  return steps;
}

async function build(names: string[]): Promise<void> {
  const steps = await loadSteps();
  const done = new Set<string>();
  const run = async (name: string): Promise<void> => {
    const step = steps.get(name);
    if (!step) throw new Error(`There is no build step "${name}". Choose from: ${[...steps.keys()].join(', ')}.`);
    if (done.has(name)) return;
    done.add(name);
    for (const earlier of step.after ?? []) await run(earlier);
    await runStep(name, step);
  };
  for (const name of names.length > 0 ? names : steps.keys()) await run(name);

  const command = 'dist/cli/main.js';
  if (!existsSync(command)) return;
  chmodSync(command, 0o755);
  // Tools that compare dates take the command's as the build's.
  utimesSync(command, new Date(), new Date());
}

build(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
