// Where the construction puts the wire. Lengths are in mm here, as on a drawing.
import type { Construction } from './types';

/** From the middle of one layer to the middle of the next. */
export function radialPitchMm(construction: Construction, wireDiameterMm: number): number {
  return construction.radialPitchFactor * (wireDiameterMm + construction.insulationMm);
}

/** The height that one turn takes. */
export function turnPitchMm(construction: Construction, wireDiameterMm: number, strands: number): number {
  return strands * construction.axialPitchFactor * (wireDiameterMm + construction.insulationMm);
}

/** What lies between an encapsulation's diameter and the mean diameter of the layer next to that face. */
export function faceOffsetMm(construction: Construction, wireDiameterMm: number): number {
  return radialPitchMm(construction, wireDiameterMm) + 2 * construction.wallThicknessMm;
}

/** The metal of one turn. */
export function turnAreaMm2(wireDiameterMm: number, strands: number): number {
  return (strands * Math.PI * wireDiameterMm * wireDiameterMm) / 4;
}
