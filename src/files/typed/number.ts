// A number as a person types it into a field or a flag. The workbench shares this folder, so it needs no Node.js.
import { phrase } from '../../i18n/phrase';
import { plainText, squeeze } from '../plain-text';
import { parseNumber } from '../tables/numbers';
import { convert, unitFactor, type Unit } from '../terms/units';
import { Unreadable } from './unreadable';

export interface NumberKind {
  /** What a bare number is in, and what another unit is converted to. */
  unit?: string | null;
  whole?: boolean | null;
}

const MM_PER_FOOT = 304.8;
/** Those of GraphQL's Int. */
const WHOLE_LIMIT = 2 ** 31;

function factorOf(unit: string | undefined, spelled: string): number | undefined {
  if (spelled === '' || (unit && squeeze(spelled) === squeeze(unit))) return 1;
  if (!unit) return /^(x|times|倍|sets?|套|组|台)$/i.test(spelled) ? 1 : undefined;
  if (unit === 'kV' || unit === 'kA') {
    const factor = factorOf(unit.slice(1), spelled);
    return factor && factor / 1000;
  }
  if (unit === 'mm' || unit === 'm') {
    const inMm = /^(ft|feet|foot)$/i.test(spelled) ? MM_PER_FOOT : unitFactor('mm', spelled);
    return inMm && (unit === 'm' ? inMm / 1000 : inMm);
  }
  return CONVERTIBLE.includes(unit) ? unitFactor(unit as Unit, spelled) : undefined;
}
const CONVERTIBLE: string[] = [
  'A',
  'V',
  'mH',
  'kvar',
  'Hz',
  'W',
  'kg',
  'K',
  '°C',
  's',
  '%',
  'Ω',
  'A/mm²',
  'V/m',
  'kg/m³',
];

/** "13 800" and "1 000 000" are one number, but "700 800" is as likely two. A figure that a page shows has narrow spaces. */
function holdsSeveral(typed: string): boolean {
  const [first, ...rest] = /\d+(?: +\d+)+/.exec(typed)?.[0].split(/ +/) ?? [];
  if (!first || /\d\s*\/\s*\d/.test(typed)) return false;
  if (rest.some((group) => group.length !== 3)) return true;
  return !(rest.length === 1 && first.length <= 2) && !rest.every((group) => group.startsWith('0'));
}

/** Blank gives undefined. A comma groups thousands where it can, as in 1,200, and is a decimal mark elsewhere. */
export function typedNumber(typed: string | undefined, { unit, whole }: NumberKind = {}): number | undefined {
  const text = (typed ?? '').trim();
  if (text === '') return undefined;
  if (holdsSeveral(text)) throw new Unreadable(phrase('holds several numbers. Give one, without spaces.'));
  const marked = plainText(text)
    .replace(/\s*[×*]$/, 'x')
    .replace(/(?<=\d)\s*\/(?=\s*\p{L})/u, ' ');
  const written = parseNumber(marked, '.') ?? parseNumber(marked, ',');
  if (!written) throw new Unreadable(phrase('must be a number.'));
  const factor = factorOf(unit ?? undefined, written.unit);
  if (factor === undefined) {
    const found = written.unit;
    throw new Unreadable(
      unit
        ? phrase('cannot be given in “{{found}}”. Give it in {{unit}}.', { found, unit })
        : phrase('takes no unit. Leave out “{{found}}”.', { found }),
    );
  }
  const value = convert(written.value, factor);
  if (!Number.isFinite(value) || (whole && Math.abs(value) >= WHOLE_LIMIT))
    throw new Unreadable(phrase('is too large.'));
  if (whole && !Number.isInteger(value)) throw new Unreadable(phrase('must be a whole number.'));
  return value;
}
