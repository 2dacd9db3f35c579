import { squeeze } from '../plain-text';

const MM_PER_INCH = 25.4;
const CELSIUS = { c: 1, degc: 1, oc: 1, 度: 1, 摄氏度: 1 };

/** For each unit that we compute in, the spellings that a file may use and the factor that converts them. */
const SPELLINGS = {
  mm: { mm: 1, 毫米: 1, cm: 10, 厘米: 10, m: 1000, 米: 1000, in: MM_PER_INCH, inch: MM_PER_INCH, inches: MM_PER_INCH },
  m: { m: 1, 米: 1, km: 1000, mm: 0.001 },
  A: { a: 1, arms: 1, amp: 1, amps: 1, 安: 1, ka: 1000, 千安: 1000 },
  V: { v: 1, vrms: 1, volts: 1, 伏: 1, kv: 1000, 千伏: 1000 },
  mH: { mh: 1, 毫亨: 1, h: 1000, 亨: 1000, μh: 0.001, uh: 0.001, 微亨: 0.001 },
  kvar: { kvar: 1, kva: 1, 千乏: 1, mvar: 1000, mva: 1000, 兆乏: 1000, var: 0.001, va: 0.001 },
  Hz: { hz: 1, 赫: 1, 赫兹: 1, khz: 1000 },
  W: { w: 1, 瓦: 1, kw: 1000, 千瓦: 1000 },
  kg: { kg: 1, 千克: 1, 公斤: 1, g: 0.001, t: 1000, 吨: 1000, lb: 0.45359237, lbs: 0.45359237 },
  K: { k: 1, ...CELSIUS },
  '°C': CELSIUS,
  s: { s: 1, 秒: 1, ms: 0.001 },
  '%': { '%': 1, percent: 1 },
  Ω: { ω: 1, ohm: 1, ohms: 1, 欧: 1, mω: 0.001, mohm: 0.001 },
  MPa: { mpa: 1, nmm2: 1 },
  'mm²': { mm2: 1, mm: 1 },
  'W/(m·K)': { wmk: 1 },
  // Saved in a code page that lacks them, ² and Ω turn into question marks.
  'A/mm²': { amm2: 1, amm: 1, apermm2: 1, am2: 1e-6, aperm2: 1e-6 },
  'V/m': { vm: 1, vperm: 1, kvm: 1000, kvperm: 1000 },
  'kg/m³': { kgm3: 1, kgm: 1, kgperm3: 1, gcm3: 1000 },
  'Ω·mm²/m': { ωmm2m: 1, ωmmm: 1, mm2m: 1, ohmmm2m: 1, ohmmm2perm: 1 },
} satisfies Record<string, Record<string, number>>;

export type Unit = keyof typeof SPELLINGS;

/** What people write for the unit of a plain count. */
const COUNT_WORDS = ['', '1', 'n', 'w', 'no', 'pcs', 'turn', 'turns', 'count', '匝', '圈', '根', '股', '层', '个'];

/** Files use several units for these quantities, so taking one for granted deserves a warning. */
export const DOUBTFUL_WHEN_OMITTED: ReadonlySet<Unit | undefined> = new Set<Unit>(['mm', 'V', 'mH', 'kvar', 'W']);

/** What converts a number in the unit spelled `text` to `unit`. Undefined if `text` spells no such unit. */
export function unitFactor(unit: Unit | undefined, text: string): number | undefined {
  const spelled = squeeze(text.replace(/^\s*in\s+(?=\S)/i, '').replace(/^["″]$/, 'inch'));
  if (unit === undefined) return COUNT_WORDS.includes(spelled) ? 1 : undefined;
  const factors: Record<string, number> = SPELLINGS[unit];
  return Object.hasOwn(factors, spelled) ? factors[spelled] : undefined;
}

/** 0.8331 m is 833.1 mm, not the 833.0999999999999 that the bare product gives. */
export function convert(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(15));
}
