// Couples coaxial current sheets of distinct radii on one mid-plane.
//
// The mutual inductance of sheets with ν turns a meter is μ₀ νᵢ νⱼ · coupling[i][j]. The coupling is the difference of
// an end term G(z), taken at half the sum and half the difference of the heights, which are the two SIMD lanes. One
// pass of the arithmetic-geometric mean gives K, E and Bulirsch's cel(k′, γ², 0, 1), and with them G and its
// derivatives (Bulirsch, Numer. Math. 13, 1969). Each step of the mean waits for a square root, so all pairs of a row
// take a step together, and the processor overlaps them.
import { get, getPair, set, setPair } from './memory';

/** The mean converges quadratically, so a gap this small leaves an error of about 1e-13. */
const GAP_TOLERANCE: f64 = 5e-7;
/** Only a bound for input that is not finite: sheets a micrometer apart need 8. */
const MAX_STEPS = 12;

/** What is kept of a pair of sheets between steps. The means double at each step, which spares the halving. */
export enum State {
  Mean,
  Geometric,
  P,
  CelA,
  CelB,
  Gaps,
  Z,
  Q,
}
export const STATE_BYTES = 128;

export function begin(a: f64, b: f64, z: v128, state: usize): void {
  const z2 = f64x2.mul(z, z);
  const q = f64x2.sqrt(f64x2.add(f64x2.splat((a + b) * (a + b)), z2));
  const gamma = f64x2.pmax(f64x2.splat(abs(a - b) / (a + b)), f64x2.splat(1e-30));
  setPair(state, State.Mean, f64x2.splat(1));
  setPair(state, State.Geometric, f64x2.div(f64x2.sqrt(f64x2.add(f64x2.splat((a - b) * (a - b)), z2)), q));
  setPair(state, State.P, gamma);
  setPair(state, State.CelA, f64x2.splat(0));
  setPair(state, State.CelB, gamma);
  setPair(state, State.Gaps, f64x2.splat(0));
  setPair(state, State.Z, z);
  setPair(state, State.Q, q);
}

/** Takes all states to convergence. Returns a quarter of 2 to the minus the number of steps. */
export function converge(states: usize, end: usize): f64 {
  const one = f64x2.splat(1);
  let weight = 0.25;
  for (let step = 0; step < MAX_STEPS; step++) {
    const weights = f64x2.splat(weight);
    const tolerance = f64x2.splat(GAP_TOLERANCE);
    let open = f64x2.splat(0);
    for (let state = states; state < end; state += STATE_BYTES) {
      const mean = getPair(state, State.Mean);
      const geometric = getPair(state, State.Geometric);
      const p = getPair(state, State.P);
      const celA = getPair(state, State.CelA);
      const celB = getPair(state, State.CelB);
      const product = f64x2.mul(mean, geometric);
      const root = f64x2.sqrt(product);
      const perP = f64x2.div(one, p);
      const g = f64x2.mul(product, perP);
      const halfB = f64x2.add(celB, f64x2.mul(celA, g));
      const gap = f64x2.sub(mean, geometric);
      const sum = f64x2.add(mean, geometric);
      setPair(state, State.Mean, sum);
      setPair(state, State.Geometric, f64x2.add(root, root));
      setPair(state, State.P, f64x2.add(p, g));
      setPair(state, State.CelA, f64x2.add(celA, f64x2.mul(celB, perP)));
      setPair(state, State.CelB, f64x2.add(halfB, halfB));
      setPair(state, State.Gaps, f64x2.add(getPair(state, State.Gaps), f64x2.mul(weights, f64x2.mul(gap, gap))));
      open = v128.or(open, f64x2.gt(gap, f64x2.mul(sum, tolerance)));
    }
    weight *= 0.5;
    if (!v128.any_true(open)) break;
  }
  return weight;
}

/** a·∂/∂a − b·∂/∂b of the coupling. */
function radialSkew(a: f64, b: f64, z: v128, q: v128, K: v128, kMinusE: v128, cel: v128): f64 {
  const gamma = (a - b) / (a + b);
  const squares = f64x2.div(f64x2.splat(a * a + b * b), q);
  const plain = f64x2.sub(f64x2.mul(squares, K), f64x2.mul(q, f64x2.sub(K, kMinusE)));
  const third = f64x2.add(f64x2.mul(f64x2.splat(gamma), K), f64x2.mul(f64x2.splat(1 / gamma - gamma), cel));
  const ends = f64x2.add(
    f64x2.mul(f64x2.splat(a * a - b * b), plain),
    f64x2.mul(f64x2.mul(squares, f64x2.mul(z, z)), third),
  );
  return 2 * (f64x2.extract_lane(ends, 1) - f64x2.extract_lane(ends, 0));
}

/**
 * Unless `slope` is 0, slope[i][j] becomes the derivative of the coupling by the height of sheet j, and radial[i][j]
 * that by the radius of sheet i. `states` is scratch space.
 */
export function couple(
  count: i32,
  radii: usize,
  heights: usize,
  states: usize,
  coupling: usize,
  slope: usize,
  radial: usize,
): void {
  for (let i = 0; i < count; i++) {
    const a = get(radii, i);
    const height = get(heights, i);
    for (let j = 0; j <= i; j++) {
      const far = (height + get(heights, j)) / 2;
      // A sheet with itself has a singular near term, whose limit is put in below.
      inline.always(begin(a, get(radii, j), f64x2(far, i === j ? far : far - height), states + j * STATE_BYTES));
    }
    const weight = f64x2.splat(converge(states, states + (i + 1) * STATE_BYTES));

    for (let j = 0, state = states; j <= i; j++, state += STATE_BYTES) {
      const b = get(radii, j);
      const mean = getPair(state, State.Mean);
      const gaps = getPair(state, State.Gaps);
      const z = getPair(state, State.Z);
      const q = getPair(state, State.Q);
      const q2 = f64x2.mul(q, q);
      const halfM = f64x2.div(f64x2.splat(2 * a * b), q2);
      const m = f64x2.add(halfM, halfM);

      // K and γ²·cel share one division.
      const sum = f64x2.add(mean, getPair(state, State.P));
      const scale = f64x2.div(f64x2.splat(Math.PI / 2), f64x2.mul(f64x2.mul(mean, weight), sum));
      const K = f64x2.mul(f64x2.mul(scale, sum), f64x2.splat(0.25));
      const celSum = f64x2.add(getPair(state, State.CelB), f64x2.mul(getPair(state, State.CelA), mean));
      const cel = f64x2.mul(f64x2.mul(scale, weight), celSum);

      const kMinusE = f64x2.mul(K, f64x2.add(halfM, gaps));
      const derivative = f64x2.mul(f64x2.mul(f64x2.mul(z, q), f64x2.splat(0.5)), f64x2.sub(kMinusE, f64x2.mul(m, cel)));
      const bracket = f64x2.sub(f64x2.mul(m, halfM), f64x2.mul(f64x2.sub(f64x2.splat(2), m), gaps));
      const first = f64x2.mul(f64x2.mul(f64x2.mul(q, q2), f64x2.splat(1.0 / 6)), f64x2.mul(K, bracket));
      const term = f64x2.add(first, f64x2.mul(z, derivative));
      const value = 2 * (f64x2.extract_lane(term, 0) - (i === j ? (4.0 / 3) * a * a * a : f64x2.extract_lane(term, 1)));
      set(coupling, i * count + j, value);
      set(coupling, j * count + i, value);
      if (!slope) continue;

      const nearSlope = i === j ? 0 : f64x2.extract_lane(derivative, 1);
      const byOther = f64x2.extract_lane(derivative, 0) - nearSlope;
      const byOwn = f64x2.extract_lane(derivative, 0) + nearSlope;
      set(slope, i * count + j, byOther);
      set(slope, j * count + i, byOwn);
      // The coupling is homogeneous of degree 3, which gives a·∂a + b·∂b.
      const both = 3 * value - height * byOwn - get(heights, j) * byOther;
      const skew = i === j ? 0 : inline.always(radialSkew(a, b, z, q, K, kMinusE, cel));
      set(radial, i * count + j, (both + skew) / (2 * a));
      set(radial, j * count + i, (both - skew) / (2 * b));
    }
  }
}
