// What files say in ways of their own. Imports read these, and exports have no use for them.
import { msg } from '../../i18n';
import { INNER_DIAMETER, OUTER_DIAMETER } from './design-terms';
import { MEAN_DIAMETER, TURNS } from './layer-terms';
import type { Term } from './vocabulary';

function measureOf(term: Term, factor: number, key: string, label: string, phrase: string, symbols?: string[]): Term {
  return { key, label, unit: term.unit, phrases: [phrase], symbols, standsFor: { term, factor } };
}

// prettier-ignore
export const OTHER_MEASURES = [
  measureOf(MEAN_DIAMETER, 2, 'meanRadiusMm', msg('Mean radius'), 'radius mean? layer? coil?', ['R', 'r', 'Rm', 'rm']),
  measureOf(INNER_DIAMETER, 2, 'innerRadiusMm', msg('Inner radius'), 'inner radius layer|encapsulation? coil?', ['Ri', 'ri']),
  measureOf(OUTER_DIAMETER, 2, 'outerRadiusMm', msg('Outer radius'), 'outer radius layer|encapsulation? coil?', ['Ro', 'Ra']),
  measureOf(MEAN_DIAMETER, 1 / Math.PI, 'circumferenceMm', msg('Mean circumference'), 'mean circumference layer?'),
  measureOf(MEAN_DIAMETER, 1, 'middleDiameterMm', msg('Mean diameter of the encapsulation'), 'mean diameter encapsulation'),
  measureOf(TURNS, 1, 'totalTurns', msg('Total turns'), 'total turns count?'),
];

export const FRACTION: Term = {
  key: 'fraction',
  label: msg('Fraction of a turn'),
  phrases: ['fraction turns? count?'],
};

export const LAYERS_EACH: Term = {
  key: 'layersPerEncapsulation',
  label: msg('Layers per encapsulation'),
  phrases: ['count layer encapsulation number?'],
};
/** In a header, the plain plural says the same. */
export const LAYERS_COLUMN: Term = {
  key: 'layers',
  label: msg('Layers'),
  phrases: ['count layer number? parallel?'],
  names: ['Lagen'],
  standsFor: { term: LAYERS_EACH, factor: 1 },
};

export const INSULATED_WIRE: Term = {
  key: 'insulatedWireMm',
  label: msg('Insulated wire diameter'),
  unit: 'mm',
  phrases: ['insulated diameter wire? outer?', 'outer|total diameter wire', 'insulated wire size?'],
};
export const FLAT_WIRE: Term = {
  key: 'flatWire',
  label: msg('Flat wire'),
  unit: 'mm',
  phrases: ['flat wire size|width|thickness|height? copper|aluminum?', 'wire bare? width|thickness width|thickness?'],
};
export const WIRE_SECTION: Term = {
  key: 'sectionMm2',
  label: msg('Conductor section'),
  unit: 'mm²',
  phrases: ['section wire|turns?'],
};

export const REACTANCE: Term = {
  key: 'reactanceOhm',
  label: msg('Rated reactance'),
  unit: 'Ω',
  phrases: ['reactance rated?'],
  symbols: ['X', 'XL', 'Xn', 'XN'],
};
/** Beside it, a plain "rated voltage" is that of the network. */
export const TERMINAL_VOLTAGE: Term = {
  key: 'terminalVoltageV',
  label: msg('Terminal voltage'),
  unit: 'V',
  phrases: ['terminal voltage rated? reactor|coil?', 'reactor|coil voltage rated?'],
};
/** It says nothing of the coil. */
export const SYSTEM_VOLTAGE: Term = {
  key: 'systemVoltageV',
  label: msg('System voltage'),
  unit: 'V',
  phrases: ['system voltage rated|max?'],
};

/** These two are said in sentences, such as "All dimensions in inches" and "Listed from the outside in". */
export const LENGTH_UNIT: Term = {
  key: 'lengthUnit',
  label: msg('Unit of length'),
  kind: 'text',
  phrases: ['unit length?'],
};
export const LAYER_ORDER: Term = { key: 'layerOrder', label: msg('Order of layers'), kind: 'text' };

/** Alone in its row, it begins the winding of a stack's middle coil. */
export const MIDDLE_COIL: Term = {
  key: 'middleCoil',
  label: msg('Middle coil'),
  kind: 'text',
  names: ['middle phase', '中间线圈', '中间相'],
};
