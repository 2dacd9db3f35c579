// The workbook parser gives a cell's number format, but not its font. So each style of an XLSX file whose font is
// struck through gets one built-in format as a mark, and the styles that had this format get the like one.

/** What the parser calls format 48. */
export const STRUCK_FORMAT = '##0.0E+0';
const STRUCK_ID = '48';
const SCIENTIFIC_ID = '11';

const TAG = /<(\/?)(?:\w{1,20}:)?(fonts|font|strike|xf)(?=[\s/>])[^<>]{0,1000}>/g;

export function withStrikesMarked(styles: string): string {
  const struckFonts = new Set<number>();
  let [font, isInFonts] = [-1, false];
  return styles.replace(TAG, (tag: string, closing: string, name: string) => {
    if (name === 'fonts') isInFonts = !closing && !tag.endsWith('/>');
    if (closing) return tag;
    if (isInFonts && name === 'font') font += 1;
    if (isInFonts && name === 'strike' && !/val="(0|false)"/.test(tag)) struckFonts.add(font);
    if (name !== 'xf') return tag;
    const plain = tag.replace(`numFmtId="${STRUCK_ID}"`, `numFmtId="${SCIENTIFIC_ID}"`);
    if (!struckFonts.has(Number(/fontId="(\d+)"/.exec(tag)?.[1]))) return plain;
    return plain.replace(/\snumFmtId="\d+"/, '').replace(/xf/, `xf numFmtId="${STRUCK_ID}"`);
  });
}
