// Words alone do not settle what a label means: "Conductor" may head a metal or a size, and "Density" that of resin.
import { METALS } from '../../reactor/conductor';
import { cellText, type Cell } from '../grids/grid';
import { looksNumeric, roughNumber } from '../tables/numbers';
import { isNone } from '../tables/stated-values';
import { splitWire } from '../tables/wire-text';
import { WIRE_DIAMETER } from '../terms/layer-terms';
import { LENGTH_UNIT } from '../terms/other-terms';
import { CONDUCTOR, DENSITY, fieldOf, RESISTIVITY } from '../terms/requirement-terms';
import { unitFactor } from '../terms/units';
import { hasWrongUnit, type Label } from '../terms/vocabulary';
import { mentions } from '../terms/wording';

/** Alloys and handbooks differ by less. */
const METAL_TOLERANCE = 0.05;

function isMetalsDensity(value: number): boolean {
  return Object.values(METALS).some(({ densityKgPerM3 }) => Math.abs(value / densityKgPerM3 - 1) < METAL_TOLERANCE);
}

function fitsNumber(label: Label, cell: Cell): boolean {
  const number = roughNumber(cell);
  const factor =
    number && !hasWrongUnit(label)
      ? unitFactor(label.term.unit, number.unit || label.unitText || label.term.unit || '')
      : undefined;
  if (!number || factor === undefined) return false;
  const field = fieldOf(label.term);
  if (label.term === DENSITY) return isMetalsDensity(number.value * factor);
  if (label.term !== RESISTIVITY && field?.path.startsWith('rating.')) return true;
  return (
    !field || field.kind !== undefined || (number.value * factor >= field.min && number.value * factor <= field.max)
  );
}

/** The label as its value shows it to be meant. Undefined if the value shows that it was not understood. */
export function fitLabel(label: Label, cell: Cell): Label | undefined {
  const { term, by } = label;
  if (by === 'mapping' || typeof cell === 'object') return label;
  const text = cellText(cell);
  if (term === CONDUCTOR || term === WIRE_DIAMETER) {
    if (splitWire(text) || looksNumeric(cell))
      return term === WIRE_DIAMETER || by === 'label'
        ? { ...label, term: WIRE_DIAMETER, by: term === CONDUCTOR ? 'words' : by }
        : undefined;
    const isMetal = mentions(text, 'copper', 'aluminum', 'othermetal') && !mentions(text, 'flat') && !/\d/.test(text);
    return isMetal ? { term: CONDUCTOR, by } : undefined;
  }
  if (term === LENGTH_UNIT) return unitFactor('mm', text) === undefined ? undefined : label;
  if (term.kind === 'text') return hasWrongUnit(label) ? undefined : label;
  return by === 'label' || term.kind || isNone(cell) || fitsNumber(label, cell) ? label : undefined;
}
