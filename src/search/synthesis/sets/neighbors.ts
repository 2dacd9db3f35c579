// The flux that each phase of a set gets from the other two.
import { phasorOf } from '../../../reactor/three-phase/circuit';
import { sideBySideMutualH, stackedMutualH } from '../../../reactor/three-phase/mutual';
import { distanceM, placeSet, senseOf } from '../../../reactor/three-phase/placement';
import type { Arrangement } from '../../../reactor/types';
import type { Coil } from '../coil';
import type { Currents } from '../performance';
import type { Problem } from '../problem';
import type { Probes } from './probes';

export const PHASES = [0, 1, 2];

/** A value for each probe, against a phase's own current. */
export interface Field {
  re: Float64Array;
  im: Float64Array;
}

export class Neighbors {
  /** K between coils that stand side by side or on top of each other, and between the first and the third. */
  private readonly couplings: Float64Array[];
  /** By phase: Σ N·w over its layers, weighted by their shares of its current. */
  private readonly sources: Field[];
  private readonly field: Field;

  /** @param coils By phase. */
  constructor(
    private readonly problem: Problem,
    private readonly arrangement: Arrangement,
    private readonly coils: readonly Coil[],
    readonly probes: Probes,
  ) {
    const field = (): Field => ({ re: new Float64Array(probes.size), im: new Float64Array(probes.size) });
    const near = new Float64Array(probes.size ** 2);
    this.couplings = [near, arrangement.layout === 'TRIANGLE' ? near : near.slice()];
    this.sources = PHASES.map(field);
    this.field = field();
  }

  /** Places the coils as large as they are, and takes their currents to be the intended ones. */
  place(): void {
    const { arrangement, coils, probes, couplings, sources } = this;
    const [outer, middle] = coils.map((coil) => ({ outerDiameterMm: coil.outerDiameterMm, heightMm: 1e3 * coil.tallestM() }));
    const placement = placeSet(arrangement, outer, middle);
    const mutualH = arrangement.layout === 'STACKED' ? stackedMutualH : sideBySideMutualH;
    probes.span(coils);
    for (const apart of couplings[0] === couplings[1] ? [1] : [1, 2]) {
      const offsetM = distanceM(placement, 0, apart);
      probes.couple((a, heightA, b, heightB) => mutualH(a, heightA, b, heightB, offsetM), couplings[apart - 1]);
    }
    for (const phase of PHASES) {
      const { encapsulations, count } = coils[phase];
      const { re, im } = sources[phase];
      re.fill(0);
      im.fill(0);
      for (let k = 0; k < count; k++) {
        const { radiusM, heightM, pitchM, currentA } = encapsulations[k];
        const [weights, turns] = [probes.weigh(radiusM, heightM), (heightM / pitchM) * (currentA / this.problem.currentA)];
        for (let at = 0; at < probes.size; at++) re[at] += turns * weights[at];
      }
    }
  }

  /** Takes a phase's currents to be these. Harmonics are taken to spread as the rated current does. */
  carry(phase: number, { phasorsA }: Currents): void {
    const { layerCount, radiiM, heightsM, turns } = this.coils[phase];
    const { re, im } = this.sources[phase];
    let [totalRe, totalIm] = [0, 0];
    for (let i = 0; i < layerCount; i++) {
      totalRe += phasorsA[2 * i];
      totalIm += phasorsA[2 * i + 1];
    }
    re.fill(0);
    im.fill(0);
    for (let i = 0; i < layerCount; i++) {
      const scale = turns[i] / this.problem.currentA ** 2;
      const shareRe = scale * (phasorsA[2 * i] * totalRe + phasorsA[2 * i + 1] * totalIm);
      const shareIm = scale * (phasorsA[2 * i + 1] * totalRe - phasorsA[2 * i] * totalIm);
      const weights = this.probes.weigh(radiiM[i], heightsM[i]);
      for (let at = 0; at < weights.length; at++) {
        re[at] += shareRe * weights[at];
        im[at] += shareIm * weights[at];
      }
    }
  }

  /** The flux through one turn for 1 A in the phase, at one of the problem's lines. It holds until the next call. */
  fieldOf(phase: number, line: number): Field {
    const { field, probes, problem, arrangement } = this;
    field.re.fill(0);
    field.im.fill(0);
    for (const other of PHASES) {
      if (other === phase) continue;
      const [cos, sin] = phasorOf((other - phase + 3) % 3, problem.lines[line].frequencyHz, problem.lines[0].frequencyHz);
      const sense = senseOf(arrangement.layout, phase) * senseOf(arrangement.layout, other);
      const [coupling, source] = [this.couplings[Math.abs(other - phase) - 1], this.sources[other]];
      for (let i = 0; i < probes.size; i++) {
        let [re, im] = [0, 0];
        for (let j = 0; j < probes.size; j++) {
          re += coupling[i * probes.size + j] * source.re[j];
          im += coupling[i * probes.size + j] * source.im[j];
        }
        field.re[i] += sense * (cos * re - sin * im);
        field.im[i] += sense * (cos * im + sin * re);
      }
    }
    return field;
  }
}
