// The coupling between two coils of a set is smooth in the radius and the height of either layer. So it is computed
// for a few probe layers only, and interpolated: Mᵢⱼ = Nᵢ·Nⱼ·wᵢᵀ·K·wⱼ. The weights w are Lagrange's at Chebyshev's
// nodes, times the square of the radius, with which a far field's flux goes.
import type { Coil } from '../coil';

/** The span of the heights reaches this share past the layers', which move a little before it is set again. */
const HEIGHT_ROOM = 0.04;

export type MutualH = (a: number, heightA: number, b: number, heightB: number) => number;

export class Axis {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;

  constructor(readonly count: number) {
    this.nodes = new Float64Array(count);
    this.weights = new Float64Array(count);
  }

  span(min: number, max: number): void {
    for (let at = 0; at < this.count; at++) {
      this.nodes[at] = (min + max) / 2 + ((max - min) / 2) * Math.cos((Math.PI * (at + 0.5)) / this.count);
    }
  }

  weigh(value: number): Float64Array {
    const { nodes, weights, count } = this;
    for (let at = 0; at < count; at++) {
      let [above, below] = [1, 1];
      for (let other = 0; other < count; other++) {
        if (other === at) continue;
        above *= value - nodes[other];
        below *= nodes[at] - nodes[other];
      }
      weights[at] = above / below;
    }
    return weights;
  }
}

export class Probes {
  readonly size: number;
  private readonly radii: Axis;
  private readonly heights: Axis;
  private readonly weights: Float64Array;

  constructor(radiusCount: number, heightCount: number) {
    this.size = radiusCount * heightCount;
    [this.radii, this.heights] = [new Axis(radiusCount), new Axis(heightCount)];
    this.weights = new Float64Array(this.size);
  }

  /** Spreads the probes over coils of one bore and one outer diameter. */
  span(coils: readonly Coil[]): void {
    let [shortestM, tallestM] = [Infinity, 0];
    for (const { encapsulations, count } of coils) {
      for (let k = 0; k < count; k++) {
        shortestM = Math.min(shortestM, encapsulations[k].shortestM);
        tallestM = Math.max(tallestM, encapsulations[k].tallestM);
      }
    }
    this.radii.span(coils[0].innerDiameterMm / 2e3, coils[0].outerDiameterMm / 2e3);
    this.heights.span((1 - HEIGHT_ROOM) * shortestM, (1 + HEIGHT_ROOM) * tallestM);
  }

  /** K, by rows. */
  couple(mutualH: MutualH, matrix: Float64Array): void {
    const { size, radii, heights } = this;
    for (let i = 0; i < size; i++) {
      const a = radii.nodes[(i / heights.count) | 0];
      for (let j = 0; j <= i; j++) {
        const b = radii.nodes[(j / heights.count) | 0];
        const value = mutualH(a, heights.nodes[i % heights.count], b, heights.nodes[j % heights.count]);
        matrix[i * size + j] = matrix[j * size + i] = value / (a * a * b * b);
      }
    }
  }

  /** w, which holds until the next call. */
  weigh(radiusM: number, heightM: number): Float64Array {
    const [byRadius, byHeight] = [this.radii.weigh(radiusM), this.heights.weigh(heightM)];
    for (let i = 0, at = 0; i < byRadius.length; i++) {
      for (let j = 0; j < byHeight.length; j++) this.weights[at++] = radiusM * radiusM * byRadius[i] * byHeight[j];
    }
    return this.weights;
  }

  /** Of a quantity that is given for each probe. */
  interpolate(values: Float64Array, radiusM: number, heightM: number): number {
    const weights = this.weigh(radiusM, heightM);
    let total = 0;
    for (let at = 0; at < this.size; at++) total += weights[at] * values[at];
    return total;
  }
}
