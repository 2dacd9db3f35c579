// What flows in each layer, and what it loses, at each frequency of the duty and at the stated temperature.
import { squaredCurrent, type Sharing } from './circuit';
import { Conductor } from './conductor';
import { meanSquareFields } from './eddy';
import { shareSpectrum, type Coil, type Network } from './network';
import { sum } from './sum';
import { neighborFields } from './three-phase/neighbor-field';
import type { SpectrumLine } from './types';

/** Without overload. */
export interface LayerLoad {
  resistanceOhm: number;
  ratedCurrentA: number;
  /** Over all frequencies, as are the losses. */
  rmsCurrentA: number;
  resistiveLossW: number;
  eddyLossW: number | null;
}

/** Of one coil. The rated frequency comes first. */
export interface Loading {
  sharings: Sharing[];
  layers: LayerLoad[];
  spectrum: SpectrumLine[];
}

/** By coil, frequency and layer. Coils that are wound alike share one pass over their layers' influences. */
function squaredFields(network: Network, spectra: Sharing[][]): Float64Array[][] {
  const { coils, placement } = network;
  const fields: Float64Array[][] = [];
  for (const coil of new Set(coils)) {
    const phases = coils.flatMap((each, phase) => (each === coil ? [phase] : []));
    const outside = placement && phases.flatMap((phase) => neighborFields(network, placement, spectra, phase));
    const means = meanSquareFields(
      coil.layers,
      phases.flatMap((phase) => spectra[phase]),
      outside ?? undefined,
    );
    for (const phase of phases) fields[phase] = means.splice(0, spectra[phase].length);
  }
  return fields;
}

/** In W, by frequency and then by layer. */
function eddyLosses(conductor: Conductor, { layers }: Coil, sharings: Sharing[], fields: Float64Array[]): number[][] {
  return sharings.map(({ frequencyHz }, line) =>
    layers.map(({ wireDiameterMm, strands, lengthM }, layer) => {
      return conductor.eddyCoefficient(frequencyHz, wireDiameterMm) * fields[line][layer] * strands * lengthM;
    }),
  );
}

function loadingOf({ resistancesOhm }: Coil, sharings: Sharing[], eddy: number[][] | null): Loading {
  return {
    sharings,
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
  };
}

export function loadCoils(network: Network): Loading[] {
  const { construction } = network.requirements;
  const conductor = new Conductor(construction);
  const spectra = shareSpectrum(network);
  const fields = construction.lossModel === 'DETAILED' ? squaredFields(network, spectra) : null;
  return network.coils.map((coil, phase) =>
    loadingOf(coil, spectra[phase], fields && eddyLosses(conductor, coil, spectra[phase], fields[phase])),
  );
}
