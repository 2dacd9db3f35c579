import { csv, HEADER, LAYERS, RATING, read, readOne, withCell, xlsx } from './support';

const TABLE = [HEADER, ...LAYERS];
const NOTHING_GIVEN = { requirements: {} };
const ratingOf = ({ sheet }) => sheet.requirements.rating;

test('each worksheet is a design with its own rating, and other worksheets are named and left out', async () => {
  const { designs, errors, warnings } = await read(
    xlsx({
      Cover: [['Our reactors']],
      North: [['Rated voltage (kV)', 0.3175], ['Rated inductance', 6420, 'µH'], ...TABLE],
      南站: [['额定容量：60 kvar；额定电压：400 V；频率：60 Hz'], ...TABLE.slice(0, 11)],
      Sheet3: TABLE.slice(0, 6),
    }),
    { fileName: 'history.xlsx', requirements: { rating: { currentA: 50, inductanceMh: 8 } } },
  );
  expect(errors).toEqual([]);
  expect(designs.map(({ name, sheet }) => [name, sheet.layerCount])).toEqual([
    ['North', 15],
    ['南站', 10],
    ['history Sheet3', 5],
  ]);
  expect(designs.map(ratingOf)).toMatchObject([
    RATING,
    { powerKvar: 60, voltageV: 400, frequencyHz: 60 },
    { currentA: 50 },
  ]);
  expect(warnings).toContain('sheet "Cover": The worksheet has no layer table and was left out.');
});

test('a design column parts designs, with names and ratings on their first rows', async () => {
  const block = (first, layers) => layers.map((row, index) => [...(index === 0 ? first : ['', '', '', '']), ...row]);
  const header = ['Design', 'Voltage (V)', 'Power (kvar)', 'Remarks', ...HEADER];
  const rows = [
    header,
    ...block(['Max', 317.5, 50, 'as built'], LAYERS),
    ...block([7, 200, 20, ''], LAYERS.slice(0, 5)),
  ];
  const { designs, errors } = await read(csv(rows), NOTHING_GIVEN);
  expect(errors).toEqual([]);
  expect(designs).toMatchObject([
    { name: 'Max', note: 'as built', row: 2, sheet: { layerCount: 15, requirements: { rating: { powerKvar: 50 } } } },
    { name: '7', note: null, row: 17, sheet: { layerCount: 5, requirements: { rating: { voltageV: 200 } } } },
  ]);
});

test.each([
  ['labels above values', [['Voltage (V)', 'Inductance (mH)'], [317.5, 6.42], []]],
  [
    'labels beside values',
    [
      ['voltage_v', 317.5],
      ['inductance_mh', 6.42],
    ],
  ],
  ['a sentence', [['Rated voltage: 317.5 V; rated inductance = 6.42 mH']]],
  ['comment lines', [['# voltage_v: 317.5'], ['# inductance_mh: 6.42']]],
  ['Chinese labels', [['额定电压(V)', 317.5, '额定电感(mH)', 6.42]]],
])('a rating as %s, above or below the table', async (_, lines) => {
  expect(ratingOf(await readOne(csv([...lines, ...TABLE]), NOTHING_GIVEN))).toMatchObject(RATING);
  expect(ratingOf(await readOne(csv([...TABLE, [], ...lines]), NOTHING_GIVEN))).toMatchObject(RATING);
});

describe('a rating both in the file and beside it', () => {
  const content = csv([
    ['Rated inductance (mH)', 6.42],
    ['Rated current (A)', 157.42],
    ['Rated voltage (V)', 317.5],
    ...TABLE,
  ]);

  test('the one that is not used is reported', async () => {
    const requirements = { rating: { inductanceMh: 6.42, currentA: 100 } };
    const kept = await read(content, { requirements });
    expect(ratingOf(kept.designs[0]).currentA).toBe(157.42);
    expect(kept.warnings).toContain(
      'row 2, column B: "Rated current" as given beside the file is 100 A, but 157.42 A is used.',
    );
    const replaced = await read(content, { requirements, overrideFile: true });
    expect(ratingOf(replaced.designs[0]).currentA).toBe(100);
    expect(replaced.warnings).toContain('row 2, column B: "Rated current" in the file is 157.42 A, but 100 A is used.');
  });

  test.each([{ currentA: 100 }, { frequencyHz: 60 }])('%j alone replaces its part', async (rating) => {
    const design = await readOne(content, { requirements: { rating }, overrideFile: true });
    expect(ratingOf(design)).toMatchObject({ inductanceMh: 6.42, ...rating });
  });
});

test('a layer is not taken for the mean of the design above it', async () => {
  const rows = ['A', 'B'].flatMap((name) => [0, 1, 2].map((step) => [name, 3, 833 + 6.2 * step, 92 - step]));
  const { designs } = await read(csv([['Design', 'Wire (mm)', 'Mean diameter (mm)', 'Turns'], ...rows]));
  expect(designs.map(({ sheet }) => sheet.layerCount)).toEqual([3, 3]);
});

test('half a rating in a title does not break up a given one', async () => {
  const { designs, warnings } = await read(csv([['Voltage', '10 kV'], ...TABLE]));
  expect(ratingOf(designs[0])).toMatchObject(RATING);
  expect(warnings).toEqual(['row 1, column B: "Rated voltage" in the file is 10000 V, but 317.5 V is used.']);
});

test('given diameters and heights are used, and missing ones follow from the construction', async () => {
  const layerOf = async (rows) => (await readOne(csv(rows))).sheet.encapsulations[0].layers[1];
  expect((await layerOf(withCell(3, 4, 400))).heightMm).toBe(400);
  expect((await layerOf(withCell(3, 3, 840))).meanDiameterMm).toBe(840);
  expect((await layerOf(withCell(3, 4, ''))).heightMm).toBeCloseTo(90.5 * 1.05 * 3.24, 9);
});

test("the file's own figures are compared, and one that was only rounded does not differ", async () => {
  const { differences, sheet } = await readOne(csv([...TABLE, [], ['Mass (kg)', 79], ['Loss (kW)', 1.5]]));
  expect(differences).toEqual([
    { term: { label: 'Loss', unit: 'W' }, row: 19, column: 'B', inFile: 1500, computed: sheet.lossW },
  ]);
});
