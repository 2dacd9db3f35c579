import { badInput } from '../errors';
import { checkLength, checkNumber, type Span } from './checks';
import { DEFAULT_CONSTRUCTION, DEFAULT_LIMITS } from './defaults';
import { resolveDuty } from './duty';
import { MAX_WIRE_SIZES } from './input-limits';
import { resolveRating } from './rating';
import type { Construction, Limits, Requirements, RequirementsInput } from './types';

/** `optional` marks a field in which null means "none". */
type Rule = Span & { optional?: true };

export const WIRE_SPAN: Span = { min: 0.1, max: 50, unit: 'mm' };

const LIMIT_RULES: Record<keyof Limits, Rule> = {
  maxTemperatureRiseK: { min: 0.1, max: 1000, unit: 'K' },
  minCurrentDensityAPerMm2: { min: 0, max: 100, unit: 'A/mm²' },
  maxCurrentDensityAPerMm2: { min: 0.01, max: 100, unit: 'A/mm²' },
  minInductanceErrorPercent: { min: -50, max: 100, unit: '%' },
  maxInductanceErrorPercent: { min: -50, max: 100, unit: '%' },
  maxHeightSpreadPercent: { min: 0, max: 10_000, unit: '%', optional: true },
  maxOuterDiameterMm: { min: 10, max: 100_000, unit: 'mm', optional: true },
  maxHeightMm: { min: 10, max: 100_000, unit: 'mm', optional: true },
  maxShortCircuitTemperatureC: { min: 0, max: 660, unit: '°C' },
  maxTurnVoltageV: { min: 0.001, max: 1e6, unit: 'V', optional: true },
  maxVoltageGradientVPerM: { min: 0.001, max: 1e8, unit: 'V/m', optional: true },
};

const CONSTRUCTION_RULES: Record<Exclude<keyof Construction, 'wireDiametersMm' | 'lossModel'>, Rule> = {
  ductWidthMm: { min: 1, max: 500, unit: 'mm' },
  wallThicknessMm: { min: 0, max: 100, unit: 'mm' },
  insulationMm: { min: 0, max: 10, unit: 'mm' },
  spiderArms: { min: 1, max: 360, whole: true, optional: true },
  // Round wires that nest fully lie √3/2 of their diameter apart.
  radialPitchFactor: { min: 0.866, max: 10 },
  axialPitchFactor: { min: 1, max: 10 },
  minLayersPerEncapsulation: { min: 1, max: 20, whole: true },
  maxLayersPerEncapsulation: { min: 1, max: 20, whole: true },
  resistivityOhmMm2PerM: { min: 0.01, max: 1, unit: 'Ω·mm²/m' },
  densityKgPerM3: { min: 1000, max: 20_000, unit: 'kg/m³' },
  lossFactor: { min: 1, max: 10 },
  thermalFactor: { min: 0.1, max: 10 },
  referenceTemperatureC: { min: -60, max: 300, unit: '°C' },
  strayLossPercent: { min: 0, max: 100, unit: '%' },
};

function resolveNumbers<Group extends object>(
  path: string,
  rules: Partial<Record<keyof Group, Rule>>,
  defaults: Group,
  input: Partial<Record<keyof Group, unknown>> | null | undefined,
): Group {
  const entries = (Object.entries(rules) as [keyof Group & string, Rule][]).map(([name, rule]) => {
    const value = input?.[name];
    if (value == null) return [name, value === null && rule.optional ? null : defaults[name]];
    return [name, checkNumber(`${path}.${name}`, value, rule)];
  });
  return { ...defaults, ...Object.fromEntries(entries) };
}

function checkBand<Name extends string>(path: string, group: Record<Name, number>, min: Name, max: Name): void {
  if (group[min] <= group[max]) return;
  throw badInput(`${path}.${min}`, `is ${group[min]}, above ${max} of ${group[max]}. Lower it, or raise ${max}.`);
}

function resolveLimits(input: RequirementsInput['limits']): Limits {
  const limits = resolveNumbers('limits', LIMIT_RULES, DEFAULT_LIMITS, input);
  checkBand('limits', limits, 'minCurrentDensityAPerMm2', 'maxCurrentDensityAPerMm2');
  checkBand('limits', limits, 'minInductanceErrorPercent', 'maxInductanceErrorPercent');
  return limits;
}

function resolveStock(sizes: number[]): number[] {
  const field = 'construction.wireDiametersMm';
  if (sizes.length === 0) throw badInput(field, 'is empty. List one size at least, or omit it for the R40 series.');
  checkLength(field, sizes.length, MAX_WIRE_SIZES, 'sizes');
  const checked = sizes.map((size, index) => checkNumber(`${field}[${index}]`, size, WIRE_SPAN));
  return [...new Set(checked)].sort((a, b) => a - b);
}

function resolveConstruction(input: RequirementsInput['construction']): Construction {
  const construction = resolveNumbers<Construction>('construction', CONSTRUCTION_RULES, DEFAULT_CONSTRUCTION, input);
  checkBand('construction', construction, 'minLayersPerEncapsulation', 'maxLayersPerEncapsulation');
  const lossModel: string = input?.lossModel ?? construction.lossModel;
  if (lossModel !== 'LOSS_FACTOR' && lossModel !== 'DETAILED') {
    throw badInput('construction.lossModel', `is "${lossModel}". Give LOSS_FACTOR or DETAILED.`);
  }
  const wireDiametersMm = resolveStock(input?.wireDiametersMm ?? construction.wireDiametersMm);
  return { ...construction, lossModel, wireDiametersMm };
}

/** Checks requirements and fills in their defaults. */
export function resolveRequirements(input: RequirementsInput): Requirements {
  const rating = resolveRating(input.rating);
  const limits = resolveLimits(input.limits);
  const construction = resolveConstruction(input.construction);
  const duty = resolveDuty(input.duty ?? {}, rating);
  if (duty.harmonics.length > 0 && construction.lossModel !== 'DETAILED') {
    throw badInput(
      'duty.harmonics',
      'cannot be used with LOSS_FACTOR, which does not see frequency. ' +
        'Set construction.lossModel to DETAILED, or leave the harmonics out.',
    );
  }
  return { rating, limits, construction, duty };
}
