// The fixture holds searches that `createSearch` of 0.1.0 saved with the settings beside them, less their populations.
import { readRequirements, readSettings } from '../../src/catalog/upgrade';
import { unpackCheckpoint } from '../../src/runs/formats';
import { createSearch, diagnosisText, evaluateHere } from '../../src/search';
import { SEARCH_VERSION } from '../../src/search/saved';
import released from '../fixtures/searches-0.1.0.json';
import { PAPER_RATING } from '../support/paper';
import { planOf, pointsOf } from './support';

async function finish(plan, saved?) {
  const search = createSearch(plan, saved);
  const reports = [];
  while (!search.finished) reports.push(await search.step(evaluateHere(plan)));
  return { ...search.result(), reports, saved: search.save() };
}

const longer = (plan, more) => ({
  ...plan,
  settings: { ...plan.settings, generations: plan.settings.generations + more },
});
const lostFrom = (before, after) =>
  before.filter(([kg, watts]) => !after.some((own) => own[0] <= kg * (1 + 1e-9) && own[1] <= watts * (1 + 1e-6)));

test.each(released)(
  'a search of 0.1.0 for $requirements.rating.powerKvar kvar ends, or goes on, with its front',
  async (stored) => {
    const plan = {
      requirements: readRequirements(stored.requirements),
      settings: readSettings(stored.settings),
      seeds: [],
    };
    const saved = unpackCheckpoint(Buffer.from(stored.checkpoint, 'base64'));
    const had = saved.optimizer.archive.map(({ objectives }) => objectives);
    expect(had.length).toBeGreaterThan(1);

    const cancelled = createSearch(plan, saved).result();
    expect(pointsOf(cancelled.front)).toEqual(had.map((pair) => pair.map((value) => expect.closeTo(value, 2))));

    const { front, findings, reports } = await finish(longer(plan, 3), saved);
    expect(lostFrom(had, pointsOf(front))).toEqual([]);
    expect(reports.map(({ number }) => number)).toEqual([11, 12, 13]);
    expect(diagnosisText(findings)).toMatch(/Another version of Aircore ran this search up to generation 10/);
  },
);

test("another version's genomes are never read, and the search that follows resumes bit for bit", async () => {
  const plan = planOf({ rating: PAPER_RATING });
  const first = await finish(plan);
  const foreign = { searchVersion: SEARCH_VERSION + 1, record: first.saved.record, optimizer: 'unreadable' };

  const whole = await finish(longer(plan, 6), foreign);
  expect(lostFrom(pointsOf(first.front), pointsOf(whole.front))).toEqual([]);
  expect(pointsOf(whole.front)).not.toEqual(pointsOf(first.front));
  expect(whole.reports[0].hypervolumeReference).toEqual(first.reports[0].hypervolumeReference);
  expect(whole.reports[0].evaluations).toBeGreaterThan(first.reports.at(-1).evaluations);

  const interrupted = createSearch(longer(plan, 6), foreign);
  await interrupted.step(evaluateHere(plan));
  expect((await finish(longer(plan, 6), interrupted.save())).saved).toEqual(whole.saved);
});
