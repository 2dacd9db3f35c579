import { ArgsType, Field, Float, ID, Int, registerEnumType } from 'type-graphql';
import * as form from '../../files/exports/document';
import type * as documents from '../../files/exports/documents';
import { DEFAULT_FLUX_DENSITIES_MT } from '../../files/limits';
import type { Language } from '../../i18n';
import type { FieldPoint } from '../../reactor/types';
import { listCost } from '../cost';
import { NULLABLE, objectType } from '../sheets/declare';
import { enumType } from '../sheets/enums';
import { FieldPointInput } from '../sheets/field';

const DocumentKind = enumType<documents.DocumentKind>('DocumentKind', 'The three documents of a design.', {
  WINDING_CARD: 'For the shop: what to wind, what to hold, and blanks for what is measured.',
  DATASHEET: 'For the customer. It holds no turns, costs, notes or internal names.',
  CALCULATION_SHEET: 'For the engineer: every figure. It imports to the same design.',
});

const DocumentLanguage = { EN: 'en', ZH_CN: 'zh-CN' } satisfies Record<string, Language>;
registerEnumType(DocumentLanguage, {
  name: 'DocumentLanguage',
  description: 'The language of a document.',
  valuesConfig: { EN: { description: 'English.' }, ZH_CN: { description: 'Simplified Chinese.' } },
});

export const Paper = enumType('Paper', 'The paper that a workbook is set up to print on.', {
  A4: '210 × 297 mm.',
  LETTER: '8.5 × 11 inches.',
});

@ArgsType()
export class SheetArgs {
  @Field(() => ID, { description: 'The design.' })
  designId!: string;

  @Field(() => [Float], {
    defaultValue: DEFAULT_FLUX_DENSITIES_MT,
    description: 'The sheet gives the distances at which the stray field falls to each of these.',
  })
  fluxDensitiesMt!: number[];

  @Field(() => [FieldPointInput], { defaultValue: [], description: 'The sheet gives the stray field at these.' })
  points!: FieldPoint[];
}

@ArgsType()
export class DocumentArgs extends SheetArgs {
  @Field(() => DocumentKind, { description: 'Which document.' })
  kind!: documents.DocumentKind;

  @Field(() => DocumentLanguage, { defaultValue: DocumentLanguage.EN, description: 'Its language.' })
  language!: Language;
}

const BlockKind = enumType<form.BlockKind>('DocumentBlockKind', "What a block's lines are.", {
  FACTS: 'Each is a label and its values.',
  TABLE: 'The first is the header.',
  TEXT: 'Each is a paragraph.',
});

const Drawing = enumType<form.Drawing>('DocumentDrawing', 'A drawing that goes with a block.', {
  OUTLINE: 'The outline of the coil or the set.',
  SPIDER: 'The numbered arms, with the direction of winding.',
  SPIDER_REVERSED: 'The same for a coil that is wound the other way.',
});

interface Cell {
  text: string;
  value?: number;
  decimals?: number;
  isBlank: boolean;
}
type Line = { cells: Cell[]; isBold: boolean };
type Block = Omit<form.Block, 'lines'> & { lines: Line[] };
type Part = Pick<form.Part, 'title'> & { isForm: boolean; blocks: Block[] };
export type ShownDocument = Omit<form.ExportDocument, 'parts'> & { parts: Part[] };

/** The field that gives the document pays for all of it. */
const PAID = { complexity: listCost(1) };

const DocumentCell = objectType<Cell>('DocumentCell', 'A text, a number, or a box to fill in.', {
  text: [String, 'As it reads.'],
  value: [Float, 'The number, with all its digits.', NULLABLE],
  decimals: [Int, 'How many of them show.', NULLABLE],
  isBlank: [Boolean, 'It is filled in by hand.'],
});

const DocumentLine = objectType<Line>('DocumentLine', 'A row of a block.', {
  cells: [[DocumentCell], 'From the left.', PAID],
  isBold: [Boolean, 'It stands out: a total or a caution.'],
});

const DocumentBlock = objectType<Block>('DocumentBlock', 'A table, a list of facts, or paragraphs.', {
  kind: [BlockKind, 'Which of them.'],
  title: [String, 'Stands above it.', NULLABLE],
  lines: [[DocumentLine], 'From the top.', PAID],
  note: [String, 'Stands below it.', NULLABLE],
  drawing: [Drawing, 'Stands beside it on a page.', NULLABLE],
});

const DocumentPart = objectType<Part>('DocumentPart', 'What a workbook holds on one worksheet.', {
  title: [String, 'Stands above it.', NULLABLE],
  isForm: [Boolean, 'It is handed out by itself, and so begins a page.'],
  blocks: [[DocumentBlock], 'From the top.', PAID],
});

export const PrintedDocument = objectType<ShownDocument>('PrintedDocument', 'A document, worded and ready to show.', {
  title: [String, 'A name for its file.'],
  footer: [String, 'Stands at the foot of every page.'],
  landscape: [Boolean, 'Its pages are wider than tall.'],
  parts: [[DocumentPart], 'In their order.', PAID],
});

export function shownDocument({ parts, ...document }: form.ExportDocument): ShownDocument {
  const line = ({ cells, style }: form.Line): Line => ({
    cells: cells.map((cell) => ({ text: form.shown(cell), ...form.numberIn(cell), isBlank: form.isBlank(cell) })),
    isBold: style === 'bold',
  });
  const part = ({ title, isForm = false, blocks }: form.Part): Part => ({
    title,
    isForm,
    blocks: blocks.map((block) => ({ ...block, lines: block.lines.map(line) })),
  });
  return { ...document, parts: parts.map(part) };
}
