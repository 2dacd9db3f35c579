import type { Finding, Method, Warning } from '../findings';
import type { Reading } from '../limited-figures';
import type { Encapsulation } from './encapsulation';
import type { Limits, LossModel, PhaseLayout, Requirements } from './requirements';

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

/** Its values say where the worst figure stands, counting from 1. */
export interface Violation extends Finding<'ABOVE_LIMIT' | 'BELOW_LIMIT', Omit<Reading, 'value'>> {
  limit: keyof Limits;
  allowed: number;
  actual: number;
}

/** How much the scatter of one dimension matters. */
export interface Sensitivity {
  /** From 1, the innermost. */
  encapsulation: number;
  /** `DUCT` is its radius from the one inside it, or from the mandrel. */
  dimension: 'DUCT' | 'HEIGHT';
  /** The most that one standard deviation of it moves any encapsulation's rise. */
  riseK: number;
  /** Its part of the variance of the rises. */
  sharePercent: number;
}

/** What 95 of 100 built units stay below, and the band that holds the inductance of 95. */
export interface AsBuilt {
  temperatureRiseK: number;
  hotSpotRiseK: number | null;
  lossW: number;
  minInductanceMh: number;
  maxInductanceMh: number;
  /** The few that matter most, the greatest first. */
  sensitivities: Sensitivity[];
}

/** The parts add up to the works cost. */
export interface Costs {
  conductor: number;
  resin: number;
  spiders: number;
  encapsulations: number;
  winding: number;
  wireSizes: number;
}

export interface ThreePhaseSet {
  layout: PhaseLayout;
  gapMm: number;
  centerDistanceMm: number;
  /** The box around the three windings. */
  heightMm: number;
  lengthMm: number;
  widthMm: number;
  /** The greatest force between two coils, at the peak of a two-phase fault. Null without a short circuit. */
  phaseForceKn: number | null;
  /** From the bottom or the left. */
  phases: CalculationSheet[];
}

/**
 * The winding as it would be built, carrying the rated current. A set's sheet has the phases' mean of masses, losses,
 * costs and inductance, their worst of all that is limited, and the encapsulations of the first.
 */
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
  /** Null under PAPER. */
  maxHotSpotRiseK: number | null;
  /** No steady temperature exists. Rises and heat then only show that it fails. */
  thermalRunaway: boolean;
  /** The greatest in size. These three are null without a short circuit, and on a sheet of 0.1.0. */
  hoopStressMpa: number | null;
  axialCompressionKn: number | null;
  faultTurnVoltageV: number | null;
  wireSizeCount: number;
  resinMassKg: number;
  spiderMassKg: number;
  totalMassKg: number;
  /** Null without prices, as are its parts. */
  worksCost: number | null;
  costs: Costs | null;
  /** Null without scatter. */
  asBuilt: AsBuilt | null;
  /** Null for a coil that stands alone, and for a phase of a set. */
  set: ThreePhaseSet | null;
  /** From 1, on the sheet of a set's phase. */
  phase: number | null;
  encapsulations: Encapsulation[];
  violations: Violation[];
  /** Where the model is stretched, or the winding departs from the construction. */
  warnings: Warning[];
  methods: Method[];
}

/** How a sheet stands to one limit. */
export interface Margin {
  limit: keyof Limits;
  /** In English, to be translated where it is shown. */
  label: string;
  unit: string;
  allowed: number;
  actual: number;
  /** In `unit`; negative when the limit is broken. */
  margin: number;
  met: boolean;
  /** So little room is left that the limit holds the design. */
  binding: boolean;
}

/** The wire of one size that a winding takes. */
export interface Material {
  wireDiameterMm: number;
  lengthM: number;
  massKg: number;
}
