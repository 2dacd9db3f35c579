// One fixed sample of standard normal errors serves every winding, so that figures repeat and designs compare fairly.
import { ROW_BYTES, UNITS, type SamplingKernel } from '../kernel/sampling';

/** Park and Miller's minimal standard generator. */
const [MULTIPLIER, MODULUS] = [48_271, 2 ** 31 - 1];
/** Half the units are free, so no more rows than that can be uncorrelated. This many leave them looking random. */
const UNCORRELATED_ROWS = UNITS / 4;

let drawn = 0;
let state = 123_456_789;

function uniform(): number {
  return (state = (state * MULTIPLIER) % MODULUS) / MODULUS;
}

/**
 * Makes sure of the first `count` rows of errors. Row 2k is for the duct of encapsulation k, and row 2k + 1 for its
 * height. Each has a variance of exactly 1, and no correlation with the rows before it (Gram and Schmidt).
 */
export function drawErrors({ at, singles, routines }: SamplingKernel, count: number): void {
  for (; drawn < count; drawn++) {
    const row = at.errors + drawn * ROW_BYTES;
    for (let unit = row / 4; unit < row / 4 + UNITS / 2; unit++) {
      // Box and Muller.
      singles[unit] = Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
      singles[unit + UNITS / 2] = -singles[unit];
    }
    for (let before = Math.max(drawn - UNCORRELATED_ROWS, 0); before < drawn; before++) {
      const other = at.errors + before * ROW_BYTES;
      routines.blend(row, 1, row, -routines.meanProduct(row, other), other);
    }
    routines.blend(row, 1 / Math.sqrt(routines.meanProduct(row, row)), row, 0, row);
  }
}
