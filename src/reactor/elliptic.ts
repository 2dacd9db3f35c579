/** The complete elliptic integrals of two coaxial circles, in forms that lose no digits when the circles lie far apart. */
export interface Integrals {
  /** The greatest distance between the circles. */
  q: number;
  /** The parameter, 4ab/q². */
  m: number;
  K: number;
  /** (K − E)/K − m/2. */
  rest: number;
  /** (a − b)/(a + b). */
  gamma: number;
  /** |γ| · cel(k′, γ², 0, 1), which stands in for the third kind. At γ = 0, where it jumps, it is 0. */
  third: number;
}

/** The mean converges quadratically, so a gap this small leaves an error below the last digit. */
const GAP_TOLERANCE = 1e-8;
/** Keeps K finite where the circles touch. */
const LEAST_COMODULUS = 1e-12;

const result: Integrals = { q: 0, m: 0, K: 0, rest: 0, gamma: 0, third: 0 };

/**
 * For radii a and b, z apart, by one pass of the arithmetic-geometric mean (Bulirsch, Numer. Math. 13, 1969).
 * The next call overwrites the result: an analysis makes up to a million.
 */
export function integrals(a: number, b: number, z: number): Readonly<Integrals> {
  const q2 = (a + b) * (a + b) + z * z;
  const gamma = (a - b) / (a + b);

  // The means double at each step, which spares the halving.
  let mean = 1;
  let geometric = Math.max(Math.sqrt(((a - b) * (a - b) + z * z) / q2), LEAST_COMODULUS);
  let p = gamma === 0 ? 1 : Math.abs(gamma);
  let celA = 0;
  let celB = gamma === 0 ? 0 : 1;
  let rest = 0;
  let scale = 1;
  for (;;) {
    const product = mean * geometric;
    const g = product / p;
    const nextB = 2 * (celB + celA * g);
    celA += celB / p;
    celB = nextB;
    p += g;

    const gap = mean - geometric;
    rest += (gap * gap) / (4 * scale);
    scale *= 2;
    mean += geometric;
    if (!(gap > GAP_TOLERANCE * mean)) break;
    geometric = 2 * Math.sqrt(product);
  }

  result.q = Math.sqrt(q2);
  result.m = (4 * a * b) / q2;
  result.K = (Math.PI * scale) / (2 * mean);
  result.rest = rest;
  result.gamma = gamma;
  result.third = (Math.PI * (celB + celA * mean)) / (2 * mean * (mean + p));
  return result;
}
