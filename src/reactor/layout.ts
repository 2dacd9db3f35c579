// Checks a winding and places its layers.
import { badInput } from '../errors';
import { checkLength, checkNumber, figure, type Span } from './checks';
import { Conductor, type Section } from './conductor';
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
  wireDiameterMm: number;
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
  section: Section,
  given: WindingEncapsulation,
  plannedInnerMm: number,
): PlacedEncapsulation {
  const wireDiameterMm = checkNumber(`${field}.wireDiameterMm`, given.wireDiameterMm, WIRE_SPAN);
  const strands = checkNumber(`${field}.strands`, given.strands, STRANDS);
  if (given.layers.length === 0) throw badInput(`${field}.layers`, 'is empty. Give one layer at least.');

  const offsetMm = section.faceOffsetMm(wireDiameterMm);
  const layers: PlacedLayer[] = [];
  for (const [index, layer] of given.layers.entries()) {
    const at = `${field}.layers[${index}]`;
    const belowMm = layers.at(-1)?.meanDiameterMm;
    const turns = checkNumber(`${at}.turns`, layer.turns, TURNS);
    const plannedMm = belowMm ? belowMm + 2 * section.radialPitchMm(wireDiameterMm) : plannedInnerMm + offsetMm;
    const meanDiameterMm = checkNumber(`${at}.meanDiameterMm`, layer.meanDiameterMm ?? plannedMm, DIAMETER);
    if (belowMm && meanDiameterMm <= belowMm) {
      throw badInput(
        `${at}.meanDiameterMm`,
        'is {{given}}, but the layer before has {{before}}. List the layers from the inside out, each with its own diameter.',
        { given: meanDiameterMm, before: figure(belowMm) },
      );
    }
    const woundMm = turns * section.turnPitchMm(wireDiameterMm, strands);
    if (layer.heightMm == null && woundMm > HEIGHT.max) {
      throw badInput(`${at}.turns`, 'is {{turns}}, which makes the layer over {{max}} m tall. Give fewer.', {
        turns,
        max: HEIGHT.max / 1e3,
      });
    }
    const heightMm = layer.heightMm == null ? woundMm : checkNumber(`${at}.heightMm`, layer.heightMm, HEIGHT);
    layers.push({
      turns,
      meanDiameterMm,
      heightMm,
      strands,
      radiusM: meanDiameterMm / 2e3,
      heightM: heightMm / 1e3,
      wireDiameterMm,
      areaM2: section.turnAreaMm2(wireDiameterMm, strands) / 1e6,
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
export function layOut(
  construction: Construction,
  winding: Winding,
  coil: 'encapsulations' | 'middle' = 'encapsulations',
): PlacedEncapsulation[] {
  const [field, encapsulations] = [`winding.${coil}`, winding[coil] ?? []];
  const { section } = new Conductor(construction);
  const boreMm = checkNumber('winding.innerDiameterMm', winding.innerDiameterMm, DIAMETER);
  if (encapsulations.length === 0) throw badInput(field, 'is empty. Give one encapsulation at least.');
  const layerCount = encapsulations.reduce((count, { layers }) => count + layers.length, 0);
  checkLength(field, layerCount, MAX_LAYERS, 'layers');

  const placed: PlacedEncapsulation[] = [];
  for (const [index, given] of encapsulations.entries()) {
    const inside = placed.at(-1);
    const plannedMm = inside ? inside.outerDiameterMm + 2 * construction.ductWidthMm : boreMm;
    const next = placeEncapsulation(`${field}[${index}]`, section, given, plannedMm);
    const firstMm = next.layers[0].meanDiameterMm;
    const leastMm = inside
      ? inside.outerDiameterMm + section.faceOffsetMm(next.wireDiameterMm)
      : Math.max(boreMm, section.faceOffsetMm(next.wireDiameterMm));
    if (firstMm <= leastMm) {
      throw badInput(
        `${field}[${index}].layers[0].meanDiameterMm`,
        inside
          ? 'is {{given}}, which leaves no duct to the encapsulation before. ' +
              'Give more than {{least}} mm, or correct construction.wallThicknessMm.'
          : 'is {{given}}, which lies within the bore. Give more than {{least}} mm, or correct winding.innerDiameterMm.',
        { given: figure(firstMm), least: figure(leastMm) },
      );
    }
    placed.push(next);
  }
  return placed;
}
