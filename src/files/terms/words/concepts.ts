/** What the words of a label can mean. A term is a set of these, so it is defined once for all languages. */
// prettier-ignore
export const CONCEPTS = [
  'encapsulation', 'layer', 'coil', 'reactor', 'wire', 'strand', 'turns', 'arm', 'spider', 'duct', 'wall', 'bore',
  'diameter', 'radius', 'circumference', 'height', 'length', 'width', 'thickness', 'size', 'section',
  'mean', 'inner', 'outer', 'axial', 'bare', 'insulated', 'round', 'parallel', 'series', 'whole', 'fraction', 'extra', 'actual',
  'number', 'count', 'total', 'max', 'min', 'limit', 'rated', 'computed', 'system', 'terminal', 'reactive',
  'current', 'voltage', 'power', 'frequency', 'inductance', 'reactance', 'resistive', 'resistivity', 'density',
  'temperature', 'rise', 'mass', 'weight', 'loss', 'material', 'copper', 'aluminum', 'othermetal', 'flat',
  'design', 'name', 'note', 'project', 'unit', 'outermost', 'innermost', 'first', 'inward', 'outward',
  // A layer that is struck out, a figure that was replaced, and what has no bearing on the winding.
  'void', 'former', 'harmless',
] as const;

export type Concept = (typeof CONCEPTS)[number];

/**
 * One language's words, parted by `|`, under the one or two concepts that they mean. Those under '' mean nothing.
 * Case, accents and spaces do not count. A word that ends in `*` takes any ending of up to three letters.
 */
export type Words = Partial<Record<Concept | `${Concept} ${Concept}` | '', string>>;
