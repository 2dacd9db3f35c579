import { circulatingPercent, volumeOf } from '../../bench/search/solve';
import { sum } from '../reactor/support';
import { PAPER_BOUNDS, PAPER_RATING, TABLE_2 } from '../support/paper';
import { pointsOf, search } from './support';

const rated = (powerKvar, currentA, frequencyHz = 50) => ({ powerKvar, currentA, frequencyHz });
const mean = (front, of) => sum(front.map(of)) / front.length;

test.each([
  ['12 kvar at 20 A', { rating: rated(12, 20) }],
  ['400 kvar at 4000 A, with 8 turns', { rating: rated(400, 4000, 60) }],
  ['a shunt reactor of 10 Mvar', { rating: rated(10_000, 500, 60) }],
  ['a narrow reactor', { rating: rated(500, 600), limits: { maxOuterDiameterMm: 1000 } }],
  ['a flat reactor', { rating: rated(500, 600), limits: { maxHeightMm: 300 } }],
  ['one wire size', { rating: rated(500, 1000), construction: { wireDiametersMm: [3] } }],
  ['whole turns', { rating: rated(100, 300), construction: { spiderArms: 1 } }],
  ['limits on voltage stress', { rating: rated(500, 300), limits: { maxTurnVoltageV: 12 } }],
  [
    'a short circuit that only a cool winding bears',
    { rating: rated(350, 1000), duty: { shortCircuit: { currentA: 50_000, durationS: 3 } } },
  ],
  [
    'a filter reactor',
    {
      rating: rated(60, 120, 60),
      construction: { lossModel: 'DETAILED' },
      duty: { harmonics: [{ order: 5, currentA: 70 }], overloadFactor: 1.1 },
    },
  ],
])('%s has a feasible front, which is the last archive', async (_, requirements) => {
  const { front, reports, archived } = await search(requirements);
  expect(front.length).toBeGreaterThan(1);
  expect(front).toHaveLength(archived);
  expect(front.flatMap(({ violations }) => violations)).toEqual([]);
  expect(pointsOf(reports.at(-1).archive)).toEqual(pointsOf(front));
  const dominated = front
    .slice(1)
    .filter((sheet, at) => sheet.massKg <= front[at].massKg || sheet.lossW >= front[at].lossW);
  expect(dominated).toEqual([]);
});

test.each([
  ['BALANCED', 1.06],
  ['PER_ENCAPSULATION', 1.09],
])("%s beats the paper's Table 2 inside the paper's bounds", async (searchSpace, ratio) => {
  const settings = { searchSpace, bounds: PAPER_BOUNDS, populationSize: 100, archiveSize: 100, generations: 20 };
  const { front } = await search({ rating: PAPER_RATING }, settings);
  const corner = { massKg: 120, lossW: 1900 };
  expect(volumeOf(front, corner) / volumeOf(TABLE_2, corner)).toBeGreaterThan(ratio);
  for (const sheet of front) {
    for (const [name, { min, max }] of Object.entries(PAPER_BOUNDS)) {
      const values = name === 'strands' ? sheet.encapsulations.map(({ strands }) => strands) : [sheet[name]];
      expect(values.filter((value) => value < min || value > max)).toEqual([]);
    }
  }
});

test('at 3000 A, circulating current adds little to the loss', async () => {
  const { front } = await search({ rating: rated(1500, 3000) });
  expect(mean(front, circulatingPercent)).toBeLessThan(3);
});

test.each([
  ['free', undefined],
  ['fixed', { innerDiameterMm: { min: 700, max: 700 } }],
])('with the bore %s, a front keeps to the middle of the inductance band', async (_, bounds) => {
  const limits = { minInductanceErrorPercent: 0, maxInductanceErrorPercent: 5 };
  const { front } = await search({ rating: rated(200, 2000), limits }, { bounds });
  expect(Math.min(...front.map((sheet) => sheet.inductanceErrorPercent))).toBeGreaterThan(2.34);
  expect(mean(front, (sheet) => sheet.inductanceErrorPercent)).toBeLessThan(3);
});
