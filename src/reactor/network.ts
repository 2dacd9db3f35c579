// What a winding is as a circuit: one coil, or the three of a set with their couplings.
import { badInput } from '../errors';
import { shareCurrent, type Sharing } from './circuit';
import { Conductor } from './conductor';
import { inductanceMatrix } from './inductance';
import { layOut, type PlacedEncapsulation, type PlacedLayer } from './layout';
import { shareAmongPhases } from './three-phase/circuit';
import { linkPhases, type Link } from './three-phase/links';
import { placeSet, type Placement } from './three-phase/placement';
import type { Construction, Requirements, Winding } from './types';

export interface Coil {
  encapsulations: PlacedEncapsulation[];
  layers: PlacedLayer[];
  /** For each encapsulation, the index after its last layer. */
  ends: number[];
  outerDiameterMm: number;
  heightMm: number;
  /** By rows, with the inductance factor. */
  inductancesH: Float64Array;
  /** At the temperature at which loss is stated. */
  resistancesOhm: number[];
}

export interface Network {
  requirements: Requirements;
  /** From the bottom or the left. Coils that are wound alike are one object. */
  coils: Coil[];
  /** Null for a coil that stands alone. */
  placement: Placement | null;
  links: Link[];
}

function coilOf(construction: Construction, encapsulations: PlacedEncapsulation[]): Coil {
  const conductor = new Conductor(construction);
  const layers = encapsulations.flatMap((each) => each.layers);
  let end = 0;
  return {
    encapsulations,
    layers,
    ends: encapsulations.map((each) => (end += each.layers.length)),
    outerDiameterMm: encapsulations[encapsulations.length - 1].outerDiameterMm,
    heightMm: Math.max(...encapsulations.map(({ heightMm }) => heightMm)),
    inductancesH: inductanceMatrix(layers, construction.inductanceFactor),
    resistancesOhm: layers.map(({ lengthM, areaM2 }) => conductor.resistanceOhm(lengthM, areaM2)),
  };
}

export function networkOf(requirements: Requirements, winding: Winding): Network {
  const { construction, arrangement } = requirements;
  if (winding.middle && arrangement?.layout !== 'STACKED') {
    throw badInput(
      'winding.middle',
      'is for the middle coil of a stack. Set arrangement.layout to STACKED, or omit it.',
    );
  }
  const outer = coilOf(construction, layOut(construction, winding));
  if (!arrangement) return { requirements, coils: [outer], placement: null, links: [] };
  const coils = [outer, winding.middle ? coilOf(construction, layOut(construction, winding, 'middle')) : outer, outer];
  const placement = placeSet(arrangement, coils[0], coils[1]);
  return { requirements, coils, placement, links: linkPhases(placement, coils, construction.inductanceFactor) };
}

/** By coil, and then by frequency: the rated current first, then the harmonics. */
export function shareSpectrum(
  network: Network,
  resistancesOhm = network.coils.map((coil) => coil.resistancesOhm),
): Sharing[][] {
  const { requirements, coils, placement } = network;
  const byLine = [requirements.rating, ...requirements.duty.harmonics].map((line) =>
    placement
      ? shareAmongPhases(network, resistancesOhm, line)
      : [shareCurrent(coils[0].inductancesH, resistancesOhm[0], line)],
  );
  return coils.map((_, coil) => byLine.map((sharings) => sharings[coil]));
}

/** The part of a list by layers that belongs to one encapsulation. */
export function ofEncapsulation<Item>({ ends }: Pick<Coil, 'ends'>, byLayer: readonly Item[], index: number): Item[] {
  return byLayer.slice(index === 0 ? 0 : ends[index - 1], ends[index]);
}
