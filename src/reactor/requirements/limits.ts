// Every limit. A row here is checked, served, flagged, filed and judged; docs/model.md gives the source of each default.
import { msg } from '../../i18n';
import { RUNAWAY_RISE_K } from '../cooling';
import type { LimitedFigures } from '../limited-figures';
import type { Requirements, RequirementsInput } from '../types';
import { checkBand, resolveGroup, type NumberField } from './field';

export interface LimitField extends NumberField {
  figure: keyof LimitedFigures;
  /** `max`: the figure may be no higher than the limit. */
  direction: 'min' | 'max';
  /** What helps to meet it, beside moving it. */
  remedy: string;
}

const LIFTED = { optional: true, default: null } as const;

// prettier-ignore
const ROWS = {
  maxTemperatureRiseK: {
    label: msg('Temperature rise limit'), aliases: ['温升限值', '允许温升'],
    unit: 'K', min: 0.1, max: 1000, default: 75, figure: 'temperatureRiseK', direction: 'max',
    description: msg('Of each encapsulation’s mean, with harmonics and overload. With scatter, as built.'),
    remedy: msg('allow a lower current density, wider ducts or fewer layers in an encapsulation'),
  },
  maxHotSpotRiseK: {
    label: msg('Hot-spot rise limit'), aliases: ['热点温升限值'], onlyFor: 'PHYSICAL',
    unit: 'K', min: 0.1, max: 1000, ...LIFTED, figure: 'hotSpotRiseK', direction: 'max',
    description: msg('Of the hottest place in each encapsulation. With scatter, as built.'),
    remedy: msg('allow a lower current density, wider ducts or a wider, shorter reactor'),
  },
  minCurrentDensityAPerMm2: {
    label: msg('Current density lower limit'),
    unit: 'A/mm²', min: 0, max: 100, default: 0.9, figure: 'lowestCurrentDensityAPerMm2', direction: 'min',
    description: msg('The least in any layer, with harmonics and overload.'),
    remedy: msg('allow thinner wire, fewer layers or a higher temperature rise'),
  },
  maxCurrentDensityAPerMm2: {
    label: msg('Current density upper limit'),
    unit: 'A/mm²', min: 0.01, max: 100, default: 1.5, figure: 'highestCurrentDensityAPerMm2', direction: 'max',
    description: msg('The most in any layer, with harmonics and overload.'),
    remedy: msg('allow more encapsulations, more strands or thicker wire'),
  },
  minInductanceErrorPercent: {
    label: msg('Inductance error lower limit'),
    unit: '%', min: -50, max: 100, default: -1, figure: 'lowestInductanceErrorPercent', direction: 'min',
    description: msg('The lower end of the inductance band. Synthesis aims at its middle.'),
    remedy: msg('allow more spider arms or a wider range of inner diameters'),
  },
  maxInductanceErrorPercent: {
    label: msg('Inductance error upper limit'),
    unit: '%', min: -50, max: 100, default: 1, figure: 'highestInductanceErrorPercent', direction: 'max',
    description: msg('The upper end of the inductance band.'),
    remedy: msg('allow more spider arms or a wider range of inner diameters'),
  },
  maxHeightSpreadPercent: {
    label: msg('Height spread limit'),
    unit: '%', min: 0, max: 10_000, optional: true, default: 15, figure: 'heightSpreadPercent', direction: 'max',
    description: msg('Tallest encapsulation over the shortest, less one.'),
    remedy: msg('stock more wire sizes'),
  },
  maxOuterDiameterMm: {
    label: msg('Outer diameter limit'),
    unit: 'mm', min: 10, max: 100_000, ...LIFTED, figure: 'outerDiameterMm', direction: 'max',
    description: msg('Over the outermost wall.'),
    remedy: msg('allow a taller reactor or narrower ducts'),
  },
  maxHeightMm: {
    label: msg('Height limit'),
    unit: 'mm', min: 10, max: 100_000, ...LIFTED, figure: 'heightMm', direction: 'max',
    description: msg('Of one coil’s tallest layer, without spiders or insulators.'),
    remedy: msg('allow a wider reactor or more encapsulations'),
  },
  maxShortCircuitTemperatureC: {
    label: msg('Short-circuit temperature limit'),
    unit: '°C', min: 0, max: 660, default: 200, figure: 'shortCircuitTemperatureC', direction: 'max',
    description: msg('Of each layer at the end of the short circuit, if the duty has one.'),
    remedy: msg('allow a lower current density'),
  },
  maxHoopStressMpa: {
    label: msg('Hoop stress limit'),
    unit: 'MPa', min: 0.01, max: 10_000, ...LIFTED, figure: 'hoopStressMpa', direction: 'max',
    description: msg('Of each encapsulation, outward or inward, at the peak of the short circuit, if the duty has one.'),
    remedy: msg('allow a lower current density or a taller reactor'),
  },
  maxTurnVoltageV: {
    label: msg('Volts per turn limit'),
    unit: 'V', min: 0.001, max: 1e6, ...LIFTED, figure: 'turnVoltageV', direction: 'max',
    description: msg('Volts per turn in each layer.'),
    remedy: msg('allow a taller, narrower reactor, which has more turns'),
  },
  maxVoltageGradientVPerM: {
    label: msg('Voltage gradient limit'),
    unit: 'V/m', min: 0.001, max: 1e8, ...LIFTED, figure: 'voltageGradientVPerM', direction: 'max',
    description: msg('Volts per meter of each layer’s height.'),
    remedy: msg('allow a taller reactor'),
  },
  maxWireSizes: {
    label: msg('Wire sizes limit'),
    whole: true, min: 1, max: 200, ...LIFTED, figure: 'wireSizeCount', direction: 'max',
    description: msg('How many distinct wire sizes a coil or a set may take.'),
    remedy: msg('allow a wider spread of heights'),
  },
} satisfies Record<string, LimitField>;

/** Null lifts a limit. */
export type Limits = {
  [Name in keyof typeof ROWS]: (typeof ROWS)[Name] extends { optional: true } ? number | null : number;
};

export const LIMITS: Record<keyof Limits, LimitField> = ROWS;

export interface LimitInForce extends Pick<LimitField, 'figure' | 'direction'> {
  name: keyof Limits;
  allowed: number;
}

/** The limits that are set, and whose figure these requirements give. */
export function limitsInForce({ limits, construction, duty }: Requirements): LimitInForce[] {
  const absent: Partial<Record<keyof LimitedFigures, boolean>> = {
    hotSpotRiseK: construction.thermalModel !== 'PHYSICAL',
    shortCircuitTemperatureC: !duty.shortCircuit,
    hoopStressMpa: !duty.shortCircuit,
  };
  return (Object.keys(LIMITS) as (keyof Limits)[]).flatMap((name) => {
    const [{ figure, direction }, allowed] = [LIMITS[name], limits[name]];
    if (allowed === null || absent[figure]) return [];
    // No limit is so high that a winding which runs away meets it.
    const ceiling =
      figure === 'temperatureRiseK' && construction.thermalModel === 'PHYSICAL' ? RUNAWAY_RISE_K : Infinity;
    return [{ name, figure, direction, allowed: Math.min(allowed, ceiling) }];
  });
}

export function resolveLimits(input: RequirementsInput['limits']): Limits {
  const limits = resolveGroup<Limits>('limits', LIMITS, input);
  checkBand('limits', limits, 'minCurrentDensityAPerMm2', 'maxCurrentDensityAPerMm2');
  checkBand('limits', limits, 'minInductanceErrorPercent', 'maxInductanceErrorPercent');
  return limits;
}
