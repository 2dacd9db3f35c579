// What an order's reactor must carry besides its rated current.
import { badInput } from '../../errors';
import { checkNumber, figure } from '../checks';
import type { HarmonicInput } from '../types';
import { given, type Coil, type Terms } from './coil';
import { note, type Note } from './notes';
import type { OrderHarmonic, ReactorKind } from './terms';

/** A capacitor bank draws more at a high voltage, and with the harmonics that nobody has stated. */
export const SERIES_OVERLOAD = 1.35;
const SERIES_FAULT_MULTIPLE = 25;
const FAULT_DURATION_S = 2;
/** An order may round the fault current up by this much without a hint. */
const FAULT_ROUNDING = 1.1;

export interface Fault {
  currentA: number;
  durationS: number;
  notes: Note[];
}

/** Null for a filter or shunt reactor whose order states none. */
export function faultOf(kind: ReactorKind, terms: Terms, coil: Coil): Fault | null {
  const seconds = given(terms.faultDurationS) ? terms.faultDurationS : FAULT_DURATION_S;
  const fault = (ka: number, ...notes: Note[]): Fault => ({ currentA: 1e3 * ka, durationS: seconds, notes });
  const [kv, ohm] = [terms.systemVoltageKv, coil.voltageV / coil.currentA];
  const limitKa = kv / (Math.sqrt(3) * ohm);
  const doubts = (ka: number): Note[] =>
    kind === 'CURRENT_LIMITING' && ka > FAULT_ROUNDING * limitKa
      ? [note('FAULT_ABOVE_REACTANCE', { ka, limitKa })]
      : [];

  if (given(terms.faultCurrentKa)) {
    const ka = terms.faultCurrentKa;
    if (1e3 * ka >= coil.currentA) return fault(ka, note('FAULT_STATED', { ka, seconds }), ...doubts(ka));
    throw badInput('order.faultCurrentKa', 'is {{ka}} kA, below the rated {{current}} A. Check its unit.', {
      ka: figure(ka),
      current: figure(coil.currentA),
    });
  }
  if (given(terms.faultCurrentMultiple) || kind === 'SERIES') {
    const multiple = given(terms.faultCurrentMultiple) ? terms.faultCurrentMultiple : SERIES_FAULT_MULTIPLE;
    const ka = (multiple * coil.currentA) / 1e3;
    return fault(ka, note('FAULT_MULTIPLE', { multiple, ka, seconds }), ...doubts(ka));
  }
  if (kind === 'CURRENT_LIMITING') return fault(limitKa, note('FAULT_OF_REACTANCE', { kv, ohm, ka: limitKa, seconds }));
  if (!given(terms.faultDurationS)) return null;
  throw badInput(
    'order.faultCurrentKa',
    'is missing. A fault that has a duration needs a current, in kA or as a multiple.',
  );
}

export function harmonicsInAmperes(field: string, harmonics: OrderHarmonic[], ratedA: number): HarmonicInput[] {
  return harmonics.map(({ currentA, currentPercent, ...frequency }, index) => {
    if (currentA != null && currentPercent == null) return { ...frequency, currentA };
    if (currentA != null || currentPercent == null) {
      throw badInput(`${field}[${index}]`, 'needs its current once: in amperes, or in percent of the rated current.');
    }
    const percent = checkNumber(`${field}[${index}].currentPercent`, currentPercent, {
      min: 0,
      max: 10_000,
      unit: '%',
    });
    return { ...frequency, currentA: (ratedA * percent) / 100 };
  });
}
