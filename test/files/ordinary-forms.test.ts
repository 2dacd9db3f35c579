// Table 3 as engineers keep it, with the mass that it then has.
import { BORE, DOUBLE_HEIGHT, GROUPS, NO_HEIGHT, NO_MEAN, readRows, ROWS, table, WHOLE_TURNS } from './table-3';

const [ALUMINUM, COPPER, TWO_STRANDS] = [78.5, 258.5, 157];
const wire = (written) => ({ 'Wire (mm)': ({ wire: size }) => written.replace('d', size.toFixed(2)) });
const twice = (written) => table({ ...DOUBLE_HEIGHT, ...wire(written) });
const INCHES = Object.fromEntries([
  ...['Wire (mm)', 'Mean diameter (mm)', 'Height (mm)'].map((header) => [header, null]),
  ...[
    ['Wire dia.', 'wire'],
    ['Mean dia.', 'mean'],
    ['Height', 'height'],
  ].map(([header, key]) => [header, (row) => (row[key] / 25.4).toFixed(5)]),
]);
const blocks = (title, changes = {}) =>
  GROUPS.flatMap((rows) => [
    ...title(rows[0]),
    ...table({ Encapsulation: null, 'Wire (mm)': null, ...changes }, rows),
    [],
  ]);
const perEncapsulation = (header, cells) => [
  header,
  ...GROUPS.map((rows) => [rows[0].enc, rows[0].wire, ...cells(rows)]),
];
const turnsOf = (rows) => rows.map(({ turns }) => turns);
const eighths = ({ turns }) => Math.round(8 * (turns % 1));
const transposed = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));

// prettier-ignore
test.each(Object.entries({
  '2×Φ3.0': [twice('2×Φd'), TWO_STRANDS],
  'Φ3.0×2': [twice('Φd×2'), TWO_STRANDS],
  '2根Φ3.0': [twice('2根Φd'), TWO_STRANDS],
  '2 x 3.0 mm Al': [twice('2 x d mm Al'), TWO_STRANDS],
  'bare over insulated': [table({ 'Wire (mm)': ({ wire: size }) => `Ø${size}/${(size + 0.24).toFixed(2)}` }), ALUMINUM],
  'a sign in a column of its own': [twice('2\tx\td').with(0, ['Enc', 'Layer', 'Wire (mm)', '', '', 'D (mm)', 'H (mm)', 'N']), TWO_STRANDS],
  'strands in a sentence': [[['Two wires in parallel'], ...table(DOUBLE_HEIGHT)], TWO_STRANDS],
  '双根并绕': [[...table(DOUBLE_HEIGHT), ['注：双根并绕。']], TWO_STRANDS],
  'strands over one another': [table({ Strands: 2, 'Mean diameter (mm)': ({ mean, layer }) => mean + (((layer - 1) % 5) - 2) * 6.6 }), TWO_STRANDS],
  'copper in the cell': [table(wire('Cu d')), COPPER],
  'copper in a column': [table({ Conductor: 'Copper' }), COPPER],
  'copper in a note': [[['Enamelled copper wire'], ...table()], COPPER],
  '导线材质': [[['导线材质：铜'], ...table()], COPPER],
  'terminals of copper': [[['Terminals', 'tinned copper'], ['Copper loss (W)', 1345], ...table()], ALUMINUM],
  'the density of resin': [[['Density (kg/m³)', 1900], ...table()], ALUMINUM],
  'inches in a note': [[...table(INCHES), ['Note: dimensions are in inches.']], ALUMINUM],
  'a unit beside its label': [[['Units', 'inch'], ...table(INCHES)], ALUMINUM],
  '单位：英寸': [[['单位：英寸'], ...table(INCHES)], ALUMINUM],
  'a radius': [table({ ...NO_MEAN, 'r (mm)': ({ mean }) => mean / 2 }), ALUMINUM],
  'I.D. and O.D.': [table({ ...NO_MEAN, 'I.D. (mm)': ({ mean }) => mean - 3.3, 'O.D. (mm)': ({ mean }) => mean + 3.3 }), ALUMINUM],
  'a diameter and its radius': [table({ 'Radius (mm)': ({ mean }) => mean / 2, ID: ({ layer }) => 1000 + layer }), ALUMINUM],
  'a fraction apart': [table({ ...WHOLE_TURNS, Fraction: (row) => `${eighths(row)}/8` }), ALUMINUM],
  'twelve arms': [[['12 spider arms'], ...table({ ...WHOLE_TURNS, '+ arms': ({ turns }) => Math.round(12 * (turns % 1)) })], ALUMINUM],
  'a header over three rows': [[['Package', 'Layer', 'Diameter', '', 'Height', 'Turns'], ['', '', 'wire', 'mean', '', ''], ['', '', 'mm', 'mm', 'mm', ''], ...table().slice(1)], ALUMINUM],
  'a header in two languages': [[['包封', '层号', '线径(mm)', '中径(mm)', '高度(mm)', '匝数'], ...table()], ALUMINUM],
  'a row of symbols': [table().toSpliced(1, 0, ['', '', 'd', 'D', 'H', 'N']), ALUMINUM],
  'column numbers': [table().toSpliced(1, 0, [1, 2, 3, 4, 5, 6]), ALUMINUM],
  'transposed, with a title and units': [[['Reactor 7'], ['Mass (kg)', 78.5], ...transposed([['Package', 'Layer', 'Wire', 'Mean dia.', 'Height', 'Turns'], ['', '', 'mm', 'mm', 'mm', ''], ...table().slice(1)])], ALUMINUM],
  'blocks with labels': [blocks(({ enc, wire: size }) => [[`Encapsulation ${enc}`], ['Wire diameter (mm)', size]]), ALUMINUM],
  'blocks with one title': [blocks(({ enc, wire: size }) => [[`Package ${'I'.repeat(enc)}: wire ${size} mm, 2 strands`]], DOUBLE_HEIGHT), TWO_STRANDS],
  '第一包封': [blocks(({ enc, wire: size }) => [[`第${'一二三'[enc - 1]}包封（线径${size}mm）`]]), ALUMINUM],
  'titles under one header': [[table({ Encapsulation: null })[0], ...GROUPS.flatMap((rows) => [[`Package ${rows[0].enc}`], ...table({ Encapsulation: null }, rows).slice(1)])], ALUMINUM],
  'a row for each encapsulation above its layers': [[table()[0], ...GROUPS.flatMap((rows) => [[rows[0].enc, '', rows[0].wire], ...table({ Encapsulation: '', 'Wire (mm)': '' }, rows).slice(1)])], ALUMINUM],
  'a unit in a title': [[['Layer table (dimensions in inches)'], ...table(INCHES)], ALUMINUM],
  'a table of wires and one of layers': [[...perEncapsulation(['Package', 'Wire (mm)', 'Strands'], () => [2]), [], ...table({ 'Wire (mm)': null, ...DOUBLE_HEIGHT })], TWO_STRANDS],
  'a count of layers': [perEncapsulation(['Package', 'Wire (mm)', 'No. of layers', 'Mean dia. (mm)', 'Turns per layer'], (rows) => [5, rows[2].mean, turnsOf(rows).reduce((a, b) => a + b) / 5]), ALUMINUM],
  'a list of turns': [perEncapsulation(['Package', 'Wire (mm)', 'Inner diameter (mm)', 'Turns'], (rows) => [rows[0].mean - 6.2, turnsOf(rows).join('; ')]), ALUMINUM],
  'a column for each layer': [[BORE, ...perEncapsulation(['包封', '线径', '第1层', '第2层', '第3层', '第4层', '第5层'], turnsOf)], ALUMINUM],
  'layers numbered below "Turns"': [[BORE, ...perEncapsulation(['Package', 'Wire (mm)', 'Turns'], turnsOf).toSpliced(1, 0, ['', '', 1, 2, 3, 4, 5])], ALUMINUM],
  'one diameter for each encapsulation': [table({ 'Mean diameter (mm)': ({ enc }) => GROUPS[enc - 1][2].mean }), ALUMINUM],
  'listed from the outside in': [[BORE, ['由外向内排列'], ...table({ ...NO_MEAN, Layer: null, Encapsulation: ({ enc }) => 4 - enc }, ROWS.toReversed())], ALUMINUM],
  'a bare mean': [[...table({ Layer: null }), [3, 3.55, 1023.01, 298.78, 75.08]], ALUMINUM],
  'a weight with resin': [[['Total weight (kg)', 131], ['Insulation', 'class F'], ['Phases', 3], ['Qty', 6], ...table(NO_HEIGHT)], ALUMINUM],
  'a mass for each layer': [table({ 'Mass (kg)': ({ wire: size, mean, turns }) => (6.662e-6 * size ** 2 * mean * turns).toFixed(2) }), ALUMINUM],
  'harmless columns': [table({ Reel: ({ enc }) => enc + 1, Operator: 'Li', Direction: 'CW', 'Tension (N)': 40, Insulation: 'PET', Zorb: 2, 'R (Ω)': 0.97, 'Self inductance (mH)': ({ layer }) => 8 + layer }), ALUMINUM],
  'harmless columns without dimensions': [[BORE, ...table({ ...NO_MEAN, ...NO_HEIGHT, Sticks: 16, Zorb: 2, 'No.': ({ layer }) => layer, 'Length (m)': 240 })], ALUMINUM],
}))('%s', async (_, [rows, massKg]) => {
  const { designs, errors } = await readRows(rows);
  expect(errors).toEqual([]);
  expect(designs[0].sheet).toMatchObject({ layerCount: 15, encapsulationCount: 3, massKg: expect.closeTo(massKg as number, 0) });
  expect(designs[0].sheet.encapsulations[0].layers[0].meanDiameterMm).toBeLessThan(840);
});

test.each([
  [{ 'Wire (mm)': '9 AWG' }, 2.9064],
  [{ 'Wire (mm)': '#9' }, 2.9064],
  [{ 'Wire (mm)': null, AWG: 9.5 }, 2.7427],
  [{ 'Wire (mm)': null, 'Wire (mils)': 100 }, 2.54],
])('the wire %j', async (changes, wireDiameterMm) => {
  expect((await readRows(table(changes))).designs[0].winding.encapsulations[0]).toMatchObject({ wireDiameterMm });
});

// prettier-ignore
test.each([
  [[['Cooling duct (mm)', 19]], { construction: { ductWidthMm: 19 } }],
  [[['撑条厚度 19mm']], { construction: { ductWidthMm: 19 } }],
  [[['Max. temperature rise (K)', 60]], { limits: { maxTemperatureRiseK: 60 } }],
  [[['Series reactor for 60 Hz']], { rating: { frequencyHz: 60 } }],
  [[['Nennstrom', 100, 'A'], ['Reaktanz', 2.42, 'Ω'], ['Netzfrequenz', '60 Hz']], { rating: { currentA: 100, inductanceMh: expect.closeTo(6.42, 2) } }],
  [[['额定电压', '10 kV'], ['额定端电压', '300 V'], ['额定电感', '6.42 mH']], { rating: { voltageV: 300 } }],
  [[['Rated voltage (kV)', 11], ['Rated current (A)', 100], ['Rated inductance (mH)', 6.42]], { rating: { currentA: 100 } }],
  [[['Номинальный ток, А', 100], ['Индуктивность, мГн', '6,42'], ['Напряжение сети, кВ', 10]], { rating: { currentA: 100 } }],
])('%j is a requirement', async (notes, requirements) => {
  const { designs, errors } = await readRows([...notes, [], ...table()]);
  expect(errors).toEqual([]);
  expect(designs[0].sheet.requirements).toMatchObject(requirements);
});
