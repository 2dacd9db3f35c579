// The workbook parser knows no bounds. So a workbook's XML is first measured by a scan, which is far quicker than
// parsing it, and the parser gets a new, uncompressed zip of exactly what was measured.
import { zipSync } from 'fflate';
import { checkCellCount, checkRowCount } from '../limits';

const SHEET_DATA = /<(?:\w{1,20}:)?sheetData[\s>]/;
/** Only formatted. One without an address must stay, since it shifts those after it. */
const EMPTY_CELL = /<(?:\w{1,20}:)?c r="[^<>]{0,100}\/>/g;
/** The parser would make a cell for each address that a link covers, and a link may cover whole columns. */
const LINK = /<(?:\w{1,20}:)?hyperlink\s[^<>]*>/g;
const COUNTED_TAG = /<(?:\w{1,20}:)?(row|c|v|is|si|mergeCell)[\s/>]/g;

export function repack(parts: Map<string, Buffer>): Uint8Array {
  const counts = { rows: 0, c: 0, si: 0, mergeCell: 0 };
  for (const [name, content] of parts) {
    let xml = content.toString('latin1');
    if (SHEET_DATA.test(xml)) {
      xml = xml.replace(LINK, '').replace(EMPTY_CELL, '');
      parts.set(name, Buffer.from(xml, 'latin1'));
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
