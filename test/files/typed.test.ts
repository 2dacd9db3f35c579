import fc from 'fast-check';
import { typedHarmonics, typedList, typedRange, typedTolerance } from '../../src/files/typed/lists';
import { typedNumber } from '../../src/files/typed/number';
import { Unreadable } from '../../src/files/typed/unreadable';

const SEEDED = { seed: 1, numRuns: 300 };

test.each([
  ['0.5 ohm', 'Ω', 0.5],
  ['500 mΩ', 'Ω', 0.5],
  ['12 kA', 'A', 12_000],
  ['12000A', 'kA', 12],
  ['70 in', 'mm', 1778],
  ['70"', 'mm', 1778],
  ['6 ft', 'mm', 1828.8],
  ['1,200', 'A', 1200],
  ['1.200,5', 'A', 1200.5],
  ['13,800 V', 'kV', 13.8],
  ['13 800', 'V', 13_800],
  ['317,5', 'V', 317.5],
  ['0,125', 's', 0.125],
  ['60 Mvar', 'kvar', 60_000],
  ['６％', '%', 6],
  ['１０千伏', 'kV', 10],
  ['25×', undefined, 25],
  ['4,000/kW', '/kW', 4000],
  ['−1e3', undefined, -1000],
  [' ', 'mm', undefined],
])('"%s" in %s is %s', (text, unit, value) => expect(typedNumber(text, { unit })).toBe(value));

test.each(['700 800 900', '700 800', '1 2', '1.2.3', '12 kV', '0x10', '1e999', '2.5,2.8', '5-7', '3 mm 4'])(
  '"%s" is no length',
  (text) => expect(() => typedNumber(text, { unit: 'mm' })).toThrow(Unreadable),
);

test.each([
  ['700 800 900', [700, 800, 900]],
  ['700,800,900', [700, 800, 900]],
  ['2.5,2.8,3.15', [2.5, 2.8, 3.15]],
  ['2,5 2,8; 3,15', [2.5, 2.8, 3.15]],
  ['1,200, 1,400', [1200, 1400]],
  ['2.5，2.8、3', [2.5, 2.8, 3]],
  ['10 20 in', [254, 508]],
  ['700 mm, 1 m', [700, 1000]],
  ['', []],
])('the list "%s" is %j', (text, values) => expect(typedList(text, { unit: 'mm' })).toEqual(values));

test('a list that may be one number or two is refused', () => {
  expect(() => typedList('2,5')).toThrow('may be one number or two');
});

test('ranges, tolerances and harmonics are read as they are written', () => {
  expect(['2-4', '2 to 4', '3'].map((text) => typedRange(text))).toEqual([
    { min: 2, max: 4 },
    { min: 2, max: 4 },
    { min: 3, max: 3 },
  ]);
  expect(typedRange('0.7–0.9 m', { unit: 'mm' })).toEqual({ min: 700, max: 900 });
  expect(['±3 %', '+/-3', '0/+10', '+5/−2', '0 to 2,5'].map((text) => Object.values(typedTolerance(text)))).toEqual([
    [-3, 3],
    [-3, 3],
    [0, 10],
    [-2, 5],
    [0, 2.5],
  ]);
  expect(typedHarmonics('5th: 30 A; 7:12,11:2,5, 650 Hz: 4 %')).toEqual([
    { order: 5, currentA: 30 },
    { order: 7, currentA: 12 },
    { order: 11, currentA: 2.5 },
    { frequencyHz: 650, currentPercent: 4 },
  ]);
});

const hundredths = fc.integer({ min: 1, max: 99_999_999 }).map((count) => count / 100);

test('a number reads the same however it is written', () => {
  const units = fc.constantFrom(['', 1], ['mm', 1], [' m', 1000], [' in', 25.4], ['厘米', 10]);
  fc.assert(
    fc.property(
      hundredths,
      fc.constantFrom('en-US', 'de-DE', 'fr-FR'),
      fc.boolean(),
      units,
      (value, locale, useGrouping, [unit, factor]) => {
        const text = value.toLocaleString(locale, { useGrouping, minimumFractionDigits: 2 }) + unit;
        expect(typedNumber(text, { unit: 'mm' }) / (value * factor)).toBeCloseTo(1, 12);
      },
    ),
    SEEDED,
  );
});

test('a list of three or more reads the same whatever parts it', () => {
  fc.assert(
    fc.property(fc.array(hundredths, { minLength: 3 }), fc.constantFrom(' ', ',', ', ', ';', '\n'), (values, mark) => {
      expect(typedList(values.join(mark))).toEqual(values);
    }),
    SEEDED,
  );
});

test('any text gives finite numbers or a reason', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'0123456789.,;:+-±%/ emkAHz') });
  fc.assert(
    fc.property(
      texts,
      fc.constantFrom(typedNumber, typedList, typedRange, typedTolerance, typedHarmonics),
      (text, read) => {
        try {
          expect(JSON.stringify(read(text) ?? 0)).not.toContain('null');
        } catch (error) {
          if (!(error instanceof Unreadable)) throw error;
        }
      },
    ),
    SEEDED,
  );
});
