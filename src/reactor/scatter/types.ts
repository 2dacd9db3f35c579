// What the model of scatter takes and gives. SI units.

export interface ScatterSettings {
  /** The standard deviation of an encapsulation's radius from the one inside it, or from the mandrel. */
  ductM: number;
  /** The standard deviation of all of an encapsulation's heights together, as a share. */
  heightShare: number;
  frequencyHz: number;
  /** Without overload. */
  harmonics: readonly { frequencyHz: number; currentA: number }[];
  /** Multiplies every self and mutual inductance. */
  inductanceFactor: number;
  /** The heat is the paper's `lumpedLoss`, and not the sum of the layers' losses. */
  lumpedHeat: boolean;
}

/** The layers of one coil as designed, from the inside out. */
export interface OperatingLayers {
  radiiM: Float64Array;
  heightsM: Float64Array;
  turns: Float64Array;
  resistancesOhm: Float64Array;
  /** At the rated frequency, without overload, with the real and imaginary parts side by side. Any phase will do. */
  currentsA: Float64Array;
  /** For each encapsulation, the index after its last layer. */
  ends: ArrayLike<number>;
}

/** The rises that 95 of 100 built units stay below. */
export interface AsBuilt {
  highestMeanK: number;
  highestHotSpotK: number;
  /** Each encapsulation's, all as far out in their own distributions as makes the highest of them the figure above. */
  meanK: Float64Array;
  hotSpotK: Float64Array;
}

export interface StatedAsBuilt {
  /** The loss that 95 of 100 units stay below, over the designed one. */
  lossRatio: number;
  /** 95 of 100 units have an inductance within this of the designed one, either way. */
  inductanceSpreadH: number;
}

export interface Influence {
  /** From 0, the innermost. */
  encapsulation: number;
  /** The duct is the one inside the encapsulation; for the first, it is its distance from the mandrel. */
  dimension: 'DUCT' | 'HEIGHT';
  /** Of the variance of the encapsulations that are likely to be the hottest. The shares add up to 1. */
  share: number;
  /** The most that one standard deviation of this dimension alone changes an encapsulation's mean rise. */
  riseK: number;
}
