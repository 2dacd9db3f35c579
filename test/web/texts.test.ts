import fc from 'fast-check';
import { resolveRequirements } from '../../src/reactor/requirements';
import { ALL_FIELDS, reworded } from '../../src/web/specify/requirement-fields';
import { readRequirements, textsOf, textsToCopy } from '../../src/web/specify/requirement-texts';
import { figure, fixed, plain, signed } from '../../src/web/ui/format';
import { readNumber, readNumbers } from '../../src/web/ui/numbers';

const DEFAULTS = resolveRequirements({ rating: { inductanceMh: 1, currentA: 100 } });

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

test('the form has a field for every requirement', () => {
  const paths = Object.entries(DEFAULTS).flatMap(([group, values]) =>
    Object.keys(values).map((key) => `${group}.${key}`),
  );
  const covered = new Set(ALL_FIELDS.map(({ name }) => name.split('.').slice(0, 2).join('.')));
  expect([...covered].sort()).toEqual(paths.sort());
});

test('a copy gives the same requirements, and types only what differs from the defaults', () => {
  const original = resolveRequirements({
    rating: { inductanceMh: 4, currentA: 120, frequencyHz: 60 },
    limits: { maxHeightSpreadPercent: null, maxHeightMm: 900 },
    construction: { lossModel: 'DETAILED', spiderArms: null, wireDiametersMm: [2, 2.5] },
    duty: {
      harmonics: [
        { order: 5, currentA: 70 },
        { frequencyHz: 1000, currentA: 2.5 },
      ],
      shortCircuit: { currentA: 3000, durationS: 2 },
    },
  });
  const texts = textsToCopy(original, textsOf(DEFAULTS));
  expect(resolveRequirements(readRequirements(texts))).toEqual(original);
  expect(Object.keys(texts)).not.toContain('construction.ductWidthMm');
});

test('a message gets the labels of the form', () => {
  expect(
    reworded('limits.maxHeightMm is 5. Raise limits.maxHeightMm, or set construction.lossModel to DETAILED.'),
  ).toBe('limits.maxHeightMm is 5. Raise max. height, or set loss model to “detailed”.');
});
