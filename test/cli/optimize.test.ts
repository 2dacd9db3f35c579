import path from 'node:path';
import { cleanUp, runAircore, scratchFolder } from '../support/process';

const RATED = ['--power-kvar', '50', '--voltage-v', '317.5'];
const SMALL = ['--generations', '6', '--population-size', '20', '--archive-size', '8'];
const optimize = (flags, env = { AIRCORE_THREADS: '1' }) => runAircore(['optimize', ...RATED, ...SMALL, ...flags], env);
afterAll(cleanUp);

test('the seed that a table shows gives the same front again, on any number of threads', async () => {
  const { code, stdout, stderr } = await optimize([]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  const rows = [...stdout.matchAll(/^ +\d+ +([\d.]+) +([\d.]+) /gm)].map((match) => match.slice(1));
  const [, seed] = /seed (\d+)/.exec(stdout);

  const { front, settings } = JSON.parse((await optimize(['--seed', seed, '--json'], { AIRCORE_THREADS: '3' })).stdout);
  expect(rows.length).toBeGreaterThan(1);
  expect(front.map(({ massKg, lossW }) => [massKg.toFixed(2), lossW.toFixed(1)])).toEqual(rows);
  expect(front.flatMap(({ violations }) => violations)).toEqual([]);
  expect(settings).toMatchObject({ seed: Number(seed), searchSpace: 'PER_ENCAPSULATION', generations: 6 });
});

test("a design's sheet obeys the flags, and its file analyzes to the same figures", async () => {
  const file = path.join(scratchFolder(), 'design.csv');
  const bounds = ['--search-space', 'balanced', '--encapsulation-count', '4', '--inner-diameter-mm', '700:750'];
  const { stdout } = await optimize([...bounds, '--seed', '1', '--design', '2', '--json', '--output', file]);
  const sheet = JSON.parse(stdout);
  expect(sheet.encapsulationCount).toBe(4);
  expect(Math.abs(sheet.innerDiameterMm - 725)).toBeLessThanOrEqual(25);
  const again = JSON.parse((await runAircore(['analyze', file, '--json'])).stdout);
  expect(again).toMatchObject({ massKg: expect.closeTo(sheet.massKg, 6), lossW: expect.closeTo(sheet.lossW, 4) });
});

test('an empty front exits with 2, and its diagnosis names flags', async () => {
  const { code, stdout } = await optimize(['--seed', '1', '--max-height-mm', '60', '--max-outer-diameter-mm', '500']);
  expect(code).toBe(2);
  expect(stdout).toMatch(/No design met every limit[^]*Raise --max-/);
  expect(stdout).not.toMatch(/limits\.\w|settings\.\w/);
});

test.each([
  [['--strands', '3:1'], '--strands min is 3, above the max of 1'],
  [['--strands', '3:'], 'Give both ends'],
  [['--generations', '1.5'], '--generations is 1.5. Give a whole number'],
  [['--algorithm', 'annealing'], '--algorithm is "ANNEALING". Give IMPROVED_NSGA2 or NSGA2.'],
  [['--operator', 'mutationProbability=2'], '--operator mutationProbability must be a number from 0 to 1'],
  [['--design', '1'], '--design needs --seed'],
  [['--output', 'front.csv'], 'Choose a row of the front with --design'],
  [['--seed', '1', '--design', '9'], '--design is 9, but the front has'],
])('%j is refused in one line', async (flags, message) => {
  const { code, stdout, stderr } = await optimize(flags);
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(message)]);
});
