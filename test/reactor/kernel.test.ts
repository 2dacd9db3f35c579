// The WebAssembly kernel against the plain physics, which has tests of its own.
import fc from 'fast-check';
import { HEIGHT_QUADRATURE, meanSquareFields } from '../../src/reactor/eddy';
import { influenceAt, squaredField } from '../../src/reactor/field';
import { inductanceMatrix, MU_0 } from '../../src/reactor/inductance';
import { MAX_LAYERS } from '../../src/reactor/input-limits';
import { threadKernel } from '../../src/reactor/kernel';
import { between, expectNear, sum } from './support';

const kernel = threadKernel();
const check = (property) => fc.assert(fc.property(coils, property), { seed: 1, numRuns: 40 });

/** Some heights are equal, where the near end term changes its sign. */
const coils = fc
  .tuple(
    between(0.05, 2),
    fc.array(fc.tuple(between(0.001, 0.04), fc.oneof(fc.constant(0.3), between(0.05, 3)), between(5, 400)), {
      minLength: 1,
      maxLength: 9,
    }),
  )
  .map(([radiusM, layers]) => layers.map(([gapM, heightM, turns]) => ({ radiusM: (radiusM += gapM), heightM, turns })));

function load(sheets) {
  kernel.radii.set(sheets.map(({ radiusM }) => radiusM));
  kernel.heights.set(sheets.map(({ heightM }) => heightM));
  return sheets.length;
}

function plainCoupling(sheets) {
  const perTurns = sheets.map((sheet) => ({ ...sheet, turns: sheet.heightM }));
  return inductanceMatrix(perTurns).map((henries) => henries / MU_0);
}

function loadImpedance(sheets) {
  const n = sheets.length;
  const [inductancesH, resistancesOhm] = [inductanceMatrix(sheets), sheets.map(({ turns }) => turns / 100)];
  const entries = [...inductancesH].map((henries, at) => [
    at % (n + 1) === 0 ? resistancesOhm[at % n] : 0,
    100 * Math.PI * henries,
  ]);
  kernel.matrix.set(entries.flat());
  return entries;
}

const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];

test('the coupling is the inductance matrix', () =>
  check((sheets) => {
    kernel.couple(load(sheets));
    plainCoupling(sheets).forEach((value, at) => expectNear(kernel.coupling[at], value, 1e-9));
  }));

test('the largest winding fits in its memory', () => {
  const sheets = Array.from({ length: MAX_LAYERS }, (_, i) => ({ radiusM: 1 + i / 200, heightM: 1 + i / 999 }));
  kernel.coupleWithSlopes(load(sheets));
  const errors = plainCoupling(sheets).map((value, at) => Math.abs(kernel.coupling[at] / value - 1));
  expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-9);
});

test('the slopes are the derivatives of the coupling', () =>
  check((sheets) => {
    const n = load(sheets);
    kernel.coupleWithSlopes(n);
    const STEP_M = 1e-5;
    for (const [key, indexOf, slopes] of [
      ['heightM', (moved, other) => other * n + moved, kernel.slope],
      ['radiusM', (moved, other) => moved * n + other, kernel.radial],
    ]) {
      for (let moved = 0; moved < n; moved++) {
        const [below, above] = [-STEP_M, STEP_M].map((step) =>
          plainCoupling(sheets.with(moved, { ...sheets[moved], [key]: sheets[moved][key] + step })),
        );
        for (let other = 0; other < n; other++) {
          const at = indexOf(moved, other);
          // On the diagonal both sheets of the pair have moved.
          const expected = (above[at] - below[at]) / (2 * STEP_M) / (other === moved ? 2 : 1);
          expect(Math.abs(slopes[at] - expected)).toBeLessThan((1e-4 * above[at]) / sheets[moved][key]);
        }
      }
    }
  }));

test('a real system is solved, at odd and even sizes', () =>
  check((sheets) => {
    const n = sheets.length;
    const rows = sheets.map((a, i) => sheets.map((b, j) => (i === j ? 3 * n : a.heightM - b.radiusM / 2)));
    kernel.matrix.set(rows.flat());
    kernel.vector.set(rows.map((row) => sum(row.map((value, j) => value * sheets[j].turns))));
    kernel.solveReal(n);
    sheets.forEach(({ turns }, i) => expectNear(kernel.vector[i], turns, 1e-9));
  }));

test('a complex system is solved', () =>
  check((sheets) => {
    const n = sheets.length;
    const entries = loadImpedance(sheets);
    kernel.vector.set(sheets.flatMap(() => [1, 2]));
    kernel.solveComplex(n);
    sheets.forEach((_, i) => {
      const terms = sheets.map((__, j) => times(entries[i * n + j], kernel.vector.subarray(2 * j, 2 * j + 2)));
      expect(sum(terms.map(([real]) => real))).toBeCloseTo(1, 9);
      expect(sum(terms.map(([, imaginary]) => imaginary))).toBeCloseTo(2, 9);
    });
  }));

test('the swept matrix is the negated inverse', () =>
  check((sheets) => {
    const n = sheets.length;
    const entries = loadImpedance(sheets);
    kernel.invertComplex(n);
    const swept = (i, j) => [0, 1].map((part) => kernel.matrix[2 * (Math.min(i, j) * n + Math.max(i, j)) + part]);
    for (let at = 0; at < n * n; at++) {
      const [i, j] = [Math.floor(at / n), at % n];
      const terms = sheets.map((_, k) => times(entries[i * n + k], swept(k, j)));
      expect(sum(terms.map(([real]) => real))).toBeCloseTo(i === j ? -1 : 0, 8);
      expect(sum(terms.map(([, imaginary]) => imaginary))).toBeCloseTo(0, 8);
    }
  }));

test('the fields in double precision are those of the closed form', () =>
  check((sheets) => {
    const currents = {
      real: Float64Array.from(sheets, () => 1),
      imaginary: Float64Array.from(sheets, (_, i) => i - 2),
    };
    meanSquareFields(sheets, [currents])[0].forEach((square, i) => {
      const terms = HEIGHT_QUADRATURE.map(({ node, weight }) => {
        const { radial, axial } = influenceAt(sheets, sheets[i].radiusM, (node * sheets[i].heightM) / 2);
        return weight * (squaredField(radial, currents) + squaredField(axial, currents));
      });
      expectNear(square, sum(terms), 1e-10);
    });
  }));

test('the fields in single precision are near the plain ones', () =>
  check((sheets) => {
    const n = load(sheets);
    const real = Float64Array.from(sheets, ({ heightM, turns }) => (1e4 * heightM) / turns);
    kernel.sources.fill(1e4 * MU_0, 0, n);
    kernel.squareFields(n, 1);
    const [plain] = meanSquareFields(sheets, [{ real, imaginary: new Float64Array(n) }]);
    plain.forEach((square, i) => expectNear(kernel.scratch[i], square, 1e-5));
  }));
