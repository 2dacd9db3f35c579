// How the requirements are worded and typed. Their defaults and their checks are the server's.
import type { RequirementsFragment } from '../generated/graphql';
import { RATING_QUANTITIES } from '../ui/words';

export interface RequirementField {
  /** Its path in `RequirementsInput`. */
  name: string;
  label: string;
  unit?: string;
  whole?: boolean;
  /** The word "none" lifts it. */
  liftable?: boolean;
}

export const RATING: RequirementField[] = RATING_QUANTITIES.map(({ key, label, unit }) => ({
  name: `rating.${key}`,
  label,
  unit,
}));

export const LIMITS: RequirementField[] = [
  { name: 'limits.minCurrentDensityAPerMm2', label: 'Min. current density', unit: 'A/mm²' },
  { name: 'limits.maxCurrentDensityAPerMm2', label: 'Max. current density', unit: 'A/mm²' },
  { name: 'limits.minInductanceErrorPercent', label: 'Min. inductance error', unit: '%' },
  { name: 'limits.maxInductanceErrorPercent', label: 'Max. inductance error', unit: '%' },
  { name: 'limits.maxTemperatureRiseK', label: 'Max. temperature rise', unit: 'K' },
  { name: 'limits.maxShortCircuitTemperatureC', label: 'Max. after short circuit', unit: '°C' },
  { name: 'limits.maxOuterDiameterMm', label: 'Max. outer diameter', unit: 'mm', liftable: true },
  { name: 'limits.maxHeightMm', label: 'Max. height', unit: 'mm', liftable: true },
  { name: 'limits.maxHeightSpreadPercent', label: 'Max. height spread', unit: '%', liftable: true },
  { name: 'limits.maxTurnVoltageV', label: 'Max. voltage per turn', unit: 'V', liftable: true },
  { name: 'limits.maxVoltageGradientVPerM', label: 'Max. voltage gradient', unit: 'V/m', liftable: true },
];

export const CONSTRUCTION: RequirementField[] = [
  { name: 'construction.ductWidthMm', label: 'Duct width', unit: 'mm' },
  { name: 'construction.wallThicknessMm', label: 'Wall thickness', unit: 'mm' },
  { name: 'construction.insulationMm', label: 'Insulation on diameter', unit: 'mm' },
  { name: 'construction.spiderArms', label: 'Spider arms', whole: true, liftable: true },
  { name: 'construction.minLayersPerEncapsulation', label: 'Min. layers/encapsulation', whole: true },
  { name: 'construction.maxLayersPerEncapsulation', label: 'Max. layers/encapsulation', whole: true },
  { name: 'construction.radialPitchFactor', label: 'Radial pitch factor' },
  { name: 'construction.axialPitchFactor', label: 'Axial pitch factor' },
  { name: 'construction.resistivityOhmMm2PerM', label: 'Resistivity at 20\u00a0°C', unit: 'Ω·mm²/m' },
  { name: 'construction.densityKgPerM3', label: 'Density', unit: 'kg/m³' },
  { name: 'construction.thermalFactor', label: 'Thermal factor' },
];

/** What each loss model reads. */
export const LOSSES: Record<RequirementsFragment['construction']['lossModel'], RequirementField[]> = {
  LOSS_FACTOR: [{ name: 'construction.lossFactor', label: 'Loss factor' }],
  DETAILED: [
    { name: 'construction.referenceTemperatureC', label: 'Reference temperature', unit: '°C' },
    { name: 'construction.strayLossPercent', label: 'Stray loss', unit: '%' },
  ],
};

export const DUTY: RequirementField[] = [
  { name: 'duty.overloadFactor', label: 'Overload factor' },
  { name: 'duty.ambientTemperatureC', label: 'Ambient temperature', unit: '°C' },
  { name: 'duty.shortCircuit.currentA', label: 'Short-circuit current', unit: 'A' },
  { name: 'duty.shortCircuit.durationS', label: 'Short-circuit duration', unit: 's' },
];

export const LOSS_MODEL: RequirementField = { name: 'construction.lossModel', label: 'Loss model' };
export const WIRES: RequirementField = { name: 'construction.wireDiametersMm', label: 'Wire sizes', unit: 'mm' };
export const HARMONICS: RequirementField = { name: 'duty.harmonics', label: 'Harmonics', unit: 'A' };

export const ALL_FIELDS = [
  ...[RATING, LIMITS, CONSTRUCTION, LOSSES.LOSS_FACTOR, LOSSES.DETAILED, DUTY].flat(),
  LOSS_MODEL,
  WIRES,
  HARMONICS,
];

/** The number at a field's path; null where there is none. */
export function valueAt(requirements: RequirementsFragment, { name }: RequirementField): number | null {
  const value = name.split('.').reduce<unknown>((part, key) => (part as Record<string, unknown>)?.[key], requirements);
  return typeof value === 'number' ? value : null;
}

/** Puts the form's labels in place of the API's names in a message, all but the name that begins it. */
export function reworded(message: string): string {
  const models = message.replace(/\bLOSS_FACTOR\b/g, '“loss factor”').replace(/\bDETAILED\b/g, '“detailed”');
  return models.replace(/(?<=\s)(?:[a-z]+\.)*([a-z]+[A-Z]\w*)/g, (whole, last: string) => {
    const field = ALL_FIELDS.find(({ name }) => name.endsWith(`.${last}`));
    return field ? field.label[0].toLowerCase() + field.label.slice(1) : whole;
  });
}
