// What a file can say of a whole design, apart from its requirements.
import type { CalculationSheet } from '../../reactor/types';
import { DIAMETER, TEMPERATURE_RISE } from './layer-terms';
import { spellings, type Term } from './vocabulary';

export interface SheetTerm extends Term {
  of(sheet: CalculationSheet): number | null;
  decimals: number;
}

export const DESIGN_NAME: Term = {
  key: 'name',
  label: 'Design',
  kind: 'text',
  names: [
    ...spellings('design|reactor|variant|model', 'name|id|no|number|'),
    ...spellings('设计|方案|产品|电抗器', '|名称|编号|号|型号'),
    ...['name', '名称', '型号'],
  ],
};
export const DESIGN_NOTE: Term = { key: 'note', label: 'Design note', kind: 'text' };
export const SPECIFICATION_NAME: Term = { key: 'specification', label: 'Specification', kind: 'text' };
export const PROJECT_NAME: Term = { key: 'project', label: 'Project', kind: 'text', names: ['项目', '项目名称'] };

type SheetNumber = { [Key in keyof CalculationSheet]: CalculationSheet[Key] extends number | null ? Key : never };

function figure(
  key: NonNullable<SheetNumber[keyof CalculationSheet]>,
  label: string,
  unit: Term['unit'],
  decimals: number,
  names?: string[],
): SheetTerm {
  return { key, label, unit, decimals, names, of: (sheet) => sheet[key] };
}

function lossPart(key: 'resistiveW' | 'eddyW' | 'strayW', label: string, names: string[]): SheetTerm {
  return { key, label, unit: 'W', decimals: 1, names, of: ({ losses }) => losses[key] };
}

export const INNER_DIAMETER = figure('innerDiameterMm', 'Inner diameter', 'mm', 2, [
  ...spellings('reactor|coil|winding|', 'inner|inside|internal|int', DIAMETER),
  ...spellings('电抗器|线圈|绕组|', '内径|内直径|內徑'),
  'bore',
]);

/** With "rated" before them, these two are part of the rating. Without, they may be that or results. */
export const INDUCTANCE: SheetTerm = {
  ...figure('inductanceMh', 'Inductance', 'mH', 4, [
    ...spellings('computed|calculated|total|', 'inductance'),
    ...spellings('计算|总|', '电感', '|值|量'),
    '電感',
  ]),
  symbols: ['L'],
};
export const CURRENT: SheetTerm = {
  key: 'totalCurrentA',
  label: 'Total current',
  unit: 'A',
  decimals: 2,
  names: ['current', 'i', '电流', '总电流', '電流'],
  of: ({ requirements }) => requirements.rating.currentA,
};

/** In the order of an export. */
export const RESULTS: SheetTerm[] = [
  figure('massKg', 'Mass', 'kg', 2, [
    ...spellings('total|', 'aluminum|aluminium|al|conductor|wire|', 'mass|weight'),
    ...spellings('铝导线|导线|铝线|铝|总|', '质量|重量|重'),
  ]),
  figure('lossW', 'Loss', 'W', 1, [...spellings('total|reactor|', 'loss|losses'), ...spellings('电抗器|总|', '损耗')]),
  lossPart('resistiveW', 'Resistive loss', ['电阻损耗']),
  lossPart('eddyW', 'Eddy loss', ['涡流损耗']),
  lossPart('strayW', 'Stray loss', ['杂散损耗']),
  INDUCTANCE,
  figure('inductanceErrorPercent', 'Inductance error', '%', 2),
  figure('dcResistanceOhm', 'DC resistance', 'Ω', 6, ['直流电阻']),
  figure('qualityFactor', 'Quality factor', undefined, 1, ['qfactor', '品质因数']),
  figure('maxTemperatureRiseK', 'Highest temperature rise', 'K', 2, [...TEMPERATURE_RISE, '温升', '最高温升']),
  INNER_DIAMETER,
  figure('outerDiameterMm', 'Outer diameter', 'mm', 2, [
    ...spellings('outer|outside|external', DIAMETER),
    ...spellings('电抗器|线圈|', '外径'),
  ]),
  figure('heightMm', 'Winding height', 'mm', 2),
  figure('heightSpreadPercent', 'Height spread', '%', 2),
  figure('encapsulationCount', 'Encapsulations', undefined, 0, ['包封数', '包封个数']),
  figure('layerCount', 'Layers', undefined, 0, ['总层数']),
  figure('meanWireDiameterMm', 'Mean wire diameter', 'mm', 3, ['平均线径']),
  figure('turnVoltageV', 'Highest volts per turn', 'V', 2),
  figure('voltageGradientVPerM', 'Voltage gradient', 'V/m', 0),
  figure('shortCircuitTemperatureC', 'Highest short-circuit temperature', '°C', 1),
];
