// What the physics takes and gives. All of it is plain data, and each quantity has its unit in its name.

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

/** Null lifts a limit. */
export interface Limits {
  maxTemperatureRiseK: number;
  minCurrentDensityAPerMm2: number;
  maxCurrentDensityAPerMm2: number;
  minInductanceErrorPercent: number;
  maxInductanceErrorPercent: number;
  maxHeightSpreadPercent: number | null;
  maxOuterDiameterMm: number | null;
  maxHeightMm: number | null;
  /** Holds only where the duty has a short circuit. */
  maxShortCircuitTemperatureC: number;
  maxTurnVoltageV: number | null;
  maxVoltageGradientVPerM: number | null;
}

export type LossModel = 'LOSS_FACTOR' | 'DETAILED';

export interface Construction {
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
}

export interface Harmonic {
  order: number;
  frequencyHz: number;
  currentA: number;
}

export interface ShortCircuit {
  currentA: number;
  durationS: number;
}

export interface Duty {
  /** Beside the rated current, by rising frequency. */
  harmonics: Harmonic[];
  /** Multiplies every current for temperature, current density and voltage stress, but not for the stated loss. */
  overloadFactor: number;
  ambientTemperatureC: number;
  shortCircuit: ShortCircuit | null;
}

/** Every value is filled in. It is a valid `RequirementsInput` that resolves to itself. */
export interface Requirements {
  rating: Rating;
  limits: Limits;
  construction: Construction;
  duty: Duty;
}

export type RatingInput = Optional<Rating>;
export type HarmonicInput = Optional<Omit<Harmonic, 'currentA'>> & Pick<Harmonic, 'currentA'>;
export type DutyInput = Optional<Omit<Duty, 'harmonics'> & { harmonics: HarmonicInput[] }>;

/** What is left out gets its default. So does a null, unless the field can hold one. */
export interface RequirementsInput {
  rating: RatingInput;
  limits?: Optional<Limits> | null;
  construction?: Optional<Construction> | null;
  duty?: DutyInput | null;
}

/** An omitted diameter or height follows from the construction. */
export interface WindingLayer {
  turns: number;
  meanDiameterMm?: number | null;
  heightMm?: number | null;
}

export interface WindingEncapsulation {
  wireDiameterMm: number;
  strands: number;
  layers: WindingLayer[];
}

/** Encapsulations and layers run from the inside out. */
export interface Winding {
  innerDiameterMm: number;
  encapsulations: WindingEncapsulation[];
}

export interface Layer {
  turns: number;
  wholeTurns: number;
  /** The rest of the turns, in spider arms: a whole number if the layer ends on an arm. Null without a spider. */
  extraArms: number | null;
  meanDiameterMm: number;
  heightMm: number;
  /** Its part of the rated current. */
  currentA: number;
  /** With harmonics and overload. */
  totalCurrentA: number;
  /** Of `totalCurrentA`. */
  currentDensityAPerMm2: number;
  /** Of `currentA`. */
  resistiveVoltageV: number;
  /** Of all strands together. */
  wireLengthM: number;
  massKg: number;
  resistiveLossW: number;
  /** Null under LOSS_FACTOR. */
  eddyLossW: number | null;
  turnVoltageV: number;
  shortCircuitTemperatureC: number | null;
}

export interface Encapsulation {
  wireDiameterMm: number;
  strands: number;
  /** Both include the walls. */
  innerDiameterMm: number;
  outerDiameterMm: number;
  /** Of its tallest layer. */
  heightMm: number;
  /** Without stray loss. */
  lossW: number;
  temperatureRiseK: number;
  layers: Layer[];
}

/** The parts that are not null add up to the sheet's loss. */
export interface Losses {
  resistiveW: number;
  /** What the loss factor adds. Null under DETAILED. */
  allowanceW: number | null;
  /** Null under LOSS_FACTOR, as is `strayW`. */
  eddyW: number | null;
  strayW: number | null;
}

/** The whole winding at one frequency. */
export interface SpectrumLine {
  frequencyHz: number;
  currentA: number;
  voltageV: number;
  resistiveLossW: number;
  eddyLossW: number | null;
}

export interface Violation {
  limit: keyof Limits;
  allowed: number;
  actual: number;
  message: string;
}

/** How one kind of figure was computed. */
export interface Method {
  subject: string;
  method: string;
  checkedAgainst: string;
}

/** The winding as it would be built, carrying the rated current. */
export interface CalculationSheet {
  modelVersion: string;
  lossModel: LossModel;
  requirements: Requirements;
  massKg: number;
  lossW: number;
  losses: Losses;
  /** The rated frequency first. */
  spectrum: SpectrumLine[];
  inductanceMh: number;
  inductanceErrorPercent: number;
  dcResistanceOhm: number;
  qualityFactor: number;
  innerDiameterMm: number;
  outerDiameterMm: number;
  heightMm: number;
  heightSpreadPercent: number;
  encapsulationCount: number;
  layerCount: number;
  /** Over the layers. */
  meanWireDiameterMm: number;
  /** These four are the highest in the winding. */
  maxTemperatureRiseK: number;
  turnVoltageV: number;
  voltageGradientVPerM: number;
  shortCircuitTemperatureC: number | null;
  encapsulations: Encapsulation[];
  violations: Violation[];
  /** Where the model is stretched, or the winding departs from the construction. */
  warnings: string[];
  methods: Method[];
}

/** How a sheet stands to one limit. */
export interface Margin {
  limit: keyof Limits;
  label: string;
  unit: string;
  allowed: number;
  actual: number;
  /** In `unit`; negative when the limit is broken. */
  margin: number;
  met: boolean;
}

/** The wire of one size that a winding takes. */
export interface Material {
  wireDiameterMm: number;
  lengthM: number;
  massKg: number;
}

/** From the winding's center. */
export interface FieldPoint {
  radialMm: number;
  axialMm: number;
}

/** Rms. */
export interface FluxDensity extends FieldPoint {
  radialMt: number;
  axialMt: number;
  totalMt: number;
}

/** From the winding's center, along its axis and in its mid-plane. Beyond them, the field stays below the value. */
export interface FieldDistances {
  fluxDensityMt: number;
  axialMm: number;
  radialMm: number;
}

/** One quadrant, from the mid-plane to the axis. The other three mirror it. */
export interface FieldContour {
  fluxDensityMt: number;
  points: FieldPoint[];
}
