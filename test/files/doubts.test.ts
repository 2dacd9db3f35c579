// What is not understood is reported, and a reading that the file speaks against is refused with the cause.
import { BORE, DOUBLE_HEIGHT, GROUPS, NO_HEIGHT, NO_MEAN, readRows, ROWS, table, WHOLE_TURNS } from './table-3';

const UNNUMBERED = { Layer: null };
const OFF_RATING = { requirements: { rating: { currentA: 100, inductanceMh: 4.74 } } };
const summed = (key) => (row) => GROUPS[row.enc - 1].reduce((sum, layer) => sum + layer[key], 0).toFixed(2);
const middles = GROUPS.map((rows) => rows[2]);

// prettier-ignore
const CASES: [string, unknown[][], string | RegExp, object?][] = [
  ['strands that nothing states', table(DOUBLE_HEIGHT), 'Give the strands'],
  ['strands that do not fit', table({ Strands: 2 }), 'but the height is 314.74 mm'],
  ['strands under an unknown header', table({ ...NO_HEIGHT, Brins: 2 }), /"Brins".*"Strands"/, OFF_RATING],
  ['strands of one encapsulation only', table({ ...NO_HEIGHT, '': ({ enc }) => (enc === 3 ? '2' : ''), Note: 'x' }), /no header.*"Strands"/],
  ['strands in a remark', table({ ...NO_HEIGHT, Remarks: ({ layer }) => (layer === 11 ? 'use 2 wires in parallel here' : '') }), '"Strands"'],
  ['a radius called a diameter', table({ 'Mean diameter (mm)': ({ mean }) => mean / 2 }), 'radii'],
  ['heights in cm', table({ 'Height (mm)': ({ height }) => height / 10 }), 'Check the units'],
  ['inches without a word', [['Enc', 'Wire', 'Diameter', 'Turns'], [1, 0.118, 32.8, 92.5], [1, 0.118, 33.04, 90.5]], 'in, mils or AWG'],
  ['a gauge without a word', [BORE, ...table({ ...NO_MEAN, ...NO_HEIGHT, 'Wire (mm)': null, 'Wire size': 9 })], 'in, mils or AWG'],
  ['a lost row', table(UNNUMBERED, ROWS.toSpliced(2, 1)), 'A row or the strands may be missing'],
  ['a lost last row', [...table({}, ROWS.slice(0, -1)), ['Total', '', '', '', '', 1205]], 'A row is missing'],
  ['a slipped digit', table({ ...NO_HEIGHT, Turns: ({ turns, layer }) => (layer === 3 ? 8.883 : turns) }), 'mistyped'],
  ['a bare sum', [BORE, ...table({ ...UNNUMBERED, ...NO_MEAN, ...NO_HEIGHT }), [3, 3.55, 375.41]], 'the sum or the mean'],
  ['a struck layer', table({ Remarks: ({ layer }) => (layer === 15 ? 'not wound' : '') }), 'was not wound'],
  ['another mass', [['Aluminium mass (kg)', 157], ...table()], '"Mass" is 157 kg in the file, but the winding as read has 78.503 kg'],
  ['the weight of copper', [['Weight (kg)', 258.5], ...table()], 'points to "Conductor"'],
  ['another inductance', [['Inductance (mH)', 4.74], ...table()], '"Inductance" is 4.74 mH'],
  ['another layer count', [['Number of layers', 16], ...table()], '"Layers" is 16 in the file'],
  ['another section', table({ ...NO_HEIGHT, 'Cross-section (mm²)': ({ wire }) => (1.571 * wire ** 2).toFixed(1) }), '"Conductor section"'],
  ["the network's voltage as the rating", [['Rated voltage (kV)', 10], ['Rated current (A)', 157], ...table()], "not the network's"],
  ['fractions under an unknown header', table({ ...WHOLE_TURNS, Reste: ({ turns }) => (turns % 1).toFixed(2) }), /"Reste".*"Fraction of a turn"/],
  ['arms under an unknown header', table({ ...WHOLE_TURNS, ...NO_HEIGHT, Bras: ({ turns }) => Math.round(8 * (turns % 1)) }), /"Bras".*"Extra arms"/],
  ['diameters under an unknown header', [BORE, ...table({ ...NO_MEAN, Moyen: ({ mean, enc }) => mean + enc })], /"Moyen".*"Mean diameter"/],
  ['a count of layers under an unknown header', table({ ...UNNUMBERED, Couches: 5 }, middles), /"Couches".*"Layers per encapsulation"/],
  ['the turns of a whole encapsulation', table({ ...UNNUMBERED, ...NO_HEIGHT, Layers: 5, Turns: summed('turns') }, middles), 'Give the turns of one layer'],
  ['turns of a later revision', table({ ...NO_HEIGHT, 'Turns (rev B)': ({ turns }) => turns - 1 }), /"Turns \(rev B\)".*"Turns"/],
  ['a duct under an unknown label', [BORE, ['Cale (mm)', 23], ...table(NO_MEAN)], /"Cale \(mm\) 23".*"Duct width"/],
  ['an insulation for one side or both', [['Insulation thickness (mm)', 0.5], ...table(NO_HEIGHT)], '"Insulation on the diameter"'],
  ['copper in a title', [['Prototype with copper, for Lyon'], ...table()], 'seems to speak of "Conductor"'],
  ['two metals', table({ Material: ({ enc }) => (enc === 1 ? 'Cu' : 'Al') }), 'just one of ALUMINUM, COPPER'],
  ['a frequency under an unknown label', [['Réseau (Hz)', 60], ...table()], '"Rated frequency"'],
  ['an order that nothing states', [BORE, ...table({ ...NO_MEAN, ...UNNUMBERED, Encapsulation: ({ enc }) => 4 - enc }, ROWS.toReversed())], 'from the outside in'],
  ['one diameter on each first row', table({ 'Mean diameter (mm)': ({ enc, layer }) => (layer % 5 === 1 ? middles[enc - 1].mean : '') }), 'its first layer or of its middle'],
  ['old and new turns under one header', table({ ...NO_MEAN, '': ({ turns }) => turns - 2 }).toSpliced(0, 0, BORE), 'several numbers of turns'],
  ['a second design', [BORE, ...['A', 'B'].flatMap((name) => [[`Variant ${name}`], ...table({ ...NO_MEAN, ...UNNUMBERED, Encapsulation: null })])], 'another design'],
  ['insulated wire in a note', [['Wire diameters include insulation'], ...table()], '"Wire diameter"'],
  ['halves in series', [['Turns are per half coil; two halves in series'], ...table()], 'Only layers in parallel'],
  ['flat wire in a cell', table({ 'Wire (mm)': '2.24×3.15' }), 'flat wire'],
  ['flat wire in whole numbers', table({ 'Wire (mm)': '2×3' }), 'flat wire'],
  ['flat wire in two columns', table({ 'Wire (mm)': null, 'Conductor width (mm)': 3.15, 'Conductor thickness (mm)': 2.24 }), 'flat wire'],
  ['flat wire in a note', [['导线：扁铝线'], ...table()], 'flat wire'],
];

test.each(CASES.map(([name, rows, cause, options]) => ({ name, rows, cause, options })))(
  '$name',
  async ({ rows, cause, options }) => {
    const { designs, errors } = await readRows(rows, options);
    expect(errors.join('\n')).toMatch(cause);
    expect(designs).toEqual([]);
  },
);

test('a doubt that the user accepts is a warning, and a fault stays one', async () => {
  const { designs, warnings } = await readRows(table(DOUBLE_HEIGHT), { acceptDoubts: true });
  expect([designs.length, warnings]).toEqual([1, [expect.stringContaining('Give the strands')]]);
  expect((await readRows(table({ 'Wire (mm)': '2.24×3.15' }), { acceptDoubts: true })).designs).toEqual([]);
});

test("the file's own mass vouches for turns that are spaced out", async () => {
  expect((await readRows([['Mass (kg)', 78.5], ...table(DOUBLE_HEIGHT)])).errors).toEqual([]);
});

test('a cell that is added anywhere is reported with its text and place', async () => {
  const rows = [['Rated frequency (Hz)', 50], [], ...table({}, ROWS.slice(0, 3)), [], ['Ambient temperature (°C)', 40]];
  for (const [index, row] of rows.entries()) {
    const padded = rows.with(index, [...row, ...Array(7 - row.length).fill(''), 'Xyzzy plugh']);
    expect((await readRows(padded)).warnings).toContainEqual(expect.stringMatching(/column H: .*"Xyzzy plugh"/));
  }
});

describe('a mapping', () => {
  const FRENCH = [
    ['Paquet', 'Couche', 'Fil', 'Rayon', '', 'Spires'],
    ...ROWS.map((row) => [row.enc, row.layer, row.wire, row.mean / 20, 2, row.turns]),
  ];
  const columns = [
    { header: 'paquet', meaning: 'encapsulation' },
    { header: 'Couche', meaning: 'ignored' },
    { header: 'Fil', meaning: 'Wire diameter', unit: 'mm' },
    { header: 'Rayon', meaning: 'meanRadiusMm', unit: 'cm' },
    { column: 'e', meaning: 'strands' },
    { header: 'Spires', meaning: 'turns' },
  ];

  test('gives meanings and units, of labels too, and leaves rows out', async () => {
    const mapping = {
      columns: [...columns, { header: 'Cale', meaning: 'ductWidthMm', unit: 'mm' }],
      leftOutRows: [{ text: 'somme' }, { row: 19 }, { row: 3, fileName: 'another.csv' }],
    };
    const { designs, errors, warnings } = await readRows(
      [['Cale', 19], ...FRENCH, ['Somme', 1, 1, 1, 1, 1205], [9, 9, 9, 9, 9, 9]],
      { mappings: [mapping] },
    );
    expect([errors, warnings]).toEqual([[], []]);
    expect(designs[0].sheet).toMatchObject({
      massKg: expect.closeTo(157, 1),
      requirements: { construction: { ductWidthMm: 19 } },
    });
  });

  test('reads a table without a header by its letters, and names a rule that fits nothing', async () => {
    const byLetter = columns.map((rule, index) => ({ ...rule, header: null, column: 'ABCDEF'[index] }));
    const { designs, warnings } = await readRows(FRENCH.slice(1), {
      mappings: [{ columns: [...byLetter, columns[0]] }],
    });
    expect(designs[0].sheet.massKg).toBeCloseTo(157, 1);
    expect(warnings).toEqual(['The mapping names "paquet", which the file does not have.']);
  });

  test.each([
    [{ columns: [{ meaning: 'turns' }] }, 'mapping.columns[0]'],
    [{ columns: [{ header: 'a', meaning: 'constructor' }] }, 'mapping.columns[0].meaning'],
    [{ columns: [{ header: 'a', meaning: 'heightMm', unit: 'kg' }] }, 'mapping.columns[0].unit'],
    [{ leftOutRows: [{ sheet: 'A' }] }, 'mapping.leftOutRows[0]'],
    [{ leftOutRows: Array(201).fill({ row: 1 }) }, 'mapping.leftOutRows'],
  ])('that is faulty is refused by its field: %#', (mapping, field) =>
    expect(readRows(FRENCH, { mappings: [mapping] })).rejects.toMatchObject({ field }),
  );
});
