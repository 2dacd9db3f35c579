import type { Rating } from '../types';
import { note, type Note } from './notes';

/** In kV. Lower ones are left out, as real coils have a few hundred volts across them. */
// prettier-ignore
const COMMON_SYSTEM_VOLTAGES_KV = [
  2.4, 3, 3.3, 4.16, 6, 6.3, 6.6, 6.9, 7.2, 10, 10.5, 11, 12, 12.47, 13.2, 13.8, 15, 20, 22, 23, 24, 24.94, 25, 27.6,
  30, 33, 34.5, 35, 36, 38, 40.5, 44, 46, 66, 69, 110, 115, 132, 138, 220, 230,
];

/** A hint if the voltage that was typed for a coil is exactly that of a network. */
export function systemVoltageHints(typedV: unknown, { powerKvar }: Rating): Note[] {
  const common = COMMON_SYSTEM_VOLTAGES_KV.some((kv) => Math.round(1e3 * kv) === typedV);
  return common ? [note('SYSTEM_VOLTAGE', { voltageV: typedV as number, kvar: powerKvar })] : [];
}
