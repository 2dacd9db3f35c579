// Arrays are addresses in the caller's memory. Matrices are stored by rows.

export function get(array: usize, index: i32): f64 {
  return load<f64>(array + (index << 3));
}

export function set(array: usize, index: i32, value: f64): void {
  store<f64>(array + (index << 3), value);
}

/** Two doubles that lie side by side, such as the parts of a complex number. */
export function getPair(array: usize, index: i32): v128 {
  return v128.load(array + (index << 4));
}

export function setPair(array: usize, index: i32, value: v128): void {
  v128.store(array + (index << 4), value);
}
