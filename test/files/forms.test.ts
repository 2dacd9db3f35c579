// Table 3 as people save and type it must read as the clean file does.
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { TABLE_3_AS_PRINTED } from '../support/paper';
import { CHINESE_HEADER, csv, HEADER, LAYERS, read, readOne, TABLE_3_CSV, withCell, xlsx } from './support';

const expectTable3 = async (content, options?) =>
  expect((await readOne(content, options)).winding.encapsulations).toEqual(TABLE_3_AS_PRINTED.encapsulations);

const commas = (rows) =>
  rows.map((row) => row.map((cell) => (typeof cell === 'number' ? String(cell).replace('.', ',') : cell)));
const merged = LAYERS.map((row, index) => (index % 5 === 0 ? row : ['', '', ...row.slice(2)]));
const inMeters = LAYERS.map((row) =>
  row.map((cell, column) => ([1, 3, 4].includes(column) ? Number(`${cell}e-3`) : cell)),
);

test('the example gives the figures of the paper', async () => {
  const { name, sheet, differences } = await readOne(TABLE_3_CSV, {
    fileName: 'examples/paper-table-3.csv',
    requirements: { rating: { inductanceMh: 6.48, currentA: 156.1 } },
  });
  expect(name).toBe('paper-table-3');
  expect(sheet.massKg).toBeCloseTo(78.503, 3);
  expect(sheet.lossW).toBeCloseTo(1588, 0);
  expect(sheet.innerDiameterMm).toBeCloseTo(827.02, 2);
  for (const { inFile, computed } of differences) expect(Math.abs(inFile / computed - 1)).toBeLessThan(0.01);
});

test.each([
  'Encap.|Wire dia. [mm]|Layer no.|Mean dia. [mm]|Ht (mm)|No. of turns',
  'PKG|d (mm)|Lyr|D (mm)|H (mm)|N',
  'encapsulation|wireDiameterMm|layer|meanDiameterMm|heightMm|turns',
  'Package #|Wire Ø, mm|Layer #|Avg. diameter in mm|Layer height mm|Turns/layer',
  'Enc|Wire dia|Layer|Mean diam|Height|Turns',
  'enc_no|wire_d_mm|layer_no|d_mean_mm|h_mm|n_turns',
  '包封号|导线直径（mm）|层号|线圈中径（毫米）|线圈高度（mm）|匝数（匝）',
  '包封|线径/mm|层|中经/mm|层高/mm|匝数',
  '包封 Encapsulation|线径 d/mm|层 Layer|中径 D/mm|高度 H/mm|匝数 Turns',
  '包封編號|線徑(mm)|層號|中徑(mm)|高度(mm)|匝數',
  '包封序号|裸线直径(mm)|层数|平均直径(mm)|绕组高度(mm)|每层匝数',
])('the header %s', (header) => expectTable3(csv([header.split('|'), ...LAYERS], '\t')));

test.each(
  Object.entries({
    meters: [HEADER.map((text) => text.replace('mm', 'm')), ...inMeters],
    'a row of units': [HEADER.map((text) => text.replace(' (mm)', '')), ['', 'm', '', 'm', 'm', ''], ...inMeters],
    'a header over two rows': [
      ['Encapsulation', 'Wire', 'Layer', 'Mean', 'Height', 'Turns'],
      ['', 'diameter (mm)', '', 'diameter (mm)', '(mm)', ''],
      ...LAYERS,
    ],
    'units in the cells': [HEADER, ...LAYERS.map((row) => row.with(1, `Φ${row[1]} mm`))],
    'titles and notes': [
      ['Table 3: design of 2010'],
      [],
      HEADER,
      ...LAYERS,
      [],
      ['Note: wound by hand'],
      ['1. Checked on site'],
    ],
    'a total': [HEADER, ...LAYERS, ['Total', '', '', '', '', 1215]],
    'a total under the design column': [
      ['Design', ...HEADER],
      ...LAYERS.map((row) => ['A', ...row]),
      ['Total', 30, 48.5, 120, 13966, 4376, 1215],
    ],
    'a name that is spaced in two ways': [
      ['Design', ...HEADER],
      ...LAYERS.map((row, index) => [index ? 'A 1' : 'A\u00a01', ...row]),
    ],
    'a repeated header': [HEADER, ...LAYERS.slice(0, 7), [], HEADER, ...LAYERS.slice(7)],
    'values on first rows only': [HEADER, ...merged],
    'values on middle rows only': [
      HEADER,
      ...LAYERS.map((row, index) => (index % 5 === 2 ? row : ['', '', ...row.slice(2)])),
    ],
    'Roman numerals': [HEADER, ...LAYERS.map((row) => row.with(0, 'I'.repeat(row[0])))],
    'no encapsulation column': [HEADER, ...merged].map((row) => row.slice(1)),
    'layers that count anew': [HEADER, ...LAYERS.map((row, index) => row.with(2, (index % 5) + 1))],
    'rows from the outside in': [HEADER, ...LAYERS.toReversed()],
    'an empty first column': [HEADER, ...LAYERS].map((row) => ['', ...row]),
    'thousands separators': withCell(12, 3, '1,008.60'),
    'full-width digits': withCell(2, 5, '９２．５２'),
    'a fraction of a turn': withCell(3, 5, '90½'),
  }),
)('%s', async (_, rows) => {
  await expectTable3(csv(rows, '\t'));
  await expectTable3(xlsx({ Sheet1: rows }));
});

test('cells that are merged in a workbook', () => {
  const merges = [1, 6, 11].flatMap((r) => [0, 1].map((c) => ({ s: { r, c }, e: { r: r + 4, c } })));
  return expectTable3(xlsx({ Sheet1: [HEADER, ...merged] }, ({ Sheets }) => (Sheets.Sheet1['!merges'] = merges)));
});

test('a sep= line, and decimal commas in quotation marks', async () => {
  await expectTable3(`sep=;\n${csv(commas([HEADER, ...LAYERS]), ';')}`);
  await expectTable3(csv(commas([HEADER, ...LAYERS]).map((row) => row.map((cell) => `"${cell}"`))));
});

test('any mix of encoding, separator, line ends, column order and empty rows', () => {
  const form = fc.record({
    encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'gbk', 'windows-1252'),
    addBOM: fc.boolean(),
    separator: fc.constantFrom(',', ';', '\t'),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    order: fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }),
    gap: fc.integer({ min: 0, max: 16 }),
    chinese: fc.boolean(),
    decimalCommas: fc.boolean(),
    firstRowsOnly: fc.boolean(),
  });
  const property = fc.asyncProperty(form, async ({ encoding, addBOM, separator, lineEnd, order, gap, ...style }) => {
    const isChinese = encoding === 'gbk' || (style.chinese && encoding !== 'windows-1252');
    const name = isChinese ? '串联电抗器' : 'Drossel für Köln';
    const table = [isChinese ? CHINESE_HEADER : HEADER, ...(style.firstRowsOnly ? merged : LAYERS)];
    const rows = [['Design', name], ...table.map((row) => order.map((column) => row[column])).toSpliced(gap, 0, [])];
    const text = csv(style.decimalCommas && separator !== ',' ? commas(rows) : rows, separator);
    const design = await readOne(iconv.encode(text.replaceAll('\n', lineEnd), encoding, { addBOM }));
    expect(design.name).toBe(name);
    expect(design.winding.encapsulations).toEqual(TABLE_3_AS_PRINTED.encapsulations);
  });
  return fc.assert(property, { seed: 1, numRuns: 150 });
});

test.each([
  ['big5', '包封|線徑|層|中徑|高度|匝數'],
  ['gbk', '包封|線徑|層|中徑|高度|匝數'],
  ['windows-1251', 'Пакет|Диаметр провода, мм|Слой|Средний диаметр, мм|Высота, мм|Число витков'],
  ['koi8-r', 'Номер пакета|Провод, мм|Номер слоя|Диаметр слоя, мм|Высота намотки, мм|Витки'],
  ['cp866', 'Пакет|Диаметр провода, мм|Слой|Средний диаметр, мм|Высота, мм|Кол-во витков'],
  ['windows-1252', 'Paket-Nr.|Draht-Ø [mm]|Lage|Lagendurchmesser [mm]|Höhe [mm]|Windungen'],
  ['cp850', 'Paquete|Diámetro del hilo (mm)|Capa|Diámetro medio (mm)|Altura (mm)|Número de espiras'],
  ['windows-1252', 'Cilindro|Diâmetro do fio (mm)|Camada|Diâmetro médio (mm)|Altura (mm)|Nº de voltas'],
])('the code page %s is told by its words: %s', (encoding, header) =>
  expectTable3(iconv.encode(csv(commas([header.split('|'), ...LAYERS]), ';'), encoding)),
);

test('a code page that is not detected can be given', async () => {
  const content = iconv.encode(csv([['Design', 'リアクトル'], HEADER, ...LAYERS]), 'shift_jis');
  expect((await read(content)).warnings).toEqual([expect.stringContaining('give the encoding')]);
  expect((await readOne(content, { encoding: 'shift_jis' })).name).toBe('リアクトル');
});

test('turns alone, with an inner diameter in a note, give the printed diameters', async () => {
  const rows = [CHINESE_HEADER, ...LAYERS].map((row) => [row[0], row[1], row[5]]);
  const { sheet } = await readOne(csv([...rows, ['注：电抗器内径为827.02 mm，电感为6.48 mH。']]));
  expect(sheet.encapsulations[2].layers[4].meanDiameterMm).toBeCloseTo(1037.41, 1);
  expect(sheet.requirements.rating.inductanceMh).toBe(6.42);
});

test('whole turns and arms add up', async () => {
  const header = ['Encapsulation', 'Wire (mm)', 'Mean diameter (mm)', 'Whole turns', 'Extra arms'];
  const { winding } = await readOne(csv([header, [1, 3, 833, 92, 3]]));
  expect(winding.encapsulations[0].layers[0].turns).toBe(92.375);
});
