import type { Limits } from '../requirements/limits';

export type { Limits };

/** Any field may be left out or null. */
type Optional<Fields> = { [Name in keyof Fields]?: Fields[Name] | null };

/** One phase, rms. The four quantities agree exactly. */
export interface Rating {
  inductanceMh: number;
  currentA: number;
  voltageV: number;
  powerKvar: number;
  frequencyHz: number;
}

export type LossModel = 'LOSS_FACTOR' | 'DETAILED';

export type ThermalModelName = 'PAPER' | 'PHYSICAL';
export type ConductorMaterial = 'ALUMINUM' | 'COPPER';
export type PhaseLayout = 'STACKED' | 'IN_LINE' | 'TRIANGLE';

/** Standard deviations, independent for each encapsulation. */
export interface Scatter {
  ductMm: number;
  heightPercent: number;
}

/** requirements/construction.ts describes each field. */
export interface Construction {
  conductor: ConductorMaterial;
  thermalModel: ThermalModelName;
  ductWidthMm: number;
  wallThicknessMm: number;
  insulationMm: number;
  /** Null allows any fraction of a turn. */
  spiderArms: number | null;
  /** Rising and distinct. */
  wireDiametersMm: number[];
  lossModel: LossModel;
  radialPitchFactor: number;
  axialPitchFactor: number;
  minLayersPerEncapsulation: number;
  maxLayersPerEncapsulation: number;
  /** At 20 °C. */
  resistivityOhmMm2PerM: number;
  densityKgPerM3: number;
  /** Used by LOSS_FACTOR only. */
  lossFactor: number;
  thermalFactor: number;
  /** Used by DETAILED only. */
  referenceTemperatureC: number;
  /** Of the resistive and eddy loss. Used by DETAILED only. */
  strayLossPercent: number;
  ductStickCoveragePercent: number;
  coolingFactor: number;
  inductanceFactor: number;
  emissivity: number;
  windingConductivityWPerMK: number;
  resinConductivityWPerMK: number;
  resinDensityKgPerM3: number;
  spiderArmAreaMm2: number;
  /** Rising and distinct. Null allows any inner diameter. */
  mandrelDiametersMm: number[] | null;
  scatter: Scatter | null;
}

export interface Harmonic {
  order: number;
  frequencyHz: number;
  currentA: number;
}

export interface ShortCircuit {
  currentA: number;
  durationS: number;
  peakFactor: number;
}

export interface Duty {
  /** Beside the rated current, by rising frequency. */
  harmonics: Harmonic[];
  /** Multiplies every current for temperature, current density and voltage stress, but not for the stated loss. */
  overloadFactor: number;
  ambientTemperatureC: number;
  altitudeM: number;
  shortCircuit: ShortCircuit | null;
}

export interface Arrangement {
  layout: PhaseLayout;
  /** Null only side by side, where it then follows from the outer diameter. */
  gapMm: number | null;
}

/** In any one currency. */
export interface WorksPrices {
  conductorPerKg: number;
  resinPerKg: number;
  spiderPerKg: number;
  perEncapsulation: number;
  perKmWound: number;
  perWireSize: number;
}

/** Every value is filled in. It is a valid `RequirementsInput` that resolves to itself. */
export interface Requirements {
  rating: Rating;
  limits: Limits;
  construction: Construction;
  duty: Duty;
  /** Null for a coil that stands alone. */
  arrangement: Arrangement | null;
  prices: WorksPrices | null;
}

export type RatingInput = Optional<Rating>;
export type HarmonicInput = Optional<Omit<Harmonic, 'currentA'>> & Pick<Harmonic, 'currentA'>;
export type ShortCircuitInput = Omit<ShortCircuit, 'peakFactor'> & Optional<Pick<ShortCircuit, 'peakFactor'>>;
export type DutyInput = Optional<
  Omit<Duty, 'harmonics' | 'shortCircuit'> & { harmonics: HarmonicInput[]; shortCircuit: ShortCircuitInput }
>;

/** What is left out gets its default. So does a null, unless the field can hold one. */
export interface RequirementsInput {
  rating: RatingInput;
  limits?: Optional<Limits> | null;
  construction?: Optional<Construction> | null;
  duty?: DutyInput | null;
  arrangement?: (Pick<Arrangement, 'layout'> & Optional<Arrangement>) | null;
  prices?: WorksPrices | null;
}
