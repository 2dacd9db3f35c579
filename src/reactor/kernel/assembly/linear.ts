// None of these pivots. The Jacobian of the turns has a dominant diagonal, and elimination is stable for a symmetric
// matrix whose real and imaginary parts are positive definite, as R + jωM is (Higham, Math. Comp. 67, 1998).
import { get, getPair, set, setPair } from './memory';

/** Overwrites `vector` with the solution of matrix · x = vector, and destroys the matrix. */
export function solveReal(count: i32, matrix: usize, vector: usize): void {
  for (let k = 0; k < count; k++) {
    const pivotRow = matrix + ((k * count) << 3);
    const perPivot = 1 / get(pivotRow, k);
    for (let i = k + 1; i < count; i++) {
      const row = matrix + ((i * count) << 3);
      const factor = get(row, k) * perPivot;
      const factors = f64x2.splat(factor);
      // Pairs are counted from the row's end; an odd one out spills into column k, which is spent.
      for (let offset = (count - 2) << 3; offset >= k << 3; offset -= 16) {
        v128.store(row + offset, f64x2.sub(v128.load(row + offset), f64x2.mul(factors, v128.load(pivotRow + offset))));
      }
      set(vector, i, get(vector, i) - factor * get(vector, k));
    }
  }
  for (let i = count - 1; i >= 0; i--) {
    let rest = get(vector, i);
    for (let j = i + 1; j < count; j++) rest -= get(matrix, i * count + j) * get(vector, j);
    set(vector, i, rest / get(matrix, i * count + i));
  }
}

function swap(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 0);
}

function realTwice(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 0, 0);
}

function signedImaginary(z: v128): v128 {
  return f64x2.mul(v128.shuffle<f64>(z, z, 1, 1), f64x2(-1, 1));
}

function multiply(x: v128, y: v128): v128 {
  return f64x2.add(f64x2.mul(realTwice(x), y), f64x2.mul(signedImaginary(x), swap(y)));
}

function reciprocal(z: v128): v128 {
  const squares = f64x2.mul(z, z);
  return f64x2.div(f64x2.mul(z, f64x2(1, -1)), f64x2.add(squares, swap(squares)));
}

/** row[j] −= factor · source[j], for j from `from` to the row's end. */
function subtractRow(row: usize, source: usize, factor: v128, from: i32, count: i32): void {
  const real = realTwice(factor);
  const imaginary = signedImaginary(factor);
  for (let offset = from << 4; offset < count << 4; offset += 16) {
    const value = v128.load(source + offset);
    const product = f64x2.add(f64x2.mul(real, value), f64x2.mul(imaginary, swap(value)));
    v128.store(row + offset, f64x2.sub(v128.load(row + offset), product));
  }
}

/** As `solveReal`, for a complex symmetric matrix given by its upper triangle. */
export function solveComplex(count: i32, matrix: usize, vector: usize): void {
  for (let k = 0; k < count; k++) {
    const pivotRow = matrix + ((k * count) << 4);
    const perPivot = reciprocal(getPair(pivotRow, k));
    setPair(pivotRow, k, perPivot);
    for (let i = k + 1; i < count; i++) {
      const factor = multiply(getPair(pivotRow, i), perPivot);
      inline.always(subtractRow(matrix + ((i * count) << 4), pivotRow, factor, i, count));
      setPair(vector, i, f64x2.sub(getPair(vector, i), multiply(factor, getPair(vector, k))));
    }
  }
  for (let i = count - 1; i >= 0; i--) {
    const row = matrix + ((i * count) << 4);
    let rest = getPair(vector, i);
    for (let j = i + 1; j < count; j++) rest = f64x2.sub(rest, multiply(getPair(row, j), getPair(vector, j)));
    setPair(vector, i, multiply(rest, getPair(row, i)));
  }
}

/**
 * Overwrites the upper triangle of a complex symmetric matrix with that of its inverse, negated, by the sweep operator
 * (Goodnight, Amer. Statist. 33, 1979). `column` is scratch space.
 */
export function invertComplex(count: i32, matrix: usize, column: usize): void {
  for (let k = 0; k < count; k++) {
    for (let i = 0; i < count; i++) setPair(column, i, getPair(matrix, i < k ? i * count + k : k * count + i));
    const perPivot = reciprocal(getPair(column, k));
    for (let i = 0; i < count; i++) {
      const factor = multiply(getPair(column, i), perPivot);
      if (i !== k) inline.always(subtractRow(matrix + ((i * count) << 4), column, factor, i, count));
      setPair(matrix, i < k ? i * count + k : k * count + i, factor);
    }
    setPair(matrix, k * count + k, f64x2.neg(perPivot));
  }
}

/** target −= factor · source, for rows of `stride` real parts followed by as many imaginary parts. */
function subtractSingles(target: usize, source: usize, factor: v128, stride: i32): void {
  const singles = f32x4.demote_f64x2_zero(factor);
  const re = v128.shuffle<f32>(singles, singles, 0, 0, 0, 0);
  const im = v128.shuffle<f32>(singles, singles, 1, 1, 1, 1);
  const half: usize = stride << 2;
  for (let to = target, from = source; to < target + half; to += 16, from += 16) {
    const x = v128.load(from);
    const y = v128.load(from + half);
    v128.store(to, f32x4.sub(v128.load(to), f32x4.sub(f32x4.mul(re, x), f32x4.mul(im, y))));
    v128.store(to + half, f32x4.sub(v128.load(to + half), f32x4.add(f32x4.mul(re, y), f32x4.mul(im, x))));
  }
}

/**
 * Solves for many right sides, with the factors that `solveComplex` left in `matrix`. Each row of `sides` has `stride`
 * real parts and then the imaginary parts, in single precision. `stride` is a multiple of 4.
 */
export function substitute(count: i32, matrix: usize, sides: usize, stride: i32): void {
  const rowBytes = stride << 3;
  for (let k = 0; k < count; k++) {
    const pivotRow = matrix + ((k * count) << 4);
    const side = sides + k * rowBytes;
    // The spare row after the last takes the pivot's row, scaled.
    const scaled = sides + count * rowBytes;
    memory.fill(scaled, 0, rowBytes);
    subtractSingles(scaled, side, f64x2.neg(getPair(pivotRow, k)), stride);
    memory.copy(side, scaled, rowBytes);
    for (let i = k + 1; i < count; i++) {
      inline.always(subtractSingles(sides + i * rowBytes, side, getPair(pivotRow, i), stride));
    }
  }
  for (let i = count - 2; i >= 0; i--) {
    const row = matrix + ((i * count) << 4);
    for (let j = i + 1; j < count; j++) {
      const factor = multiply(getPair(row, j), getPair(row, i));
      inline.always(subtractSingles(sides + i * rowBytes, sides + j * rowBytes, factor, stride));
    }
  }
}
