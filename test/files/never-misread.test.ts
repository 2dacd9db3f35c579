import fc from 'fast-check';
import { writtenWinding } from './random-tables';
import { read } from './support';

const FIGURES = ['massKg', 'lossW', 'inductanceMh', 'maxTemperatureRiseK', 'layerCount', 'encapsulationCount'];

test('a winding in any mix of forms reads the same or is refused, never otherwise', async () => {
  const outcomes = { understood: [], garbled: [] };
  const property = fc.asyncProperty(writtenWinding, async ({ sheet, form, text, content }) => {
    const { designs, errors } = await read(content, {
      requirements: { rating: sheet.requirements.rating },
      decimalMark: '.',
    });
    outcomes[form.garbled ? 'garbled' : 'understood'].push(errors.length === 0);
    if (errors.length > 0) return expect(designs).toEqual([]);
    const misread = FIGURES.filter((name) => !(Math.abs(designs[0].sheet[name] / sheet[name] - 1) < 0.002));
    expect([designs.length, misread, text]).toEqual([1, [], text]);
  });
  await fc.assert(property, { seed: 14, numRuns: 250, endOnFailure: true });

  // Refusing everything would pass too.
  const shareRead = (all) => all.filter(Boolean).length / all.length;
  expect(shareRead(outcomes.understood)).toBeGreaterThan(0.8);
  expect(shareRead(outcomes.garbled)).toBeGreaterThan(0.2);
});
