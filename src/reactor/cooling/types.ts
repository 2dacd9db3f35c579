// What a thermal model takes and gives. Arrays hold one value for each encapsulation, from the inside out. SI units.
import type { ThermalResponse } from './response';

export interface CoolingSettings {
  kind: 'PAPER' | 'PHYSICAL';
  /** Multiplies every rise: the thermal factor under PAPER, the cooling factor under PHYSICAL. */
  factor: number;
  /** For `fluxAt` and `hotSpotRatio`. A winding's ducts are as wide as its radii make them. */
  ductWidthM: number;
  ambientC: number;
  altitudeM: number;
  /** The share of a duct's faces that sticks cover, from 0 to below 1. */
  stickCoverage: number;
  wallThicknessM: number;
  emissivity: number;
  windingConductivityWPerMK: number;
  resinConductivityWPerMK: number;
  /** The conductor's resistivity is proportional to its temperature in °C plus this. */
  resistivityOffsetK: number;
  /** The temperature at which `Heats` are stated. */
  referenceC: number;
}

/** The encapsulations as hollow cylinders about one mid-plane. The radii include the walls. */
export interface Cylinders {
  count: number;
  innerRadiiM: Float64Array;
  outerRadiiM: Float64Array;
  heightsM: Float64Array;
}

/** With overload, at the reference temperature. Resistive heat grows with the resistivity, and eddy heat falls with it. */
export interface Heats {
  resistiveW: Float64Array;
  eddyW: Float64Array;
}

export interface Rises {
  meanK: Float64Array;
  /** PAPER knows no hot spot, and repeats the mean. */
  hotSpotK: Float64Array;
  /** Under PHYSICAL at the encapsulation's own mean temperature. */
  heatW: Float64Array;
  /** A rise has passed `RUNAWAY_RISE_K`. The figures are then finite and grow with the heat, but are no temperatures. */
  runaway: boolean;
}

export interface TemperatureProfile {
  /** From the mid-plane, ascending. */
  levelsM: number[];
  /** By encapsulation, then by level. */
  risesK: number[][];
}

export type Face = 'bore' | 'duct' | 'outside';

/** A thermal model. Each result depends on the arguments alone. */
export interface Cooling {
  readonly settings: CoolingSettings;
  /** The rises that a sheet states. */
  solve(cylinders: Cylinders, heats: Heats, rises: Rises): void;
  /** Nearly those of `solve`, in a small part of its time. */
  estimate(cylinders: Cylinders, heats: Heats, rises: Rises): void;
  /** Sets `response` to the slopes about the `rises` that `solve` or `estimate` gave. */
  linearize(cylinders: Cylinders, heats: Heats, rises: Rises, response: ThermalResponse): void;
  /** The rise along the height. Null under PAPER, and for a winding that runs away. */
  profile(cylinders: Cylinders, heats: Heats): TemperatureProfile | null;
  /** What multiplies resistive heat, and divides eddy heat, at this mean rise. It is 1 under PAPER. */
  resistivityRatio(meanRiseK: number): number;
  /**
   * The heat in W/m² that a face sheds at this mean rise, when its neighbors are as warm and as tall. The area includes
   * what sticks cover. Only a bore depends on its diameter, through whose ends it radiates.
   */
  fluxAt(face: Face, heightM: number, meanRiseK: number, boreDiameterM?: number): number;
  /** The hot spot's rise over the mean rise, for an encapsulation between others that are like it. */
  hotSpotRatio(heightM: number, meanRiseK: number): number;
}
