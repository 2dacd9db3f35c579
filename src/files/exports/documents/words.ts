// The names that documents give to choices and places.
import { msg, type Translate } from '../../../i18n';
import type { CalculationSheet, ConductorMaterial, PhaseLayout, Sensitivity } from '../../../reactor/types';

const CONDUCTORS: Record<ConductorMaterial, string> = { ALUMINUM: msg('Aluminum'), COPPER: msg('Copper') };

export const LAYOUTS: Record<PhaseLayout, string> = {
  STACKED: msg('Stacked'),
  IN_LINE: msg('In line'),
  TRIANGLE: msg('In a triangle'),
};

export const PHASES: Record<PhaseLayout, string[]> = {
  STACKED: [msg('Bottom coil'), msg('Middle coil'), msg('Top coil')],
  IN_LINE: [msg('Left coil'), msg('Middle coil'), msg('Right coil')],
  TRIANGLE: [msg('Coil 1'), msg('Coil 2'), msg('Coil 3')],
};

export function conductorName({ requirements }: CalculationSheet, t: Translate): string {
  return t(CONDUCTORS[requirements.construction.conductor]);
}

export function dimensionName({ dimension, encapsulation: number }: Sensitivity, t: Translate): string {
  if (dimension === 'HEIGHT') return t('Height of encapsulation {{number}}', { number });
  return number === 1
    ? t('Fit of encapsulation 1 on the mandrel')
    : t('Duct inside encapsulation {{number}}', { number });
}
