// The library's searches through HTTP, on a million designs and on a tenth of that, and the bytes that a run stores.
// Set LIBRARY_BENCH_DIR to a folder to keep the filled databases there for the next time.
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { connect } from '../../src/db/connect';
import type { Database } from '../../src/db/database';
import { READERS, startLibrary, type Library, type Reader } from '../library/library';
import { OTHER_REQUESTS, REQUESTS, type Request } from '../library/requests';
import { printRunBytes } from '../library/run-bytes';
import { percentile, printTable, verdict } from '../report';

const SPECIFICATIONS = 10_000;
const WARM_UPS = 5;
const TIMED = 100;
const TIMED_WITHOUT_TARGET = 20;
const MAX_P95_MS = 50;
const MAX_GROWTH = 2;

/** The readers take turns, so that whatever else the machine does slows them alike. */
async function p95Ms(request: Request, readers: Reader[], timed: number): Promise<number[]> {
  const times = readers.map((): number[] => []);
  for (let turn = 0; turn < WARM_UPS + timed; turn++) {
    for (const [index, reader] of readers.entries()) {
      times[index].push(await reader.time(request.query, request.variables(reader.samples[turn])));
    }
  }
  return times.map((each) => percentile(each.slice(WARM_UPS), 0.95));
}

async function printTargets(whole: Library, tenth: Library): Promise<void> {
  const rows = [];
  for (const request of REQUESTS) {
    const cells = [];
    let met = true;
    for (const index of READERS.keys()) {
      const [wholeMs, tenthMs] = await p95Ms(request, [whole.readers[index], tenth.readers[index]], TIMED);
      cells.push(`${wholeMs.toFixed(1)} ms (${(wholeMs / tenthMs).toFixed(2)}×)`);
      met &&= wholeMs <= MAX_P95_MS && wholeMs <= MAX_GROWTH * tenthMs;
    }
    rows.push([request.name, ...cells, verdict(met)]);
  }
  console.log('p95 on a million designs, and in brackets over the p95 on 100,000.\n');
  printTable(['request', ...READERS, `${MAX_P95_MS} ms and ${MAX_GROWTH}×`], rows);
}

async function printOthers({ readers }: Library): Promise<void> {
  const rows = [];
  for (const request of OTHER_REQUESTS) {
    const times = await p95Ms(request, readers, TIMED_WITHOUT_TARGET);
    rows.push([request.name, ...times.map((ms) => `${ms.toFixed(0)} ms`)]);
  }
  console.log('p95 on a million designs, of requests with no target.\n');
  printTable(['request', ...READERS], rows);
}

async function withDatabase(dataDir: string, use: (database: Database) => Promise<void>): Promise<void> {
  const database = await connect({ dataDir });
  await use(database).finally(database.close);
}

function withLibrary(folder: string, specifications: number, use: (library: Library) => Promise<void>): Promise<void> {
  return withDatabase(path.join(folder, `library-${specifications}`), async (database) => {
    const library = await startLibrary(database, specifications, WARM_UPS + TIMED);
    await use(library).finally(library.stop);
  });
}

async function main(scratch: string): Promise<void> {
  const folder = process.env.LIBRARY_BENCH_DIR ?? scratch;
  await withLibrary(folder, SPECIFICATIONS, async (whole) => {
    await withLibrary(folder, SPECIFICATIONS / 10, (tenth) => printTargets(whole, tenth));
    await printOthers(whole);
  });
  await withDatabase(path.join(scratch, 'runs'), printRunBytes);
}

const scratch = mkdtempSync(path.join(os.tmpdir(), 'aircore-bench-'));
void main(scratch).finally(() => rmSync(scratch, { recursive: true, force: true }));
