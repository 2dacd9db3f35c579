import type { Construction } from '../types';

/** The shape of a wire, whose stock size is one number. Lengths are in mm here, as on a drawing. */
export interface Section {
  /** The metal of one turn. */
  turnAreaMm2(sizeMm: number, strands: number): number;
  /** Of one strand, over its insulation. */
  insulatedAreaMm2(sizeMm: number): number;
  /** From the middle of one layer to the middle of the next. */
  radialPitchMm(sizeMm: number): number;
  /** The height that one turn takes. */
  turnPitchMm(sizeMm: number, strands: number): number;
  /** What lies between an encapsulation's diameter and the mean diameter of the layer next to that face. */
  faceOffsetMm(sizeMm: number): number;
  /** One strand's second moment of area about its axis of symmetry, to which its eddy loss is proportional. */
  secondMomentMm4(sizeMm: number): number;
}

/** Its size is the bare diameter. */
export class RoundWire implements Section {
  constructor(private readonly construction: Construction) {}

  turnAreaMm2(sizeMm: number, strands: number): number {
    return (strands * Math.PI * sizeMm * sizeMm) / 4;
  }

  insulatedAreaMm2(sizeMm: number): number {
    return this.turnAreaMm2(sizeMm + this.construction.insulationMm, 1);
  }

  radialPitchMm(sizeMm: number): number {
    return this.construction.radialPitchFactor * (sizeMm + this.construction.insulationMm);
  }

  turnPitchMm(sizeMm: number, strands: number): number {
    return strands * this.construction.axialPitchFactor * (sizeMm + this.construction.insulationMm);
  }

  faceOffsetMm(sizeMm: number): number {
    return this.radialPitchMm(sizeMm) + 2 * this.construction.wallThicknessMm;
  }

  secondMomentMm4(sizeMm: number): number {
    return (Math.PI * sizeMm * sizeMm * sizeMm * sizeMm) / 64;
  }
}
