// Seen from another coil or from afar, neighboring layers act as one sheet with all their ampere-turns.
import { squaredCurrent, type Phasors, type Sharing } from '../circuit';
import type { CurrentSheet } from '../inductance';
import type { Network } from '../network';
import { sum } from '../sum';
import { phasorOf } from './circuit';
import { senseOf } from './placement';

/** What makes a field. */
export interface Sources {
  sheets: CurrentSheet[];
  /** By frequency. */
  currents: Phasors[];
}

/**
 * A phase's layers, joined up to each of the `ends` into a sheet of one turn. Its currents are phasors against that of
 * phase `against`, in that phase's sense of winding.
 */
export function bandsOf(network: Network, phase: number, spectrum: Sharing[], ends: number[], against = 0): Sources {
  const { layers } = network.coils[phase];
  const layout = network.placement?.layout ?? 'IN_LINE';
  const sense = senseOf(layout, phase) * senseOf(layout, against);
  const totals = (term: (layer: number) => number): Float64Array =>
    Float64Array.from(ends, (end, band) => {
      const first = band === 0 ? 0 : ends[band - 1];
      return sum(layers.slice(first, end), ({ turns }, index) => turns * term(first + index));
    });

  const weight = (layer: number): number => Math.sqrt(squaredCurrent(spectrum[0], layer));
  const weights = totals(weight);
  const radii = totals((layer) => weight(layer) * layers[layer].radiusM);
  const heights = totals((layer) => weight(layer) * layers[layer].heightM);
  return {
    sheets: ends.map((_, band) => ({
      turns: 1,
      radiusM: radii[band] / weights[band],
      heightM: heights[band] / weights[band],
    })),
    currents: spectrum.map(({ frequencyHz, real, imaginary }) => {
      const [cos, sin] = phasorOf(phase - against, frequencyHz, spectrum[0].frequencyHz);
      return {
        real: totals((layer) => sense * (real[layer] * cos - imaginary[layer] * sin)),
        imaginary: totals((layer) => sense * (real[layer] * sin + imaginary[layer] * cos)),
      };
    }),
  };
}
