import fc from 'fast-check';
import { designOfSheet, windingOfDesign } from '../../src/search/designs';
import { frontOf, TWIN_SHARE } from '../../src/search/front';
import { analyzeWinding } from '../../src/reactor/analysis';
import { resolveRequirements } from '../../src/reactor/requirements';
import { NO_RECORD, sheetsOf } from '../../src/search/record';
import { planOf } from './support';
import { between } from '../reactor/support';
import { PAPER_RATING, TABLE_3_WINDING } from '../support/paper';

/** Near one curve and close together, so that twins and dominated points both occur. */
const points = fc.array(
  fc.tuple(between(100, 103), between(1, 1.002)).map(([first, lag]) => [first, (1e4 * lag) / first]),
  { maxLength: 60 },
);
const covers = (a, b) => a[0] <= b[0] * (1 + 1e-9) && a[1] <= b[1] * (1 + 1e-6);
const itself = (point) => point;

test('a front has no dominated point and no near-twins, and is no longer than asked', () => {
  const property = fc.property(points, fc.integer({ min: 2, max: 30 }), (all, size) => {
    const front = frontOf(all, itself, size, []);
    expect(front.length).toBeLessThanOrEqual(size);
    expect(front.length > 0).toBe(all.length > 0);
    expect(front.filter((own) => all.some((other) => other[0] < own[0] && other[1] < own[1]))).toEqual([]);
    const gaps = front.slice(1).map(([first, second], at) => Math.max(first / front[at][0], front[at][1] / second) - 1);
    expect(gaps.filter((gap) => gap < 0.999 * TWIN_SHARE)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('every inherited point stays, or one that beats it', () => {
  const property = fc.property(points, points, (inherited, found) => {
    const size = Math.max(inherited.length, 2);
    const front = frontOf([...inherited, ...found], itself, size, inherited);
    expect(front.length).toBeLessThanOrEqual(size);
    expect(inherited.filter((point) => !front.some((each) => covers(each, point)))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a stored design gives its sheet again, with a stack's middle coil", () => {
  const requirements = resolveRequirements({ rating: PAPER_RATING, arrangement: { layout: 'STACKED' } });
  const turnsOf = (factor) =>
    TABLE_3_WINDING.encapsulations.map((each) => ({
      ...each,
      layers: each.layers.map(({ turns }) => ({ turns: factor * turns })),
    }));
  const sheet = analyzeWinding(requirements, {
    innerDiameterMm: 827,
    encapsulations: turnsOf(1),
    middle: turnsOf(0.96),
  });
  expect(analyzeWinding(requirements, windingOfDesign(designOfSheet(sheet)))).toEqual(sheet);
});

test('a design that the analysis refuses is dropped, and the others stay', () => {
  const plan = planOf({ rating: PAPER_RATING, limits: { maxTemperatureRiseK: 200 } });
  const sound = designOfSheet(analyzeWinding(plan.requirements, TABLE_3_WINDING));
  const refused = [1, 1, 0, 827, 1, 3.15, 1000, 1, 80];
  const record = { ...NO_RECORD, designs: [refused, sound] };
  const requirements = { ...plan.requirements, limits: { ...plan.requirements.limits, maxInductanceErrorPercent: 5 } };
  expect(sheetsOf({ ...plan, requirements }, record).map(({ layerCount }) => layerCount)).toEqual([15]);
});

test('the layout of a stored design stays as it is', () => {
  expect(windingOfDesign([78.5, 1600, 0, 827, 1, 3.15, 2, 2, 80.125, 79.5])).toEqual({
    innerDiameterMm: 827,
    encapsulations: [{ wireDiameterMm: 3.15, strands: 2, layers: [{ turns: 80.125 }, { turns: 79.5 }] }],
  });
});
