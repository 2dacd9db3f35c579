import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { EVALUATIONS, POPULATION_SIZE } from './solve';

const COMPILER = process.env.CXX ?? 'g++';

/** The CPU time of each of pagmo's runs on ZDT1, or null without a C++ compiler and pagmo's headers. */
export function timePagmoMs(runs: number): number[] | null {
  const probe = spawnSync(COMPILER, ['-E', '-x', 'c++', '-'], { input: '#include <pagmo/config.hpp>\n' });
  if (probe.status !== 0) return null;

  const folder = mkdtempSync(path.join(tmpdir(), 'aircore-pagmo-'));
  try {
    const program = path.join(folder, 'pagmo-zdt1');
    execFileSync(COMPILER, ['-O2', '-std=c++17', path.join(__dirname, 'pagmo-zdt1.cpp'), '-o', program, '-lpagmo']);
    const output = execFileSync(program, [POPULATION_SIZE, EVALUATIONS, runs].map(String), { encoding: 'utf8' });
    return output.trim().split('\n').map(Number);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
