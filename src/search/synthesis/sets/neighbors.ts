// The flux that each phase of a set gets from the other two.
import { phasorOf } from '../../../reactor/three-phase/circuit';
import { sideBySideMutualH, stackedMutualH } from '../../../reactor/three-phase/mutual';
import { distanceM, type Placement, placeSet, senseOf } from '../../../reactor/three-phase/placement';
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
  /** By phase and frequency: Σ N·w over its layers, weighted by their shares of its current. */
  private readonly sources: Field[][];
  private readonly means: Field[];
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
    this.sources = PHASES.map(() => problem.lines.map(field));
    this.means = PHASES.map(field);
    this.field = field();
  }

  /** Places the coils as large as they are, and takes their rated currents to be the intended ones. */
  place(): Placement {
    const { arrangement, coils, probes, couplings, sources } = this;
    const [outer, middle] = coils.map((coil) => ({
      outerDiameterMm: coil.outerDiameterMm,
      heightMm: 1e3 * coil.tallestM(),
    }));
    const placement = placeSet(arrangement, outer, middle);
    const mutualH = arrangement.layout === 'STACKED' ? stackedMutualH : sideBySideMutualH;
    probes.span(coils);
    for (const apart of couplings[0] === couplings[1] ? [1] : [1, 2]) {
      const offsetM = distanceM(placement, 0, apart);
      probes.couple((a, heightA, b, heightB) => mutualH(a, heightA, b, heightB, offsetM), couplings[apart - 1]);
    }
    for (const phase of PHASES) {
      const { encapsulations, count } = coils[phase];
      const { re, im } = sources[phase][0];
      re.fill(0);
      im.fill(0);
      for (let k = 0; k < count; k++) {
        const { radiusM, heightM, pitchM, currentA } = encapsulations[k];
        const [weights, turns] = [
          probes.weigh(radiusM, heightM),
          (heightM / pitchM) * (currentA / this.problem.currentA),
        ];
        for (let at = 0; at < probes.size; at++) re[at] += turns * weights[at];
      }
    }
    return placement;
  }

  /** Takes a phase's currents to be these, at every frequency. */
  carry(phase: number, currents: Currents): void {
    const { layerCount, radiiM, heightsM, turns } = this.coils[phase];
    this.sources[phase].forEach(({ re, im }, line) => {
      const shares = currents.shares(layerCount, line);
      re.fill(0);
      im.fill(0);
      for (let i = 0; i < layerCount; i++) {
        const weights = this.probes.weigh(radiiM[i], heightsM[i]);
        for (let at = 0; at < weights.length; at++) {
          re[at] += turns[i] * shares[2 * i] * weights[at];
          im[at] += turns[i] * shares[2 * i + 1] * weights[at];
        }
      }
    });
  }

  /** In a stack, the top coil meets the bottom one's field with the part across its current reversed. */
  mirrorBottom(): void {
    this.sources[0].forEach(({ re, im }, line) => {
      const top = this.sources[2][line];
      top.re.set(re);
      im.forEach((value, at) => (top.im[at] = -value));
    });
  }

  /** Gives a coil the mean field of the phases that it serves. It holds until this is placed again. */
  immerse(coil: Coil): void {
    const { probes, problem, coils, arrangement } = this;
    const phases = PHASES.filter((phase) => coils[phase] === coil);
    const mean = this.means[phases[0]];
    mean.re.fill(0);
    for (const phase of phases) {
      const { re, im } = this.fieldOf(phase, 0);
      for (let at = 0; at < probes.size; at++) {
        mean.re[at] += (problem.currentA * re[at]) / phases.length;
        if (phase === 0) mean.im[at] = problem.currentA * im[at];
      }
    }
    coil.neighborFlux = (radiusM, heightM) => probes.interpolate(mean.re, radiusM, heightM);
    // The part across the current is opposite in the bottom and the top coil, and drives nearly the same loss in both.
    const crossed = arrangement.layout === 'STACKED' && phases[0] === 0;
    coil.crossFlux = crossed ? (radiusM, heightM) => probes.interpolate(mean.im, radiusM, heightM) : null;
  }

  /** The other phase's current over this one's, in this one's sense of winding, at one of the problem's lines. */
  relativeCurrent(phase: number, other: number, line: number): [number, number] {
    const { lines } = this.problem;
    const [cos, sin] = phasorOf((other - phase + 3) % 3, lines[line].frequencyHz, lines[0].frequencyHz);
    const sense = senseOf(this.arrangement.layout, phase) * senseOf(this.arrangement.layout, other);
    return [sense * cos, sense * sin];
  }

  /** The flux through one turn for 1 A in the phase, at one of the problem's lines. It holds until the next call. */
  fieldOf(phase: number, line: number): Field {
    const { field, probes } = this;
    field.re.fill(0);
    field.im.fill(0);
    for (const other of PHASES) {
      if (other === phase) continue;
      const [cos, sin] = this.relativeCurrent(phase, other, line);
      const [coupling, source] = [this.couplings[Math.abs(other - phase) - 1], this.sources[other][line]];
      for (let i = 0; i < probes.size; i++) {
        let [re, im] = [0, 0];
        for (let j = 0; j < probes.size; j++) {
          re += coupling[i * probes.size + j] * source.re[j];
          im += coupling[i * probes.size + j] * source.im[j];
        }
        field.re[i] += cos * re - sin * im;
        field.im[i] += cos * im + sin * re;
      }
    }
    return field;
  }

  /** Sets the linkages that the other phases add to each layer of this one. */
  link(phase: number, linkagesH: Float64Array): void {
    const { layerCount: n, turns, radiiM, heightsM } = this.coils[phase];
    for (let line = 0; line < this.problem.lines.length; line++) {
      const { re, im } = this.fieldOf(phase, line);
      for (let i = 0; i < n; i++) {
        const weights = this.probes.weigh(radiiM[i], heightsM[i]);
        let [fluxRe, fluxIm] = [0, 0];
        for (let at = 0; at < weights.length; at++) {
          fluxRe += weights[at] * re[at];
          fluxIm += weights[at] * im[at];
        }
        linkagesH[2 * (line * n + i)] = turns[i] * fluxRe;
        linkagesH[2 * (line * n + i) + 1] = turns[i] * fluxIm;
      }
    }
  }
}
