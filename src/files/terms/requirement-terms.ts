// Every requirement under the label that an export gives it. The types make a new requirement fail to compile until it
// has one, since an exported sheet must carry them all.
import type { Construction, Duty, Limits, Rating, ShortCircuit } from '../../reactor/types';
import { spellings, type Term } from './vocabulary';

type Described<Fields> = Record<keyof Fields, Omit<Term, 'key'>>;

/** What stands in a cell for a limit that is lifted. */
export const NONE = 'none';

const RATED = 'rated|nominal|nom';

const RATING: Described<Rating> = {
  inductanceMh: {
    label: 'Rated inductance',
    unit: 'mH',
    names: [...spellings(RATED, 'inductance|l'), ...spellings('额定电感|額定電感', '|值|量')],
    symbols: ['Ln', 'LN', 'Lr'],
  },
  currentA: {
    label: 'Rated current',
    unit: 'A',
    names: [...spellings(RATED, 'current|i'), '额定电流', '額定電流'],
    symbols: ['In', 'IN', 'Ir'],
  },
  voltageV: {
    label: 'Rated voltage',
    unit: 'V',
    names: [
      ...spellings(`${RATED}|`, 'terminal|', 'voltage'),
      ...spellings('额定|', '端|', '电压'),
      '額定電壓',
      '電壓',
    ],
    symbols: ['U', 'Un', 'UN'],
  },
  powerKvar: {
    label: 'Rated power',
    unit: 'kvar',
    names: [
      ...spellings(`${RATED}|`, 'reactive|', 'power|capacity'),
      'rating',
      ...spellings('额定|額定|', '容量|功率'),
    ],
    symbols: ['Qn', 'QN', 'Sn', 'SN'],
  },
  frequencyHz: {
    label: 'Rated frequency',
    unit: 'Hz',
    names: [...spellings(`${RATED}|`, 'frequency|freq'), '额定频率', '频率', '額定頻率', '頻率'],
    symbols: ['f', 'fn', 'fN'],
  },
};

const LIMITS: Described<Limits> = {
  maxTemperatureRiseK: { label: 'Temperature rise limit', unit: 'K', names: ['温升限值', '允许温升'] },
  minCurrentDensityAPerMm2: { label: 'Current density lower limit', unit: 'A/mm²' },
  maxCurrentDensityAPerMm2: { label: 'Current density upper limit', unit: 'A/mm²' },
  minInductanceErrorPercent: { label: 'Inductance error lower limit', unit: '%' },
  maxInductanceErrorPercent: { label: 'Inductance error upper limit', unit: '%' },
  maxHeightSpreadPercent: { label: 'Height spread limit', unit: '%' },
  maxOuterDiameterMm: { label: 'Outer diameter limit', unit: 'mm' },
  maxHeightMm: { label: 'Height limit', unit: 'mm' },
  maxShortCircuitTemperatureC: { label: 'Short-circuit temperature limit', unit: '°C' },
  maxTurnVoltageV: { label: 'Volts per turn limit', unit: 'V' },
  maxVoltageGradientVPerM: { label: 'Voltage gradient limit', unit: 'V/m' },
};

const CONSTRUCTION: Described<Construction> = {
  lossModel: { label: 'Loss model', kind: 'text' },
  ductWidthMm: { label: 'Duct width', unit: 'mm', names: ['duct', 'airduct', '气道', '气道宽度', '风道宽度'] },
  wallThicknessMm: { label: 'Wall thickness', unit: 'mm' },
  insulationMm: { label: 'Insulation on the diameter', unit: 'mm' },
  spiderArms: { label: 'Spider arms', names: ['星形架臂数', '星架臂数'] },
  radialPitchFactor: { label: 'Radial pitch factor' },
  axialPitchFactor: { label: 'Axial pitch factor' },
  minLayersPerEncapsulation: { label: 'Fewest layers per encapsulation' },
  maxLayersPerEncapsulation: { label: 'Most layers per encapsulation' },
  resistivityOhmMm2PerM: { label: 'Resistivity', unit: 'Ω·mm²/m', names: ['电阻率'] },
  densityKgPerM3: { label: 'Conductor density', unit: 'kg/m³' },
  lossFactor: { label: 'Loss factor' },
  thermalFactor: { label: 'Thermal factor' },
  referenceTemperatureC: { label: 'Reference temperature', unit: '°C', names: ['参考温度'] },
  strayLossPercent: { label: 'Stray loss allowance', unit: '%' },
  wireDiametersMm: { label: 'Wires in stock', unit: 'mm', kind: 'list' },
};

const DUTY: Described<Omit<Duty, 'harmonics' | 'shortCircuit'>> = {
  overloadFactor: { label: 'Overload factor' },
  ambientTemperatureC: { label: 'Ambient temperature', unit: '°C', names: ['环境温度'] },
};

const SHORT_CIRCUIT: Described<ShortCircuit> = {
  currentA: { label: 'Short-circuit current', unit: 'A', names: ['短路电流', '短时电流'] },
  durationS: { label: 'Short-circuit duration', unit: 's', names: ['短路时间', '短路持续时间'] },
};

/** A term's key is its dotted path in the requirements, which is also the field that errors name. */
function termsUnder(path: string, fields: Record<string, Omit<Term, 'key'>>): Term[] {
  return Object.entries(fields).map(([field, term]) => ({ ...term, key: `${path}.${field}` }));
}

/** It stands once for each harmonic. */
export const HARMONIC: Term = { key: 'duty.harmonics', label: 'Harmonic: order, Hz, A', kind: 'list' };

export const RATING_TERMS = termsUnder('rating', RATING);

export const REQUIREMENT_GROUPS: Record<string, Term[]> = {
  Limits: termsUnder('limits', LIMITS),
  Construction: termsUnder('construction', CONSTRUCTION),
  Duty: [...termsUnder('duty', DUTY), ...termsUnder('duty.shortCircuit', SHORT_CIRCUIT), HARMONIC],
};

export const REQUIREMENT_TERMS = [...RATING_TERMS, ...Object.values(REQUIREMENT_GROUPS).flat()];
