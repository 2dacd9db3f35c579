// Every requirement under the label that an export gives it.
import { msg } from '../../i18n';
import { REQUIREMENT_FIELDS, type RequirementField } from '../../reactor/requirements';
import type { Term } from './vocabulary';

/** What stands in a cell for a limit that is lifted. */
export const NONE = msg('none');

/** How files that are not ours name a requirement. */
const NAMING: Record<string, Pick<Term, 'phrases' | 'names' | 'symbols'>> = {
  'rating.inductanceMh': { phrases: ['rated inductance'], symbols: ['Ln', 'LN', 'Lr'] },
  'rating.currentA': { phrases: ['rated current'], symbols: ['In', 'IN', 'Ir'] },
  'rating.voltageV': { phrases: ['voltage rated?'], symbols: ['U', 'Un', 'UN'] },
  'rating.powerKvar': { phrases: ['power rated? reactive?'], names: ['rating'], symbols: ['Qn', 'QN', 'Sn', 'SN'] },
  'rating.frequencyHz': { phrases: ['frequency rated? system|power?'], names: ['工频'], symbols: ['f', 'fn', 'fN'] },
  'limits.maxTemperatureRiseK': { phrases: ['rise temperature? max|limit limit? mean? coil?'] },
  'construction.conductor': { phrases: ['material wire|coil?'] },
  'construction.ductWidthMm': { phrases: ['duct width|thickness|size?'] },
  'construction.wallThicknessMm': { phrases: ['wall thickness encapsulation?'] },
  'construction.insulationMm': { names: ['insulation build', '双边绝缘厚度'] },
  'construction.spiderArms': { phrases: ['arm count number? spider?', 'spider arm number?'] },
  'construction.resistivityOhmMm2PerM': { phrases: ['resistivity wire? copper|aluminum?'] },
  'construction.densityKgPerM3': { phrases: ['density wire|material? copper|aluminum?'] },
};

/** A term's key is its dotted path in the requirements, which is also the field that errors name. */
function termsUnder(group: string): Term[] {
  return REQUIREMENT_FIELDS.filter(({ path }) => path.startsWith(`${group}.`)).map((field) => ({
    key: field.path,
    label: field.label,
    unit: field.unit as Term['unit'],
    kind: field.kind === 'choice' ? 'text' : field.kind,
    ...NAMING[field.path],
    names: [...(field.aliases ?? []), ...(NAMING[field.path]?.names ?? [])],
  }));
}

/** It stands once for each harmonic. */
export const HARMONIC: Term = { key: 'duty.harmonics', label: msg('Harmonic: order, Hz, A'), kind: 'list' };

export const RATING_TERMS = termsUnder('rating');

export const REQUIREMENT_GROUPS: Record<string, Term[]> = {
  [msg('Limits')]: termsUnder('limits'),
  [msg('Construction')]: termsUnder('construction'),
  [msg('Duty')]: [...termsUnder('duty'), HARMONIC],
  [msg('Arrangement')]: termsUnder('arrangement'),
  [msg('Prices')]: termsUnder('prices'),
};

export const REQUIREMENT_TERMS = [...RATING_TERMS, ...Object.values(REQUIREMENT_GROUPS).flat()];

const termAt = (path: string): Term => REQUIREMENT_TERMS.find(({ key }) => key === path) as Term;

export const RATED_INDUCTANCE = termAt('rating.inductanceMh');
export const RATED_CURRENT = termAt('rating.currentA');
export const RATED_VOLTAGE = termAt('rating.voltageV');
export const FREQUENCY = termAt('rating.frequencyHz');
export const CONDUCTOR = termAt('construction.conductor');
export const DENSITY = termAt('construction.densityKgPerM3');
export const RESISTIVITY = termAt('construction.resistivityOhmMm2PerM');
export const DUCT_WIDTH = termAt('construction.ductWidthMm');
export const WALL_THICKNESS = termAt('construction.wallThicknessMm');
export const INSULATION = termAt('construction.insulationMm');
export const SPIDER_ARMS = termAt('construction.spiderArms');

const FIELDS = new Map(REQUIREMENT_FIELDS.map((field) => [field.path, field]));

export function fieldOf({ key }: Term): RequirementField | undefined {
  return FIELDS.get(key);
}
