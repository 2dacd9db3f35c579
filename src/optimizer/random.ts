/** The state of Doty-Humphrey's sfc32 generator: four 32-bit integers, so that JSON keeps it exactly. */
export type Random = [number, number, number, number];

const TWO_TO_32 = 2 ** 32;

/** Enough rounds that neighboring seeds give unrelated streams. */
const WARM_UP_DRAWS = 20;

export function createRandom(seed: number): Random {
  const random: Random = [0, seed | 0, Math.floor(seed / TWO_TO_32) | 0, 1];
  for (let draw = 0; draw < WARM_UP_DRAWS; draw++) uniform(random);
  return random;
}

/** From 0 up to, but not including, 1. */
export function uniform(random: Random): number {
  const b = random[1];
  const c = random[2];
  const result = (random[0] + b + random[3]) | 0;
  random[0] = b ^ (b >>> 9);
  random[1] = (c + (c << 3)) | 0;
  random[2] = (((c << 21) | (c >>> 11)) + result) | 0;
  random[3] = (random[3] + 1) | 0;
  return (result >>> 0) / TWO_TO_32;
}

export function integerBelow(random: Random, limit: number): number {
  return Math.floor(uniform(random) * limit);
}

/** The geometric distribution, for trials that each succeed with `probability`. */
export function failuresBeforeSuccess(random: Random, probability: number): number {
  return probability === 0 ? Infinity : Math.floor(Math.log1p(-uniform(random)) / Math.log1p(-probability));
}

/** Fisher–Yates, in place. */
export function shuffle<Item>(random: Random, items: Item[]): Item[] {
  for (let last = items.length - 1; last > 0; last--) {
    const other = integerBelow(random, last + 1);
    const item = items[last];
    items[last] = items[other];
    items[other] = item;
  }
  return items;
}
