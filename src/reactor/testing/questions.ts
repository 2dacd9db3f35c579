// An implausible reading, put into words.
import { msg, phrase, type Phrase } from '../../i18n';
import type { TestQuantity, TestResult } from './evaluation';

export const TEST_QUANTITIES: Record<TestQuantity, { label: string; unit: string; check: string }> = {
  INDUCTANCE: {
    label: msg('Inductance'),
    unit: 'mH',
    check: msg('Check the reading, the turns, and metal near the coil.'),
  },
  DC_RESISTANCE: {
    label: msg('DC resistance'),
    unit: 'Ω',
    check: msg('Check the reading, its temperature, and that every layer is connected.'),
  },
  LOSS: {
    label: msg('Loss'),
    unit: 'W',
    check: msg('Check the reading, its current and temperature, and metal near the coil.'),
  },
  RISE: {
    label: msg('Rise by resistance'),
    unit: 'K',
    check: msg('Check the current, and that this is the rise and not the temperature.'),
  },
};

/** In decades: within about 15 % of a power of ten. */
const NEAR_A_POWER_OF_TEN = 0.06;

export function deviationPercent({ measured, computed }: TestResult): number {
  return 100 * (measured / computed - 1);
}

export function questionOn({ quantity, measured, computed, questioned }: TestResult): Phrase | null {
  if (!questioned) return null;
  const { label, unit, check } = TEST_QUANTITIES[quantity];
  const decades = Math.log10(measured / computed);
  const slipped = Math.round(decades) !== 0 && Math.abs(decades - Math.round(decades)) < NEAR_A_POWER_OF_TEN;
  return phrase('{{quantity}} comes to {{measured}} {{unit}}, where {{computed}} {{unit}} was computed. {{advice}}', {
    quantity: phrase(label),
    measured: Number(measured.toPrecision(4)),
    computed: Number(computed.toPrecision(4)),
    unit,
    advice: slipped ? phrase('Check the unit and the decimal point.') : phrase(check),
  });
}
