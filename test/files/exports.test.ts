import { read as parseWorkbook, utils } from '@e965/xlsx';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { writeDocument } from '../../src/files/exports';
import { analyzeWinding } from '../../src/reactor/analysis';
import { resolveRequirements } from '../../src/reactor/requirements';
import { TABLE_3_WINDING } from '../support/paper';
import { RATING, read, readOne } from './support';

const FIELD = { points: [{ radialMm: 0, axialMm: 0 }], fluxDensitiesMt: [1] };
const NO_FIELD = { points: [], fluxDensitiesMt: [] };
const PAPER_SHEET = analyzeWinding(
  resolveRequirements({ rating: RATING, construction: { lossModel: 'DETAILED' } }),
  TABLE_3_WINDING,
);

async function exported(format, labels = {}, field = NO_FIELD) {
  const design = { sheet: PAPER_SHEET, name: 'R1', note: null, specification: 'S', project: 'P', ...labels };
  const file = await writeDocument(design, { kind: 'CALCULATION_SHEET', language: 'en', ...field }, format);
  return { ...file, content: Buffer.from(file.contentBase64, 'base64') };
}

const between = (min, max) => fc.integer({ min: 0, max: 999_983 }).map((step) => min + ((max - min) * step) / 999_983);
const encapsulation = fc.record({
  wireDiameterMm: between(1.5, 5),
  strands: fc.integer({ min: 1, max: 4 }),
  layers: fc.array(fc.record({ turns: between(10, 200) }), { minLength: 1, maxLength: 4 }),
});
const winding = fc.record({
  innerDiameterMm: between(300, 2000),
  encapsulations: fc.array(encapsulation, { minLength: 1, maxLength: 3 }),
});
const harmonics = fc.uniqueArray(fc.record({ order: fc.integer({ min: 2, max: 50 }), currentA: between(0, 40) }), {
  selector: ({ order }) => order,
  maxLength: 3,
});
const requirements = fc.constantFrom('LOSS_FACTOR', 'DETAILED').chain((lossModel) =>
  fc.record({
    rating: fc.record({
      currentA: between(10, 2000),
      inductanceMh: between(0.5, 50),
      frequencyHz: fc.constantFrom(50, 60, 16.7),
    }),
    limits: fc.record({
      maxHeightSpreadPercent: fc.option(between(1, 30)),
      maxTurnVoltageV: fc.option(between(5, 500)),
    }),
    construction: fc.record({
      lossModel: fc.constant(lossModel),
      spiderArms: fc.option(fc.integer({ min: 2, max: 12 })),
      ductWidthMm: between(15, 40),
      wireDiametersMm: fc.option(fc.constant([2.125])),
    }),
    duty: fc.record({
      harmonics: lossModel === 'DETAILED' ? harmonics : fc.constant([]),
      overloadFactor: between(1, 1.5),
      ambientTemperatureC: between(-20, 50),
      shortCircuit: fc.option(fc.record({ currentA: between(2000, 9000), durationS: between(0.1, 3) }), { freq: 2 }),
    }),
  }),
);

describe.each(['CSV', 'XLSX'])('a sheet as %s', (format) => {
  test('imports to the same sheet, digit for digit, with no remark', () =>
    fc.assert(
      fc.asyncProperty(requirements, winding, async (input, wound) => {
        const sheet = analyzeWinding(resolveRequirements(input), wound);
        const reading = await read((await exported(format, { sheet })).content, { requirements: {} });
        expect(reading).toMatchObject({ errors: [], warnings: [], designs: [{ differences: [] }] });
        expect(reading.designs[0].sheet).toEqual(sheet);
      }),
      { seed: 4, numRuns: 20 },
    ));

  test.each([
    '=1+1',
    "'=A1",
    '-5',
    '@SUM(A1)',
    '007',
    'Total',
    'constructor',
    'toString',
    '__proto__',
    'Turns',
    'none',
    'a;b,"c"',
    '电抗器 <&> 😀',
    '_x000D_',
    'Rated voltage: 5 V',
    'x (not read on import)',
  ])('keeps the text %s', async (text) => {
    const labels = { name: text, note: `${text}\nsecond line`, specification: text, project: text };
    const design = await readOne((await exported(format, labels)).content, { requirements: {} });
    expect(design).toMatchObject({ name: text, note: labels.note, specificationName: text, sheet: PAPER_SHEET });
  });

  test('shows loss parts, margins, materials, the stray field, warnings and methods', async () => {
    const { Sheets } = parseWorkbook((await exported(format, {}, FIELD)).content);
    const rows = Object.values(Sheets).flatMap((worksheet) => utils.sheet_to_json(worksheet, { header: 1 }));
    const after = (first) => rows[rows.findLastIndex((row) => row[0] === first) + 1];
    expect(after('Resistive (I²R)')).toEqual(['Eddy', expect.closeTo(13, 0)]);
    expect(after('Limit')).toEqual([
      'Temperature rise',
      'K',
      'at most',
      75,
      expect.any(Number),
      expect.any(Number),
      'met',
    ]);
    expect(after('Wire diameter (mm)')).toEqual([3, expect.closeTo(1183.4, 1), expect.closeTo(22.59, 1)]);
    expect(after('From the axis (mm)').at(-1)).toBeCloseTo(16.19, 1);
    expect(after('Warnings')).toEqual([
      expect.stringMatching(/^The turns of layers 1, 3, .* do not end on a spider arm/),
    ]);
    expect(after('Subject')).toEqual([
      'Inductance and currents',
      expect.stringContaining('current sheet'),
      expect.stringContaining('Nagaoka'),
    ]);
  });
});

test.each(['windows-1252', 'gbk'])(
  'a sheet that is remarked on and saved again in %s still imports',
  async (encoding) => {
    const text = (await exported('CSV')).content
      .toString()
      .slice(1)
      .replace(/^"Harmonic.*/m, '$&,checked');
    expect((await readOne(iconv.encode(text, encoding), { requirements: {} })).sheet).toEqual(PAPER_SHEET);
  },
);

test('a name that starts with = is no formula', async () => {
  const name = '=HYPERLINK("x")';
  const { content } = await exported('CSV', { name });
  expect([...content.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(parse(content, { bom: true }).find(([label]) => label === 'Design')[1]).toBe(`'${name}`);

  const cells = Object.values(parseWorkbook((await exported('XLSX', { name })).content).Sheets['Calculation sheet']);
  expect(cells.find(({ v }) => v === name).t).toBe('s');
  expect(cells.filter(({ f }) => f)).toEqual([]);
});

test("a file's name holds no path", async () => {
  expect((await exported('CSV', { name: '../..\\电抗器: 6.42 mH?' })).fileName).toBe('sheet-电抗器-6.42-mH.csv');
});
