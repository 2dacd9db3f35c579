import { registerEnumType } from 'type-graphql';
import type * as reactor from '../../reactor/types';

/** An enum whose values are their own names, each with its description. */
export function enumType<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
): { [Name in Value]: Name } {
  const entries = Object.entries<string>(values);
  const declared = Object.fromEntries(entries.map(([value]) => [value, value]));
  const valuesConfig = Object.fromEntries(entries.map(([value, text]) => [value, { description: text }]));
  registerEnumType(declared, { name, description, valuesConfig });
  return declared as { [Name in Value]: Name };
}

export const LossModel = enumType<reactor.LossModel>('LossModel', 'How loss is computed.', {
  LOSS_FACTOR: 'Resistance at 20 °C times a loss factor.',
  DETAILED: 'Resistance at the reference temperature, eddy loss and harmonics.',
});
export type LossModel = reactor.LossModel;

export const ThermalModel = enumType<reactor.ThermalModelName>('ThermalModel', 'How temperatures are computed.', {
  PAPER: 'The paper’s empirical formula. It has no hot spot and no hot resistance.',
  PHYSICAL: 'Convection, radiation and conduction, solved together with the hot currents.',
});

export const ConductorMaterial = enumType<reactor.ConductorMaterial>('ConductorMaterial', 'The wire’s metal.', {
  ALUMINUM: 'Aluminum.',
  COPPER: 'Copper.',
});

export const PhaseLayout = enumType<reactor.PhaseLayout>('PhaseLayout', 'How the coils of a three-phase set stand.', {
  STACKED: 'On one axis. The middle coil is wound the other way, and may have its own winding.',
  IN_LINE: 'Side by side in a row.',
  TRIANGLE: 'Side by side, each as far from the other two.',
});
