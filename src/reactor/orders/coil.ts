// From the network's quantities to one coil's current and voltage. U is between lines, and Q of three phases.
import { badInput } from '../../errors';
import { figure } from '../checks';
import { note, type Note } from './notes';
import { ORDER, type Order, type OrderQuantity } from './terms';

const ROOT_3 = Math.sqrt(3);
/** Two terms that say the same agree this well, however they were rounded. */
const AGREEMENT = 0.02;
/** Real capacitors are rated within this of their voltage in service; a phase voltage, at 0.58, is not. */
const CAPACITOR_RATINGS = { min: 0.8, max: 1.6 };

/** An order whose needed terms are there. What is missing is NaN, and so is all that rests on it. */
export type Terms = Record<OrderQuantity, number>;

export interface Coil {
  currentA: number;
  voltageV: number;
  /** What the terms that define the coil give for the others. */
  implied: Partial<Terms>;
  notes: Note[];
}

export const given = (value: number): boolean => !Number.isNaN(value);
const first = (...values: number[]): number => values.find(given) ?? NaN;
const ohmPerMh = ({ frequencyHz }: Terms): number => (2 * Math.PI * frequencyHz) / 1e3;
const statedOhm = (terms: Terms): number => first(terms.reactanceOhm, terms.inductanceMh * ohmPerMh(terms));

/** K = X/X_C. Where the capacitors' voltage is not given, it is U/(1 − K), which makes a quadratic of K. */
function reactanceShare(terms: Terms): number {
  const { systemVoltageKv: systemKv, capacitorVoltageKv: capacitorKv, bankPowerKvar, currentA } = terms;
  const ohm = statedOhm(terms);
  const dropKv = (ROOT_3 * ohm * currentA) / 1e3;
  const atSystemVoltage = (ohm * bankPowerKvar) / (1e3 * systemKv ** 2);
  return first(
    terms.reactancePercent / 100,
    1 / terms.tuningOrder ** 2,
    (ohm * bankPowerKvar) / (1e3 * capacitorKv ** 2),
    (2 * atSystemVoltage) / (2 * atSystemVoltage + 1 + Math.sqrt(4 * atSystemVoltage + 1)),
    dropKv / capacitorKv,
    dropKv / (systemKv + dropKv),
  );
}

function checkCapacitors(capacitorKv: number, serviceKv: number): Note[] {
  const ratio = capacitorKv / serviceKv;
  if (ratio < CAPACITOR_RATINGS.min || ratio > CAPACITOR_RATINGS.max) {
    throw badInput(
      'order.capacitorVoltageKv',
      'is {{given}} kV, but in service the capacitors reach {{service}} kV. Give their rated voltage between lines, which is √3 times that of a phase.',
      { given: figure(capacitorKv), service: figure(serviceKv) },
    );
  }
  return ratio < 1 - AGREEMENT ? [note('CAPACITORS_OVERSTRESSED', { capacitorKv, serviceKv })] : [];
}

function checkShare(terms: Terms, share: number): void {
  if (share < 1) return;
  throw badInput(
    given(terms.reactanceOhm) ? 'order.reactanceOhm' : 'order.inductanceMh',
    'puts {{percent}} % of the phase voltage across the coil. Check its unit, and the voltage.',
    { percent: figure(100 * share) },
  );
}

/** A series or filter reactor, in series with the capacitors of a bank. */
function bankCoil(terms: Terms): Coil {
  const { systemVoltageKv: systemKv, bankPowerKvar: kvar } = terms;
  const share = reactanceShare(terms);
  checkShare(terms, share);
  const [percent, serviceKv] = [100 * share, systemKv / (1 - share)];
  const kv = first(terms.capacitorVoltageKv, serviceKv);
  const currentA = first(kvar / (ROOT_3 * kv), terms.currentA);
  const voltageV = (1e3 * share * kv) / ROOT_3;

  const notes = [];
  if (!given(terms.reactancePercent)) {
    const order = terms.tuningOrder;
    notes.push(
      given(order) ? note('TUNING', { order, percent }) : note('BANK_PERCENT', { ohm: statedOhm(terms), percent }),
    );
  }
  if (given(terms.capacitorVoltageKv)) notes.push(...checkCapacitors(kv, serviceKv));
  else notes.push(note('CAPACITOR_VOLTAGE', { systemKv, share, capacitorKv: kv }));
  if (given(kvar)) notes.push(note('CURRENT', { kvar, kv, currentA }));
  notes.push(note('SHARE_OF_PHASE_VOLTAGE', { percent, kv, voltageV }));
  const implied = { reactancePercent: percent, tuningOrder: share ** -0.5, capacitorVoltageKv: kv };
  return { currentA, voltageV, implied: { ...implied, bankPowerKvar: ROOT_3 * kv * currentA }, notes };
}

function currentLimitingCoil(terms: Terms): Coil {
  const { systemVoltageKv: kv, currentA, reactancePercent: percent } = terms;
  const [phaseV, ohm] = [(1e3 * kv) / ROOT_3, statedOhm(terms)];
  const voltageV = first(ohm * currentA, (phaseV * percent) / 100);
  checkShare(terms, voltageV / phaseV);
  const step = given(ohm)
    ? note('OHMS_TIMES_CURRENT', { ohm, currentA, voltageV })
    : note('SHARE_OF_PHASE_VOLTAGE', { percent, kv, voltageV });
  return { currentA, voltageV, implied: { reactancePercent: (100 * voltageV) / phaseV }, notes: [step] };
}

function shuntCoil(terms: Terms): Coil {
  const { systemVoltageKv: kv, bankPowerKvar: kvar } = terms;
  const [voltageV, ohm] = [(1e3 * kv) / ROOT_3, statedOhm(terms)];
  const currentA = first(kvar / (ROOT_3 * kv), terms.currentA, voltageV / ohm);
  const notes = [note('PHASE_VOLTAGE', { kv, voltageV })];
  if (given(kvar)) notes.push(note('CURRENT', { kvar, kv, currentA }));
  else if (!given(terms.currentA)) notes.push(note('SHUNT_CURRENT', { voltageV, ohm, currentA }));
  return { currentA, voltageV, implied: { bankPowerKvar: ROOT_3 * kv * currentA }, notes };
}

const COILS = { SERIES: bankCoil, FILTER: bankCoil, CURRENT_LIMITING: currentLimitingCoil, SHUNT: shuntCoil };

export function coilOf(kind: Order['kind'], terms: Terms): Coil {
  const { currentA, voltageV, implied, notes } = COILS[kind](terms);
  const ohm = voltageV / currentA;
  const inductanceMh = ohm / ohmPerMh(terms);
  const summary = note('COIL', {
    ohm,
    inductanceMh,
    frequencyHz: terms.frequencyHz,
    kvar: (voltageV * currentA) / 1e3,
  });
  return {
    currentA,
    voltageV,
    implied: { ...implied, currentA, reactanceOhm: ohm, inductanceMh },
    notes: [...notes, summary],
  };
}

/** Refuses a term that says something else than those that defined the coil. */
export function checkAgreement(name: OrderQuantity, stated: number, implied: number): void {
  if (!given(stated) || Math.abs(stated / implied - 1) <= AGREEMENT) return;
  const { unit } = ORDER[name] as { unit?: string };
  const amount = (value: number): string => [figure(value), unit].join(' ').trim();
  throw badInput(
    `order.${name}`,
    'is {{stated}}, but the rest of the order gives {{implied}}. Make them agree within {{percent}} %, or leave it out.',
    { stated: amount(stated), implied: amount(implied), percent: 100 * AGREEMENT },
  );
}
