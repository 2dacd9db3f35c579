const ROUNDS = 15;
const ROUND_MS = 20;

/** In µs, the best of several rounds. */
export function timeOf(work: () => unknown): number {
  let best = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const began = performance.now();
    let calls = 0;
    for (; performance.now() - began < ROUND_MS; calls += 10) for (let call = 0; call < 10; call++) work();
    best = Math.min(best, (1e3 * (performance.now() - began)) / calls);
  }
  return best;
}
