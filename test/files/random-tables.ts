// Writes a winding down in a mix of the forms that engineers use.
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { analyzeWinding } from '../../src/reactor/analysis';
import { resolveRequirements } from '../../src/reactor/requirements';
import { csv, xlsx } from './support';

const GAUGES = { 7: 3.6649, 8: 3.2636, 9: 2.9064, 10: 2.5882, 12: 2.0525 };
const ROLES =
  'enc layer wire strands mean radius inner outer height turns whole fraction total metal copper duct bore'.split(' ');
// prettier-ignore
const LANGUAGES = [
  ['utf-8', 'Package|Layer no.|Wire dia.|In hand|Mean diameter D|Radius|Inner diameter|Outer diameter|Height H|Turns N|Whole turns|Fraction|Subtotal|Conductor material|Copper|Cooling duct|Bore'],
  ['gbk', '包封|层号|线径|并绕根数|中径|平均半径|内径|外径|高度|匝数|整匝|分数匝|小计|导线材料|铜|气道宽度|电抗器内径'],
  ['big5', '包封|層號|導線直徑|並繞根數|平均直徑|平均半徑|內徑|外徑|高度|匝數|整匝數|分數匝|合計|導線材料|銅|氣道|內徑'],
  ['windows-1252', 'Paket|Lage|Drahtdurchmesser|Parallele Drähte|Mittlerer Durchmesser|Mittlerer Radius|Innendurchmesser|Außendurchmesser|Wickelhöhe|Windungszahl|Ganze Windungen|Bruchteil|Summe|Leiterwerkstoff|Kupfer|Kühlkanal|Innendurchmesser'],
  ['windows-1251', 'Пакет|Слой|Диаметр провода|Число параллельных проводов|Средний диаметр|Средний радиус|Внутренний диаметр|Наружный диаметр|Высота|Число витков|Целые витки|Доля витка|Итого|Материал провода|Медь|Ширина канала|Внутренний диаметр'],
  ['windows-1252', 'Paquete|Capa|Diámetro del hilo|Hilos en paralelo|Diámetro medio|Radio medio|Diámetro interior|Diámetro exterior|Altura|Espiras|Espiras enteras|Fracción|Suma|Material|Cobre|Canal|Diámetro interior'],
  ['windows-1252', 'Cilindro|Camada|Diâmetro do fio|Fios em paralelo|Diâmetro médio|Raio médio|Diâmetro interno|Diâmetro externo|Altura|Voltas|Voltas inteiras|Fração|Soma|Material|Cobre|Duto|Diâmetro interno'],
];

const coil = fc.record({
  innerDiameterMm: fc.integer({ min: 400, max: 1800 }),
  turns: fc.integer({ min: 30, max: 160 }),
  ductWidthMm: fc.constantFrom(25, 25, 19, 32),
  conductor: fc.constantFrom('ALUMINUM', 'ALUMINUM', 'COPPER'),
  encapsulations: fc.array(
    fc.record({
      gauge: fc.constantFrom(...Object.keys(GAUGES)),
      strands: fc.constantFrom(1, 1, 2, 3),
      steps: fc.array(fc.integer({ min: 1, max: 14 }), { minLength: 2, maxLength: 5 }),
    }),
    { minLength: 1, maxLength: 4 },
  ),
});

const form = fc.record({
  language: fc.constantFrom(...LANGUAGES),
  layout: fc.constantFrom('rows', 'first rows', 'transposed', 'blocks', 'lists', 'units below'),
  wire: fc.constantFrom('columns', 'n×Φd', 'n|x|d', 'AWG'),
  turns: fc.constantFrom('decimal', 'mixed', 'apart'),
  diameter: fc.constantFrom('mean', 'radius', 'inner', 'inner and outer', 'none'),
  unit: fc.constantFrom('mm', 'mm', 'cm', 'in', 'in by a note'),
  hasHeights: fc.boolean(),
  hasLayerNumbers: fc.boolean(),
  isInward: fc.boolean(),
  sums: fc.constantFrom('none', 'none', 'named', 'bare'),
  extras: fc.subarray(['Reel', 'Qzx', 'Zorb', 'Plonk']),
  /** The column or the label that gets a word of no language. */
  garbled: fc.option(
    fc.constantFrom(
      'enc',
      'layer',
      'wire',
      'strands',
      'mean',
      'radius',
      'inner',
      'height',
      'turns',
      'fraction',
      'metal',
      'duct',
      'total',
    ),
    { freq: 2 },
  ),
  file: fc.constantFrom('csv', 'csv', 'csv', 'xlsx', 'xls', 'ods'),
});

function sheetOf({ innerDiameterMm, turns, ductWidthMm, conductor, encapsulations }) {
  let now = turns;
  const winding = {
    innerDiameterMm,
    encapsulations: encapsulations.map(({ gauge, strands, steps }) => ({
      wireDiameterMm: GAUGES[gauge],
      strands,
      layers: steps.map((eighths) => ({ turns: (now -= Math.ceil((eighths * turns) / 160) / 8) })),
    })),
  };
  const analyzed = (inductanceMh) =>
    analyzeWinding(
      resolveRequirements({ rating: { currentA: 200, inductanceMh }, construction: { ductWidthMm, conductor } }),
      winding,
    );
  return analyzed(analyzed(1).inductanceMh);
}

function write(given, form) {
  const sheet = sheetOf(given);
  const words = Object.fromEntries(form.language[1].split('|').map((text, index) => [ROLES[index], text]));
  if (form.garbled) words[form.garbled] = 'Xyzzy';
  const unit = form.unit.slice(0, 2);
  const length = (mm) => Number((mm / { mm: 1, cm: 10, in: 25.4 }[unit]).toPrecision(7));
  const lengthColumn = (role, of) => ({
    name: words[role],
    unit: form.unit === 'in by a note' ? '' : unit,
    of: (layer) => length(of(layer)),
  });
  const plain = (name, of, isShared = false) => ({ name, unit: '', of, isShared });
  const fraction = ({ turns }) => `${8 * (turns % 1)}/8`;
  const size = { ...lengthColumn('wire', ({ wire }) => wire), isShared: true };
  const strands = plain(words.strands, (layer) => layer.strands, true);
  const side = (role, sign) => lengthColumn(role, ({ meanDiameterMm, wire }) => meanDiameterMm + sign * (wire + 0.24));
  const isListed = form.layout === 'lists';
  const diameter = isListed && form.diameter.startsWith('inner') ? 'mean' : form.diameter;

  const wireColumns = {
    columns: [size, strands],
    'n×Φd': [{ ...size, of: (layer) => `${layer.strands}×Φ${size.of(layer)}` }],
    'n|x|d': [{ ...size, of: strands.of }, plain('', () => 'x', true), plain('', size.of, true)],
    AWG: [{ ...size, unit: 'AWG', of: ({ gauge }) => Number(gauge) }, strands],
  }[form.wire];
  const isTitled = form.layout === 'blocks';
  const columns = [
    ...(isTitled ? [] : [plain(words.enc, ({ enc }) => enc, true)]),
    ...(form.hasLayerNumbers && !isListed ? [plain(words.layer, ({ number }) => number)] : []),
    ...wireColumns,
    ...{
      mean: [side('mean', 0)],
      radius: [lengthColumn('radius', ({ meanDiameterMm }) => meanDiameterMm / 2)],
      inner: [side('inner', -1)],
      'inner and outer': [side('inner', -1), side('outer', 1)],
      none: [],
    }[diameter],
    ...{
      decimal: [plain(words.turns, ({ turns }) => turns)],
      mixed: [plain(words.turns, (layer) => `${Math.floor(layer.turns)} ${fraction(layer)}`)],
      apart: [plain(words.turns, ({ turns }) => Math.floor(turns)), plain(words.fraction, fraction)],
    }[isListed ? 'decimal' : form.turns],
    ...(form.hasHeights ? [lengthColumn('height', ({ heightMm }) => heightMm)] : []),
    ...form.extras.map((name) =>
      plain(
        name,
        ({ enc, number }) => ({ Reel: enc + 1, Qzx: 1000 * number + 17.5, Zorb: 'ok', Plonk: 2 })[name],
        true,
      ),
    ),
  ];

  const inOrder = (items) => (form.isInward ? items.toReversed() : items);
  let number = 0;
  const groups = inOrder(
    sheet.encapsulations.map((own, index) => ({ ...own, gauge: given.encapsulations[index].gauge })),
  ).map(({ layers, wireDiameterMm: wire, strands, gauge }, index) =>
    inOrder(layers).map((layer) => ({ ...layer, wire, strands, gauge, enc: index + 1, number: (number += 1) })),
  );
  const header = columns.map(({ name, unit }) => (unit && form.layout !== 'units below' ? `${name} (${unit})` : name));
  const rowsOf = (layers) => {
    if (isListed) return [columns.map(({ of, isShared }) => (isShared ? of(layers[0]) : layers.map(of).join(' / ')))];
    const rows = layers.map((layer, index) =>
      columns.map(({ of, isShared }) => (isShared && index > 0 && form.layout === 'first rows' ? '' : of(layer))),
    );
    const total = columns.map(({ name }) =>
      name === words.turns ? layers.reduce((sum, { turns }) => sum + turns, 0) : '',
    );
    return form.sums === 'none' || form.layout === 'transposed'
      ? rows
      : [...rows, form.sums === 'named' ? total.with(0, words.total) : total];
  };
  const table = isTitled
    ? groups.flatMap((layers) => [[], [`${words.enc} ${layers[0].enc}`], header, ...rowsOf(layers)])
    : [header, ...(form.layout === 'units below' ? [columns.map(({ unit }) => unit)] : []), ...groups.flatMap(rowsOf)];
  const rows = [
    ...(form.unit === 'in by a note' ? [['All dimensions in inches']] : []),
    ...(form.isInward && diameter === 'none' ? [['Listed from the outside in']] : []),
    ...(given.conductor === 'COPPER' ? [[words.metal, words.copper]] : []),
    ...(given.ductWidthMm === 25 ? [] : [[`${words.duct} (mm)`, given.ductWidthMm]]),
    ...(diameter === 'none' ? [[`${words.bore} (mm)`, given.innerDiameterMm]] : []),
    [],
    ...(form.layout === 'transposed' ? header.map((_, column) => table.map((row) => row[column])) : table),
  ];
  const text = csv(rows, ';');
  // A code page that lacks a sign would lose it.
  const encoding =
    iconv.decode(iconv.encode(text, form.language[0]), form.language[0]) === text ? form.language[0] : 'utf-8';
  const content = form.file === 'csv' ? iconv.encode(text, encoding) : xlsx({ Sheet1: rows }, undefined, form.file);
  return { sheet, form, text, content };
}

export const writtenWinding = fc.tuple(coil, form).map(([given, chosen]) => write(given, chosen));
