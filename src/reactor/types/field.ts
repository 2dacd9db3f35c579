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
