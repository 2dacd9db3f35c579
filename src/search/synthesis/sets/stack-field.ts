// The eddy loss that the field of the coils above and below adds. As on the sheet, their layers are joined into a few
// bands. The field is computed at a few levels of each encapsulation, and interpolated to the kernel's nodes.
import { influenceAt, type Influence } from '../../../reactor/field';
import type { CurrentSheet } from '../../../reactor/inductance';
import { KERNEL_NODES } from '../../../reactor/kernel';
import type { Coil } from '../coil';
import type { Performance } from '../performance';
import { type Neighbors, PHASES } from './neighbors';
import { Axis } from './probes';

const BANDS = 4;
/** They lie symmetrically about the mid-plane, in half heights. Six meet the field within 1 % at a usual gap. */
const LEVELS = new Axis(6);
LEVELS.span(-1, 1);
/** For each node, the levels' weights at it and at its mirror image. */
const NODES = KERNEL_NODES.map(({ node, weight }) => ({
  weight,
  upper: LEVELS.weigh(node).slice(),
  lower: LEVELS.weigh(-node).slice(),
}));

function bandOf(layer: number, layerCount: number): number {
  return Math.floor((layer * Math.min(BANDS, layerCount)) / layerCount);
}

/** Each of one turn. */
function bandsOf({ layerCount, turns, currentsA, radiiM, heightsM }: Coil): CurrentSheet[] {
  const sums = Array.from({ length: Math.min(BANDS, layerCount) }, () => ({ radius: 0, height: 0, weight: 0 }));
  for (let i = 0; i < layerCount; i++) {
    const [band, weight] = [sums[bandOf(i, layerCount)], turns[i] * currentsA[i]];
    band.radius += weight * radiiM[i];
    band.height += weight * heightsM[i];
    band.weight += weight;
  }
  return sums.map(({ radius, height, weight }) => ({ turns: 1, radiusM: radius / weight, heightM: height / weight }));
}

/** By encapsulation of the target, then by level, for a source that stands below it. */
function influencesOn({ encapsulations, count }: Coil, source: Coil, offsetM: number): Influence[][] {
  const bands = bandsOf(source);
  return encapsulations
    .slice(0, count)
    .map(({ radiusM, tallestM }) =>
      Array.from(LEVELS.nodes, (level) => influenceAt(bands, radiusM, offsetM + (level * tallestM) / 2)),
    );
}

export class StackField {
  /** By the phase that gets the field, then by the one that makes it. A source above mirrors one below. */
  private readonly influences: Influence[][][][];

  constructor(
    private readonly neighbors: Neighbors,
    private readonly coils: readonly Coil[],
    private readonly performances: readonly Performance[],
    centerDistanceM: number,
  ) {
    const [outer, middle] = coils;
    const onOuter = influencesOn(outer, middle, centerDistanceM);
    const onMiddle = influencesOn(middle, outer, centerDistanceM);
    const across = influencesOn(outer, outer, 2 * centerDistanceM);
    this.influences = [
      [[], onOuter, across],
      [onMiddle, [], onMiddle],
      [across, onOuter, []],
    ];
  }

  /** @param ownFields From `measureEddyLoss`. */
  addEddyLoss(phase: number, ownFields: Float32Array, eddyW: Float64Array): void {
    const { encapsulations, count, turns, radiiM, problem } = this.coils[phase];
    const rows = 2 * problem.lines.length;
    const [radial, axial] = [new Float64Array(LEVELS.count), new Float64Array(LEVELS.count)];
    for (let row = 0; row < rows; row++) {
      const sources = PHASES.map((other) => (other === phase ? [] : this.bandCurrents(phase, other, row)));
      for (let k = 0; k < count; k++) {
        const { first, layers, wire, strands, lengthM } = encapsulations[k];
        this.fieldAtLevels(phase, k, sources, radial, axial);
        let added = 0;
        for (let node = 0; node < NODES.length; node++) {
          const { weight, upper, lower } = NODES[node];
          const [radialUp, radialDown] = [dot(upper, radial), dot(lower, radial)];
          const [axialUp, axialDown] = [dot(upper, axial), dot(lower, axial)];
          let total = (lengthM * (radialUp ** 2 + radialDown ** 2 + axialUp ** 2 + axialDown ** 2)) / 2;
          for (let i = first; i < first + layers; i++) {
            // The coil's own radial field is reversed at the mirror image.
            const at = 16 * (i * rows + row) + 8 * (node >> 2) + (node & 3);
            const crossed = ownFields[at] * (radialUp - radialDown) + ownFields[at + 4] * (axialUp + axialDown);
            total += 2 * Math.PI * radiiM[i] * turns[i] * crossed;
          }
          added += weight * total;
        }
        eddyW[k] += added * wire.eddyRatio * strands;
      }
    }
  }

  /** The other phase's ampere-turns by band, weighted and split into rows as the coil's own fields are. */
  private bandCurrents(phase: number, other: number, row: number): number[] {
    const { layerCount, turns, problem } = this.coils[other];
    const line = row >> 1;
    const [cos, sin] = this.neighbors.relativeCurrent(phase, other, line);
    const shares = this.performances[other].currents.shares(layerCount, line);
    const bands = new Array<number>(Math.min(BANDS, layerCount)).fill(0);
    for (let i = 0; i < layerCount; i++) {
      const share =
        row % 2 === 0 ? cos * shares[2 * i] - sin * shares[2 * i + 1] : sin * shares[2 * i] + cos * shares[2 * i + 1];
      bands[bandOf(i, layerCount)] += problem.lines[line].eddyWeightA * turns[i] * share;
    }
    return bands;
  }

  private fieldAtLevels(
    phase: number,
    k: number,
    sources: number[][],
    radial: Float64Array,
    axial: Float64Array,
  ): void {
    radial.fill(0);
    axial.fill(0);
    for (const other of PHASES) {
      for (let level = 0; other !== phase && level < LEVELS.count; level++) {
        const influence = this.influences[phase][other][k][other < phase ? level : LEVELS.count - 1 - level];
        radial[level] += Math.sign(phase - other) * dot(influence.radial, sources[other]);
        axial[level] += dot(influence.axial, sources[other]);
      }
    }
  }
}

function dot(a: Float64Array, b: ArrayLike<number>): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += a[at] * b[at];
  return total;
}
