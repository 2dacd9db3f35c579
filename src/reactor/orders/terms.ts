// The terms of a customer's order. Its checks, the API, the flags and the form derive from this table.
import { msg } from '../../i18n';
import { ARRANGEMENT } from '../requirements/arrangement';
import { DUTY, SHORT_CIRCUIT } from '../requirements/duty';
import type { Field } from '../requirements/field';
import { LIMITS } from '../requirements/limits';
import { RATING } from '../requirements/rating';
import type { HarmonicInput, PhaseLayout } from '../types';

export const REACTOR_KINDS = ['SERIES', 'FILTER', 'CURRENT_LIMITING', 'SHUNT'] as const;
export type ReactorKind = (typeof REACTOR_KINDS)[number];
export type InsulationClass = 'B' | 'F' | 'H';

export type OrderField = Field & {
  /** The kinds that have it. Omitted: all. */
  kinds?: readonly ReactorKind[];
  /** The requirement that it becomes, unchanged. */
  becomes?: string;
};

const BANKS = ['SERIES', 'FILTER'] as const;

// prettier-ignore
export const ORDER = {
  kind: {
    label: msg('Kind of reactor'), kind: 'choice', choices: REACTOR_KINDS, description: msg('What the reactor is for.'),
  },
  systemVoltageKv: {
    label: msg('System voltage'), unit: 'kV', min: 0.1, max: 1200, description: msg('Of the network, between lines.'),
  },
  frequencyHz: { ...RATING.frequencyHz, label: msg('Frequency') },
  bankPowerKvar: {
    label: msg('Bank power'), unit: 'kvar', min: 0.1, max: 1e7, kinds: [...BANKS, 'SHUNT'],
    description: msg('Of all three phases: the capacitors’ rated power, or that of a shunt reactor.'),
  },
  currentA: { ...RATING.currentA, description: msg('In each coil. The bank’s power gives it too.') },
  reactancePercent: {
    label: msg('Reactance in percent'), unit: '%', min: 0.01, max: 99, kinds: [...BANKS, 'CURRENT_LIMITING'],
    description: msg('Of the capacitors’ reactance. For a current-limiting reactor: its voltage over the phase voltage.'),
  },
  tuningOrder: {
    label: msg('Tuning order'), min: 1.01, max: 100, kinds: BANKS,
    description: msg('The frequency at which reactor and capacitors resonate, over the rated one.'),
  },
  reactanceOhm: {
    label: msg('Reactance in ohms'), unit: 'Ω', min: 1e-4, max: 1e5, description: msg('Of one coil at the rated frequency.'),
  },
  inductanceMh: { ...RATING.inductanceMh, description: msg('Of one coil.') },
  capacitorVoltageKv: {
    label: msg('Capacitor voltage'), unit: 'kV', min: 0.1, max: 1500, kinds: BANKS,
    description: msg('The capacitors’ rated voltage, between lines. Omitted: the voltage that they reach in service.'),
  },
  insulationClass: {
    label: msg('Insulation class'), kind: 'choice', choices: ['B', 'F', 'H'], default: 'F',
    description: msg('It sets the limits on the mean rise and the hot spot.'),
  },
  layout: { ...ARRANGEMENT.layout, optional: true, becomes: 'arrangement.layout' },
  gapMm: { ...ARRANGEMENT.gapMm, becomes: 'arrangement.gapMm' },
  faultCurrentKa: {
    label: msg('Fault current'), unit: 'kA', min: 0.001, max: 1000, description: msg('The thermally equivalent rms current.'),
  },
  faultCurrentMultiple: {
    label: msg('Fault current as a multiple'), min: 1, max: 1000, description: msg('The fault current over the rated current.'),
  },
  faultDurationS: { ...SHORT_CIRCUIT.durationS, label: msg('Fault duration') },
  maxOuterDiameterMm: { ...LIMITS.maxOuterDiameterMm, becomes: 'limits.maxOuterDiameterMm' },
  maxHeightMm: { ...LIMITS.maxHeightMm, becomes: 'limits.maxHeightMm' },
  overloadFactor: { ...DUTY.overloadFactor, becomes: 'duty.overloadFactor' },
  ambientTemperatureC: { ...DUTY.ambientTemperatureC, becomes: 'duty.ambientTemperatureC' },
  altitudeM: { ...DUTY.altitudeM, becomes: 'duty.altitudeM' },
} satisfies Record<string, OrderField>;

/** What the customer buys. A specification without an order may have these too. */
// prettier-ignore
export const PURCHASE = {
  quantity: {
    label: msg('Quantity##ordered'), whole: true, min: 1, max: 100_000, default: 1,
    description: msg('Of three-phase sets. Without an order or a phase layout: of coils.'),
  },
  lossPerKw: {
    label: msg('Price of losses'), unit: '/kW', min: 0, max: 1e15,
    description: msg('What a kW of loss costs over the reactor’s life, in the currency of the works prices.'),
  },
} satisfies Record<string, Field>;

export interface Tolerance {
  minPercent: number;
  maxPercent: number;
}

/** Its current in amperes, or in percent of the rated current. */
export type OrderHarmonic = Omit<HarmonicInput, 'currentA'> & {
  currentA?: number | null;
  currentPercent?: number | null;
};

export type Purchase = { [Name in keyof typeof PURCHASE]?: number | null };
export type OrderQuantity = Exclude<keyof typeof ORDER, 'kind' | 'insulationClass' | 'layout'>;

/** As the customer wrote it. Voltages are between lines, powers are those of three phases, and banks are in star. */
export interface Order extends Purchase, Partial<Record<OrderQuantity, number | null>> {
  kind: ReactorKind;
  insulationClass?: InsulationClass | null;
  layout?: PhaseLayout | null;
  tolerance?: Tolerance | null;
  harmonics?: OrderHarmonic[] | null;
}
