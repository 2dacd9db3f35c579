// The field of every sheet at one point, in double precision, for the eddy loss on a calculation sheet. The two ends
// of a sheet are the two SIMD lanes. The formula is that of ../../field.ts.
import { begin, converge, State, STATE_BYTES } from './coupling';
import { get, getPair, setPair } from './memory';

/** `influences[j]` becomes the radial and the axial field of sheet j at (r, z), over its μ₀·ampere-turns a meter. */
export function influencesAt(
  count: i32,
  r: f64,
  z: f64,
  radii: usize,
  heights: usize,
  states: usize,
  influences: usize,
): void {
  for (let j = 0; j < count; j++) {
    const half = get(heights, j) / 2;
    inline.always(begin(get(radii, j), r, f64x2(z + half, z - half), states + j * STATE_BYTES));
  }
  const weight = f64x2.splat(converge(states, states + count * STATE_BYTES));

  for (let j = 0, state = states; j < count; j++, state += STATE_BYTES) {
    const a = get(radii, j);
    const mean = getPair(state, State.Mean);
    const q = getPair(state, State.Q);
    const sum = f64x2.add(mean, getPair(state, State.P));
    // K/(πq) and γ²·cel/(πq) share one division.
    const scale = f64x2.div(f64x2.splat(0.5), f64x2.mul(f64x2.mul(f64x2.mul(mean, weight), sum), q));
    const K = f64x2.mul(f64x2.mul(scale, sum), f64x2.splat(0.25));
    const celSum = f64x2.add(getPair(state, State.CelB), f64x2.mul(getPair(state, State.CelA), mean));
    const cel = f64x2.mul(f64x2.mul(scale, weight), celSum);

    const radial = f64x2.mul(f64x2.mul(K, getPair(state, State.Gaps)), f64x2.mul(q, q));
    // (1 − γ)/γ. On the sheet itself, 0 gives the mean of the two sides.
    const third = f64x2.mul(f64x2.splat(a === r ? 0 : (2 * r) / (a - r)), cel);
    const axial = f64x2.mul(getPair(state, State.Z), f64x2.add(K, third));
    const ends = f64x2.sub(v128.shuffle<f64>(radial, axial, 0, 2), v128.shuffle<f64>(radial, axial, 1, 3));
    setPair(influences, j, f64x2.mul(ends, f64x2(-0.5 / r, a / (a + r))));
  }
}
