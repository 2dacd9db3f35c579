import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { writeDocument } from '../../src/files/exports';
import { MAX_ROWS } from '../../src/files/limits';
import { analyzeWinding } from '../../src/reactor/analysis';
import { resolveRequirements } from '../../src/reactor/requirements';
import { RATING, read, readOne, xlsx } from './support';
import { table, WHOLE_TURNS } from './table-3';

const TABLE = table();
const massOf = async (content) => (await readOne(content)).sheet.massKg;
const withPart = (content, name, edit) => {
  const parts = unzipSync(content);
  return zipSync({ ...parts, [name]: strToU8(edit(strFromU8(parts[name]))) });
};

test.each(['xls', 'ods'])('an .%s file saved by LibreOffice, with a hidden row', async (ending) => {
  const { designs, warnings } = await read(readFileSync(`${__dirname}/../fixtures/files/hidden-row.${ending}`));
  expect(designs[0].sheet).toMatchObject({ layerCount: 15, massKg: expect.closeTo(78.503, 3) });
  expect(warnings).toEqual([expect.stringContaining('row 17: The row is hidden')]);
});

test('old kinds of workbook have the same limits', async () => {
  const repeated = withPart(xlsx({ A: TABLE }, undefined, 'ods'), 'content.xml', (xml) =>
    xml.replace('<table:table-row', '$& table:number-rows-repeated="900000000"'),
  );
  for (const content of [repeated, xlsx({ A: Array(MAX_ROWS + 1).fill([1]) }, undefined, 'xls')]) {
    await expect(read(content)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  }
});

test('rows that a filter hides are read', async () => {
  const hidden = xlsx(
    { A: TABLE },
    ({ Sheets }) => (Sheets.A['!rows'] = TABLE.map((_, row) => ({ hidden: row > 10 }))),
  );
  const filter = '</sheetData><autoFilter ref="A1:F16"><filterColumn colId="0"/></autoFilter>';
  expect((await readOne(hidden)).sheet.layerCount).toBe(10);
  const filtered = withPart(hidden, 'xl/worksheets/sheet1.xml', (xml) => xml.replace('</sheetData>', filter));
  expect((await readOne(filtered)).sheet.layerCount).toBe(15);
});

test.each([
  ['<strike/>', /row 16.*is struck through/],
  ['<strike val="0"/>', null],
])('a layer in a font with %s is refused only if it is struck through', async (strike, problem) => {
  const styled = withPart(xlsx({ A: TABLE }), 'xl/styles.xml', (xml) =>
    xml
      .replace('</fonts>', `<font>${strike}</font></fonts>`)
      .replace('</cellXfs>', '<xf numFmtId="0" fontId="1"/></cellXfs>'),
  );
  const last = strFromU8(unzipSync(styled)['xl/styles.xml']).split('<cellXfs')[1].split('<xf ').length - 2;
  const content = withPart(styled, 'xl/worksheets/sheet1.xml', (xml) =>
    xml.replace(/<c r="[A-Z]16"/g, `$& s="${last}"`),
  );
  const { designs, errors } = await read(content);
  if (problem) expect({ designs, error: errors[0] }).toEqual({ designs: [], error: expect.stringMatching(problem) });
  else expect(designs[0].sheet.layerCount).toBe(15);
});

test('a hidden column yields to a visible one', async () => {
  const rows = TABLE.map((row, index) => [index ? row[5] + 3 : 'Turns', ...row]);
  expect(await massOf(xlsx({ A: rows }, ({ Sheets }) => (Sheets.A['!cols'] = [{ hidden: true }])))).toBeCloseTo(
    78.503,
    3,
  );
});

test('formulas whose results are all 0 or empty are saved ones', async () => {
  const rows = [...table({ ...WHOLE_TURNS, 'Extra arms': 0 }), ['x']];
  const edit = ({ Sheets }) =>
    Object.assign(Sheets.A, { G2: { t: 'n', v: 0, f: 'MOD(8,8)' }, A17: { t: 's', v: '', f: '""' } });
  expect((await readOne(xlsx({ A: rows }, edit))).sheet.layerCount).toBe(15);
});

test.each([27, 36, 50, 58])('the built-in format %i is a date', async (id) => {
  const dated = xlsx({ A: TABLE }, ({ Sheets }) => (Sheets.A.F3.z = 'm/d/yy'));
  const content = withPart(dated, 'xl/styles.xml', (xml) => xml.replace('numFmtId="14"', `numFmtId="${id}"`));
  expect((await read(content)).errors[0]).toMatch('row 3, column F: "Turns" is a date');
});

test('a wide worksheet is left out, and one that names the metal is heard', async () => {
  const sheets = { Mutual: Array(3).fill(Array(120).fill(0.9)), Data: [['Conductor material', 'Copper']], A: TABLE };
  expect(await massOf(xlsx(sheets))).toBeCloseTo(258.48, 2);
});

describe('our own sheet', () => {
  const coil = (turns) => [{ wireDiameterMm: 3, strands: 2, layers: [{ turns }, { turns: turns - 1.5 }] }];
  const winding = { innerDiameterMm: 800, encapsulations: coil(92.5) };
  const single = analyzeWinding(resolveRequirements({ rating: RATING }), winding);
  async function exported(sheet, format = 'CSV', language = 'en') {
    const subject = { sheet, name: 'R1', note: null, specification: null, project: null };
    const { contentBase64 } = await writeDocument(
      subject,
      { kind: 'CALCULATION_SHEET', language, points: [], fluxDensitiesMt: [] },
      format,
    );
    return Buffer.from(contentBase64, 'base64');
  }

  test.each([
    ['CSV', 'en'],
    ['XLSX', 'zh-CN'],
  ])('of a stack with every requirement comes back from %s in %s', async (format, language) => {
    const requirements = resolveRequirements({
      rating: RATING,
      construction: {
        conductor: 'COPPER',
        lossModel: 'DETAILED',
        thermalModel: 'PHYSICAL',
        scatter: { ductMm: 0.3, heightPercent: 0.5 },
        mandrelDiametersMm: [700, 800],
      },
      duty: { harmonics: [{ order: 5, currentA: 10 }], shortCircuit: { currentA: 3000, durationS: 2 } },
      arrangement: { layout: 'STACKED' },
      prices: {
        conductorPerKg: 9,
        resinPerKg: 4,
        spiderPerKg: 3,
        perEncapsulation: 50,
        perKmWound: 20,
        perWireSize: 30,
      },
    });
    const sheet = analyzeWinding(requirements, { ...winding, middle: coil(88.25) });
    const reading = await read(await exported(sheet, format, language), { requirements: {} });
    expect(reading).toMatchObject({ errors: [], warnings: [], designs: [{ name: 'R1', differences: [] }] });
    expect(reading.designs[0].sheet).toEqual(sheet);
  });

  test('under its own requirements gives no warning', async () => {
    expect(
      (await read(await exported(single), { requirements: single.requirements, overrideFile: true })).warnings,
    ).toEqual([]);
  });

  test.each([
    ['Extra arms', 7, 92.875],
    ['Turns', 93.25, 93.25],
  ])('follows an edit to "%s"', async (header, value, turns) => {
    const rows = parse(await exported(single), { bom: true });
    const top = rows.findIndex((row) => row.includes(header));
    rows[top + 1][rows[top].indexOf(header)] = String(value);
    expect((await readOne(stringify(rows))).winding.encapsulations[0].layers[0].turns).toBe(turns);
  });
});
