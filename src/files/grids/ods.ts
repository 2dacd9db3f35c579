// An OpenDocument cell or row may say that it repeats a million times, and the parser would make each. It also does
// not tell what is hidden. So one scan measures the sheets and finds both.
import { zipSync } from 'fflate';
import { msg } from '../../i18n';
import { checkCellCount, checkRowCount, MAX_COLUMNS } from '../limits';
import { say, UnreadableFile } from '../problems';
import { otherKind } from './file-kind';

/** Rows and columns count from 0. */
export interface Hiding {
  isHidden: boolean;
  rows: { from: number; count: number }[];
  columns: number[];
}

const TAG =
  /<(\/?)(?:[\w.-]{1,30}:)?(table|table-row|table-row-group|table-column|table-cell|covered-table-cell)(\s[^<>]*)?>/g;
const HIDDEN_STYLE =
  /<style:style\s[^<>]*?style:name="([^"<>]*)"[^<>]*>\s*<style:table-properties\s[^<>]*?table:display="false"/g;
/** The parser knows these from Chinese office files too, where they would pass unmeasured. */
const OTHER_TAG = /<(?:[^\s<>:]{1,30}:)?(?:数据|行|工作表|(?:covered-)?table(?:-row|-cell)?_)/;

function repeatsOf(attributes: string, of: 'rows' | 'columns'): number {
  const counts = [...attributes.matchAll(new RegExp(`number-${of}-repeated\\s*=\\s*["']?([^\\s"']*)`, 'gi'))];
  if (counts.some(([, count]) => !/^\d{1,9}$/.test(count))) throw new UnreadableFile(say('DAMAGED_WORKBOOK'));
  return Math.max(1, ...counts.map(([, count]) => Number(count)));
}

/**
 * The parser skips a cell that is only a tag though it has a value, and loses count at such a row. It takes a formula
 * that gives empty text for unsaved, prints complaints about conditional formats, and knows a date only by its format.
 */
function forParser(xml: string): Buffer {
  const cell = (tag: string): string => {
    const plain = tag.replace(/\stable:formula="[^"]*"/, '');
    const typed = /value-type="(date|time)"/.test(plain) ? plain.replace(/\stable:style-name="[^"]*"/, '') : plain;
    return /office:value=/.test(typed) && !/-repeated/.test(typed)
      ? typed.replace(/\/>$/, '></table:table-cell>')
      : typed;
  };
  const row = (tag: string): string => tag.replace(/\/>$/, '></table:table-row>');
  return Buffer.from(
    xml
      .replace(/<style:map\s[^<>]*\/>/g, '')
      .replace(/<table:table-cell\s[^<>]*>/g, cell)
      .replace(/<table:table-row[\s/][^<>]*>/g, row),
  );
}

export function repackOds(parts: Map<string, Buffer>): { zip: Uint8Array; hiding: Hiding[] } {
  if (parts.get('META-INF/manifest.xml')?.includes('encryption-data'))
    throw new UnreadableFile(say('ENCRYPTED_WORKBOOK'));
  const xml = parts.get('content.xml')?.toString() ?? '';
  if (!/<(\w+:)?spreadsheet[\s>]/.test(xml) || OTHER_TAG.test(xml))
    throw otherKind(msg('an OpenDocument file, but no spreadsheet'));
  const hiddenStyles = new Set([...xml.matchAll(HIDDEN_STYLE)].map(([, name]) => name));
  const hiding: Hiding[] = [];
  const counts = { rows: 0, cells: 0 };
  let [row, column, rowRepeats, groups, isRowCounted] = [0, 0, 1, 0, false];

  for (const [, closes, name, attributes = ''] of xml.matchAll(TAG)) {
    const isCollapsed = /visibility="collapse"/.test(attributes);
    const sheet = hiding.at(-1);
    if (name === 'table-row-group') groups += closes ? -1 : 1;
    if (closes) continue;
    if (name === 'table') {
      const style = /style-name="([^"]*)"/.exec(attributes)?.[1] ?? '';
      hiding.push({ isHidden: hiddenStyles.has(style), rows: [], columns: [] });
      [row, column] = [0, 0];
    } else if (name === 'table-column') {
      const end = column + repeatsOf(attributes, 'columns');
      for (let at = column; isCollapsed && at < Math.min(end, MAX_COLUMNS); at++) sheet?.columns.push(at);
      column = end;
    } else if (name === 'table-row') {
      [rowRepeats, isRowCounted] = [repeatsOf(attributes, 'rows'), false];
      if (isCollapsed && groups === 0) sheet?.rows.push({ from: row, count: rowRepeats });
      row += rowRepeats;
    } else if (name === 'table-cell' && !attributes.endsWith('/')) {
      checkCellCount((counts.cells += rowRepeats * repeatsOf(attributes, 'columns')));
      if (!isRowCounted) checkRowCount((counts.rows += rowRepeats));
      isRowCounted = true;
    } else if (name === 'covered-table-cell') checkCellCount((counts.cells += repeatsOf(attributes, 'columns')));
  }
  const repacked = {
    'content.xml': forParser(xml),
    'styles.xml': forParser(parts.get('styles.xml')?.toString() ?? ''),
  };
  const manifest = [...parts].filter(([name]) => name === 'META-INF/manifest.xml');
  return { zip: zipSync({ ...Object.fromEntries(manifest), ...repacked }, { level: 0 }), hiding };
}
