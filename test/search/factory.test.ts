// Searches on the factory basis: heat transfer, scatter, the shop's stock, cost, and sets.
import { classF, PRICES, SCATTER, SMALL_RATING, STACKED } from '../../bench/search/cases';
import { marginsOf } from '../../src/reactor/margins';
import { resolveSettings } from '../../src/search';
import { refusal } from '../reactor/support';
import { planOf, search } from './support';

const rating = { powerKvar: 350, voltageV: 1000 };

async function soundFront(input, settings = {}) {
  const solved = await search(input, settings);
  expect(solved.front.length).toBeGreaterThanOrEqual(10);
  expect(solved.front.flatMap(({ violations }) => violations)).toEqual([]);
  return solved;
}

test('under scatter, the lightest design uses up a temperature limit as built, and not as designed', async () => {
  const input = classF(rating, { construction: { scatter: SCATTER }, limits: { maxCurrentDensityAPerMm2: 5 } });
  const [{ asBuilt, maxTemperatureRiseK }] = (await soundFront(input)).front;
  expect(Math.max(asBuilt.temperatureRiseK / 100, asBuilt.hotSpotRiseK / 115)).toBeGreaterThan(0.97);
  expect(maxTemperatureRiseK).toBeLessThan(asBuilt.temperatureRiseK - 0.5);
});

test('a limit on hoop stress holds the lightest design', async () => {
  const duty = { shortCircuit: { currentA: 3900, durationS: 1 } };
  const { front } = await soundFront(classF(SMALL_RATING, { duty, limits: { maxHoopStressMpa: 30 } }));
  expect(marginsOf(front[0]).find(({ limit }) => limit === 'maxHoopStressMpa').actual).toBeGreaterThan(27);
});

test.each(['PER_ENCAPSULATION', 'BALANCED'])('%s keeps to the mandrels and to two wire sizes', async (searchSpace) => {
  const mandrelDiametersMm = [650.5, 800, 1000];
  const input = classF(rating, {
    construction: { mandrelDiametersMm },
    limits: { maxWireSizes: 2, maxHeightSpreadPercent: 50 },
  });
  for (const sheet of (await soundFront(input, { searchSpace })).front) {
    expect(mandrelDiametersMm).toContain(sheet.innerDiameterMm);
    expect(sheet.wireSizeCount).toBeLessThanOrEqual(2);
    expect(Math.abs(sheet.inductanceErrorPercent)).toBeLessThan(0.5);
  }
});

test('a search by cost is cheaper at equal loss, and its archive has the true cost and mass', async () => {
  const input = classF(rating, { prices: PRICES });
  const [light, cheap] = [await soundFront(input), await soundFront(input, { objective: 'WORKS_COST' })];
  const { lossW, worksCost } = light.front[light.front.length >> 1];
  expect(cheap.front.find((sheet) => sheet.lossW <= lossW).worksCost).toBeLessThan(0.97 * worksCost);
  const costs = cheap.front.map((sheet) => sheet.worksCost);
  expect(costs).toEqual(costs.toSorted((a, b) => a - b));

  // The generation before the last comes from the search's own figures, and shares most designs with the front.
  const believed = cheap.reports
    .at(-2)
    .archive.filter((point) =>
      cheap.front.some(
        (sheet) => Math.abs(sheet.worksCost / point.worksCost - 1) + Math.abs(sheet.massKg / point.massKg - 1) < 1e-9,
      ),
    );
  expect(believed.length).toBeGreaterThan(5);
  expect(cheap.reports.at(-1).hypervolumeReference.worksCost).toBeGreaterThan(costs[0]);
});

test('an inductance factor is met by the turns', async () => {
  const { front } = await soundFront({ rating: SMALL_RATING, construction: { inductanceFactor: 1.04 } });
  expect(Math.max(...front.map((sheet) => Math.abs(sheet.inductanceErrorPercent)))).toBeLessThan(0.15);
});

test("a stack's middle coil has fewer turns, and every phase has the inductance", async () => {
  const duty = { harmonics: [3, 5].map((order) => ({ order, currentA: 25 })) };
  for (const { set } of (await soundFront(classF(SMALL_RATING, { arrangement: STACKED, duty }))).front) {
    const [bottom, middle] = set.phases.map(({ encapsulations }) => encapsulations[0].layers[0].turns);
    expect(middle).toBeLessThan(bottom);
    expect(set.phases.filter((phase) => Math.abs(phase.inductanceErrorPercent) > 0.4)).toEqual([]);
  }
});

test.each(['IN_LINE', 'TRIANGLE'])('a set %s has the inductance on average', async (layout) => {
  const { front } = await soundFront({ rating: SMALL_RATING, arrangement: { layout } });
  expect(Math.max(...front.map((sheet) => Math.abs(sheet.inductanceErrorPercent)))).toBeLessThan(0.3);
});

test.each([
  [{}, { objective: 'WORKS_COST' }, 'settings.objective'],
  [
    { construction: { mandrelDiametersMm: [700] } },
    { bounds: { innerDiameterMm: { min: 800, max: 900 } } },
    'settings.bounds.innerDiameterMm',
  ],
])('%j with %j is refused', (more, settings, field) => {
  const { requirements } = planOf({ rating, ...more });
  expect(refusal(() => resolveSettings(requirements, settings))).toMatchObject({ code: 'BAD_USER_INPUT', field });
});
