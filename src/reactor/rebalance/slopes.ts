// How a coil's layer currents and its inductance follow its turns. Differentiating (R + jωM)·I + E = U·1 at a fixed
// whole current gives the same circuit again, driven by the voltage that one more turn adds at the present currents.
import { ParallelLayers, type Sharing } from '../circuit';
import type { Heating } from '../heating';
import { mutualInductance } from '../inductance';
import type { Coil } from '../network';

/** Of a layer's turns, for a forward difference. Rounding and curvature each cost about this share of the slope. */
const GROWTH = 1e-6;

/** For each free layer, what one more turn adds to its mutual inductance with every layer. It grows taller too. */
export function inductanceSlopes({ layers, inductancesH }: Coil, firstFree: number, factor: number): Float64Array[] {
  return layers.slice(firstFree).map((layer, free) => {
    const j = firstFree + free;
    const grown = { ...layer, turns: layer.turns * (1 + GROWTH), heightM: layer.heightM * (1 + GROWTH) };
    return Float64Array.from(layers, (other, i) => {
      const changeH = factor * mutualInductance(i === j ? grown : other, grown) - inductancesH[i * layers.length + j];
      // The self-inductance is counted in its row and again in its column.
      return changeH / (GROWTH * layer.turns) / (i === j ? 2 : 1);
    });
  });
}

/** In V, by layer, with real and imaginary parts side by side. */
function addedVoltages(coil: Coil, sharing: Sharing, j: number, slopesH: Float64Array): Float64Array {
  const { real, imaginary, currentA, resistanceOhm, reactanceOhm } = sharing;
  const [count, omega, turns] = [coil.layers.length, 2 * Math.PI * sharing.frequencyHz, coil.layers[j].turns];
  const added = new Float64Array(2 * count);
  // Whatever of U the coil's own field does not induce, resistance and other coils do, in proportion to the turns.
  added[2 * j] = (currentA * resistanceOhm) / turns;
  added[2 * j + 1] = (currentA * reactanceOhm) / turns;
  for (let i = 0; i < count; i++) {
    const ownH = slopesH[i] - coil.inductancesH[j * count + i] / turns;
    added[2 * i] -= omega * slopesH[i] * imaginary[j];
    added[2 * i + 1] += omega * slopesH[i] * real[j];
    added[2 * j] -= omega * ownH * imaginary[i];
    added[2 * j + 1] += omega * ownH * real[i];
  }
  return added;
}

/** One coil at one frequency. Currents have their real and imaginary parts side by side. */
export interface LineSlopes {
  currentsA: Float64Array;
  /** By free layer, for one more turn. */
  currentSlopesA: Float64Array[];
  /** The same for the coil's reactance, as a share of it. */
  reactanceSlopes: Float64Array;
}

/** The other coils of a set keep their currents. */
export function lineSlopes(coil: Coil, { sharings, resistancesOhm }: Heating, slopesH: Float64Array[]): LineSlopes[] {
  const firstFree = coil.layers.length - slopesH.length;
  return sharings.map((sharing) => {
    const circuit = new ParallelLayers(coil.inductancesH, resistancesOhm, sharing.frequencyHz);
    const solved = slopesH.map((each, free) =>
      circuit.solve([0, 0], addedVoltages(coil, sharing, firstFree + free, each)),
    );
    return {
      currentsA: Float64Array.from(coil.layers.flatMap((_, i) => [sharing.real[i], sharing.imaginary[i]])),
      currentSlopesA: solved.map(({ currents }) => currents),
      reactanceSlopes: Float64Array.from(
        solved,
        ({ voltage }) => voltage[1] / (sharing.currentA * sharing.reactanceOhm),
      ),
    };
  });
}
