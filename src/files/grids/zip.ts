import { crc32 } from 'node:zlib';
import { fromBufferPromise, type Entry, type ZipFile } from 'yauzl';
import { UserError } from '../../errors';
import { checkPartCount, checkUnpackedSize } from '../limits';
import { UnreadableFile } from '../problems';
import { SAVE_AS } from './file-kind';

export const DAMAGED = 'The workbook is damaged or cut off. Open it and save it again.';

/** Parts that give away a zip that is no .xlsx workbook. */
const OTHER_KINDS: [RegExp, string][] = [
  [/^content\.xml$/, 'an OpenDocument file (.ods)'],
  [/^xl\/workbook\.bin$/, 'a binary workbook (.xlsb)'],
  [/^word\//, 'a Word document'],
  [/^Index\/Document\.iwa$/, 'an Apple Numbers document'],
];

async function listEntries(zip: ZipFile): Promise<Entry[]> {
  checkPartCount(zip.entryCount);
  const entries: Entry[] = [];
  for await (const entry of zip.eachEntry()) entries.push(entry);
  return entries;
}

function checkIsWorkbook(entries: Entry[]): void {
  const has = (part: RegExp): boolean => entries.some(({ fileName }) => part.test(fileName));
  if (entries.some((entry) => entry.isEncrypted())) {
    throw new UnreadableFile('The file is an encrypted zip archive. Unpack it first.');
  }
  if (has(/^xl\/workbook\d*\.xml$/i)) return;
  const kind = OTHER_KINDS.find(([part]) => has(part))?.[1] ?? 'a zip archive, not a workbook';
  throw new UnreadableFile(`The file is ${kind}. ${SAVE_AS}`);
}

/** The stream fails as soon as it yields more than the entry claims, so the claimed sizes bound the real ones. */
async function unpack(zip: ZipFile, entry: Entry): Promise<Buffer> {
  const stream = await zip.openReadStreamPromise(entry);
  const chunks: Buffer[] = [];
  for await (const chunk of stream) chunks.push(chunk as Buffer);
  const content = Buffer.concat(chunks);
  if (crc32(content) !== entry.crc32) throw new UnreadableFile(DAMAGED);
  return content;
}

/** The XML parts of a workbook by name, within the limits and with their checksums verified. */
export async function unpackWorkbook(bytes: Buffer): Promise<Map<string, Buffer>> {
  try {
    const zip = await fromBufferPromise(bytes, { validateEntrySizes: true });
    const entries = await listEntries(zip);
    checkIsWorkbook(entries);
    const wanted = entries.filter(({ fileName }) => /\.(xml|rels)$/i.test(fileName));
    checkUnpackedSize(wanted.reduce((sum, entry) => sum + entry.uncompressedSize, 0));
    const parts = new Map<string, Buffer>();
    for (const entry of wanted) parts.set(entry.fileName, await unpack(zip, entry));
    return parts;
  } catch (error) {
    throw error instanceof UserError || error instanceof UnreadableFile ? error : new UnreadableFile(DAMAGED);
  }
}
