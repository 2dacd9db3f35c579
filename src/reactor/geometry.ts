// For callers that have a construction and no `Conductor` at hand.
import { RoundWire } from './conductor/section';
import type { Construction } from './types';

export function radialPitchMm(construction: Construction, wireDiameterMm: number): number {
  return new RoundWire(construction).radialPitchMm(wireDiameterMm);
}

export function turnPitchMm(construction: Construction, wireDiameterMm: number, strands: number): number {
  return new RoundWire(construction).turnPitchMm(wireDiameterMm, strands);
}

export function faceOffsetMm(construction: Construction, wireDiameterMm: number): number {
  return new RoundWire(construction).faceOffsetMm(wireDiameterMm);
}

export const { turnAreaMm2 } = RoundWire.prototype;
