import fc from 'fast-check';
import { REQUIREMENT_FIELDS } from '../../src/reactor/requirements';
import { allOf, problemOf } from '../../src/web/api/problems';
import { listMarks, markOf } from '../../src/web/front/marks';
import { learnFields, reworded } from '../../src/web/specify/requirement-fields';
import { figure, fixed, plain, signed } from '../../src/web/ui/format';
import { attempt, readAll, readNumber, readNumbers } from '../../src/web/ui/numbers';

test.each([
  [figure(78.503), '78.50'],
  [figure(99.996), '100.0'],
  [figure(49659.3), '49\u202f659'],
  [figure(0.00123456), '0.001235'],
  [figure(null), '–'],
  [fixed(-0.001, 2), '0.00'],
  [fixed(-1.5, 1), '−1.5'],
  [plain(317.5), '317.5'],
  [plain(1200), '1200'],
  [plain(50), '50'],
  [signed('0.00'), '0.00'],
  [signed('0.01'), '+0.01'],
])('%s is shown as %s', (shown, expected) => expect(shown).toBe(expected));

test('a shown figure can be typed back, and is true to its digits', () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-6, max: 1e9, noNaN: true }), fc.constantFrom(1, -1), (size, sign) => {
      expect(Math.abs(readNumber('x', figure(sign * size)) / (sign * size) - 1)).toBeLessThanOrEqual(5.01e-4);
    }),
    { seed: 1 },
  );
});

test('numbers are read with either decimal mark', () => {
  expect(['317,5', '0,125', '.5', '20 000', '1e3', ' '].map((text) => readNumber('x', text))).toEqual([
    317.5,
    0.125,
    0.5,
    20000,
    1000,
    undefined,
  ]);
  expect(readNumbers('x', '2, 2.5;3 3,15 100 200')).toEqual([2, 2.5, 3, 3.15, 100, 200]);
});

test.each(['700 800 900', '1.2.3', '12 kV', '0x10', '1e999', '1 2'])('"%s" is refused, not guessed at', (text) => {
  expect(() => readNumber('rating.voltageV', text)).toThrow(/^rating.voltageV /);
});

test('a form is told of all its unreadable fields at once', () => {
  const { fault } = attempt(() =>
    readAll({ a: () => readNumber('a', 'x'), b: () => 1, c: () => readNumber('c', 'y') }),
  );
  expect(allOf(problemOf(fault)).map(({ field }) => field)).toEqual(['a', 'c']);
});

test('a message gets the labels of the form', () => {
  learnFields({ requirementFields: REQUIREMENT_FIELDS, formLayout: { orderFields: [] } });
  expect(
    reworded('limits.maxHeightMm is 5. Raise limits.maxHeightMm, or set construction.lossModel to DETAILED.'),
  ).toBe('limits.maxHeightMm is 5. Raise height limit, or set loss model to “detailed”.');
});

test('the mark that was pressed proposes its own intent, wherever on the front it lies', () => {
  const marks = listMarks({ lightest: { id: 'a' }, lowestLoss: { id: 'b' }, cheapest: { id: 'b' } }, false);
  const intents = ['cheapest', 'lowestLoss', 'lightest', undefined].map(
    (pressed) => markOf(marks, 'b', pressed).intent,
  );
  expect(intents).toEqual(['LOWEST_COST', 'LOSS_SAVING', 'LOWEST_COST', 'LOWEST_COST']);
});
