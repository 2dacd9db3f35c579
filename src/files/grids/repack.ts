// The workbook parser knows no bounds. So a workbook's XML is first measured by a scan, which is far quicker than
// parsing it, and the parser gets a new, uncompressed zip of exactly what was measured.
import { zipSync } from 'fflate';
import { checkCellCount, checkRowCount, MAX_COLUMNS } from '../limits';
import { withStrikesMarked } from './struck';
import { knownFormat } from './xls';

const SHEET_DATA = /<(?:\w{1,20}:)?sheetData[\s>]/;
/** Only formatted. One without an address must stay, since it shifts those after it. */
const EMPTY_CELL = /<(?:\w{1,20}:)?c r="[^<>]{0,100}\/>/g;
/** The parser would make a cell for each address that a link covers, and a link may cover whole columns. */
const LINK = /<(?:\w{1,20}:)?hyperlink\s[^<>]*>/g;
const FILTER = /<(?:\w{1,20}:)?filterColumn[\s>]/;
const HIDDEN_ROW = /(<(?:\w{1,20}:)?row\s[^<>]{0,400}?)hidden="\w+"/g;
/** The parser makes an entry for each column up to `max`. */
const FAR_COLUMNS = /(<(?:\w{1,20}:)?col\s[^<>]{0,400}?max=["'])0*[1-9]\d{2,}/g;
const OWN_FORMAT = /<(?:\w{1,20}:)?numFmt\s[^<>]{0,400}?numFmtId="(\d\d)"/g;
const STYLE_FORMAT = /(<(?:\w{1,20}:)?xf\s[^<>]{0,400}?numFmtId=")(\d\d)"/g;
const COUNTED_TAG = /<(?:\w{1,20}:)?(row|c|v|is|si|mergeCell)[\s/>]/g;

function withKnownDates(styles: string): string {
  const own = new Set([...styles.matchAll(OWN_FORMAT)].map(([, id]) => Number(id)));
  return styles.replace(STYLE_FORMAT, (_, start: string, id: string) => `${start}${knownFormat(Number(id), own)}"`);
}

export function repack(parts: Map<string, Buffer>): Uint8Array {
  const counts = { rows: 0, c: 0, si: 0, mergeCell: 0 };
  for (const [name, content] of parts) {
    let xml = content.toString('latin1');
    if (SHEET_DATA.test(xml)) {
      xml = xml.replace(LINK, '').replace(EMPTY_CELL, '').replace(FAR_COLUMNS, `$1${MAX_COLUMNS}`);
      if (FILTER.test(xml)) xml = xml.replace(HIDDEN_ROW, '$1');
      parts.set(name, Buffer.from(xml, 'latin1'));
    } else if (/styles\.xml$/i.test(name)) {
      parts.set(name, Buffer.from(withStrikesMarked(withKnownDates(xml)), 'latin1'));
      continue;
    } else if (!/strings/i.test(name)) continue;

    let isRowCounted = true;
    for (const [, tag] of xml.matchAll(COUNTED_TAG)) {
      if (tag === 'c' || tag === 'si' || tag === 'mergeCell') checkCellCount((counts[tag] += 1));
      else {
        // A row counts at its first value.
        if (tag !== 'row' && !isRowCounted) checkRowCount((counts.rows += 1));
        isRowCounted = tag !== 'row';
      }
    }
  }
  return zipSync(Object.fromEntries(parts), { level: 0 });
}
