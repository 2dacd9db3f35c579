import { read as parseWorkbook, utils } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { writeDocument } from '../../src/files/exports';
import { numberIn, shown } from '../../src/files/exports/document';
import { composeDocument } from '../../src/files/exports/documents';
import { analyzeWinding } from '../../src/reactor/analysis';
import { resolveRequirements } from '../../src/reactor/requirements';
import { PAPER_RATING, TABLE_3_WINDING } from '../support/paper';
import { STACK_REQUIREMENTS, STACK_WINDING } from '../support/stack';
import { read } from './support';

const KINDS = ['WINDING_CARD', 'DATASHEET', 'CALCULATION_SHEET'];
const sheetOf = (requirements, winding = TABLE_3_WINDING) =>
  analyzeWinding(resolveRequirements({ rating: PAPER_RATING, ...requirements }), winding);
const STACK = sheetOf(STACK_REQUIREMENTS, STACK_WINDING);
const PAPER = sheetOf({});
const STORED = {
  id: '0',
  customer: '华东电网',
  orderNumber: '17 & 18',
  coilCount: 12,
  order: { kind: 'SERIES', systemVoltageKv: 10 },
  revision: 2,
  woundEncapsulations: 0,
  woundMiddleEncapsulations: 0,
  state: 'RELEASED',
  releasedAt: new Date('2026-03-04T10:00Z'),
  releasedBy: '机密甲',
  approvedBy: '机密乙',
};

const subject = (sheet, stored = {}) => ({
  sheet,
  name: '机密一',
  note: '机密二',
  specification: '机密三',
  project: '机密四',
  stored: { ...STORED, ...stored },
});
const request = (kind, language = 'en') => ({ kind, language, points: [], fluxDensitiesMt: [1] });
const compose = (kind, sheet, stored?) => composeDocument(subject(sheet, stored), request(kind));
const cellsOf = ({ parts }) =>
  parts.flatMap(({ blocks }) => blocks).flatMap(({ lines }) => lines.flatMap(({ cells }) => cells));
const textOf = (document) => JSON.stringify(document);
const workbook = async (kind, sheet, { language = 'en', paper = undefined } = {}) =>
  Buffer.from((await writeDocument(subject(sheet), request(kind, language), 'XLSX', paper)).contentBase64, 'base64');
const filesIn = (content) =>
  Object.fromEntries(Object.entries(unzipSync(content)).map(([name, bytes]) => [name, strFromU8(bytes)]));

/** The rows of the table with this title, each by its headers. Of two like headers, the first counts. */
function rowsOf({ blocks }, title) {
  const [header, ...rows] = blocks.find((block) => block.title?.startsWith(title)).lines;
  const valueOf = (cell) => numberIn(cell)?.value ?? cell;
  return rows.map(({ cells }) =>
    Object.fromEntries(cells.map((cell, at) => [header.cells[at], valueOf(cell)]).reverse()),
  );
}

describe('the winding card', () => {
  test("winds a stack's middle coil the other way, with its own turns", () => {
    const [outer, middle] = compose('WINDING_CARD', STACK).parts;
    expect(textOf(outer)).toContain('"CLOCKWISE');
    expect(textOf(middle)).toContain('"COUNTERCLOCKWISE');
    // 90.25 turns clockwise end two arms after arm 1, and 84.125 counterclockwise one arm before it.
    expect(rowsOf(outer, 'Layers')[0]).toMatchObject({
      'Whole turns': 90,
      'Extra arms': 2,
      'Start arm': 1,
      'End arm': 3,
    });
    expect(rowsOf(middle, 'Layers').slice(0, 2)).toMatchObject([
      { 'Whole turns': 86, 'Extra arms': 0, 'End arm': 1 },
      { 'Whole turns': 84, 'Extra arms': 1, 'End arm': 8 },
    ]);
    const drawnKg = (part) => rowsOf(part, 'Wire to draw').reduce((sum, row) => sum + row['Bare mass (kg)'], 0);
    expect(2 * drawnKg(outer) + drawnKg(middle)).toBeCloseTo(3 * STACK.massKg, 6);
  });

  test('gives circumferences, their tolerances and the sticks', () => {
    // Table 3's second encapsulation is 952 mm across, over a first of 863.8 mm. Its tolerance is 2π · 2 · 0.4 mm · √2.
    expect(rowsOf(compose('WINDING_CARD', STACK).parts[0], 'Encapsulations')[1]).toMatchObject({
      'Outer circumference (mm)': expect.closeTo(2990.8, 1),
      'Gain (mm)': expect.closeTo(277.1, 1),
      '± (mm)': expect.closeTo(7.11, 2),
      Sticks: 20,
      'Stick thickness (mm)': expect.closeTo(25, 6),
      'Measured (mm)': { blank: true },
    });
  });

  test('gives an angle where a layer ends on no arm', () => {
    const [offArm, onArm] = rowsOf(compose('WINDING_CARD', PAPER).parts[0], 'Layers');
    expect(offArm).toMatchObject({ 'End arm': null, 'End angle (°)': expect.closeTo(0.52 * 360, 6) });
    expect(onArm).toMatchObject({ 'End arm': 5, 'End angle (°)': null });
    expect(textOf(compose('WINDING_CARD', PAPER))).toContain('do not end on a spider arm');
    const [free] = rowsOf(compose('WINDING_CARD', sheetOf({ construction: { spiderArms: null } })).parts[0], 'Layers');
    expect(free).toMatchObject({ 'Whole turns': 92, 'Extra part of a turn': expect.closeTo(0.52, 6) });
    expect(free).not.toHaveProperty('Start arm');
  });

  test('names what to hold, also for a sheet without scatter', () => {
    const { encapsulation, dimension } = STACK.set.phases[1].asBuilt.sensitivities[0];
    const held = (part) => part.blocks.find(({ title }) => title === 'Hold these most closely').lines[0].cells[0];
    expect(held(compose('WINDING_CARD', STACK).parts[1])).toMatch(
      `${dimension === 'HEIGHT' ? 'Height of' : 'Duct inside'} encapsulation ${encapsulation}:`,
    );
    expect(held(compose('WINDING_CARD', PAPER).parts[0])).toMatch(/encapsulation \d: /);
  });

  test.each([
    ['RELEASED', /^((?!not released|Do not wind).)*$/i],
    ['SELECTED', /not released for winding/],
    ['SUPERSEDED', /Do not wind from this card/],
  ])('says what the state %s means for the shop', (state, words) => {
    expect(textOf(compose('WINDING_CARD', STACK, { state }))).toMatch(words);
  });

  test('is not taken for a design by an import', async () => {
    expect((await read(await workbook('WINDING_CARD', STACK))).designs).toEqual([]);
  });
});

describe('the datasheet', () => {
  test.each(['en', 'zh-CN'])(
    'holds no name, note, turn count or cost in any part of its file, in %s',
    async (language) => {
      const file = await writeDocument(subject(STACK), request('DATASHEET', language), 'XLSX');
      const parts = Object.values(filesIn(Buffer.from(file.contentBase64, 'base64'))).join();
      expect(parts).toContain('华东电网');
      expect(parts + file.fileName).not.toMatch(/机密|turn|cost|price|encapsulation|strand|匝|成本|价|包封/i);

      const coils = STACK.set.phases;
      const layers = coils.flatMap(({ encapsulations }) => encapsulations).flatMap((each) => each.layers);
      const secrets = [
        ...layers.flatMap(({ turns, turnVoltageV }) => [turns, turnVoltageV]),
        ...[STACK, ...coils].flatMap(({ worksCost, costs }) => [worksCost, ...Object.values(costs)]),
        ...Object.values(STACK.requirements.prices),
      ];
      const numbers = Array.from(parts.matchAll(/<c (?![^>]*t="s")[^>]*><v>(.*?)<\/v>/g), ([, text]) => Number(text));
      expect(numbers).toEqual(expect.arrayContaining([STACK.lossW, STACK.totalMassKg, STACK.set.heightMm]));
      expect(numbers.filter((number) => secrets.includes(number))).toEqual([]);
    },
  );
});

test.each(KINDS)('%s says when a limit breaks on the factory basis alone', (kind) => {
  // The paper's formula has no hot spot, so only the second opinion can break this limit.
  const limits = { maxInductanceErrorPercent: 5, maxHotSpotRiseK: 40 };
  const breaks = /breaks on the factory basis|a specified limit is not met/;
  expect(sheetOf({ limits }).violations).toEqual([]);
  expect(textOf(compose(kind, sheetOf({ limits })))).toMatch(breaks);
  expect(textOf(compose(kind, sheetOf({ limits: { ...limits, maxHotSpotRiseK: 90 } })))).not.toMatch(breaks);
});

describe.each(KINDS)('the workbook of %s', (kind) => {
  test('holds every number and text of the document, and shows no number with more than seven digits', async () => {
    const { Sheets } = parseWorkbook(await workbook(kind, STACK));
    const valuesOf = (raw) =>
      Object.values(Sheets).flatMap((each) => utils.sheet_to_json(each, { header: 1, raw }).flat());
    const cells = cellsOf(compose(kind, STACK));
    const numbers = (values) => values.filter((value) => typeof value === 'number').toSorted();
    expect(numbers(valuesOf(true))).toEqual(numbers(cells.map((cell) => numberIn(cell)?.value)));
    expect(valuesOf(false)).toEqual(expect.arrayContaining([...new Set(cells.map(shown).filter(Boolean))]));
    expect(valuesOf(false).filter((text) => /^[\d.]{9}/.test(text))).toEqual([]);
  });

  test('prints one page wide on the paper asked for, with its order at the foot', async () => {
    const files = filesIn(await workbook(kind, STACK, { paper: 'LETTER' }));
    const worksheets = Object.keys(files).filter((name) => /sheet\d+\.xml$/.test(name));
    for (const name of worksheets) {
      expect(files[name]).toMatch(/<worksheet[^>]*><sheetPr><pageSetUpPr fitToPage="1"/);
      expect(files[name]).toMatch(/<pageSetup paperSize="1" orientation="\w+" fitToWidth="1" fitToHeight="[01]"/);
      expect(files[name]).toContain('17 &amp;&amp; 18 · Revision 2 · Released');
    }
    expect(files['xl/workbook.xml'].match(/Print_Titles/g)).toHaveLength(worksheets.length);
  });

  test.each([STACK, PAPER])('has no English left in Chinese', (sheet) => {
    const { parts, footer, title } = composeDocument(subject(sheet), request(kind, 'zh-CN'));
    const titles = parts
      .flatMap((part) => [part, ...part.blocks])
      .flatMap((each) => [each.name, each.title, each.note]);
    const texts = [footer, title, ...titles, ...cellsOf({ parts }).map(shown)];
    // Codes that an import reads stay as they are.
    const isEnglish = (text) => /[a-z]{3}/.test(text ?? '') && !/\p{Script=Han}|^none$/u.test(text);
    expect(texts.filter(isEnglish)).toEqual([]);
  });
});

test('a long layer table repeats its header on every printed page', async () => {
  const [first] = TABLE_3_WINDING.encapsulations;
  const sheet = sheetOf({}, { innerDiameterMm: 800, encapsulations: Array(10).fill(first) });
  expect(filesIn(await workbook('CALCULATION_SHEET', sheet))['xl/workbook.xml']).toContain(
    "'Calculation sheet'!$2:$2<",
  );
});

describe.each(['en', 'zh-CN'])('a calculation sheet in %s', (language) => {
  const inLine = sheetOf({ ...STACK_REQUIREMENTS, arrangement: { layout: 'IN_LINE' } });
  const cautioned = sheetOf({ limits: { maxHotSpotRiseK: 40 } });

  test.each(['XLSX', 'CSV'])('imports from %s to the same set or coil, with no remark', async (format) => {
    for (const sheet of [STACK, inLine, cautioned]) {
      const file = await writeDocument(subject(sheet), request('CALCULATION_SHEET', language), format);
      const reading = await read(Buffer.from(file.contentBase64, 'base64'), { requirements: {} });
      expect(reading).toMatchObject({ errors: [], warnings: [], designs: [{ name: '机密一', differences: [] }] });
      expect(reading.designs[0].sheet).toEqual(sheet);
    }
  });
});
