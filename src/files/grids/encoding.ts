import { isUtf8 } from 'node:buffer';
import { badInput } from '../../errors';
import { quote, say, UnreadableFile, type Findings } from '../problems';
import { wordingOf } from '../terms/wording';

const BYTE_ORDER_MARKS: [number[], string][] = [
  [[0xef, 0xbb, 0xbf], 'utf-8'],
  [[0xff, 0xfe, 0, 0], 'utf-32le'],
  [[0, 0, 0xfe, 0xff], 'utf-32be'],
  [[0xff, 0xfe], 'utf-16le'],
  [[0xfe, 0xff], 'utf-16be'],
];
const REPLACEMENT = '\ufffd';
/** By the names that people know them by. Where the words do not tell, the first that fits the bytes is taken. */
const CODE_PAGES = {
  GBK: 'gb18030',
  'Windows-1252': 'windows-1252',
  Big5: 'big5',
  'Windows-1251': 'windows-1251',
  'KOI8-R': 'koi8-r',
  CP866: 'cp866',
  CP850: 'cp850',
};
const SAMPLE_BYTES = 20_000;
/** No other code page spells this many of our words by chance. */
const TELLING_CONCEPTS = 3;

/** Digits and separators have a zero byte in UTF-16, always on the same side; other text files have none. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < Math.max(sample.length / 10, 4 * Math.min(even, odd))) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Other code pages seldom spell valid UTF-8 by chance, so a few bad bytes among many good ones are damage. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  const beyondAscii = bytes.toString().replace(/\p{ASCII}+/gu, '');
  return beyondAscii.replaceAll(REPLACEMENT, '').length >= 0.8 * beyondAscii.length;
}

function rowAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}

async function decodeAs(bytes: Buffer, encoding: string): Promise<string> {
  // Most files are UTF-8 and need no code page tables loaded.
  if (encoding === 'utf-8') return new TextDecoder().decode(bytes);
  const { default: iconv } = await import('iconv-lite');
  if (iconv.encodingExists(encoding)) return iconv.decode(bytes, encoding);
  throw badInput('encoding', 'is {{text}}, which is not known. Try utf-8, gbk, big5 or windows-1252.', {
    text: quote(encoding),
  });
}

/** Common Chinese characters are two high bytes, while accented letters stand alone or inside a Latin word. */
function looksChinese(bytes: Buffer): boolean {
  const text = bytes.toString('latin1');
  const runs = text.match(/[\x80-\xff]+/g) ?? [];
  return runs.every((run) => run.length % 2 === 0) && !/[a-z][\x80-\xff]{2}[a-z]/.test(text);
}

/** How many things the words with letters beyond ASCII name. In a wrong code page, they name nothing. */
function countConcepts(text: string): number {
  const isTelling = (word: string): boolean =>
    /[^\p{ASCII}]/u.test(word) && /\p{Script=Han}|^(.\p{Ll}{3,}|\p{Lu}{4,})$/u.test(word);
  const words = (text.match(/\p{L}+/gu) ?? []).filter(isTelling);
  return wordingOf(words.join(' ')).concepts.size;
}

async function decodeCodePage(bytes: Buffer, findings: Findings): Promise<string> {
  const candidates: { name: string; encoding: string; concepts: number }[] = [];
  for (const [name, encoding] of Object.entries(CODE_PAGES)) {
    const sample = await decodeAs(bytes.subarray(0, SAMPLE_BYTES), encoding);
    // The sample may end in half a character.
    const fits = name === 'Windows-1252' || !sample.slice(0, -1).includes(REPLACEMENT);
    const found = fits ? countConcepts(sample) : 0;
    // One character that is a word comes about by chance.
    const concepts = found > 1 ? found : 0;
    if (fits && (concepts > 0 || name !== 'GBK' || looksChinese(bytes))) candidates.push({ name, encoding, concepts });
  }
  const [{ name, encoding, concepts }] = candidates.sort((first, second) => second.concepts - first.concepts);
  const text = await decodeAs(bytes, encoding);
  const example = /[^\s,;"]{0,15}[^\p{ASCII}][^\s,;"]{0,15}/u.exec(text)?.[0] ?? '';
  if (concepts < TELLING_CONCEPTS) findings.warnings.add({}, say('GUESSED_ENCODING', { name, text: quote(example) }));
  return text;
}

/** A byte-order mark counts before `encoding`, as it does in browsers. */
export async function decodeText(bytes: Buffer, encoding: string | undefined, findings: Findings): Promise<string> {
  const marked = BYTE_ORDER_MARKS.find(([mark]) => mark.every((byte, index) => bytes[index] === byte))?.[1];
  const known = marked ?? encoding ?? unmarkedUtf16(bytes) ?? (isMostlyUtf8(bytes) ? 'utf-8' : undefined);
  const text = known ? await decodeAs(bytes, known) : await decodeCodePage(bytes, findings);
  if (text.includes('\0')) {
    throw new UnreadableFile(say('NUL_CHARACTER'), { row: rowAt(text, text.indexOf('\0')) });
  }
  const isSoundUtf8 = known === 'utf-8' && isUtf8(bytes);
  if (known && !isSoundUtf8 && text.includes(REPLACEMENT)) {
    const row = rowAt(text, text.indexOf(REPLACEMENT));
    throw new UnreadableFile(say('WRONG_ENCODING', { name: known }), { row });
  }
  // DOS programs end a file with Ctrl-Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}
