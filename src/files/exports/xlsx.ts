import writeXlsxFile, { type CellObject } from 'write-excel-file/node';
import { isBlank, numberIn, type ExportDocument, type Value } from './document';
import { pageSetup, type Paper } from './page-setup';
import { rowHeights } from './row-heights';
import { worksheetOf, type Role, type Worksheet } from './worksheet';

const GRAY = '#55626F';
const RULED: CellObject = {
  bottomBorderStyle: 'thin',
  bottomBorderColor: '#D9DFE5',
  wrap: true,
  alignVertical: 'center',
};

const STYLES: Record<Role, CellObject> = {
  mark: { fontSize: 8, textColor: GRAY },
  title: { fontWeight: 'bold', fontSize: 14 },
  heading: { fontWeight: 'bold' },
  header: { ...RULED, fontWeight: 'bold', fontSize: 9, backgroundColor: '#E8ECF1' },
  row: RULED,
  total: { ...RULED, fontWeight: 'bold' },
  fact: RULED,
  text: { wrap: true, alignVertical: 'top' },
  caution: { wrap: true, alignVertical: 'top', fontWeight: 'bold' },
  note: { wrap: true, alignVertical: 'top', fontSize: 9, textColor: GRAY },
  gap: {},
};

/**
 * write-excel-file keeps its texts as the keys of a plain object, where "constructor" and "__proto__" are taken. So each
 * text gets this character before it, which XML does not allow and which the library therefore drops from the file.
 */
const GUARD = '\v';

/** A workbook's XML spells a control character as _x000D_, so text that looks like that must be spelled out too. */
function escapeText(text: string): string {
  const escape = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return text.replace(/_(?=x[0-9a-f]{4}_)|(?![\t\n])[\p{Cc}\ufdd0-\ufdef\ufffd-\uffff]/giu, escape);
}

/** Text is typed as text, which no spreadsheet program takes for a formula. */
function contentOf(cell: Value): CellObject {
  if (typeof cell === 'string') return { type: String, value: GUARD + escapeText(cell) };
  if (cell instanceof Date) return { type: Date, value: cell, format: 'yyyy-mm-dd hh:mm' };
  if (isBlank(cell)) return { borderStyle: 'thin', borderColor: GRAY, bottomBorderColor: GRAY };
  const number = numberIn(cell);
  return number ? { type: Number, value: number.value, format: (0).toFixed(number.decimals) } : {};
}

function dataOf(worksheet: Worksheet): (CellObject | null)[][] {
  const { rows } = worksheet;
  const heights = rowHeights(worksheet);
  const firstBelow = (index: number, place: number): Value | undefined =>
    rows.find(({ cells }, at) => at > index && cells[place]?.value !== null)?.cells[place]?.value;
  return rows.map(({ role, cells }, index) => {
    const height = heights[index];
    if (cells.length === 0) return [{ height }];
    return cells.flatMap(({ value, span }, place) => {
      // A header stands over its figures, and a fact's short text in line with the numbers around it.
      const isText = typeof (role === 'header' ? firstBelow(index, place) : value) === 'string';
      const isLeft = role === 'fact' ? place === 0 || span > 1 : isText;
      const indent = isLeft && place > 0 ? 1 : undefined;
      const cell: CellObject = { ...STYLES[role], align: isLeft ? 'left' : 'right', indent, height, columnSpan: span };
      return [{ ...cell, ...contentOf(value) }, ...Array<null>(span - 1).fill(null)];
    });
  });
}

export function writeXlsx(document: ExportDocument, paper: Paper): Promise<Buffer> {
  const worksheets = document.parts.map(worksheetOf);
  const sheets = worksheets.map((worksheet) => ({
    sheet: worksheet.name,
    data: dataOf(worksheet),
    columns: worksheet.widths.map((width) => ({ width: width + 1 })),
    stickyRowsCount: worksheet.rows.slice(0, 2).findIndex(({ role }) => role === 'header') + 1,
    showGridLines: false,
  }));
  return writeXlsxFile(sheets, {
    fontFamily: 'Calibri',
    fontSize: 10,
    features: [pageSetup(document, worksheets, paper)],
  }).toBuffer();
}
