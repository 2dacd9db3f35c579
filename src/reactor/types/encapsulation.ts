// The rows of a calculation sheet.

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
  /** With overload, and under PHYSICAL at its own temperature. Null on a sheet of 0.1.0. */
  heatW: number | null;
  /** The mean over its winding. */
  temperatureRiseK: number;
  /** Null under PAPER, as is the profile. */
  hotSpotRiseK: number | null;
  /** At even steps of its own height, from its lower end to its upper. */
  riseProfileK: number[] | null;
  /** At the peak of the short circuit, and null without one. Negative where the force points inward. */
  hoopStressMpa: number | null;
  axialCompressionKn: number | null;
  layers: Layer[];
}
