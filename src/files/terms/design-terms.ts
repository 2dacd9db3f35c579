// What a file can say of a whole design, apart from its requirements.
import { msg } from '../../i18n';
import type { CalculationSheet } from '../../reactor/types';
import type { Term } from './vocabulary';

export interface SheetTerm extends Term {
  of(sheet: CalculationSheet): number | null;
  decimals: number;
}

export const DESIGN_NAME: Term = {
  key: 'name',
  label: msg('Design'),
  kind: 'text',
  phrases: ['design|reactor name|number?', 'name'],
};
export const DESIGN_NOTE: Term = { key: 'note', label: msg('Design note'), kind: 'text' };
export const SPECIFICATION_NAME: Term = { key: 'specification', label: msg('Specification'), kind: 'text' };
export const PROJECT_NAME: Term = { key: 'project', label: msg('Project'), kind: 'text', phrases: ['project name?'] };

type SheetNumber = { [Key in keyof CalculationSheet]: CalculationSheet[Key] extends number | null ? Key : never };

function figure(
  key: NonNullable<SheetNumber[keyof CalculationSheet]>,
  label: string,
  unit: Term['unit'],
  decimals: number,
  naming?: Pick<Term, 'phrases' | 'names' | 'symbols'>,
): SheetTerm {
  return { key, label, unit, decimals, ...naming, of: (sheet) => sheet[key] };
}

function lossPart(key: 'resistiveW' | 'eddyW' | 'strayW', label: string, names: string[]): SheetTerm {
  return { key, label, unit: 'W', decimals: 1, names, of: ({ losses }) => losses[key] };
}

const OF_WHAT = 'reactor|coil? layer|encapsulation?';

export const INNER_DIAMETER = figure('innerDiameterMm', msg('Inner diameter'), 'mm', 2, {
  phrases: [`inner diameter ${OF_WHAT}`, 'bore diameter?'],
  symbols: ['ID', 'Di', 'Din'],
});
export const OUTER_DIAMETER = figure('outerDiameterMm', msg('Outer diameter'), 'mm', 2, {
  phrases: [`outer diameter ${OF_WHAT}`],
  symbols: ['OD', 'Do', 'Da', 'Dout'],
});

/** With "rated" before them, these two are part of the rating. Without, they may be that or results. */
export const INDUCTANCE = figure('inductanceMh', msg('Inductance'), 'mH', 4, {
  phrases: ['inductance computed|total?'],
  symbols: ['L'],
});
export const CURRENT: SheetTerm = {
  key: 'totalCurrentA',
  label: msg('Total current'),
  unit: 'A',
  decimals: 2,
  phrases: ['current total?'],
  of: ({ requirements }) => requirements.rating.currentA,
};

export const MASS = figure('massKg', msg('Mass'), 'kg', 2, {
  phrases: ['mass|weight total? wire? copper|aluminum', 'mass|weight total? wire'],
});
/** It may count resin and spiders too, so only a lower one contradicts the winding. */
export const WEIGHT: SheetTerm = {
  ...MASS,
  key: 'weightKg',
  label: msg('Weight'),
  phrases: ['mass|weight total? reactor|coil?'],
};
export const ENCAPSULATION_COUNT = figure('encapsulationCount', msg('Encapsulations'), undefined, 0, {
  phrases: ['count encapsulation number? total? parallel?'],
});
export const LAYER_COUNT = figure('layerCount', msg('Layers'), undefined, 0, {
  phrases: ['count layer number? total? parallel?'],
});

/** In the order of an export. */
export const RESULTS: SheetTerm[] = [
  MASS,
  figure('lossW', msg('Loss'), 'W', 1, { phrases: ['loss total|reactor?'] }),
  lossPart('resistiveW', msg('Resistive loss'), ['电阻损耗']),
  lossPart('eddyW', msg('Eddy loss'), ['涡流损耗']),
  lossPart('strayW', msg('Stray loss'), ['杂散损耗']),
  INDUCTANCE,
  figure('inductanceErrorPercent', msg('Inductance error'), '%', 2),
  figure('dcResistanceOhm', msg('DC resistance'), 'Ω', 6, { names: ['直流电阻'] }),
  figure('qualityFactor', msg('Quality factor'), undefined, 1, { names: ['qfactor', '品质因数'] }),
  figure('maxTemperatureRiseK', msg('Highest temperature rise'), 'K', 2, {
    phrases: ['rise temperature?'],
    names: ['最高温升'],
  }),
  INNER_DIAMETER,
  OUTER_DIAMETER,
  figure('heightMm', msg('Winding height'), 'mm', 2),
  figure('heightSpreadPercent', msg('Height spread'), '%', 2),
  ENCAPSULATION_COUNT,
  LAYER_COUNT,
  figure('meanWireDiameterMm', msg('Mean wire diameter'), 'mm', 3, { phrases: ['mean wire diameter'] }),
  figure('turnVoltageV', msg('Highest volts per turn'), 'V', 2),
  figure('voltageGradientVPerM', msg('Voltage gradient'), 'V/m', 0),
  figure('shortCircuitTemperatureC', msg('Highest short-circuit temperature'), '°C', 1),
];
