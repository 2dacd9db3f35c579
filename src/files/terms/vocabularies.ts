import { CURRENT, DESIGN_NAME, DESIGN_NOTE, PROJECT_NAME, RESULTS, SPECIFICATION_NAME } from './design-terms';
import { LAYER_COLUMNS } from './layer-terms';
import { REQUIREMENT_TERMS } from './requirement-terms';
import { vocabularyOf, type Term } from './vocabulary';

/** Above a layer table, "Note" begins a sentence that may carry figures. In the header it is the design's note. */
export const NOTE_COLUMN: Term = {
  ...DESIGN_NOTE,
  names: ['note', 'notes', 'remark', 'remarks', 'comment', 'comments', '备注', '说明'],
};

const DESIGN_TERMS = [DESIGN_NAME, SPECIFICATION_NAME, PROJECT_NAME, ...REQUIREMENT_TERMS, CURRENT, ...RESULTS];

/** Reads the label beside a value, outside the layer table. */
export const readFactLabel = vocabularyOf([DESIGN_NOTE, ...DESIGN_TERMS]);

/** Reads a header. A column may also repeat what holds for the whole design. */
export const readColumnLabel = vocabularyOf([
  ...LAYER_COLUMNS,
  NOTE_COLUMN,
  ...DESIGN_TERMS.filter(({ kind }) => kind !== 'list'),
]);
