import { crc32 } from 'node:zlib';
import { fromBufferPromise, type Entry, type ZipFile } from 'yauzl';
import { UserError } from '../../errors';
import { msg } from '../../i18n';
import { checkPartCount, checkUnpackedSize } from '../limits';
import { say, UnreadableFile } from '../problems';
import { otherKind } from './file-kind';

/** Parts that give away a zip that is no workbook. */
const OTHER_KINDS: [RegExp, string][] = [
  [/^xl\/workbook\.bin$/, msg('a binary workbook (.xlsb)')],
  [/^word\//, msg('a Word document')],
  [/^Index\/Document\.iwa$/, msg('an Apple Numbers document')],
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
    throw new UnreadableFile(say('ENCRYPTED_ZIP'));
  }
  if (has(/^(xl\/workbook\d*|content)\.xml$/i)) return;
  throw otherKind(OTHER_KINDS.find(([part]) => has(part))?.[1] ?? msg('a zip archive, not a workbook'));
}

/** The stream fails as soon as it yields more than the entry claims, so the claimed sizes bound the real ones. */
async function unpack(zip: ZipFile, entry: Entry): Promise<Buffer> {
  const stream = await zip.openReadStreamPromise(entry);
  const chunks: Buffer[] = [];
  for await (const chunk of stream) chunks.push(chunk as Buffer);
  const content = Buffer.concat(chunks);
  if (crc32(content) !== entry.crc32) throw new UnreadableFile(say('DAMAGED_WORKBOOK'));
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
    throw error instanceof UserError || error instanceof UnreadableFile
      ? error
      : new UnreadableFile(say('DAMAGED_WORKBOOK'));
  }
}
