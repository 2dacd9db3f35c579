import { UnreadableFile } from '../problems';

export const SAVE_AS = 'Save the layer table as .xlsx or .csv.';

const ZIP = /^PK(\x03\x04|\x05\x06)/; // eslint-disable-line no-control-regex
const COMPOUND_FILE = /^\xd0\xcf\x11\xe0/; // eslint-disable-line no-control-regex

/** First bytes, read as Latin-1, of what people send in place of a spreadsheet. */
const OTHER_KINDS: [RegExp, string][] = [
  [/^%PDF-/, 'a PDF'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'a picture'],
  [/^(\x1f\x8b|Rar!|7z\xbc\xaf)/, 'a compressed archive'], // eslint-disable-line no-control-regex
  [/^\{\\rtf/, 'an RTF document'],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, 'an HTML or XML page'],
  [/^(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"/, 'JSON'],
];

/** Tells a workbook from text by content, since endings are often wrong, and names any other kind. */
export function kindOf(bytes: Buffer): 'workbook' | 'text' {
  if (bytes.length === 0) throw new UnreadableFile('The file is empty.');
  const start = bytes.toString('latin1', 0, 256);
  if (ZIP.test(start)) return 'workbook';
  if (COMPOUND_FILE.test(start)) {
    throw new UnreadableFile(
      bytes.includes('EncryptedPackage', 0, 'utf16le')
        ? 'The workbook is encrypted. Save a copy without its password.'
        : `The file is in the format of Office 97–2003 (.xls). ${SAVE_AS}`,
    );
  }
  const other = OTHER_KINDS.find(([signature]) => signature.test(start));
  if (other) throw new UnreadableFile(`The file is ${other[1]}. ${SAVE_AS}`);
  return 'text';
}
