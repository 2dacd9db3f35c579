import { PAPER_RATING as rating } from '../support/paper';
import { search } from './support';

test('a front inside its bounds has no diagnosis', async () => {
  expect((await search({ rating })).diagnosis).toBeNull();
});

test('a bound that a front presses against is named, unless it was fixed', async () => {
  const bounds = { encapsulationCount: { min: 1, max: 2 }, innerDiameterMm: { min: 700, max: 700 } };
  const { front, diagnosis } = await search({ rating }, { bounds });
  expect(diagnosis).toBe(
    `${front.length} of the front's ${front.length} designs press against the bound ` +
      'settings.bounds.encapsulationCount.max of 2. Raising it may give better ones.',
  );
});

test('a range too narrow to have two ends counts as fixed', async () => {
  const { front, diagnosis } = await search({ rating }, { bounds: { innerDiameterMm: { min: 800, max: 802 } } });
  expect({ diagnosis, empty: front.length === 0 }).toEqual({ diagnosis: null, empty: false });
});

test.each([3, 3.1, 3.2])(
  'BALANCED with all bounds fixed meets a mean wire of %d mm as nearly as the stock can',
  async (mm) => {
    const at = (value) => ({ min: value, max: value });
    const bounds = { encapsulationCount: at(4), innerDiameterMm: at(700), meanWireDiameterMm: at(mm), strands: at(1) };
    const { front } = await search({ rating }, { searchSpace: 'BALANCED', bounds });
    expect(front.length).toBeGreaterThan(0);
    for (const sheet of front) expect(Math.abs(sheet.meanWireDiameterMm / mm - 1)).toBeLessThan(0.01);
  },
);

test('an impossible size blames the size alone, and the height that it names gives a front', async () => {
  const limits = { maxHeightMm: 100, maxOuterDiameterMm: 600 };
  const { front, diagnosis } = await search({ rating, limits }, { generations: 25 });
  expect(front).toEqual([]);
  expect(diagnosis.match(/^- .*/gm)).toEqual([expect.stringMatching(/misses by \d+ %. Raise limits.maxHeightMm/)]);
  expect(diagnosis).toContain('as wide as limits.maxOuterDiameterMm of 600 allows');

  const maxHeightMm = 1.02 * Number(/Height is ([\d.]+) mm/.exec(diagnosis)[1]);
  expect((await search({ rating, limits: { ...limits, maxHeightMm } }, { generations: 25 })).front).not.toEqual([]);
});

test.each([
  [{ rating: { powerKvar: 1, currentA: 2 } }, {}, /is 0.37\d+ A\/mm².*Lower limits.minCurrentDensityAPerMm2/],
  [{ rating, duty: { shortCircuit: { currentA: 20_000, durationS: 3 } } }, {}, /limits.m(axShortCircuit|inCurrent)/],
  [{ rating, limits: { maxOuterDiameterMm: 30 } }, {}, /raise limits.maxOuterDiameterMm of 30/],
  [
    { rating: { powerKvar: 500, currentA: 2000 } },
    { encapsulationCount: { min: 1, max: 2 }, strands: { min: 1, max: 2 } },
    /Raise limits.maxCurrentDensity[^]*encapsulationCount.max of 2[^]*strands.max of 2/,
  ],
])('the empty front of %j within %j says what to change', async (requirements, bounds, advice) => {
  const { front, diagnosis, reports } = await search(requirements, { bounds });
  expect({ front, archive: reports.at(-1).archive }).toEqual({ front: [], archive: [] });
  expect(diagnosis).toMatch(advice);
});
