import path from 'node:path';

/**
 * A path inside the installed package. This file lies one folder deep both as source and as built code, so threads
 * and WebAssembly load from `dist/` in tests too.
 */
export function packagePath(...parts: string[]): string {
  return path.join(__dirname, '..', ...parts);
}
