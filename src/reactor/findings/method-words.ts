// The tests in test/reactor, and the benchmark `cooling`, make the checks that these texts claim.
import { msg, phrase, type Phrase, type Values } from '../../i18n';
import type { ConductorMaterial, Scatter } from '../types';
import type { FindingOf, Wordings } from './finding';
import { METAL_NAMES } from './warning-words';

/** How one kind of figure was computed. */
export interface MethodWords<Text = Phrase> {
  subject: Text;
  method: Text;
  checkedAgainst: Text;
}

const PAPER = phrase('Table 3 of Zhang, Zhao, Chen and Ma, Proceedings of the CSEE, 2010, no. 18');

function words(subject: string, method: string, checkedAgainst: string, given: Values = {}): MethodWords {
  const values = { ...given, paper: PAPER };
  return { subject: phrase(subject), method: phrase(method, values), checkedAgainst: phrase(checkedAgainst, values) };
}

// prettier-ignore
export const METHODS = {
  /** A sheet of 0.1.0 has only its English. */
  STORED_TEXT: ({ subject, method, checkedAgainst }: Record<keyof MethodWords, string>) =>
    ({ subject: phrase(subject), method: phrase(method), checkedAgainst: phrase(checkedAgainst) }),
  CURRENT_SHEETS: () => words(
    msg('Inductance and currents'),
    msg('Each layer is a current sheet, coupled in closed form; complex currents, scaled to the rated current.'),
    msg("Grover's Nagaoka coefficients, NBS Circular 74, an independent quadrature, and {{paper}}."),
  ),
  INDUCTANCE_FACTOR: (values: { factor: number }) => words(
    msg('Inductance factor'),
    msg('Every inductance, self and mutual, is multiplied by {{factor}}.'),
    msg('Only the measurements from which the specification took it.'), values,
  ),
  LOSS_FACTOR: (values: { factor: number }) => words(msg('Loss'), msg('{{factor}} × I²R at 20 °C.'), '{{paper}}.', values),
  DETAILED_LOSS: (values: { referenceC: number; strayPercent: number }) => words(
    msg('Loss'),
    msg('I²R at {{referenceC}} °C and low-frequency eddy loss in the axial and radial field, ' +
      'at each frequency, plus {{strayPercent}} % of stray loss.'),
    msg('A calculation with turns as filaments, at 50, 250 and 550 Hz. No measurement.'), values,
  ),
  PAPER_COOLING: ({ factor, lossModel }: { factor: number; lossModel: string }) => words(
    msg('Temperature rise'),
    lossModel === 'DETAILED'
      ? msg("An empirical formula for natural convection, from each encapsulation's own loss, times a thermal factor of {{factor}}.")
      : msg('An empirical formula for natural convection, from the loss factor, times a thermal factor of {{factor}}.'),
    msg('The default factor is fitted to the three temperatures in {{paper}}: one reactor, about 0.3 m tall. ' +
      'No heat run has confirmed it.'), { factor },
  ),
  PHYSICAL_COOLING: (values: { factor: number; altitudeM: number }) => words(
    msg('Temperature rise'),
    msg('Laminar convection in the ducts, free convection, radiation and conduction at an altitude of {{altitudeM}} m, ' +
      'solved together with the hot currents, times a cooling factor of {{factor}}. ' +
      'Turbulence, spiders, rain hats, sun and warm air from a coil below are left out.'),
    msg('Six ducts computed with OpenFOAM, and whole windings on a fine grid. No heat run has confirmed it.'), values,
  ),
  SCATTER: (values: Record<keyof Scatter, number>) => words(
    msg('As built'),
    msg('Percentiles from the sensitivity to each duct and height, for standard deviations of {{ductMm}} mm and {{heightPercent}} %.'),
    msg('Plain sampling of distorted windings. No series of built units.'), values,
  ),
  FAULT_HEATING: ({ conductor, ambientC, start }: { conductor: ConductorMaterial; ambientC: number; start: 'MEAN' | 'HOT_SPOT' }) => words(
    msg('Short circuit'),
    start === 'MEAN'
      ? msg('Adiabatic I²R heating of {{metal}} from {{ambientC}} °C plus the temperature rise. Eddy loss is left out.')
      : msg('Adiabatic I²R heating of {{metal}} from {{ambientC}} °C plus the hot-spot rise. Eddy loss is left out.'),
    msg('A step-by-step integration of the heat balance. No measurement.'), { ambientC, metal: phrase(METAL_NAMES[conductor]) },
  ),
  FAULT_FORCES: (values: { peakFactor: number }) => words(
    msg('Forces'),
    msg('Static forces of the coil’s own field at {{peakFactor}} times the fault’s rms current, shared as at the rated frequency. ' +
      'The metal bears the hoop stress alone. Buckling and vibration are left out.'),
    msg('Differences of magnetic energy. No short-circuit test.'), values,
  ),
  THREE_PHASES: () => words(
    msg('Three phases'),
    msg('All layers of the three coils are solved together, under balanced currents. Each harmonic has the sequence of its order.'),
    msg('Neumann’s formula over filaments. No measurement.'),
  ),
  WORKS_COST: () => words(
    msg('Works cost'),
    msg('Wire, resin and spiders by mass, and the work by encapsulation, length wound and wire size, at the specification’s prices.'),
    msg('Its definition only. Insulators, terminals, waste and testing are left out.'),
  ),
  VOLTAGE_STRESS: () => words(
    msg('Voltage stress'),
    msg('The sum of the rms voltages at all frequencies, with overload, spread evenly over turns and height.'),
    msg('Its definition only. Surges and their uneven distribution are not modeled.'),
  ),
  STRAY_FIELD: () => words(
    msg('Stray field'),
    msg('The closed-form field of the current sheets in free air, with harmonics and without overload.'),
    msg('The formula on the axis, the dipole far away, and turns taken as filaments.'),
  ),
  NO_STANDARD: () => words(
    msg('Standards'),
    msg('No conformity to IEC 60076-6 or IEEE C57.16 is claimed. The limits are those of the specification.'),
    msg('No standard.'),
  ),
} satisfies Wordings<MethodWords>;

export type Method = FindingOf<typeof METHODS>;
