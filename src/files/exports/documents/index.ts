// The three documents of a design.
import { translator, type Language, type Translate } from '../../../i18n';
import type { ExportDocument } from '../document';
import { calculationSheet } from './calculation-sheet';
import { datasheet } from './datasheet';
import type { FieldRequest } from './stray-field';
import type { Subject } from './subject';
import { windingCard } from './winding-card';

export type DocumentKind = 'WINDING_CARD' | 'DATASHEET' | 'CALCULATION_SHEET';

export interface DocumentRequest extends FieldRequest {
  kind: DocumentKind;
  language: Language;
}

const COMPOSERS: Record<DocumentKind, (subject: Subject, t: Translate, field: FieldRequest) => ExportDocument> = {
  WINDING_CARD: windingCard,
  DATASHEET: datasheet,
  CALCULATION_SHEET: calculationSheet,
};

export function composeDocument(subject: Subject, { kind, language, ...field }: DocumentRequest): ExportDocument {
  return COMPOSERS[kind](subject, translator(language), field);
}
