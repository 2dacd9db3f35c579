import { isUtf8 } from 'node:buffer';
import { badInput } from '../../errors';
import { quote, UnreadableFile, type Findings } from '../problems';
import { SAVE_AS } from './file-kind';

const BYTE_ORDER_MARKS: [number[], string][] = [
  [[0xef, 0xbb, 0xbf], 'utf-8'],
  [[0xff, 0xfe, 0, 0], 'utf-32le'],
  [[0, 0, 0xfe, 0xff], 'utf-32be'],
  [[0xff, 0xfe], 'utf-16le'],
  [[0xfe, 0xff], 'utf-16be'],
];
const REPLACEMENT = '\ufffd';
/** The code page that holds GBK. */
const GBK = 'gb18030';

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
  throw badInput('encoding', `is ${quote(encoding)}, which is not known. Try utf-8, gbk, big5 or windows-1252.`);
}

/** Common Chinese characters are two high bytes, while accented letters stand alone or inside a Latin word. */
function looksChinese(bytes: Buffer): boolean {
  const text = bytes.toString('latin1');
  const runs = text.match(/[\x80-\xff]+/g) ?? [];
  return runs.every((run) => run.length % 2 === 0) && !/[a-z][\x80-\xff]{2}[a-z]/.test(text);
}

async function decodeCodePage(bytes: Buffer, findings: Findings): Promise<string> {
  const chinese = await decodeAs(bytes, GBK);
  const isGbk = !chinese.includes(REPLACEMENT);
  // Every Chinese layer table has the word for turns, which no other code page spells by chance.
  if (isGbk && /[匝圈]/.test(chinese)) return chinese;
  const [name, text] =
    isGbk && looksChinese(bytes) ? ['GBK', chinese] : ['Windows-1252', await decodeAs(bytes, 'windows-1252')];
  const example = /[^\s,;"]{0,15}[^\p{ASCII}][^\s,;"]{0,15}/u.exec(text)?.[0] ?? '';
  findings.warnings.add(
    {},
    `The file does not mark its encoding and was read as ${name}. If ${quote(example)} looks wrong, give the encoding.`,
  );
  return text;
}

/** A byte-order mark counts before `encoding`, as it does in browsers. */
export async function decodeText(bytes: Buffer, encoding: string | undefined, findings: Findings): Promise<string> {
  const marked = BYTE_ORDER_MARKS.find(([mark]) => mark.every((byte, index) => bytes[index] === byte))?.[1];
  const known = marked ?? encoding ?? unmarkedUtf16(bytes) ?? (isMostlyUtf8(bytes) ? 'utf-8' : undefined);
  const text = known ? await decodeAs(bytes, known) : await decodeCodePage(bytes, findings);
  if (text.includes('\0')) {
    const cause = 'A NUL character stands here, so the file is damaged, or neither text nor an .xlsx workbook.';
    throw new UnreadableFile(`${cause} ${SAVE_AS}`, { row: rowAt(text, text.indexOf('\0')) });
  }
  const isSoundUtf8 = known === 'utf-8' && isUtf8(bytes);
  if (known && !isSoundUtf8 && text.includes(REPLACEMENT)) {
    const row = rowAt(text, text.indexOf(REPLACEMENT));
    throw new UnreadableFile(`The text is not valid ${known}. Give the right encoding, or save it as UTF-8.`, { row });
  }
  // DOS programs end a file with Ctrl-Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}
