import { squeeze } from '../plain-text';

const MM_PER_INCH = 25.4;
const each = (factor: number, spellings: string): Record<string, number> =>
  Object.fromEntries(spellings.split('|').map((spelling) => [spelling, factor]));
const MILLIMETERS = each(1, 'mm|millimeter|millimeters|millimetre|millimetres|milímetros|毫米|公釐|мм');
const CENTIMETERS = each(10, 'cm|centimeters|centimetres|zentimeter|centímetros|厘米|公分|см');
const METERS = each(1000, 'm|meter|meters|metres|metros|米|公尺|м');
const INCHES = each(MM_PER_INCH, 'in|inch|inches|zoll|pulg|pulgadas|pol|polegadas|英寸|英吋|吋|дюйм|дюймах');
const CELSIUS = { c: 1, degc: 1, oc: 1, 度: 1, 摄氏度: 1 };

/** For each unit that we compute in, the spellings that a file may use and the factor that converts them. */
const SPELLINGS = {
  mm: { ...MILLIMETERS, ...CENTIMETERS, ...METERS, ...INCHES, mil: MM_PER_INCH / 1000, mils: MM_PER_INCH / 1000 },
  m: { m: 1, 米: 1, km: 1000, mm: 0.001 },
  A: { a: 1, arms: 1, amp: 1, amps: 1, 安: 1, а: 1, ka: 1000, 千安: 1000 },
  V: { v: 1, vrms: 1, volts: 1, 伏: 1, в: 1, кв: 1000, kv: 1000, 千伏: 1000 },
  mH: { mh: 1, 毫亨: 1, мгн: 1, гн: 1000, h: 1000, 亨: 1000, μh: 0.001, uh: 0.001, 微亨: 0.001 },
  kvar: { kvar: 1, kva: 1, 千乏: 1, квар: 1, mvar: 1000, mva: 1000, 兆乏: 1000, var: 0.001, va: 0.001 },
  Hz: { hz: 1, 赫: 1, гц: 1, cps: 1, 赫兹: 1, khz: 1000 },
  W: { w: 1, 瓦: 1, вт: 1, квт: 1000, kw: 1000, 千瓦: 1000 },
  kg: { kg: 1, 千克: 1, 公斤: 1, кг: 1, g: 0.001, t: 1000, 吨: 1000, lb: 0.45359237, lbs: 0.45359237 },
  K: { k: 1, ...CELSIUS },
  '°C': CELSIUS,
  s: { s: 1, 秒: 1, ms: 0.001 },
  '%': { '%': 1, percent: 1 },
  Ω: { ω: 1, ohm: 1, ohms: 1, 欧: 1, 歐: 1, ом: 1, mω: 0.001, mohm: 0.001 },
  MPa: { mpa: 1, nmm2: 1 },
  'mm²': { mm2: 1, mm: 1, мм2: 1 },
  'W/(m·K)': { wmk: 1 },
  // Saved in a code page that lacks them, ² and Ω turn into question marks.
  'A/mm²': { amm2: 1, amm: 1, apermm2: 1, am2: 1e-6, aperm2: 1e-6 },
  'V/m': { vm: 1, vperm: 1, kvm: 1000, kvperm: 1000 },
  'kg/m³': { kgm3: 1, kgm: 1, kgperm3: 1, gcm3: 1000 },
  'Ω·mm²/m': { ωmm2m: 1, ωmmm: 1, mm2m: 1, ohmmm2m: 1, ohmmm2perm: 1 },
} satisfies Record<string, Record<string, number>>;

export type Unit = keyof typeof SPELLINGS;

/** What people write for the unit of a plain count. */
const COUNT_WORDS = [
  '',
  '1',
  'n',
  'w',
  'no',
  'pcs',
  'turn',
  'turns',
  'count',
  '匝',
  '圈',
  '根',
  '股',
  '层',
  '个',
  'шт',
];
/** Units that are not read. A header that ends in one must not pass for one that ends in a symbol. */
const OTHER_UNITS = ['ft', 'yd', 'dm', 'um', 'μm', 'swg'];

export const AWG = /^[\s,_]*(in\s+)?awg\s*$/i;

/** Files use several units for these quantities, so taking one for granted deserves a warning. */
export const DOUBTFUL_WHEN_OMITTED: ReadonlySet<Unit | undefined> = new Set<Unit>(['mm', 'V', 'mH', 'kvar', 'W']);

function spelling(text: string): string {
  return squeeze(text.replace(/^[\s,]*(in|en|em|в)\s+(?=\S)/i, '').replace(/^\s*(["″]|'')$/, 'inch'));
}

const ALL_SPELLINGS = new Set([
  ...Object.values(SPELLINGS).flatMap(Object.keys),
  ...COUNT_WORDS,
  ...OTHER_UNITS,
  'awg',
]);

export function isAnyUnit(text: string): boolean {
  return ALL_SPELLINGS.has(spelling(text));
}

/** What converts a number in the unit spelled `text` to `unit`. Undefined if `text` spells no such unit. */
export function unitFactor(unit: Unit | undefined, text: string): number | undefined {
  const spelled = spelling(text);
  if (unit === undefined) return COUNT_WORDS.includes(spelled) ? 1 : undefined;
  const factors: Record<string, number> = SPELLINGS[unit] ?? { [squeeze(unit)]: 1 };
  return Object.hasOwn(factors, spelled) ? factors[spelled] : undefined;
}

/** 0.8331 m is 833.1 mm, not the 833.0999999999999 that the bare product gives. */
export function convert(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(15));
}

/** The bare diameter of an American Wire Gauge number, by its definition in ASTM B258. */
export function awgDiameterMm(gauge: number): number {
  return Number((0.005 * MM_PER_INCH * 92 ** ((36 - gauge) / 39)).toFixed(4));
}
