import { get, set } from './memory';

/** The mean converges quadratically, so a gap this small leaves an error below the last digit. */
const GAP_TOLERANCE: f64 = 3e-8;
/** Only a bound for input that is not finite: sheets a micrometer apart need 8. */
const MAX_STEPS = 12;

/**
 * Couples `count` coaxial sheets of distinct radii on one mid-plane.
 *
 * The mutual inductance of sheets with ν turns a meter is μ₀ νᵢ νⱼ · coupling[i][j], and slope[i][j] is the derivative
 * of the coupling by the height of sheet j. Both are differences of an end term G(z), taken at half the sum and half
 * the difference of the heights, which are the two SIMD lanes. One pass of the arithmetic-geometric mean gives K, E
 * and Bulirsch's cel(k', γ², 0, 1), and with them both G and G′ (Bulirsch, Numer. Math. 13, 1969).
 *
 * Unless `radial` is 0, radial[i][j] becomes the derivative of the coupling by the radius of sheet i.
 */
export function couple(count: i32, radii: usize, heights: usize, coupling: usize, slope: usize, radial: usize): void {
  const one = f64x2.splat(1);
  const half = f64x2.splat(0.5);
  for (let i = 0; i < count; i++) {
    const a = get(radii, i);
    for (let j = 0; j <= i; j++) {
      const b = get(radii, j);
      const far = (get(heights, i) + get(heights, j)) / 2;
      // A sheet with itself has a singular near term, whose limit is put in below.
      const z = f64x2(far, i == j ? far : far - get(heights, i));
      const z2 = f64x2.mul(z, z);
      const gamma = Math.max(Math.abs(a - b) / (a + b), 1e-30);

      const q2 = f64x2.add(f64x2.splat((a + b) * (a + b)), z2);
      const perQ2 = f64x2.div(one, q2);
      const m = f64x2.mul(f64x2.splat(4 * a * b), perQ2);

      // The means double at each step, which spares the halving.
      let mean = one;
      let geometric = f64x2.sqrt(f64x2.mul(f64x2.add(f64x2.splat((a - b) * (a - b)), z2), perQ2));
      let p = f64x2.splat(gamma);
      let celA = f64x2.splat(0);
      let celB = p;
      let gaps = f64x2.splat(0);
      let weight = f64x2.splat(0.25);
      for (let step = 0; step < MAX_STEPS; step++) {
        const product = f64x2.mul(mean, geometric);
        const perP = f64x2.div(one, p);
        const g = f64x2.mul(product, perP);
        const halfB = f64x2.add(celB, f64x2.mul(celA, g));
        celA = f64x2.add(celA, f64x2.mul(celB, perP));
        celB = f64x2.add(halfB, halfB);
        p = f64x2.add(p, g);

        const gap = f64x2.sub(mean, geometric);
        gaps = f64x2.add(gaps, f64x2.mul(weight, f64x2.mul(gap, gap)));
        weight = f64x2.mul(weight, half);
        mean = f64x2.add(mean, geometric);
        if (i64x2.all_true(f64x2.le(gap, f64x2.mul(mean, f64x2.splat(GAP_TOLERANCE))))) break;
        geometric = f64x2.sqrt(f64x2.mul(product, f64x2.splat(4)));
      }

      // K and γ²·cel share one division.
      const sum = f64x2.add(mean, p);
      const scale = f64x2.div(f64x2.splat(Math.PI / 2), f64x2.mul(f64x2.mul(mean, weight), sum));
      const K = f64x2.mul(f64x2.mul(scale, sum), f64x2.splat(0.25));
      const cel = f64x2.mul(f64x2.mul(scale, weight), f64x2.add(celB, f64x2.mul(celA, mean)));

      const q = f64x2.sqrt(q2);
      const halfM = f64x2.mul(m, half);
      const kMinusE = f64x2.mul(K, f64x2.add(halfM, gaps));
      const derivative = f64x2.mul(f64x2.mul(f64x2.mul(z, q), half), f64x2.sub(kMinusE, f64x2.mul(m, cel)));
      const bracket = f64x2.sub(f64x2.mul(m, halfM), f64x2.mul(f64x2.sub(f64x2.splat(2), m), gaps));
      const first = f64x2.mul(f64x2.mul(f64x2.mul(q, q2), f64x2.splat(1.0 / 6)), f64x2.mul(K, bracket));
      const term = f64x2.add(first, f64x2.mul(z, derivative));

      const nearTerm = i == j ? (4.0 / 3) * a * a * a : f64x2.extract_lane(term, 1);
      const nearSlope = i == j ? 0 : f64x2.extract_lane(derivative, 1);
      const value = 2 * (f64x2.extract_lane(term, 0) - nearTerm);
      set(coupling, i * count + j, value);
      set(coupling, j * count + i, value);
      set(slope, i * count + j, f64x2.extract_lane(derivative, 0) - nearSlope);
      set(slope, j * count + i, f64x2.extract_lane(derivative, 0) + nearSlope);
      if (!radial) continue;

      // The coupling is homogeneous of degree 3, which gives a·∂a + b·∂b. Their difference has a closed form.
      const both =
        3 * value - get(heights, i) * get(slope, j * count + i) - get(heights, j) * get(slope, i * count + j);
      const skew = i == j ? 0 : inline.always(radialSkew(a, b, z2, q, K, kMinusE, cel));
      set(radial, i * count + j, (both + skew) / (2 * a));
      set(radial, j * count + i, (both - skew) / (2 * b));
    }
  }
}

/** a·∂/∂a − b·∂/∂b of the coupling. */
function radialSkew(a: f64, b: f64, z2: v128, q: v128, K: v128, kMinusE: v128, cel: v128): f64 {
  const gamma = (a - b) / (a + b);
  const squares = f64x2.div(f64x2.splat(a * a + b * b), q);
  const plain = f64x2.sub(f64x2.mul(squares, K), f64x2.mul(q, f64x2.sub(K, kMinusE)));
  const third = f64x2.add(f64x2.mul(f64x2.splat(gamma), K), f64x2.mul(f64x2.splat(1 / gamma - gamma), cel));
  const ends = f64x2.add(f64x2.mul(f64x2.splat(a * a - b * b), plain), f64x2.mul(f64x2.mul(squares, z2), third));
  return 2 * (f64x2.extract_lane(ends, 1) - f64x2.extract_lane(ends, 0));
}
