// The figures that a limit can bound, and how a sheet gives each. A search fills the same record from its own estimates.
import { msg } from '../i18n';
import type { CalculationSheet, Encapsulation, Layer } from './types';

/** Each is the worst over the winding, and over the phases of a set. */
export interface LimitedFigures {
  /** Both rises are as built where there is scatter. */
  temperatureRiseK: number;
  hotSpotRiseK: number;
  lowestCurrentDensityAPerMm2: number;
  highestCurrentDensityAPerMm2: number;
  /** The two differ only in a set. */
  lowestInductanceErrorPercent: number;
  highestInductanceErrorPercent: number;
  heightSpreadPercent: number;
  outerDiameterMm: number;
  heightMm: number;
  shortCircuitTemperatureC: number;
  /** Its size, whether outward or inward. */
  hoopStressMpa: number;
  turnVoltageV: number;
  voltageGradientVPerM: number;
  wireSizeCount: number;
}

/** A sheet before it is judged. */
export type Figures = Omit<CalculationSheet, 'violations' | 'warnings' | 'methods'>;

/** A figure, and where it stands. Places count from 1. */
export interface Reading {
  value: number;
  phase?: number;
  encapsulation?: number;
  layer?: number;
  basis?: 'AS_BUILT';
}

/** Undefined if the sheet has no such figure. */
type Read = (sheet: Figures) => Reading | undefined;
/** Makes the worst of several values the greatest. */
type Sign = 1 | -1;

function worstOf(readings: (Reading | undefined)[], sign: Sign): Reading | undefined {
  return readings.reduce((worst, each) => (!worst || (each && sign * each.value > sign * worst.value) ? each : worst));
}

function overPhases(read: Read, sign: Sign = 1): Read {
  return (sheet) => {
    if (!sheet.set) return read(sheet);
    const readings = sheet.set.phases.map(read);
    return worstOf(
      readings.map((reading, index) => reading && { ...reading, phase: index + 1 }),
      sign,
    );
  };
}

function overLayers(key: keyof Layer, sign: Sign = 1): Read {
  const read: Read = ({ encapsulations }) => {
    const values = encapsulations.flatMap(({ layers }) => layers.map((layer) => layer[key]));
    return worstOf(
      values.map((value, index) => (value === null ? undefined : { value, layer: index + 1 })),
      sign,
    );
  };
  return overPhases(read, sign);
}

function overEncapsulations(valueOf: (encapsulation: Encapsulation) => number | null): Read {
  return ({ encapsulations }) =>
    worstOf(
      encapsulations
        .map(valueOf)
        .map((value, index) => (value === null ? undefined : { value, encapsulation: index + 1 })),
      1,
    );
}

function rise(key: 'temperatureRiseK' | 'hotSpotRiseK'): Read {
  return overPhases((sheet) => {
    const value = sheet.asBuilt?.[key];
    return value == null ? overEncapsulations((each) => each[key])(sheet) : { value, basis: 'AS_BUILT' };
  });
}

type SheetNumber = { [Key in keyof Figures]: Figures[Key] extends number ? Key : never }[keyof Figures];

function whole(key: SheetNumber, sign: Sign = 1): Read {
  return overPhases((sheet) => ({ value: sheet[key] }), sign);
}

export const FIGURES: Record<keyof LimitedFigures, { label: string; read: Read }> = {
  temperatureRiseK: { label: msg('Temperature rise'), read: rise('temperatureRiseK') },
  hotSpotRiseK: { label: msg('Hot-spot rise'), read: rise('hotSpotRiseK') },
  lowestCurrentDensityAPerMm2: { label: msg('Lowest current density'), read: overLayers('currentDensityAPerMm2', -1) },
  highestCurrentDensityAPerMm2: { label: msg('Highest current density'), read: overLayers('currentDensityAPerMm2') },
  lowestInductanceErrorPercent: { label: msg('Inductance error'), read: whole('inductanceErrorPercent', -1) },
  highestInductanceErrorPercent: { label: msg('Inductance error'), read: whole('inductanceErrorPercent') },
  heightSpreadPercent: { label: msg('Height spread'), read: whole('heightSpreadPercent') },
  outerDiameterMm: { label: msg('Outer diameter'), read: whole('outerDiameterMm') },
  heightMm: { label: msg('Height'), read: whole('heightMm') },
  shortCircuitTemperatureC: { label: msg('Short-circuit temperature'), read: overLayers('shortCircuitTemperatureC') },
  hoopStressMpa: {
    label: msg('Hoop stress'),
    read: overPhases(overEncapsulations(({ hoopStressMpa }) => hoopStressMpa && Math.abs(hoopStressMpa))),
  },
  turnVoltageV: { label: msg('Voltage per turn'), read: overLayers('turnVoltageV') },
  voltageGradientVPerM: { label: msg('Voltage gradient'), read: whole('voltageGradientVPerM') },
  wireSizeCount: { label: msg('Number of wire sizes'), read: ({ wireSizeCount }) => ({ value: wireSizeCount }) },
};
