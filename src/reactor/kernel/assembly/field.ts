// The field along each layer, for eddy loss. It takes 16 times the integrals of the inductance matrix, so it works in
// single precision, on four heights at once. Gaps are subtracted in double precision, and nothing else cancels.
import { get, set } from './memory';

const GAP_TOLERANCE: f32 = 5e-4;
const MAX_STEPS = 10;
/** Each sheet's influence: the radial and the axial field at two sets of four nodes. */
const INFLUENCE_BYTES = 64;

/** Adds to `influence` the field of a sheet of radius a at radius r and z above one of its ends (Derby and Olbert). */
function addEnd(a: f64, r: f64, z: v128, side: f32, influence: usize): void {
  const one = f32x4.splat(1);
  const gamma = <f32>((a - r) / (a + r));
  const z2 = f32x4.mul(z, z);
  const perQ2 = f32x4.div(one, f32x4.add(f32x4.splat(<f32>((a + r) * (a + r))), z2));

  // Bulirsch's cel(k′, γ², 1, γ). On the sheet itself it is K, the mean of the two sides.
  let mean = one;
  let geometric = f32x4.sqrt(f32x4.mul(f32x4.add(f32x4.splat(<f32>((a - r) * (a - r))), z2), perQ2));
  let p = gamma === 0 ? one : f32x4.splat(abs(gamma));
  let celA = one;
  let celB = f32x4.splat(gamma < 0 ? -1 : 1);
  let gaps = f32x4.splat(0);
  let weight = f32x4.splat(0.25);
  for (let step = 0; step < MAX_STEPS; step++) {
    const product = f32x4.mul(mean, geometric);
    const perP = f32x4.div(one, p);
    const g = f32x4.mul(product, perP);
    const halfB = f32x4.add(celB, f32x4.mul(celA, g));
    celA = f32x4.add(celA, f32x4.mul(celB, perP));
    celB = f32x4.add(halfB, halfB);
    p = f32x4.add(p, g);

    const gap = f32x4.sub(mean, geometric);
    gaps = f32x4.add(gaps, f32x4.mul(weight, f32x4.mul(gap, gap)));
    weight = f32x4.mul(weight, f32x4.splat(0.5));
    mean = f32x4.add(mean, geometric);
    if (i32x4.all_true(f32x4.le(gap, f32x4.mul(mean, f32x4.splat(GAP_TOLERANCE))))) break;
    geometric = f32x4.sqrt(f32x4.mul(product, f32x4.splat(4)));
  }

  const sum = f32x4.add(mean, p);
  const scale = f32x4.div(f32x4.sqrt(perQ2), f32x4.mul(f32x4.mul(mean, sum), f32x4.mul(weight, perQ2)));
  const radial = f32x4.mul(f32x4.mul(gaps, sum), f32x4.splat(-side / <f32>(16 * r)));
  const cel = f32x4.mul(f32x4.add(celB, f32x4.mul(celA, mean)), f32x4.mul(weight, perQ2));
  const axial = f32x4.mul(f32x4.mul(cel, z), f32x4.splat(side * <f32>(a / (2 * (a + r)))));
  v128.store(influence, f32x4.add(v128.load(influence), f32x4.mul(scale, radial)));
  v128.store(influence, f32x4.add(v128.load(influence, 16), f32x4.mul(scale, axial)), 16);
}

/**
 * For each sheet, the mean over its height of B², summed over the rows of `sources`. A row gives every sheet's
 * μ₀·ampere-turns for each meter. `rule` holds the depths of eight nodes below the end, as shares of the half height,
 * and then their weights, in single precision. `fields` gets the fields themselves: by sheet, by row and by group of four
 * nodes, the radial ones and then the axial ones.
 */
export function squareFields(
  count: i32,
  rows: i32,
  radii: usize,
  heights: usize,
  sources: usize,
  rule: usize,
  influences: usize,
  squares: usize,
  fields: usize,
): void {
  for (let i = 0; i < count; i++) {
    const r = get(radii, i);
    const halfHeight = f32x4.splat(<f32>(get(heights, i) / 2));
    memory.fill(influences, 0, count * INFLUENCE_BYTES);
    for (let j = 0; j < count; j++) {
      const far = f32x4.splat(<f32>((get(heights, i) + get(heights, j)) / 2));
      const near = f32x4.splat(<f32>((get(heights, i) - get(heights, j)) / 2));
      for (let group = 0; group < 2; group++) {
        const depth = f32x4.mul(halfHeight, v128.load(rule + 16 * group));
        const influence = influences + j * INFLUENCE_BYTES + 32 * group;
        inline.always(addEnd(get(radii, j), r, f32x4.sub(far, depth), 1, influence));
        inline.always(addEnd(get(radii, j), r, f32x4.sub(near, depth), -1, influence));
      }
    }

    let total = f32x4.splat(0);
    for (let row = 0; row < rows; row++) {
      for (let group = 0; group < 2; group++) {
        let radial = f32x4.splat(0);
        let axial = f32x4.splat(0);
        for (let j = 0; j < count; j++) {
          const source = f32x4.splat(<f32>get(sources, row * count + j));
          const influence = influences + j * INFLUENCE_BYTES + 32 * group;
          radial = f32x4.add(radial, f32x4.mul(source, v128.load(influence)));
          axial = f32x4.add(axial, f32x4.mul(source, v128.load(influence, 16)));
        }
        const field = fields + (i * rows + row) * INFLUENCE_BYTES + 32 * group;
        v128.store(field, radial);
        v128.store(field, axial, 16);
        const square = f32x4.add(f32x4.mul(radial, radial), f32x4.mul(axial, axial));
        total = f32x4.add(total, f32x4.mul(square, v128.load(rule + 16 * group, 32)));
      }
    }
    const pairs = f32x4.add(total, v128.shuffle<f32>(total, total, 2, 3, 0, 1));
    set(squares, i, <f64>f32x4.extract_lane(pairs, 0) + <f64>f32x4.extract_lane(pairs, 1));
  }
}
