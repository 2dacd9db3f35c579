// What flows in each layer, and what it loses, at each frequency of the duty.
import { shareCurrent, squaredCurrent, type Sharing } from './circuit';
import { Conductor } from './conductor';
import { meanSquareFields } from './eddy';
import { inductanceMatrix } from './inductance';
import type { PlacedLayer } from './layout';
import { sum } from './sum';
import type { Construction, Requirements, SpectrumLine } from './types';

/** Without overload. */
export interface LayerLoad {
  resistanceOhm: number;
  ratedCurrentA: number;
  /** Over all frequencies, as are the losses. */
  rmsCurrentA: number;
  resistiveLossW: number;
  eddyLossW: number | null;
}

export interface Loading {
  layers: LayerLoad[];
  spectrum: SpectrumLine[];
  /** At the rated frequency. */
  reactanceOhm: number;
}

function resistances(construction: Construction, layers: readonly PlacedLayer[]): number[] {
  return layers.map(({ lengthM, areaM2 }) => new Conductor(construction).resistanceOhm(lengthM, areaM2));
}

/** The rated current first, then the harmonics. */
export function shareSpectrum({ rating, construction, duty }: Requirements, layers: readonly PlacedLayer[]): Sharing[] {
  const [inductancesH, resistancesOhm] = [inductanceMatrix(layers), resistances(construction, layers)];
  return [rating, ...duty.harmonics].map((line) => shareCurrent(inductancesH, resistancesOhm, line));
}

/** In W, by frequency and then by layer. */
function eddyLosses(construction: Construction, layers: readonly PlacedLayer[], sharings: Sharing[]): number[][] {
  return meanSquareFields(layers, sharings).map((fields, line) =>
    layers.map(({ wireDiameterM, strands, lengthM }, layer) => {
      const coefficient = new Conductor(construction).eddyCoefficient(sharings[line].frequencyHz, 1e3 * wireDiameterM);
      return coefficient * fields[layer] * strands * lengthM;
    }),
  );
}

export function loadLayers(requirements: Requirements, layers: readonly PlacedLayer[]): Loading {
  const { construction } = requirements;
  const sharings = shareSpectrum(requirements, layers);
  const resistancesOhm = resistances(construction, layers);
  const eddy = construction.lossModel === 'DETAILED' ? eddyLosses(construction, layers, sharings) : null;
  return {
    layers: resistancesOhm.map((resistanceOhm, layer) => {
      const squared = sum(sharings, (sharing) => squaredCurrent(sharing, layer));
      return {
        resistanceOhm,
        ratedCurrentA: Math.sqrt(squaredCurrent(sharings[0], layer)),
        rmsCurrentA: Math.sqrt(squared),
        resistiveLossW: resistanceOhm * squared,
        eddyLossW: eddy && sum(eddy, (losses) => losses[layer]),
      };
    }),
    spectrum: sharings.map((sharing, line) => ({
      frequencyHz: sharing.frequencyHz,
      currentA: sharing.currentA,
      voltageV: sharing.currentA * Math.hypot(sharing.resistanceOhm, sharing.reactanceOhm),
      resistiveLossW: sum(resistancesOhm, (resistanceOhm, layer) => resistanceOhm * squaredCurrent(sharing, layer)),
      eddyLossW: eddy && sum(eddy[line], (loss) => loss),
    })),
    reactanceOhm: sharings[0].reactanceOhm,
  };
}
