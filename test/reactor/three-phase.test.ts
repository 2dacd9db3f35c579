import fc from 'fast-check';
import { analyzeWinding, windingOf } from '../../src/reactor/analysis';
import { wordFindings } from '../../src/reactor/findings';
import { materialsOf } from '../../src/reactor/materials';
import { fieldContours, fieldDistances, fluxDensities } from '../../src/reactor/stray-field';
import { sideBySideMutualH, stackedMutualH } from '../../src/reactor/three-phase/mutual';
import {
  ALUMINUM_AT_75_OHM_M,
  coaxial,
  eddyLossW,
  fieldAt,
  sheetsOf,
  sideBySide,
  slope,
  solveCoils,
} from './references';
import { analyze, between, expectNear, layersOf, refusal, sum } from './support';

const rating = { currentA: 100, inductanceMh: 1.5 };
const wound = (wireDiameterMm, ...turns) => ({
  wireDiameterMm,
  strands: 1,
  layers: turns.map((each) => ({ turns: each })),
});
const alike = { innerDiameterMm: 500, encapsulations: [wound(4, 46, 44), wound(4, 40, 40)] };
const stack = { ...alike, middle: [wound(4, 43, 41, 40), wound(4.5, 37, 37)] };
const analyzeSet = (layout, gapMm, more = {}) =>
  analyze(
    { rating, arrangement: { layout, gapMm }, construction: { lossModel: 'DETAILED' }, ...more },
    layout === 'STACKED' ? stack : alike,
  );

const lagging = (amps, order = 1) =>
  [0, 1, 2].map((phase) => [Math.cos, Math.sin].map((part) => amps * part((-2 * Math.PI * order * phase) / 3)));

function mutualIn({ layout, centerDistanceMm }, extraM = 0) {
  return (a, b) => {
    if (a.coil === b.coil) return coaxial(a, b);
    if (layout === 'STACKED') return a.sense * b.sense * coaxial(a, { ...b, z: b.z + extraM });
    return sideBySide(
      a,
      b,
      ((layout === 'TRIANGLE' ? 1 : Math.abs(a.coil - b.coil)) * centerDistanceMm) / 1e3 + extraM,
      32,
    );
  };
}

function solveSet({ set }, totals, hertz = 50) {
  const stacked = set.layout === 'STACKED';
  const coils = set.phases.map((phase, p) =>
    sheetsOf(phase, stacked ? ((p - 1) * set.centerDistanceMm) / 1e3 : 0).map((layer) => ({
      ...layer,
      sense: stacked && p === 1 ? -1 : 1,
    })),
  );
  return solveCoils(coils, totals, { hertz, mutual: mutualIn(set), resistivityOf: () => ALUMINUM_AT_75_OHM_M });
}

test('the mutual inductances are Neumann’s', () =>
  fc.assert(
    fc.property(
      between(0.2, 2),
      between(0.5, 1),
      between(0.1, 4),
      between(0.1, 4),
      between(0.2, 3),
      (a, share, heightA, heightB, gap) => {
        const [first, second] = [
          { radius: a, height: heightA, turns: 1, z: 0 },
          { radius: share * a, height: heightB, turns: 1 },
        ];
        const [z, apart] = [(heightA + heightB) / 2 + gap * a, (2 + gap) * a];
        expectNear(stackedMutualH(a, heightA, share * a, heightB, z), coaxial(first, { ...second, z }), 1e-7);
        expectNear(
          sideBySideMutualH(a, heightA, share * a, heightB, apart),
          sideBySide(first, second, apart, 64),
          5e-4,
        );
      },
    ),
    { seed: 1, numRuns: 50 },
  ));

describe.each([
  ['STACKED', 300],
  ['STACKED', 10],
  ['IN_LINE', 100],
  ['TRIANGLE', null],
])('a %s set with a gap of %p mm', (layout, gapMm) => {
  const duty = { harmonics: [{ order: 5, currentA: 20 }], shortCircuit: { currentA: 2000, durationS: 1 } };
  const sheet = analyzeSet(layout, gapMm, { duty });
  const { phases } = sheet.set;

  test('has the currents and inductances of all layers solved at once', () => {
    const totals = lagging(100);
    const [{ layers, voltages }, fifth] = [solveSet(sheet, totals), solveSet(sheet, lagging(20, 5), 250)];
    phases.flatMap(layersOf).forEach(({ currentA, totalCurrentA }, i) => {
      expectNear(currentA, layers[i].amps, 1e-5);
      expectNear(totalCurrentA, Math.hypot(layers[i].amps, fifth.layers[i].amps), 1e-5);
    });
    voltages.forEach(([re, im], p) =>
      expectNear(phases[p].inductanceMh, (im * totals[p][0] - re * totals[p][1]) / (1e3 * Math.PI), 1e-6),
    );
  });

  test('has the force of a two-phase fault', () => {
    const { layers } = solveSet(sheet, [
      [5100, 0],
      [-5100, 0],
      [0, 0],
    ]);
    const [first, second] = [0, 1].map((coil) => layers.filter((layer) => layer.coil === coil));
    const energy = (step) =>
      sum(first.flatMap((a) => second.map((b) => a.current[0] * b.current[0] * mutualIn(sheet.set, step)(a, b))));
    expectNear(sheet.set.phaseForceKn, Math.abs(slope(energy)) / 1e3, 0.01);
  });

  test('gives the phases’ means and their worst, and its winding gives it again', () => {
    for (const key of ['massKg', 'lossW', 'totalMassKg', 'inductanceMh'])
      expectNear(sheet[key], sum(phases.map((phase) => phase[key])) / 3, 1e-12);
    expectNear(sum(materialsOf(sheet).map(({ massKg }) => massKg)), sheet.massKg, 1e-12);
    expect(sheet.maxTemperatureRiseK).toBe(Math.max(...phases.map((phase) => phase.maxTemperatureRiseK)));
    expect('middle' in windingOf(sheet)).toBe(layout === 'STACKED');
    expect(analyzeWinding(sheet.requirements, windingOf(sheet))).toEqual(sheet);
  });
});

test('eddy loss in a stack sees the neighbors’ field', () => {
  const sheet = analyzeSet('STACKED', 100);
  const { layers } = solveSet(sheet, lagging(100));
  sheet.set.phases.forEach(({ losses }, coil) => {
    const own = layers.filter((layer) => layer.coil === coil);
    const [alone, together] = [eddyLossW(own, own, 50), eddyLossW(own, layers, 50)];
    expectNear(losses.eddyW, together, 0.03);
    expect(together / alone).toBeGreaterThan(1.05);
  });
});

test('coils that stand far apart are single coils, hot too', () => {
  const construction = { lossModel: 'DETAILED', thermalModel: 'PHYSICAL' };
  const single = analyze({ rating, construction }, alike);
  for (const layout of ['STACKED', 'IN_LINE', 'TRIANGLE']) {
    const set = analyze({ rating, construction, arrangement: { layout, gapMm: 50_000 } }, alike);
    for (const key of ['inductanceMh', 'lossW', 'maxHotSpotRiseK']) expectNear(set[key], single[key], 1e-5);
  }
});

test('the inductance factor multiplies self and mutual inductance alike', () => {
  const [plain, scaled] = [1, 1.02].map((inductanceFactor) =>
    analyzeSet('STACKED', 100, { construction: { inductanceFactor } }),
  );
  scaled.set.phases.forEach(({ inductanceMh }, p) =>
    expectNear(inductanceMh, 1.02 * plain.set.phases[p].inductanceMh, 1e-3),
  );
});

test('a set has its size, and side by side its gap follows from the diameter', () => {
  const [stacked, line, triangle] = ['STACKED', 'IN_LINE', 'TRIANGLE'].map((layout) => analyzeSet(layout, null));
  expectNear(stacked.set.heightMm, 800 + sum(stacked.set.phases.map(({ heightMm }) => heightMm)), 1e-12);
  expectNear(line.set.lengthMm, 4.4 * line.outerDiameterMm, 1e-12);
  expectNear(triangle.set.widthMm, (1 + 0.85 * Math.sqrt(3)) * line.outerDiameterMm, 1e-12);
});

test('limits hold for every phase, wire sizes count over the set, and findings name the phase', () => {
  const errors = analyzeSet('STACKED', 300).set.phases.map(({ inductanceErrorPercent }) => inductanceErrorPercent);
  const [low, high] = [Math.min(...errors), Math.max(...errors)];
  const limits = { minInductanceErrorPercent: low + 1e-3, maxInductanceErrorPercent: high + 1, maxWireSizes: 1 };
  const { violations, warnings } = wordFindings(analyzeSet('STACKED', 300, { limits }));
  expect(violations).toContainEqual(
    expect.objectContaining({
      limit: 'minInductanceErrorPercent',
      values: [expect.objectContaining({ name: 'phase', number: errors.indexOf(low) + 1 })],
    }),
  );
  expect(violations.at(-1).message).toBe('Number of wire sizes is 2, above the limit of 1.');
  expect(warnings).toEqual([
    expect.stringMatching(/^Phases 1, 3: The layer count of encapsulations 1, 2/),
    expect.stringMatching(/^Phase 2: /),
  ]);
});

test('a stack’s stray field is that of its turns, and contours hold it', () => {
  const sheet = analyzeSet('STACKED', 300);
  const { layers } = solveSet(sheet, lagging(100));
  for (const [radialMm, axialMm] of [
    [600, 0],
    [500, 700],
    [100, -1200],
  ]) {
    const [{ totalMt }] = fluxDensities(sheet, [{ radialMm, axialMm }]);
    expectNear(totalMt, 1e3 * Math.hypot(...fieldAt(layers, radialMm / 1e3, axialMm / 1e3)), 1e-3);
  }
  const { axialMm } = fieldDistances(sheet, 0.5);
  const ends = fluxDensities(
    sheet,
    [axialMm, -axialMm].map((each) => ({ radialMm: 0, axialMm: each })),
  );
  expectNear(Math.max(...ends.map(({ totalMt }) => totalMt)), 0.5, 1e-4);
  expectNear(fieldContours(sheet, [0.5])[0].points.at(-1).axialMm, axialMm, 1e-3);
});

test('side by side, a point has the field of the worst direction', () => {
  const sheet = analyzeSet('IN_LINE', 300);
  const { layers } = solveSet(sheet, lagging(100));
  const pitch = sheet.set.centerDistanceMm / 1e3;
  const inRow = (x) => {
    const fields = [0, 1, 2].map((coil) =>
      fieldAt(
        layers.filter((layer) => layer.coil === coil),
        Math.abs(x - (coil - 1) * pitch),
        0.2,
      ),
    );
    return 1e3 * Math.hypot(...fields[0].map((_, part) => sum(fields.map((field) => field[part]))));
  };
  expectNear(
    fluxDensities(sheet, [{ radialMm: 1600, axialMm: 200 }])[0].totalMt,
    Math.max(inRow(1.6), inRow(-1.6)),
    1e-3,
  );
});

test('a middle winding needs a stack, and its faults are named', () => {
  expect(refusal(() => analyze({ rating, arrangement: { layout: 'IN_LINE' } }, stack)).field).toBe('winding.middle');
  const arrangement = { layout: 'STACKED' };
  expect(refusal(() => analyze({ rating, arrangement }, { ...alike, middle: [wound(4, 0)] })).field).toBe(
    'winding.middle[0].layers[0].turns',
  );
});

test('flat rings that all but touch are refused, and not given unsettled currents', () => {
  const rings = { innerDiameterMm: 5000, encapsulations: Array(40).fill(wound(5, 1, 1)) };
  const atGap = (gapMm) => () => analyze({ rating, arrangement: { layout: 'STACKED', gapMm } }, rings);
  expect(refusal(atGap(10))).toMatchObject({ code: 'BAD_USER_INPUT', field: 'arrangement.gapMm' });
  expect(atGap(400)).not.toThrow();
});
