import fc from 'fast-check';
import { inductanceMatrix, mutualInductance } from '../../src/reactor/inductance';
import { TABLE_3 } from '../support/paper';
import { between, expectNear, inductanceByQuadrature, MU_0 } from './support';

const sheets = fc.record({ radiusM: between(0.05, 3), heightM: between(0.01, 5), turns: between(1, 2000) });

test.each([
  [0.1, 0.203324],
  [0.2, 0.319825],
  [0.3, 0.405269],
  [0.5, 0.52551],
  [1, 0.688423],
])("Nagaoka's coefficient at a length of %p diameters is Grover's %p", (heightM, coefficient) => {
  const sheet = { radiusM: 0.5, heightM, turns: 1 };
  expect(mutualInductance(sheet, sheet) / ((MU_0 * Math.PI * 0.25) / heightM)).toBeCloseTo(coefficient, 5);
});

test('the sheet of NBS Circular 74 has 12.919 mH', () => {
  const sheet = { radiusM: 0.1, heightM: 0.4, turns: 400 };
  expect(1e3 * mutualInductance(sheet, sheet)).toBeCloseTo(12.919, 3);
});

test("Table 3's matrix has the values that reference-values.test.ts derives", () => {
  const matrix = inductanceMatrix(
    TABLE_3.map(({ meanDiameterMm, heightMm, turns }) => ({
      radiusM: meanDiameterMm / 2e3,
      heightM: heightMm / 1e3,
      turns,
    })),
  );
  expect([0, 1, 14, 14 * 15].map((index) => (1e3 * matrix[index]).toFixed(7))).toEqual([
    '8.5391027',
    '8.3077181',
    '5.3154401',
    '5.3154401',
  ]);
});

test.each([
  ['any two sheets', () => ({})],
  ['equal radii', ({ radiusM }) => ({ radiusM })],
  ['equal heights', ({ heightM }) => ({ heightM })],
  ['a sheet with itself', (first) => first],
  ['radii a nanometer apart', ({ radiusM, heightM }) => ({ radiusM: radiusM + 1e-9, heightM })],
])('the closed form equals a quadrature for %s', (_, shared) => {
  const property = fc.property(sheets, sheets, (first, other) => {
    const second = { ...other, ...shared(first) };
    expectNear(mutualInductance(first, second), inductanceByQuadrature(first, second), 1e-8);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('two sheets couple by no more than their own inductances allow', () => {
  const property = fc.property(sheets, sheets, (first, second) => {
    const [own, mutual, , other] = inductanceMatrix([first, second]);
    expect(mutual).toBeGreaterThan(0);
    expect(mutual ** 2).toBeLessThanOrEqual(own * other * (1 + 1e-9));
  });
  fc.assert(property, { seed: 2 });
});
