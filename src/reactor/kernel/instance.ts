import { readFileSync } from 'node:fs';
import { packagePath } from '../../paths';

const PAGE_BYTES = 65_536;

/** They take numbers, and arrays by their addresses in bytes. */
export type Routines = Record<string, (...parameters: number[]) => number>;

/** Node.js has this global, but TypeScript declares it only for browsers. */
declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Routines };
};

let compiled: object | undefined;

/** The kernel's routines on a memory of their own, which holds an array of doubles for each of the `lengths`. */
export function instantiate<Name extends string>(
  lengths: Record<Name, number>,
): { arrays: Record<Name, Float64Array>; routines: Routines } {
  const entries = Object.entries<number>(lengths);
  // Address 0 stands for "no array", so the first pair of doubles stays unused.
  let end = 16;
  const pages = Math.ceil(entries.reduce((bytes, [, length]) => bytes + 8 * length, end) / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  compiled ??= new WebAssembly.Module(readFileSync(packagePath('dist', 'reactor', 'kernel', 'kernel.wasm')));
  const arrays = Object.fromEntries(
    entries.map(([name, length]) => {
      end += 8 * length;
      return [name, new Float64Array(memory.buffer, end - 8 * length, length)];
    }),
  ) as Record<Name, Float64Array>;
  return { arrays, routines: new WebAssembly.Instance(compiled, { env: { memory } }).exports };
}
