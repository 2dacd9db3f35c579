import type { ConductorMaterial, PhaseLayout, SheetFragment, ThermalModel } from '../generated/graphql';
import { msg, worded } from '../i18n';

export const CONDUCTORS = worded<ConductorMaterial>({ ALUMINUM: msg('Aluminum'), COPPER: msg('Copper') });

export const THERMAL_MODELS = worded<ThermalModel>({
  PAPER: msg('The paper’s formula'),
  PHYSICAL: msg('Heat transfer'),
});

export const LAYOUTS = worded<PhaseLayout>({
  STACKED: msg('Stacked'),
  IN_LINE: msg('In line'),
  TRIANGLE: msg('In a triangle'),
});

export const PHASES: Record<PhaseLayout, string[]> = {
  STACKED: [msg('Bottom coil'), msg('Middle coil'), msg('Top coil')],
  IN_LINE: [msg('Left coil'), msg('Middle coil'), msg('Right coil')],
  TRIANGLE: [msg('Coil 1'), msg('Coil 2'), msg('Coil 3')],
};

export function conductorName({ requirements }: SheetFragment): string {
  return CONDUCTORS[requirements.construction.conductor];
}
