// How a workbook prints, which write-excel-file leaves to its "features". The elements are those of ECMA-376, 18.3.1.
import type { Blob } from 'node:buffer';
import type { Stream } from 'node:stream';
import type { Feature } from 'write-excel-file/node';
import {
  findElement,
  getCellAddress,
  getSelfClosingTagMarkup as tag,
  prependMarkupInsideElement,
  replaceElement,
  sanitizeTextContent,
  type FoundElement,
} from 'write-excel-file/utility';
import type { ExportDocument } from './document';
import { rowHeights } from './row-heights';
import type { Worksheet } from './worksheet';

export type Paper = 'A4' | 'LETTER';

const PAPER_CODES: Record<Paper, number> = { A4: 9, LETTER: 1 };
const MARGINS_INCH = { left: 0.45, right: 0.45, top: 0.45, bottom: 0.6, header: 0.2, footer: 0.3 };
/** More characters across one page would print smaller than 6 points. */
const MAX_PAGE_WIDTH = 230;

/** In points: what both papers hold between the margins, and how far a worksheet may shrink to stay on one page. */
const PAGE = { portrait: 715, landscape: 520, leastScale: 0.7 };

function fitsOnePage(worksheet: Worksheet, landscape: boolean): boolean {
  const height = rowHeights(worksheet).reduce((sum, own) => sum + own);
  return PAGE.leastScale * height <= (landscape ? PAGE.landscape : PAGE.portrait);
}

function pagesAcross({ widths }: Worksheet): number {
  return Math.ceil(widths.reduce((sum, width) => sum + width) / MAX_PAGE_WIDTH);
}

function printRanges(worksheet: Worksheet, index: number): string {
  const { name, rows, widths, repeated } = worksheet;
  const range = (text: string): string => `'${sanitizeTextContent(name)}'!${text}`;
  const named = (kind: string, ...ranges: string[]): string =>
    `<definedName name="_xlnm.${kind}" localSheetId="${index}">${ranges.map(range).join(',')}</definedName>`;
  const corner = (row: number, column: number): string => getCellAddress(row, column).replace(/^\D+/, '$$$&$$');
  const area = `${corner(rows[0].role === 'mark' ? 1 : 0, 0)}:${corner(rows.length - 1, widths.length - 1)}`;
  const firstColumn = pagesAcross(worksheet) > 1 ? ['$A:$A'] : [];
  return (
    named('Print_Area', area) + named('Print_Titles', ...firstColumn, repeated.map((row) => `$${row + 1}`).join(':'))
  );
}

export function pageSetup(
  document: ExportDocument,
  worksheets: Worksheet[],
  paper: Paper,
): Feature<Stream | Buffer | Blob> {
  const footer = `&L&8 ${document.footer.replaceAll('&', '&&')}&R&8 &P / &N`;
  const element = (xml: string, name: string): FoundElement => findElement(xml, name) as FoundElement;
  const fit = `<sheetPr>${tag('pageSetUpPr', { fitToPage: 1 })}</sheetPr>`;
  return {
    files: {
      transform: {
        'xl/worksheets/sheet{id}.xml': {
          insert: (_options, { sheetIndex }) =>
            tag('pageMargins', MARGINS_INCH) +
            tag('pageSetup', {
              paperSize: PAPER_CODES[paper],
              orientation: document.landscape ? 'landscape' : 'portrait',
              fitToWidth: pagesAcross(worksheets[sheetIndex]),
              fitToHeight: fitsOnePage(worksheets[sheetIndex], document.landscape) ? 1 : 0,
            }) +
            `<headerFooter><oddFooter>${sanitizeTextContent(footer)}</oddFooter></headerFooter>`,
          transform: (xml) => prependMarkupInsideElement(xml, element(xml, 'worksheet'), fit),
        },
        'xl/workbook.xml': {
          transform: (xml) =>
            replaceElement(
              xml,
              element(xml, 'definedNames'),
              `<definedNames>${worksheets.map(printRanges).join('')}</definedNames>`,
            ),
        },
      },
    },
  };
}
