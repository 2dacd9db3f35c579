// Pure, so that each can run on another thread.
import { writeCsv } from './csv';
import { comparisonDocument, type Comparison } from './comparison';
import { designListDocument, frontDocument, type FrontDesign, type ListedDesign } from './design-lists';
import { designPairDocument, type DesignPair } from './design-pair';
import type { ExportDocument } from './document';
import { composeDocument, type DocumentRequest } from './documents';
import type { Subject } from './documents/subject';
import type { Paper } from './page-setup';
import { writeXlsx } from './xlsx';

export type FileFormat = 'XLSX' | 'CSV';

export interface ExportedFile {
  fileName: string;
  mediaType: string;
  contentBase64: string;
}

const MEDIA_TYPES: Record<FileFormat, string> = {
  XLSX: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  CSV: 'text/csv; charset=utf-8',
};

/** Even in Chinese, at three bytes each, this many characters fit in the 255 bytes of a file's name. */
const MAX_NAME_CHARACTERS = 60;

/** Only letters and digits pass, so the name holds no path and is legal everywhere. */
function fileNameOf(title: string, format: FileFormat): string {
  const words = title.normalize('NFC').match(/[\p{L}\p{M}\p{N}]+(?:(?<=\d)\.\d+)?/gu) ?? [];
  const name = [...words.join('-')].slice(0, MAX_NAME_CHARACTERS).join('');
  return `${name.replace(/[-.]$/, '')}.${format.toLowerCase()}`;
}

async function write(document: ExportDocument, format: FileFormat, paper: Paper = 'A4'): Promise<ExportedFile> {
  const content = format === 'CSV' ? writeCsv(document) : await writeXlsx(document, paper);
  return {
    fileName: fileNameOf(document.title, format),
    mediaType: MEDIA_TYPES[format],
    contentBase64: content.toString('base64'),
  };
}

export function writeDocument(
  subject: Subject,
  request: DocumentRequest,
  format: FileFormat,
  paper?: Paper,
): Promise<ExportedFile> {
  return write(composeDocument(subject, request), format, paper);
}

export function writeFront(name: string, designs: FrontDesign[], format: FileFormat): Promise<ExportedFile> {
  return write(frontDocument(name, designs), format);
}

export function writeDesignList(designs: ListedDesign[], format: FileFormat): Promise<ExportedFile> {
  return write(designListDocument(designs), format);
}

export function writeDesignPair(pair: DesignPair, format: FileFormat): Promise<ExportedFile> {
  return write(designPairDocument(pair), format);
}

export function writeComparison(comparison: Comparison, format: FileFormat): Promise<ExportedFile> {
  return write(comparisonDocument(comparison), format);
}
