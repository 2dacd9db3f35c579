// An Excel 97–2003 workbook is a stream of records ([MS-XLS] 2.1.4). As with the other kinds, a quick walk measures it
// before the parser, which knows no bounds, gets exactly what was measured.
import { CFB } from '@e965/xlsx';
import { msg } from '../../i18n';
import { checkCellCount, checkRowCount, MAX_COLUMNS } from '../limits';
import { say, UnreadableFile } from '../problems';
import { otherKind } from './file-kind';

const RECORD = { start: 0x809, password: 0x2f, format: 0x41e, style: 0xe0, columns: 0x7d, row: 0x208, filtered: 0x9b };
/** Formula, number, label, truth value, short number, shared and rich string. */
const CELLS = [0x6, 0x203, 0x204, 0x205, 0x27e, 0xfd, 0xd6];
const RUN_OF_NUMBERS = 0xbd;
/** Links, which may cover whole columns, and cells that are only formatted. */
const NEEDLESS = [0x1b8, 0x800, 0x201, 0xbe];
/** A record that the parser skips. */
const RECALCULATION_ID = 0x1c0;
const SHORT_DATE = 14;
const HIDDEN_ROW = 0x20;

const { read, find } = CFB as {
  read(bytes: Buffer, options: { type: 'buffer' }): object;
  find(container: object, name: string): { content: Uint8Array } | null;
};

/**
 * East Asian versions of Excel have dates and times built in that the parser takes for numbers (ECMA-376, 18.8.30).
 * @param own The ids of the formats that the workbook defines itself.
 */
export function knownFormat(id: number, own: Set<number>): number {
  return ((id >= 27 && id <= 36) || (id >= 50 && id <= 58)) && !own.has(id) ? SHORT_DATE : id;
}

/** The workbook's stream, without what the parser would stumble over. Its records keep their places. */
export function repackXls(bytes: Buffer): Buffer {
  const container = read(bytes, { type: 'buffer' });
  const entry = find(container, 'Workbook') ?? find(container, 'Book');
  if (!entry) throw otherKind(msg('an Office document, but no workbook'));
  const stream = Buffer.from(entry.content);
  if (stream.readUInt16LE(0) !== RECORD.start) throw new UnreadableFile(say('DAMAGED_WORKBOOK'));
  const ownFormats = new Set<number>();
  const rows = new Set<number>();
  let [cells, sheet, isFiltered] = [0, 0, false];

  for (let at = 0; at + 4 <= stream.length; at += 4 + stream.readUInt16LE(at + 2)) {
    const [type, length, data] = [stream.readUInt16LE(at), stream.readUInt16LE(at + 2), at + 4];
    if (type === RECORD.password) throw new UnreadableFile(say('ENCRYPTED_WORKBOOK'));
    if (type === RECORD.start) [sheet, isFiltered] = [sheet + 1, false];
    else if (type === RECORD.filtered) isFiltered = true;
    else if (type === RECORD.row && isFiltered) stream[data + 12] &= ~HIDDEN_ROW;
    else if (type === RECORD.format) ownFormats.add(stream.readUInt16LE(data));
    else if (NEEDLESS.includes(type)) stream.writeUInt16LE(RECALCULATION_ID, at);
    else if (type === RECORD.columns)
      stream.writeUInt16LE(Math.min(stream.readUInt16LE(data + 2), MAX_COLUMNS), data + 2);
    else if (type === RECORD.style) {
      stream.writeUInt16LE(knownFormat(stream.readUInt16LE(data + 2), ownFormats), data + 2);
    } else if (CELLS.includes(type) || type === RUN_OF_NUMBERS) {
      checkCellCount((cells += type === RUN_OF_NUMBERS ? (length - 6) / 6 : 1));
      checkRowCount(rows.add(sheet * 2 ** 16 + stream.readUInt16LE(data)).size);
    }
  }
  return stream;
}
