// What a test floor measures on one coil, standing alone and fed at the rated frequency.
import { checkNumber, type Span } from '../checks';

/** Temperatures are the winding's during the reading. */
export interface ResistanceReading {
  resistanceOhm: number;
  temperatureC: number;
}

export interface LossReading {
  lossW: number;
  temperatureC: number;
  /** Null: the rated current. */
  currentA?: number | null;
}

export interface HeatRun {
  currentA: number;
  ambientTemperatureC: number;
  /** By resistance, of the whole winding. */
  meanRiseK: number;
  /** Of the test floor. Null: sea level. */
  altitudeM?: number | null;
}

export interface Measurements {
  /** A stack's middle coil has its own winding. */
  middleCoil?: boolean | null;
  inductanceMh?: number | null;
  dcResistance?: ResistanceReading | null;
  loss?: LossReading | null;
  heatRun?: HeatRun | null;
}

// These refuse only what cannot be a reading. What is merely unlikely is questioned.
const CURRENT: Span = { min: 0.001, max: 1e6, unit: 'A' };
const WINDING: Span = { min: -60, max: 300, unit: '°C' };
const AMBIENT: Span = { min: -60, max: 100, unit: '°C' };

function checkGroup<Group extends object>(
  field: string,
  given: Group | null | undefined,
  spans: Record<keyof Group, Span & { optional?: true }>,
): Group | null {
  if (given == null) return null;
  const entries = Object.entries<Span & { optional?: true }>(spans).map(([name, span]) => {
    const value = given[name as keyof Group];
    return [name, value == null && span.optional ? null : checkNumber(`${field}.${name}`, value, span)];
  });
  return Object.fromEntries(entries) as Group;
}

/** With null for each that is left out. */
export function checkMeasurements(given: Measurements): Required<Measurements> {
  const { middleCoil, inductanceMh } = given;
  return {
    middleCoil: middleCoil ?? false,
    inductanceMh:
      inductanceMh == null ? null : checkNumber('inductanceMh', inductanceMh, { min: 1e-6, max: 1e7, unit: 'mH' }),
    dcResistance: checkGroup('dcResistance', given.dcResistance, {
      resistanceOhm: { min: 1e-6, max: 1e5, unit: 'Ω' },
      temperatureC: WINDING,
    }),
    loss: checkGroup('loss', given.loss, {
      lossW: { min: 1e-6, max: 1e8, unit: 'W' },
      temperatureC: WINDING,
      currentA: { ...CURRENT, optional: true },
    }),
    heatRun: checkGroup('heatRun', given.heatRun, {
      currentA: CURRENT,
      ambientTemperatureC: AMBIENT,
      meanRiseK: { min: 0.1, max: 1000, unit: 'K' },
      altitudeM: { min: -500, max: 6000, unit: 'm', optional: true },
    }),
  };
}
