// What lists and comparisons say of a sheet beyond `RESULTS`. It comes last, as programs may count the columns before it.
import { marginsOf } from '../../reactor/margins';
import type { CalculationSheet } from '../../reactor/types';
import type { TableColumn } from './document';
import type { Opinion } from './documents/second-opinion';

export interface Judged {
  sheet: CalculationSheet;
  opinion: Opinion;
}

function bindingLimits({ sheet }: Judged): string | null {
  const labels = marginsOf(sheet).flatMap(({ label, met, binding }) => (met && binding ? label : []));
  return [...new Set(labels)].join('; ') || null;
}

export const FURTHER_RESULTS: TableColumn<Judged>[] = [
  { label: 'Works cost', decimals: 2, of: ({ sheet }) => sheet.worksCost },
  { label: 'Conductor', of: ({ sheet }) => sheet.requirements.construction.conductor },
  { label: 'Thermal model', of: ({ sheet }) => sheet.requirements.construction.thermalModel },
  { label: 'Total mass', unit: 'kg', decimals: 2, of: ({ sheet }) => sheet.totalMassKg },
  { label: 'Wire sizes', decimals: 0, of: ({ sheet }) => sheet.wireSizeCount },
  { label: 'Hot-spot rise', unit: 'K', decimals: 2, of: ({ sheet }) => sheet.maxHotSpotRiseK },
  { label: 'Rise as built', unit: 'K', decimals: 2, of: ({ sheet }) => sheet.asBuilt?.temperatureRiseK },
  { label: 'Hoop stress', unit: 'MPa', decimals: 1, of: ({ sheet }) => sheet.hoopStressMpa },
  { label: 'Phase layout', of: ({ sheet }) => sheet.set?.layout },
  { label: 'Height of the set', unit: 'mm', decimals: 0, of: ({ sheet }) => sheet.set?.heightMm },
  { label: 'Length of the set', unit: 'mm', decimals: 0, of: ({ sheet }) => sheet.set?.lengthMm },
  { label: 'Force between phases', unit: 'kN', decimals: 1, of: ({ sheet }) => sheet.set?.phaseForceKn },
  { label: 'Limits that bind', of: bindingLimits },
  { label: 'Factory basis: loss', unit: 'W', decimals: 1, of: ({ opinion }) => opinion?.lossW },
  {
    label: 'Factory basis: rise as built',
    unit: 'K',
    decimals: 2,
    of: ({ opinion }) => opinion?.asBuilt?.temperatureRiseK,
  },
  {
    label: 'Factory basis: meets its limits',
    of: ({ opinion }) => opinion && (opinion.violations.length > 0 ? 'no' : 'yes'),
  },
];
