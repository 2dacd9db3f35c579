// What a reader must know before trusting a sheet or winding from it, though it breaks no limit.
import { figure } from './checks';
import { MAX_RADIUS_IN_SKIN_DEPTHS, MELTING_POINT_C, resistivity, skinDepth } from './conductor';
import type { Figures } from './margins';
import { CHECKED_HEIGHT_M } from './thermal';
import type { Encapsulation, Layer } from './types';

/** Diameters are printed rounded. */
const BORE_TOLERANCE_MM = 1;
const MAX_LISTED = 8;
/** Height over outer diameter. No limit of the model rules out a mast, so a tight diameter leads to one. */
const MAX_SLENDERNESS = 5;

function listed(noun: string, breaks: boolean[]): string | undefined {
  const numbers = breaks.flatMap((broken, index) => (broken ? [index + 1] : []));
  if (numbers.length === 0) return undefined;
  const more = numbers.length > MAX_LISTED ? ` and ${numbers.length - MAX_LISTED} more` : '';
  return `${noun}${numbers.length > 1 ? 's' : ''} ${numbers.slice(0, MAX_LISTED).join(', ')}${more}`;
}

function modelWarnings(sheet: Figures): (string | false)[] {
  const { construction } = sheet.requirements;
  const heightM = sheet.heightMm / 1e3;
  const topHz = Math.max(...sheet.spectrum.filter(({ currentA }) => currentA > 0).map((line) => line.frequencyHz));
  const wireMm = Math.max(...sheet.encapsulations.map(({ wireDiameterMm }) => wireDiameterMm));
  const depthMm = 1e3 * skinDepth(resistivity(construction), topHz);
  const consequence =
    sheet.lossModel === 'DETAILED'
      ? 'the eddy loss is overstated by 5 % or more at that frequency, and the skin effect is left out'
      : 'a loss factor cannot stand for the eddy loss; use the DETAILED loss model';
  return [
    (heightM < CHECKED_HEIGHT_M.min || heightM > CHECKED_HEIGHT_M.max) &&
      'Temperature rises are extrapolated: the thermal factor was fitted to one reactor, about 0.3 m tall. ' +
        'Confirm construction.thermalFactor with a heat run at this size.',
    sheet.heightMm > MAX_SLENDERNESS * sheet.outerDiameterMm &&
      `The winding is ${(sheet.heightMm / sheet.outerDiameterMm).toFixed(1)} times as tall as it is wide, ` +
        'and the model does not check that it can be wound or will stand. Set limits.maxHeightMm.',
    wireMm / 2 > MAX_RADIUS_IN_SKIN_DEPTHS * depthMm &&
      `The ${wireMm} mm wire's radius is over ${MAX_RADIUS_IN_SKIN_DEPTHS} of the skin depth, ` +
        `${depthMm.toFixed(2)} mm at ${figure(topHz)} Hz: ${consequence}.`,
    (sheet.shortCircuitTemperatureC ?? 0) > MELTING_POINT_C &&
      `The short circuit melts the wire. Temperatures above ${MELTING_POINT_C} °C only show by how far it fails.`,
  ];
}

function constructionWarnings(sheet: Figures): (string | false | undefined)[] {
  const { encapsulations, innerDiameterMm } = sheet;
  const { spiderArms, wireDiametersMm, minLayersPerEncapsulation, maxLayersPerEncapsulation } =
    sheet.requirements.construction;
  const layersWhere = (test: (layer: Layer, owner: Encapsulation, index: number) => boolean): string | undefined =>
    listed(
      'layer',
      encapsulations.flatMap((owner) => owner.layers.map((layer, index) => test(layer, owner, index))),
    );
  const encapsulationsWhere = (test: (encapsulation: Encapsulation) => boolean): string | undefined =>
    listed('encapsulation', encapsulations.map(test));

  const offArm = layersWhere(({ extraArms }) => extraArms !== null && !Number.isInteger(extraArms));
  const squeezed = layersWhere(({ turns, heightMm }, owner) => heightMm < turns * owner.strands * owner.wireDiameterMm);
  const crowded = layersWhere(
    ({ meanDiameterMm }, { layers, wireDiameterMm }, index) =>
      index > 0 && meanDiameterMm - layers[index - 1].meanDiameterMm < 1.73 * wireDiameterMm,
  );
  const unstocked = encapsulationsWhere(({ wireDiameterMm }) => !wireDiametersMm.includes(wireDiameterMm));
  const miscounted = encapsulationsWhere(
    ({ layers }) => layers.length < minLayersPerEncapsulation || layers.length > maxLayersPerEncapsulation,
  );
  const boreMm = encapsulations[0].innerDiameterMm;
  return [
    squeezed && `The turns of ${squeezed} do not fit into the given height, even as bare wire.`,
    crowded && `The wire of ${crowded} would cut into the layer beneath at the given diameter.`,
    Math.abs(boreMm - innerDiameterMm) > BORE_TOLERANCE_MM &&
      `The inner diameter is given as ${figure(innerDiameterMm)} mm, but the first layer and its wall leave ${figure(boreMm)} mm.`,
    offArm && `The turns of ${offArm} do not end on a spider arm, of which there are ${spiderArms}.`,
    unstocked && `The wire of ${unstocked} is not a stock size.`,
    miscounted &&
      `The layer count of ${miscounted} is outside the construction's ${minLayersPerEncapsulation} to ${maxLayersPerEncapsulation}.`,
  ];
}

export function warningsFor(sheet: Figures): string[] {
  return [...modelWarnings(sheet), ...constructionWarnings(sheet)].filter((warning) => typeof warning === 'string');
}
