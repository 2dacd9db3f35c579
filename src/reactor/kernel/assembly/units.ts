// Arithmetic on rows that hold one figure for each unit of a sample, in single precision. The second half of the units
// have the errors of the first half, negated.

export const UNITS = 512;
const ROW_BYTES: usize = 4 * UNITS;
const HALF_BYTES: usize = ROW_BYTES / 2;
/** Leaves a millionth of the values' range. */
const BISECTIONS = 20;

function total(lanes: v128): f32 {
  const pairs = f32x4.add(lanes, v128.shuffle<f32>(lanes, lanes, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

/** target = a·x + b·y. */
export function blend(target: usize, a: f32, x: usize, b: f32, y: usize): void {
  const first = f32x4.splat(a);
  const second = f32x4.splat(b);
  for (let at: usize = 0; at < ROW_BYTES; at += 16) {
    v128.store(target + at, f32x4.add(f32x4.mul(first, v128.load(x + at)), f32x4.mul(second, v128.load(y + at))));
  }
}

/** target += √(base + x) − √base. */
export function addRootChange(target: usize, base: f32, x: usize): void {
  const bases = f32x4.splat(base);
  const roots = f32x4.sqrt(bases);
  for (let at: usize = 0; at < ROW_BYTES; at += 16) {
    const root = f32x4.sqrt(f32x4.abs(f32x4.add(bases, v128.load(x + at))));
    v128.store(target + at, f32x4.add(v128.load(target + at), f32x4.sub(root, roots)));
  }
}

/** x = scale·((base + x)² − base²). */
export function squareChange(x: usize, base: f32, scale: f32): void {
  for (let at: usize = 0; at < ROW_BYTES; at += 16) {
    const change = v128.load(x + at);
    v128.store(x + at, f32x4.mul(f32x4.mul(change, f32x4.splat(scale)), f32x4.add(change, f32x4.splat(2 * base))));
  }
}

/** target = max(target, base + a·x). */
export function raise(target: usize, base: f32, a: f32, x: usize): void {
  for (let at: usize = 0; at < ROW_BYTES; at += 16) {
    const value = f32x4.add(f32x4.splat(base), f32x4.mul(f32x4.splat(a), v128.load(x + at)));
    v128.store(target + at, f32x4.pmax(v128.load(target + at), value));
  }
}

/** The mean of x·y. */
export function meanProduct(x: usize, y: usize): f32 {
  let even = f32x4.splat(0);
  let odd = even;
  for (let at: usize = 0; at < ROW_BYTES; at += 32) {
    even = f32x4.add(even, f32x4.mul(v128.load(x + at), v128.load(y + at)));
    odd = f32x4.add(odd, f32x4.mul(v128.load(x + at, 16), v128.load(y + at, 16)));
  }
  return total(f32x4.add(even, odd)) / <f32>UNITS;
}

/** The least value that no more than `above` units pass, or 0 if that is more. */
export function threshold(x: usize, above: i32): f32 {
  let most = f32x4.splat(0);
  for (let at: usize = 0; at < ROW_BYTES; at += 16) most = f32x4.pmax(most, v128.load(x + at));
  let low: f32 = 0;
  let high = total(most);
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    let counts = i32x4.splat(0);
    for (let at: usize = 0; at < HALF_BYTES; at += 16) {
      const first = f32x4.gt(v128.load(x + at), f32x4.splat(middle));
      counts = i32x4.sub(counts, i32x4.add(first, f32x4.gt(v128.load(x + at, HALF_BYTES), f32x4.splat(middle))));
    }
    if (total(f32x4.convert_i32x4_s(counts)) > <f32>above) low = middle;
    else high = middle;
  }
  return high;
}

function addBothSigns(target: usize, re: v128, im: v128, twiceRe: v128, twiceIm: v128): void {
  const even = f32x4.add(f32x4.mul(re, re), f32x4.mul(im, im));
  const odd = f32x4.add(f32x4.mul(twiceRe, re), f32x4.mul(twiceIm, im));
  v128.store(target, f32x4.add(v128.load(target), f32x4.add(even, odd)));
  v128.store(target, f32x4.add(v128.load(target, HALF_BYTES), f32x4.sub(even, odd)), HALF_BYTES);
}

/**
 * target += |I + δI|² − |I|², where δI is the sum of the `count` rows of `errors`, each times its complex slope. The
 * slopes' real parts come first, and their imaginary parts `stride` numbers later.
 */
export function addSquareChange(
  target: usize,
  currentRe: f32,
  currentIm: f32,
  count: i32,
  slopes: usize,
  stride: i32,
  errors: usize,
): void {
  const twiceRe = f32x4.splat(2 * currentRe);
  const twiceIm = f32x4.splat(2 * currentIm);
  // Sixteen units at a time fill the registers.
  for (let at: usize = 0; at < HALF_BYTES; at += 64) {
    let re0 = f32x4.splat(0);
    let re1 = re0,
      re2 = re0,
      re3 = re0,
      im0 = re0,
      im1 = re0,
      im2 = re0,
      im3 = re0;
    for (let slope = slopes, row = errors + at; slope < slopes + (count << 2); slope += 4, row += ROW_BYTES) {
      const re = v128.load32_splat(slope);
      const im = v128.load32_splat(slope + (stride << 2));
      let error = v128.load(row);
      re0 = f32x4.add(re0, f32x4.mul(re, error));
      im0 = f32x4.add(im0, f32x4.mul(im, error));
      error = v128.load(row, 16);
      re1 = f32x4.add(re1, f32x4.mul(re, error));
      im1 = f32x4.add(im1, f32x4.mul(im, error));
      error = v128.load(row, 32);
      re2 = f32x4.add(re2, f32x4.mul(re, error));
      im2 = f32x4.add(im2, f32x4.mul(im, error));
      error = v128.load(row, 48);
      re3 = f32x4.add(re3, f32x4.mul(re, error));
      im3 = f32x4.add(im3, f32x4.mul(im, error));
    }
    inline.always(addBothSigns(target + at, re0, im0, twiceRe, twiceIm));
    inline.always(addBothSigns(target + at + 16, re1, im1, twiceRe, twiceIm));
    inline.always(addBothSigns(target + at + 32, re2, im2, twiceRe, twiceIm));
    inline.always(addBothSigns(target + at + 48, re3, im3, twiceRe, twiceIm));
  }
}
