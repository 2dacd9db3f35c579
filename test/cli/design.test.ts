import { packagePath } from '../../src/paths';
import { cleanUp, runAircore } from '../support/process';

const FILES = ['shop.txt', 'order.csv'].map((file) => packagePath('examples', file));
afterAll(cleanUp);

test('files and flags give a front by works cost, with its derivation', async () => {
  const flags = ['--max-height-mm', '60 in', '--generations', '2', '--population-size', '20', '--seed', '1', '--json'];
  const { code, stdout } = await runAircore(['design', ...FILES, ...flags], { AIRCORE_THREADS: '1' });
  const { requirements, derivation, settings, front } = JSON.parse(stdout);
  expect([code, settings.objective, derivation[0].code]).toEqual([0, 'WORKS_COST', 'OHMS_TIMES_CURRENT']);
  expect(requirements).toMatchObject({
    rating: { voltageV: 600 },
    limits: { maxOuterDiameterMm: 1778, maxHeightMm: 1524 },
  });
  const costs = front.map(({ worksCost }) => worksCost);
  expect(costs[0]).toBeGreaterThan(0);
  expect(costs).toEqual(costs.toSorted((a, b) => a - b));
});

test('all faults are named by their flags', async () => {
  const { code, stderr } = await runAircore(['design', '--kind', 'shunt', '--system-voltage-kv', '13800']);
  expect(code).toBe(1);
  expect(stderr).toMatch(/--system-voltage-kv is 13800.*--bank-power-kvar is missing.*--current-a/s);
});
