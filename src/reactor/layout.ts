// Checks a winding and places its layers.
import { badInput } from '../errors';
import { checkLength, checkNumber, figure, type Span } from './checks';
import { faceOffsetMm, radialPitchMm, turnAreaMm2, turnPitchMm } from './geometry';
import type { CurrentSheet } from './inductance';
import { MAX_LAYERS, MAX_STRANDS } from './input-limits';
import { DIAMETER_SPAN as DIAMETER, WIRE_SPAN } from './requirements/construction';
import type { Construction, Winding, WindingEncapsulation } from './types';

const HEIGHT: Span = { min: 1, max: 100_000, unit: 'mm' };
const TURNS: Span = { min: 0.5, max: 100_000 };
const STRANDS: Span = { min: 1, max: MAX_STRANDS, whole: true, limit: true };

export interface PlacedLayer extends CurrentSheet {
  meanDiameterMm: number;
  heightMm: number;
  strands: number;
  wireDiameterM: number;
  /** Of all strands. */
  areaM2: number;
  /** Of one strand. */
  lengthM: number;
}

export interface PlacedEncapsulation {
  wireDiameterMm: number;
  strands: number;
  innerDiameterMm: number;
  outerDiameterMm: number;
  heightMm: number;
  layers: PlacedLayer[];
}

function placeEncapsulation(
  field: string,
  construction: Construction,
  given: WindingEncapsulation,
  plannedInnerMm: number,
): PlacedEncapsulation {
  const wireDiameterMm = checkNumber(`${field}.wireDiameterMm`, given.wireDiameterMm, WIRE_SPAN);
  const strands = checkNumber(`${field}.strands`, given.strands, STRANDS);
  if (given.layers.length === 0) throw badInput(`${field}.layers`, 'is empty. Give one layer at least.');

  const offsetMm = faceOffsetMm(construction, wireDiameterMm);
  const layers: PlacedLayer[] = [];
  for (const [index, layer] of given.layers.entries()) {
    const at = `${field}.layers[${index}]`;
    const belowMm = layers.at(-1)?.meanDiameterMm;
    const turns = checkNumber(`${at}.turns`, layer.turns, TURNS);
    const plannedMm = belowMm ? belowMm + 2 * radialPitchMm(construction, wireDiameterMm) : plannedInnerMm + offsetMm;
    const meanDiameterMm = checkNumber(`${at}.meanDiameterMm`, layer.meanDiameterMm ?? plannedMm, DIAMETER);
    if (belowMm && meanDiameterMm <= belowMm) {
      const mend = 'List the layers from the inside out, each with its own diameter.';
      throw badInput(
        `${at}.meanDiameterMm`,
        `is ${meanDiameterMm}, but the layer before has ${figure(belowMm)}. ${mend}`,
      );
    }
    const woundMm = turns * turnPitchMm(construction, wireDiameterMm, strands);
    if (layer.heightMm == null && woundMm > HEIGHT.max) {
      throw badInput(`${at}.turns`, `is ${turns}, which makes the layer over ${HEIGHT.max / 1e3} m tall. Give fewer.`);
    }
    const heightMm = layer.heightMm == null ? woundMm : checkNumber(`${at}.heightMm`, layer.heightMm, HEIGHT);
    layers.push({
      turns,
      meanDiameterMm,
      heightMm,
      strands,
      radiusM: meanDiameterMm / 2e3,
      heightM: heightMm / 1e3,
      wireDiameterM: wireDiameterMm / 1e3,
      areaM2: turnAreaMm2(wireDiameterMm, strands) / 1e6,
      lengthM: (Math.PI * meanDiameterMm * turns) / 1e3,
    });
  }
  return {
    wireDiameterMm,
    strands,
    innerDiameterMm: layers[0].meanDiameterMm - offsetMm,
    outerDiameterMm: layers[layers.length - 1].meanDiameterMm + offsetMm,
    heightMm: Math.max(...layers.map(({ heightMm }) => heightMm)),
    layers,
  };
}

/** Given diameters and heights stand; the others follow from the construction and from the layer before. */
export function layOut(construction: Construction, winding: Winding): PlacedEncapsulation[] {
  const field = 'winding.encapsulations';
  const boreMm = checkNumber('winding.innerDiameterMm', winding.innerDiameterMm, DIAMETER);
  if (winding.encapsulations.length === 0) throw badInput(field, 'is empty. Give one encapsulation at least.');
  const layerCount = winding.encapsulations.reduce((count, { layers }) => count + layers.length, 0);
  checkLength(field, layerCount, MAX_LAYERS, 'layers');

  const placed: PlacedEncapsulation[] = [];
  for (const [index, given] of winding.encapsulations.entries()) {
    const inside = placed.at(-1);
    const plannedMm = inside ? inside.outerDiameterMm + 2 * construction.ductWidthMm : boreMm;
    const next = placeEncapsulation(`${field}[${index}]`, construction, given, plannedMm);
    const firstMm = next.layers[0].meanDiameterMm;
    const leastMm = inside
      ? inside.outerDiameterMm + faceOffsetMm(construction, next.wireDiameterMm)
      : Math.max(boreMm, faceOffsetMm(construction, next.wireDiameterMm));
    if (firstMm <= leastMm) {
      const [fault, other] = inside
        ? ['leaves no duct to the encapsulation before', 'construction.wallThicknessMm']
        : ['lies within the bore', 'winding.innerDiameterMm'];
      throw badInput(
        `${field}[${index}].layers[0].meanDiameterMm`,
        `is ${figure(firstMm)}, which ${fault}. Give more than ${figure(leastMm)} mm, or correct ${other}.`,
      );
    }
    placed.push(next);
  }
  return placed;
}
