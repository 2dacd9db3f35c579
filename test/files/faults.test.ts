import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { UserError } from '../../src/errors';
import { MAX_DESIGNS, MAX_FILE_BYTES, MAX_ROWS, MAX_UNPACKED_BYTES } from '../../src/files/limits';
import { CHINESE_HEADER, csv, HEADER, LAYERS, read, readOne, TABLE_3_CSV, withCell, xlsx } from './support';

const TABLE = [HEADER, ...LAYERS];
const WORKSHEET = 'xl/worksheets/sheet1.xml';
const withWorksheetCell = (cell) => xlsx({ A: TABLE }, ({ Sheets }) => (Sheets.A.F3 = cell));

test.each([
  ['a word for a number', csv(withCell(4, 5, 'n/a')), 'row 4, column F: "Turns" is "n/a", which is no number'],
  ['missing turns', csv(withCell(4, 5, '')), 'row 4, column F: "Turns" is empty'],
  ['negative turns', csv(withCell(4, 5, -3)), 'row 4, column F: "Turns" is -3'],
  ['two wires in one encapsulation', csv(withCell(4, 1, 3.15)), 'row 4, column B: "Wire diameter" is 3.15 here but 3'],
  [
    'a diameter out of order',
    csv(withCell(9, 3, 100)),
    'row 9, column D: "Mean diameter" is 100, but the layer before',
  ],
  [
    'meters without their unit',
    csv(withCell(2, 3, 0.8331)),
    'row 2, column D: "Mean diameter" is 0.8331 mm, which leaves no bore',
  ],
  ['a missing row', csv(TABLE.toSpliced(3, 1)), 'row 4, column C: Layer 4 stands where layer 3 is due'],
  ['a doubled row', csv(TABLE.toSpliced(3, 0, TABLE[3])), 'row 5, column C: Layer 3 stands in row 4 too'],
  ['a bare decimal comma', csv(withCell(4, 3, '845,41')), 'row 4, column G: This number has no header'],
  ['a row that is cut off', csv(TABLE).slice(0, -14), 'row 16: The row has 4 fields'],
  ['an open quotation mark', csv(withCell(4, 5, '"88')), 'row 4: A quotation mark opens'],
  ['an unknown unit', csv([HEADER.with(4, 'Height (ft)'), ...LAYERS]), 'row 1, column E: "ft" is no unit of "Height"'],
  ['a missing column', csv(TABLE.map((row) => row.slice(0, 5))), 'row 1: The header has no column "Turns"'],
  ['no diameter at all', csv(TABLE.map((row) => row.toSpliced(3, 1))), 'row 2: The design has no diameter'],
  [
    'a three-phase power',
    csv([['Rated power (kvar)', 150], ['Rated voltage (V)', 317.5], ['Rated current (A)', 157], ...TABLE]),
    /^row 1, column B: .*three-phase/,
  ],
  ['a header alone', csv([HEADER]), 'The header has no layers'],
  ['another table', 'name,age\nAda,36\n', 'No layer table was found'],
  ['an empty file', '', 'The file is empty'],
  [
    'a bad byte in UTF-8',
    Buffer.concat([Buffer.from(csv([CHINESE_HEADER, ...LAYERS])), Buffer.of(0xff)]),
    'row 17: The text is not valid utf-8',
  ],
  ['a NUL', csv(withCell(4, 5, '8\u00008')), 'row 4: A NUL character'],
  ['a PDF', '%PDF-1.7', 'The file is a PDF'],
  ['the start of an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'damaged or cut off'],
  ['a zip of other files', zipSync({ 'a.csv': Buffer.from('a') }), 'a zip archive, not a workbook'],
  ['half a workbook', xlsx({ A: TABLE }).subarray(0, 3000), 'damaged or cut off'],
  ['an error cell', withWorksheetCell({ t: 'e', v: 7 }), 'sheet "A", row 3, column F: "Turns" shows an error'],
  ['a date', withWorksheetCell({ t: 'n', v: 45000, z: 'd-mmm' }), 'sheet "A", row 3, column F: "Turns" is a date'],
  [
    'a formula without a result',
    withWorksheetCell({ t: 'n', f: 'F2-2' }),
    'column F: "Turns" is a formula with no saved',
  ],
])('%s is placed and named', async (_, content, message) => {
  const { designs, errors } = await read(content);
  expect(errors[0]).toMatch(message);
  expect(designs).toEqual([]);
});

test('a file without a rating asks for one', async () => {
  expect((await read(TABLE_3_CSV, { requirements: {} })).errors).toEqual([expect.stringContaining('has no rating')]);
});

test('1.008 is not guessed at when nothing shows the decimal mark', async () => {
  const content = csv([HEADER, [1, 3, 1, '1.008', 300, 90]], ';');
  expect((await read(content)).errors[0]).toMatch('may be 1.008 or 1008');
  expect((await readOne(content, { decimalMark: ',' })).sheet.encapsulations[0].layers[0].meanDiameterMm).toBe(1008);
});

describe('past a limit', () => {
  const parts = unzipSync(xlsx({ A: TABLE }));
  const bomb = Buffer.from(zipSync({ ...parts, [WORKSHEET]: Buffer.alloc(MAX_UNPACKED_BYTES + 1, ' ') }, { level: 1 }));
  const rows = Array(MAX_ROWS + 1).fill([1]);
  const designs = Array.from({ length: MAX_DESIGNS + 1 }, (_, index) => [`R${index}`, ...LAYERS[0]]);

  test.each([
    ['larger than 5 MB', Buffer.alloc(MAX_FILE_BYTES + 1, 'a')],
    ['unpacks to more than', bomb],
    ['rows', csv(rows)],
    ['rows', xlsx({ A: rows })],
    ['cells', csv(Array(6000).fill(Array(90).fill(1)))],
    ['values around one table', csv([...TABLE, ...Array(2001).fill(['Rated voltage (V)', 1])])],
    ['columns', csv([Array(200).fill(1)])],
    ['designs', csv([['Design', ...HEADER], ...designs])],
  ])('"%s" is refused', (cause, content) =>
    expect(read(content)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED', message: expect.stringContaining(cause) }),
  );

  test('a zip that understates its size is not unpacked', async () => {
    const lying = Buffer.from(bomb);
    const directoryEntry = lying.lastIndexOf(WORKSHEET) - 46;
    lying.writeUInt32LE(1000, directoryEntry + 24);
    expect((await read(lying)).errors).toEqual([expect.stringContaining('damaged')]);
  });
});

describe('a damaged file gives finite sheets or a reason, and never a crash', () => {
  const expectOutcome = async (content) => {
    const outcome = await read(content).catch((error) => {
      if (!(error instanceof UserError)) throw error;
      return { designs: [], errors: [error.message] };
    });
    expect(outcome.designs.length + outcome.errors.length).toBeGreaterThan(0);
    for (const { sheet } of outcome.designs) expect(Number.isFinite(sheet.massKg + sheet.lossW)).toBe(true);
  };
  const piece = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.constantFrom(',', '\n', '"', '-', '1e99', '0', '<', 'Total'),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), piece), { minLength: 1, maxLength: 4 });
  const edited = (text, list) =>
    list.reduce(
      (now, [at, cut, insert]) => now.slice(0, at % now.length) + insert + now.slice((at % now.length) + cut),
      text,
    );

  test('as text', () =>
    fc.assert(
      fc.asyncProperty(edits, (list) => expectOutcome(edited(TABLE_3_CSV, list))),
      { seed: 2, numRuns: 400 },
    ));

  test('as a workbook', () => {
    const parts = unzipSync(xlsx({ A: TABLE }));
    const xml = Buffer.from(parts[WORKSHEET]).toString();
    const damage = (list) => zipSync({ ...parts, [WORKSHEET]: Buffer.from(edited(xml, list)) }, { level: 0 });
    return fc.assert(
      fc.asyncProperty(edits, (list) => expectOutcome(damage(list))),
      { seed: 3, numRuns: 100 },
    );
  });
});
