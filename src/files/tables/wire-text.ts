// A wire as drawings give it: "3.0", "2×Φ3.0", "Al 3.15", "Φ3.0/3.24", "9 AWG", or flat as "2.24×3.15".
import { plainText } from '../plain-text';
import { metalIn, saysOnly, wordingOf } from '../terms/wording';

export interface WrittenWire {
  /** With its unit, if it has one. */
  size: string;
  isGauge?: boolean;
  strands?: number;
  /** Whether only the whole number in it says that it counts strands, and is not a flat wire's other side. */
  mayBeFlat?: boolean;
  isFlat?: boolean;
  insulated?: string;
  metal?: string;
}

const NUMBER = String.raw`(?:\d+(?:[.,]\d+)?|[.,]\d+)`;
const SIZE = String.raw`${NUMBER}(?:\s?(?:mm|мм|cm|mils?|inch|in|"|毫米))?`;
const WIRE = new RegExp(
  String.raw`^(?:(?<before>\d{1,3})\s*(?:[×-]|根|股|(?=ø)))?\s*(?<sign>ø|#|awg\s*#?|no\.?)?\s*(?<size>${SIZE})\s*(?<gauge>awg)?` +
    String.raw`(?:\s*[/(]\s*ø?\s*(?<insulated>${SIZE})\)?)?(?:\s*×\s*(?<after>\d{1,3})\s*[根股]?)?$`,
  'iu',
);
const FLAT = new RegExp(String.raw`^(?:\d+\s*[×(-]\s*\(?)?${SIZE}\s*×\s*${SIZE}\)?(?:\s*×\s*\d+)?$`, 'iu');
const WORDS_AROUND =
  /^(?!awg|no\b)(\p{L}{2,}(?:\s\p{L}{2,})?|\p{Script=Han})[\s,:-]*|[\s,(]*(?<!\p{L})(?!mm|мм|cm|mil|in|awg|毫米|根|股)(\p{L}{2,}(?:\s\p{L}{2,})?|\p{Script=Han})\)?$/giu;
const MAX_LENGTH = 60;
/** No round wire of a reactor is thicker, so "2×8" is flat. */
const THICKEST_MM = 7;

const valueOf = (size: string): number => parseFloat(size.replace(',', '.'));

export function splitWire(written: string): WrittenWire | undefined {
  if (written.length > MAX_LENGTH) return undefined;
  let words = '';
  const text = plainText(written)
    .replace(/[ØφΦϕ⌀∅Фф]/g, 'ø')
    .replace(/(?<=[\d"m]\s*)[xX*хХ·](?=\s*[\d.,ø#aA(])/g, '×')
    .replace(/ø/g, '\0')
    .replace(WORDS_AROUND, (found) => ((words += ` ${found}`), ''))
    .replaceAll('\0', 'ø');
  const wording = wordingOf(words);
  if (wording.concepts.has('flat')) return /\d/.test(text) ? { size: text, isFlat: true } : undefined;
  if (!saysOnly(wording, 'copper', 'aluminum', 'wire', 'round', 'bare', 'diameter')) return undefined;
  const metal = metalIn(wording);
  const { before, sign, size, gauge, insulated, after } = WIRE.exec(text)?.groups ?? {};
  if (size === undefined || (before && after)) return FLAT.test(text) ? { size: text, isFlat: true } : undefined;
  if (insulated && !(valueOf(insulated) > valueOf(size) && valueOf(insulated) < 1.5 * valueOf(size))) return undefined;
  const count = before ?? after;
  const isGauge = gauge !== undefined || (sign !== undefined && sign !== 'ø');
  const mayBeFlat = count !== undefined && !sign && !gauge && !/[根股]/.test(text);
  const isFlat = mayBeFlat && valueOf(size) > THICKEST_MM && valueOf(size) < 30;
  return {
    size,
    isGauge,
    strands: count === undefined ? undefined : Number(count),
    mayBeFlat,
    isFlat,
    insulated,
    metal,
  };
}
