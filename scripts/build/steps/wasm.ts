import { execFileSync } from 'node:child_process';
import { filesUnder, type BuildStep } from '../step';

const SOURCES = 'src/reactor/kernel/assembly';
const OUTPUT = 'dist/reactor/kernel/kernel.wasm';

export const step: BuildStep = {
  inputs: () => filesUnder(SOURCES),
  output: OUTPUT,
  run() {
    // The kernel allocates nothing: its caller owns the memory. Relaxed SIMD stays off, as it may round differently
    // from one processor to the next. Warning 112 is about SIMD values in exports, which only our own files import.
    const options = [
      '-O3',
      '--enable',
      'simd',
      '--runtime',
      'stub',
      '--importMemory',
      '--noAssert',
      '--disableWarning',
      '112',
    ];
    const compiler = 'node_modules/assemblyscript/bin/asc.js';
    execFileSync(process.execPath, [compiler, `${SOURCES}/index.ts`, '--outFile', OUTPUT, ...options], {
      stdio: 'inherit',
    });
  },
};
