import fc from 'fast-check';
import { fieldContours, fieldDistances, fluxDensities } from '../../src/reactor/stray-field';
import {
  analyze,
  between,
  expectNear,
  layersOf,
  loopField,
  MU_0,
  refusal,
  sum,
  turnPositions,
  windings,
} from './support';

const oneLayer = (turns, more = {}) =>
  analyze(
    { rating: { inductanceMh: 1, currentA: 100 }, ...more },
    { innerDiameterMm: 600, encapsulations: [{ wireDiameterMm: 3, strands: 1, layers: [{ turns }] }] },
  );
const at = (sheet, radialMm, axialMm) => fluxDensities(sheet, [{ radialMm, axialMm }])[0];
const shapeOf = (sheet) =>
  layersOf(sheet).map(({ turns, meanDiameterMm, heightMm }) => ({
    turns,
    a: meanDiameterMm / 2e3,
    heightM: heightMm / 1e3,
  }))[0];

test("the field at the center of Table 3's winding is 16.19 mT", () => {
  expect(at(analyze({ construction: { lossModel: 'DETAILED' } }), 0, 0).totalMt).toBeCloseTo(16.19, 2);
});

test("on the axis it is the solenoid's formula", () => {
  const property = fc.property(between(5, 900), between(-5, 5), (turns, z) => {
    const sheet = oneLayer(turns);
    const { a, heightM } = shapeOf(sheet);
    const [upper, lower] = [z + heightM / 2, z - heightM / 2].map((end) => end / Math.hypot(end, a));
    const field = at(sheet, 0, 1e3 * z);
    expectNear(field.axialMt, (1e5 * MU_0 * turns * (upper - lower)) / (2 * heightM), 1e-8);
    expect(field.radialMt).toBe(0);
  });
  fc.assert(property, { seed: 1 });
});

test("far away it is a dipole's", () => {
  const sheet = oneLayer(100);
  const strengthMt = 1e3 * 1e-7 * 100 * 100 * Math.PI * shapeOf(sheet).a ** 2;
  const property = fc.property(between(0, Math.PI), between(30, 100), (angle, distance) => {
    const { totalMt } = at(sheet, 1e3 * distance * Math.sin(angle), 1e3 * distance * Math.cos(angle));
    expectNear(totalMt, (strengthMt * Math.sqrt(1 + 3 * Math.cos(angle) ** 2)) / distance ** 3, 1e-3);
  });
  fc.assert(property, { seed: 2 });
});

test.each([
  [100, 50],
  [280, 200],
  [340, 100],
  [600, -400],
])('%p mm from the axis and %p mm up it is that of the turns', (radialMm, axialMm) => {
  const sheet = oneLayer(100);
  const shape = shapeOf(sheet);
  const fields = turnPositions(shape).map((z) => loopField(shape.a, radialMm / 1e3, axialMm / 1e3 - z));
  const { radialMt, axialMt } = at(sheet, radialMm, axialMm);
  expectNear(radialMt, 1e5 * Math.abs(sum(fields.map(([radial]) => radial))), 1e-3);
  expectNear(axialMt, 1e5 * Math.abs(sum(fields.map(([, axial]) => axial))), 1e-3);
});

test("it is finite on a layer's very edge", () => {
  const sheet = oneLayer(100);
  const [{ meanDiameterMm, heightMm }] = layersOf(sheet);
  expect(at(sheet, meanDiameterMm / 2, heightMm / 2).totalMt).toBeLessThan(1000);
});

test('harmonics add as squares', () => {
  const distorted = oneLayer(100, {
    construction: { lossModel: 'DETAILED' },
    duty: { harmonics: [{ order: 5, currentA: 75 }] },
  });
  expectNear(at(distorted, 900, 300).totalMt, 1.25 * at(oneLayer(100), 900, 300).totalMt, 1e-12);
});

test('at the distances the field has the value, and beyond them less', () => {
  const property = fc.property(windings, between(0.001, 0.5), (winding, share) => {
    const sheet = analyze({}, winding);
    const levelMt = share * at(sheet, 0, 0).totalMt;
    const { axialMm, radialMm } = fieldDistances(sheet, levelMt);
    expectNear(at(sheet, 0, axialMm).totalMt, levelMt, 1e-4);
    if (radialMm > sheet.outerDiameterMm / 2) expectNear(at(sheet, radialMm, 0).totalMt, levelMt, 1e-4);
    const beyond = [1.001, 1.01, 1.03, 1.1, 2].flatMap((factor) => [
      { radialMm: factor * radialMm, axialMm: 0 },
      { radialMm: 0, axialMm: factor * axialMm },
    ]);
    expect(Math.max(...fluxDensities(sheet, beyond).map(({ totalMt }) => totalMt))).toBeLessThan(levelMt);
  });
  fc.assert(property, { seed: 3, numRuns: 60 });
});

test('a contour runs from the mid-plane to the axis along its value, and a value never reached has none', () => {
  const sheet = analyze();
  const [{ points }, unreached] = fieldContours(sheet, [0.5, 500]);
  const { radialMm, axialMm } = fieldDistances(sheet, 0.5);
  expect([points[0], points.at(-1)]).toEqual([
    { radialMm, axialMm: 0 },
    { radialMm: 0, axialMm },
  ]);
  for (const { totalMt } of fluxDensities(sheet, points)) expectNear(totalMt, 0.5, 1e-4);
  expect(unreached.points).toEqual([]);
  expect(fieldDistances(sheet, 500)).toEqual({ fluxDensityMt: 500, axialMm: 0, radialMm: 0 });
});

test('bad questions are refused at their field', () => {
  const sheet = analyze();
  expect(refusal(() => fieldDistances(sheet, 0)).field).toBe('fluxDensityMt');
  expect(refusal(() => at(sheet, -1, 0)).field).toBe('points[0].radialMm');
  expect(refusal(() => fieldContours(sheet, Array(11).fill(1))).code).toBe('LIMIT_EXCEEDED');
  expect(refusal(() => fluxDensities(sheet, Array(1001).fill({ radialMm: 0, axialMm: 0 }))).code).toBe(
    'LIMIT_EXCEEDED',
  );
});
