// How an order became requirements, and what about it looks like a slip.
import { english, msg, type Translate } from '../../i18n';
import { figure } from '../checks';

const STEPS = {
  TUNING: msg('Tuning to order {{order}} takes a reactance of K = 1/{{order}}² = {{percent}} % of the capacitors’.'),
  BANK_PERCENT: msg('{{ohm}} Ω is K = {{percent}} % of the capacitors’ reactance.'),
  CAPACITOR_VOLTAGE: msg(
    'The reactor raises the capacitors’ voltage to {{systemKv}} kV / (1 − {{share}}) = {{capacitorKv}} kV.',
  ),
  CURRENT: msg('The current is {{kvar}} kvar / (√3 × {{kv}} kV) = {{currentA}} A.'),
  SHARE_OF_PHASE_VOLTAGE: msg('The voltage across a coil is {{percent}} % of {{kv}} kV / √3 = {{voltageV}} V.'),
  OHMS_TIMES_CURRENT: msg('The voltage across a coil is {{ohm}} Ω × {{currentA}} A = {{voltageV}} V.'),
  PHASE_VOLTAGE: msg('In star, the voltage across a coil is {{kv}} kV / √3 = {{voltageV}} V.'),
  SHUNT_CURRENT: msg('The current is {{voltageV}} V / {{ohm}} Ω = {{currentA}} A.'),
  COIL: msg('So each coil has {{ohm}} Ω and {{inductanceMh}} mH at {{frequencyHz}} Hz, and {{kvar}} kvar.'),
  OVERLOAD: msg(
    'Temperatures and current densities hold at {{factor}} times the rated current. Losses are stated without that overload.',
  ),
  FAULT_MULTIPLE: msg('A fault carries {{multiple}} times the rated current: {{ka}} kA for {{seconds}} s.'),
  FAULT_OF_REACTANCE: msg(
    'With only the reactor to limit it, a fault carries {{kv}} kV / (√3 × {{ohm}} Ω) = {{ka}} kA for {{seconds}} s.',
  ),
  FAULT_STATED: msg('A fault carries {{ka}} kA for {{seconds}} s.'),
  TOLERANCE: msg('The inductance may lie from {{min}} to {{max}} % of its rating. The search aims at the middle.'),
  CLASS: msg(
    'Class {{name}} allows a mean rise of {{meanK}} K and a hot spot of {{hotSpotC}} °C, which is {{hotSpotK}} K above the ambient {{ambientC}} °C.',
  ),
};

const HINTS = {
  SYSTEM_VOLTAGE: msg(
    '{{voltageV}} V is a common system voltage, but a rating takes the voltage across one coil. That makes this a coil of {{kvar}} kvar. If {{voltageV}} V is the network’s voltage, start from an order.',
  ),
  CAPACITORS_OVERSTRESSED: msg(
    'In service the capacitors reach {{serviceKv}} kV, which is above their rated {{capacitorKv}} kV.',
  ),
  FAULT_ABOVE_REACTANCE: msg(
    'The reactor itself limits a fault to {{limitKa}} kA, which is less than the {{ka}} kA of the order.',
  ),
  FILTER_WITHOUT_HARMONICS: msg(
    'The order has no harmonics, so this filter reactor is rated for the fundamental alone.',
  ),
  LIMIT_OF_ONE_COIL: msg(
    'The height limit holds for each coil. With its gaps, the stack may be up to {{stackMm}} mm tall.',
  ),
  NO_WORKS_PRICES: msg(
    'The lowest lifetime cost needs the conductor’s price too. Choose a shop profile that has prices, or give them.',
  ),
};

/** `values` are as computed; `wordNote` rounds them. */
export interface Note {
  code: keyof typeof STEPS | keyof typeof HINTS;
  values: Record<string, number | string>;
}

export function note(code: Note['code'], values: Note['values'] = {}): Note {
  return { code, values };
}

/** A hint questions the input. Any other note is a step of the derivation. */
export function isHint({ code }: Note): boolean {
  return code in HINTS;
}

export function wordNote({ code, values }: Note, t: Translate = english): string {
  const rounded = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'number' ? figure(value) : value,
  ]);
  return t({ ...STEPS, ...HINTS }[code], Object.fromEntries(rounded));
}
