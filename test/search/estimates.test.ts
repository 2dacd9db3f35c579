import { classF, SCATTER, SMALL_RATING, STACKED } from '../../bench/search/cases';
import { audit } from '../../bench/search/estimates';

const rating = { powerKvar: 350, voltageV: 350 };
const fault = { shortCircuit: { currentA: 3900, durationS: 1 } };

test.each([
  ['the paper basis', { rating }],
  ['eddy loss', { rating, construction: { lossModel: 'DETAILED' } }],
  ['heat transfer and scatter', classF(rating, { construction: { scatter: SCATTER } })],
  ['a limit on hoop stress', classF(SMALL_RATING, { duty: fault, limits: { maxHoopStressMpa: 30 } })],
  ['a stacked set', classF(SMALL_RATING, { arrangement: STACKED })],
])('with %s, the search accepts only sound designs, and loses hardly a good one', async (_, input) => {
  const { accepted, unsound, lossError, turnedAway, lost } = await audit(input, {
    seed: 1,
    populationSize: 24,
    generations: 6,
  });
  expect(accepted).toBeGreaterThan(40);
  expect(turnedAway).toBeGreaterThan(20);
  expect(unsound).toBe(0);
  expect(lossError).toBeLessThan(1e-3);
  expect(lost).toBeLessThanOrEqual(0.03 * accepted);
});
