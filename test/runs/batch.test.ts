import { claim, closeClaims, createBatch, readGenome, readOutcome, writeOutcome } from '../../src/runs/threads/batch';

const GENOMES = [
  [1, 0.1 + 0.2],
  [-0, 5e-324],
  [3, 827.02, 7],
];

test('an outcome is absent until it is written, comes back bit for bit and leaves the genomes alone', () => {
  const batch = createBatch(GENOMES, 5);
  const outcome = { objectives: [69.47, Infinity], violation: NaN, payload: [3, 15, 827.02, 3.15] };
  writeOutcome(batch, 1, outcome);
  expect(GENOMES.map((_, index) => readOutcome(batch, index))).toEqual([undefined, outcome, undefined]);
  expect(GENOMES.map((_, index) => readGenome(batch, index))).toEqual(GENOMES);
});

test('each genome is claimed once, and none after the claims are closed', () => {
  const batch = createBatch(GENOMES, 5);
  expect([claim(batch), claim(batch)]).toEqual([0, 1]);
  closeClaims(batch);
  expect(claim(batch)).toBe(GENOMES.length);
});
