// References that share no method with the product, and random windings.
import fc from 'fast-check';
import { analyzeWinding } from '../../src/reactor/analysis';
import { resolveRequirements } from '../../src/reactor/requirements';
import { PAPER_RATING, TABLE_3_AS_PRINTED } from '../support/paper';

export const MU_0 = 4e-7 * Math.PI;

export const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const layersOf = (sheet) => sheet.encapsulations.flatMap(({ layers }) => layers);
export const numbersIn = (data) =>
  typeof data === 'number' ? [data] : data && typeof data === 'object' ? Object.values(data).flatMap(numbersIn) : [];

export function expectNear(actual, expected, relative) {
  expect(actual / expected).toBeGreaterThanOrEqual(1 - relative);
  expect(actual / expected).toBeLessThanOrEqual(1 + relative);
}

export function analyze(requirements = {}, winding = TABLE_3_AS_PRINTED) {
  return analyzeWinding(resolveRequirements({ rating: PAPER_RATING, ...requirements }), winding);
}

export function refusal(work) {
  try {
    work();
  } catch ({ code, field, message }) {
    return { code, field, message };
  }
  throw new Error('It was not refused.');
}

const STEP = 1 / 32;
const NODES = Array.from({ length: 7 / STEP + 1 }, (_, index) => {
  const s = index * STEP - 3.5;
  const u = (Math.PI / 2) * Math.sinh(s);
  return {
    t: Math.PI / (1 + Math.exp(-2 * u)),
    weight: (STEP * Math.PI ** 2 * Math.cosh(s)) / (4 * Math.cosh(u) ** 2),
  };
});

/** ∫₀^π by the tanh-sinh rule, which copes with the peak at 0. */
export function integrate(integrand) {
  return NODES.reduce((total, { t, weight }) => total + weight * integrand(t), 0);
}

/** The mutual inductance of two coaxial, centered current sheets: Neumann's integral, done by hand but for the angle. */
export function inductanceByQuadrature(first, second) {
  const [a, b] = [first.radiusM, second.radiusM];
  const [far, near] = [first.heightM + second.heightM, first.heightM - second.heightM].map((z) => (z * z) / 4);
  const integral = integrate((t) => {
    const rho2 = (a - b) ** 2 + 4 * a * b * Math.sin(t / 2) ** 2;
    return ((Math.sqrt(rho2 + far) - Math.sqrt(rho2 + near)) * Math.sin(t) ** 2) / rho2;
  });
  return (2 * MU_0 * (a * b) ** 2 * first.turns * second.turns * integral) / (first.heightM * second.heightM);
}

/** The radial and axial field of one ampere in a loop of radius a, by Biot and Savart. */
export function loopField(a, r, z) {
  const perCube = (t) => ((a - r) ** 2 + 4 * a * r * Math.sin(t / 2) ** 2 + z * z) ** -1.5;
  const scale = (MU_0 * a) / (2 * Math.PI);
  return [
    scale * integrate((t) => z * Math.cos(t) * perCube(t)),
    scale * integrate((t) => (a - r * Math.cos(t)) * perCube(t)),
  ];
}

/** The heights of a layer's turns, from its mid-plane. */
export function turnPositions({ turns, heightM }) {
  return Array.from({ length: turns }, (_, turn) => heightM * ((turn + 0.5) / turns - 0.5));
}

export const windings = fc.record({
  innerDiameterMm: between(200, 3000),
  encapsulations: fc.array(
    fc.record({
      wireDiameterMm: fc.constantFrom(1.5, 2.24, 3.15, 5),
      strands: fc.integer({ min: 1, max: 4 }),
      layers: fc.array(fc.record({ turns: between(5, 400) }), { minLength: 1, maxLength: 5 }),
    }),
    { minLength: 1, maxLength: 4 },
  ),
});
