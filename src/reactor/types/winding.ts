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
  /** The middle coil of a stack, on the same bore. Omitted, it is like the outer two. */
  middle?: WindingEncapsulation[] | null;
}
