import * as design from './design-terms';
import * as layer from './layer-terms';
import * as other from './other-terms';
import { REQUIREMENT_TERMS } from './requirement-terms';
import { vocabularyOf, type Term } from './vocabulary';

/** Above a layer table, "Note" begins a sentence that may carry figures. In the header it is the design's note. */
export const NOTE_COLUMN: Term = { ...design.DESIGN_NOTE, phrases: ['note'] };

const OF_A_DESIGN = [
  ...[design.DESIGN_NAME, design.SPECIFICATION_NAME, design.PROJECT_NAME],
  ...REQUIREMENT_TERMS,
  ...[other.REACTANCE, other.TERMINAL_VOLTAGE, other.SYSTEM_VOLTAGE],
  ...[design.CURRENT, ...design.RESULTS, design.WEIGHT],
];
const OF_THE_WIRE = [other.INSULATED_WIRE, other.FLAT_WIRE];

/** What a title may say of the layers below it, in place of a column. */
export const BLOCK_TERMS: Term[] = [layer.ENCAPSULATION, layer.WIRE_DIAMETER, layer.STRANDS, other.LAYERS_EACH];

/** The terms that say what is wound. A fault in one of them is an error, while the others are only compared. */
export const WOUND: Term[] = [
  ...layer.WINDING_COLUMNS,
  ...[layer.WHOLE_TURNS, layer.EXTRA_ARMS, other.FRACTION, other.LAYERS_EACH],
  ...[design.INNER_DIAMETER, design.OUTER_DIAMETER],
];

/** Reads the label beside a value, outside the layer table. */
export const readFactLabel = vocabularyOf([
  design.DESIGN_NOTE,
  ...OF_A_DESIGN,
  ...BLOCK_TERMS,
  ...OF_THE_WIRE,
  ...other.OTHER_MEASURES.filter(({ standsFor }) => standsFor?.term === design.INNER_DIAMETER),
  ...[other.LENGTH_UNIT, other.MIDDLE_COIL],
]);

/** Reads a header. A column may also repeat what holds for the whole design. */
export const readColumnLabel = vocabularyOf([
  ...layer.LAYER_COLUMNS,
  ...[other.FRACTION, other.LAYERS_COLUMN, other.LAYERS_EACH, other.WIRE_SECTION, ...other.OTHER_MEASURES, NOTE_COLUMN],
  ...OF_A_DESIGN.filter(({ kind }) => kind !== 'list'),
  ...OF_THE_WIRE,
]);

/** What a mapping can take a column, or a label beside a value, for. Their keys are distinct. */
export const MEANINGS: Term[] = [
  ...WOUND,
  ...other.OTHER_MEASURES,
  ...[other.INSULATED_WIRE, design.DESIGN_NAME, NOTE_COLUMN],
  ...[design.MASS, design.WEIGHT, design.INDUCTANCE, other.REACTANCE, other.SYSTEM_VOLTAGE],
  ...REQUIREMENT_TERMS.filter(({ kind }) => kind !== 'list'),
];
