import { checkFileSize } from '../limits';
import type { Findings } from '../problems';
import { readDelimited } from './delimited';
import { decodeText } from './encoding';
import { kindOf } from './file-kind';
import type { Grid } from './grid';

/** The cells of a CSV, TSV, XLSX, XLS or ODS file. Throws `UnreadableFile`, or LIMIT_EXCEEDED. */
export async function readGrids(
  content: Uint8Array,
  encoding: string | undefined,
  findings: Findings,
): Promise<Grid[]> {
  checkFileSize(content.length);
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const kind = kindOf(bytes);
  if (kind === 'text') return [readDelimited(await decodeText(bytes, encoding, findings))];
  // The workbook parser takes longer to load than a text file takes to analyze.
  const { readWorkbook } = await import('./workbook.js');
  return readWorkbook(bytes, kind, findings);
}
