import writeXlsxFile, { type CellObject } from 'write-excel-file/node';
import type { Line, Value, Worksheet } from './document';

/** Room for three lines of a wrapped header, in points. */
const HEADER_HEIGHT = 45;

const STYLES: Record<NonNullable<Line['style']>, CellObject> = {
  title: { fontWeight: 'bold', fontSize: 14 },
  bold: { fontWeight: 'bold' },
  prose: { wrap: true, alignVertical: 'top' },
  header: {
    fontWeight: 'bold',
    backgroundColor: '#E8ECF1',
    bottomBorderStyle: 'thin',
    align: 'center',
    alignVertical: 'center',
    wrap: true,
    height: HEADER_HEIGHT,
  },
};

/** A workbook's XML spells a control character as _x000D_, so text that looks like that must be spelled out too. */
function escapeText(text: string): string {
  const escape = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return text.replace(/_(?=x[0-9a-f]{4}_)|(?![\t\n])[\p{Cc}\ufdd0-\ufdef\ufffd-\uffff]/giu, escape);
}

/** Text is typed as text, which no spreadsheet program takes for a formula. */
function cellOf(cell: Value): CellObject {
  if (typeof cell === 'string') return { type: String, value: escapeText(cell) };
  if (cell instanceof Date) return { type: Date, value: cell, format: 'yyyy-mm-dd hh:mm' };
  const { value, decimals } = typeof cell === 'object' && cell !== null ? cell : { value: cell, decimals: undefined };
  if (value === null) return {};
  return { type: Number, value, ...(decimals !== undefined && { format: (0).toFixed(decimals) }) };
}

export function writeXlsx(worksheets: Worksheet[]): Promise<Buffer> {
  const sheets = worksheets.map(({ name, lines, frozenLines, widths }) => ({
    sheet: name,
    data: lines.map(({ cells, style }) => cells.map((cell) => ({ ...cellOf(cell), ...(style && STYLES[style]) }))),
    columns: widths.map((width) => ({ width })),
    stickyRowsCount: frozenLines,
    orientation: 'landscape' as const,
  }));
  return writeXlsxFile(sheets, { fontFamily: 'Calibri', fontSize: 11 }).toBuffer();
}
