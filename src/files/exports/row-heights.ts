import { isBlank } from './document';
import { SMALL_TYPE, textWidth, type Row, type Worksheet } from './worksheet';

/** In points. Excel allows a row no more than `max`. */
const HEIGHT = { line: 13, padding: 1.5, gap: 7, title: 22, handwriting: 21, max: 409 };

/** How many lines a text takes when it wraps between words. */
function lineCount(text: string, width: number): number {
  let [lines, used] = [1, 0];
  for (const word of text.split(/(?<=[ \n-]|\p{Script=Han})/u)) {
    const own = textWidth(word.trimEnd());
    if (used > 0 && used + own > width) [lines, used] = [lines + 1, 0];
    lines += Math.max(0, Math.ceil(own / width) - 1);
    [lines, used] = word.endsWith('\n') ? [lines + 1, 0] : [lines, used + textWidth(word)];
  }
  return lines;
}

/** Spreadsheet programs do not fit a row to a merged cell, so every row gets its height here. */
function heightOf({ role, cells }: Row, widths: number[]): number {
  if (role === 'gap' || role === 'title') return HEIGHT[role];
  const size = role === 'header' || role === 'note' ? SMALL_TYPE : 1;
  let [lines, column] = [1, 0];
  for (const { value, span } of cells) {
    const width = widths.slice(column, (column += span)).reduce((sum, own) => sum + own, 0) / size;
    if (
      role !== 'heading' &&
      role !== 'mark' &&
      typeof value === 'string' &&
      (textWidth(value) > width || value.includes('\n'))
    ) {
      lines = Math.max(lines, lineCount(value, width));
    }
  }
  const least = cells.some(({ value }) => isBlank(value)) ? HEIGHT.handwriting : 0;
  return Math.min(HEIGHT.max, Math.max(least, HEIGHT.line * lines + HEIGHT.padding));
}

export function rowHeights({ rows, widths }: Worksheet): number[] {
  return rows.map((row) => heightOf(row, widths));
}
