import { soak } from '../../bench/soak/soak';

test('a short soak of faults at random moments loses and doubles nothing', async () => {
  const report = await soak(6, 123_456_789);
  expect(report).toMatchObject({
    faults: { serve: 2, worker: 2, database: 1, silence: 1 },
    differing: 0,
    extraRuns: 0,
    extraDesigns: 0,
  });
  expect(report.runs).toBeGreaterThanOrEqual(3);
}, 300_000);
