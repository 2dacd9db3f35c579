import { msg } from '../../i18n';
import { say, UnreadableFile } from '../problems';

const ZIP = /^PK(\x03\x04|\x05\x06)/; // eslint-disable-line no-control-regex
const COMPOUND_FILE = /^\xd0\xcf\x11\xe0/; // eslint-disable-line no-control-regex

/** First bytes, read as Latin-1, of what people send in place of a spreadsheet. */
const OTHER_KINDS: [RegExp, string][] = [
  [/^%PDF-/, msg('a PDF')],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, msg('a picture')],
  [/^(\x1f\x8b|Rar!|7z\xbc\xaf)/, msg('a compressed archive')], // eslint-disable-line no-control-regex
  [/^\{\\rtf/, msg('an RTF document')],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, msg('an HTML or XML page')],
  [/^(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"/, msg('JSON')],
];

export function otherKind(kind: string): UnreadableFile {
  return new UnreadableFile(say('OTHER_KIND', { kind: { template: kind } }));
}

/** Tells workbooks from text by content, since endings are often wrong, and names any other kind. */
export function kindOf(bytes: Buffer): 'zip' | 'xls' | 'text' {
  if (bytes.length === 0) throw new UnreadableFile(say('EMPTY_FILE'));
  const start = bytes.toString('latin1', 0, 256);
  if (ZIP.test(start)) return 'zip';
  if (COMPOUND_FILE.test(start)) {
    if (bytes.includes('EncryptedPackage', 0, 'utf16le')) throw new UnreadableFile(say('ENCRYPTED_WORKBOOK'));
    return 'xls';
  }
  const other = OTHER_KINDS.find(([signature]) => signature.test(start));
  if (other) throw otherKind(other[1]);
  return 'text';
}
