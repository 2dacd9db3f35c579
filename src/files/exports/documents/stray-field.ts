import type { Translate } from '../../../i18n';
import { checkLength } from '../../../reactor/checks';
import { MAX_FIELD_CONTOURS } from '../../../reactor/input-limits';
import { fieldDistances, fluxDensities } from '../../../reactor/stray-field';
import type { CalculationSheet, FieldPoint } from '../../../reactor/types';
import { table, type Block } from '../document';

/** Where the stray field is wanted. */
export interface FieldRequest {
  points: FieldPoint[];
  fluxDensitiesMt: number[];
}

export function fieldTables(
  sheet: CalculationSheet,
  t: Translate,
  { points, fluxDensitiesMt }: FieldRequest,
  title = t('Stray field: distances from the center'),
): Block[] {
  checkLength('fluxDensitiesMt', fluxDensitiesMt.length, MAX_FIELD_CONTOURS, 'values');
  const distances = fluxDensitiesMt.map((fluxDensityMt) => fieldDistances(sheet, fluxDensityMt));
  const beyond = t(
    'Beyond these distances the field stays below the value: rms, in free air, with harmonics and without overload.',
  );
  const note = sheet.set ? `${beyond} ${t('They count from the center of the set, in its worst direction.')}` : beyond;
  return [
    ...table(
      title,
      distances,
      [
        { label: t('Flux density'), unit: 'mT', of: ({ fluxDensityMt }) => fluxDensityMt },
        { label: t('Along the axis'), unit: 'mm', decimals: 0, of: ({ axialMm }) => axialMm },
        { label: t('In the mid-plane'), unit: 'mm', decimals: 0, of: ({ radialMm }) => radialMm },
      ],
      { note },
    ),
    ...table(t('Stray field at points'), fluxDensities(sheet, points), [
      { label: t('From the axis'), unit: 'mm', of: ({ radialMm }) => radialMm },
      { label: t('From the mid-plane'), unit: 'mm', of: ({ axialMm }) => axialMm },
      { label: t('Radial'), unit: 'mT', decimals: 4, of: ({ radialMt }) => radialMt },
      { label: t('Axial'), unit: 'mT', decimals: 4, of: ({ axialMt }) => axialMt },
      { label: t('Total'), unit: 'mT', decimals: 4, of: ({ totalMt }) => totalMt },
    ]),
  ];
}
