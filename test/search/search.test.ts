import { execFileSync } from 'node:child_process';
import { cornerOf, volumeOf } from '../../bench/search/solve';
import { packagePath } from '../../src/paths';
import { windingOf } from '../../src/reactor/analysis';
import { createSearch, evaluateHere, objectiveFor, resolveSettings } from '../../src/search';
import { createSynthesizer } from '../../src/search/evaluator';
import { pastDesign } from '../../src/search/history';
import { choiceLike } from '../../src/search/synthesis/lumped/known-winding';
import { refusal } from '../reactor/support';
import { PAPER_RATING, TABLE_3_WINDING } from '../support/paper';
import { planOf, pointsOf, search } from './support';

const PAPER = { rating: PAPER_RATING };

async function advance(running, plan, steps = Infinity) {
  const evaluate = evaluateHere(plan);
  const reports = [];
  while (!running.finished && reports.length < steps) reports.push(await running.step(evaluate));
  return reports;
}

describe('repeating a search', () => {
  test('one seed gives one front in another process, and another seed gives another', async () => {
    const script = `
      const { createSearch, evaluateHere } = require(process.argv[1]);
      const plan = JSON.parse(process.argv[2]), search = createSearch(plan), evaluate = evaluateHere(plan);
      (async () => {
        while (!search.finished) await search.step(evaluate);
        console.log(JSON.stringify(search.result().front.map(({ massKg, lossW }) => [massKg, lossW])));
      })();`;
    const printed = execFileSync(process.execPath, [
      '-e',
      script,
      packagePath('dist/search'),
      JSON.stringify(planOf(PAPER)),
    ]);
    expect(pointsOf((await search(PAPER)).front)).toEqual(JSON.parse(printed));
    expect(pointsOf((await search(PAPER, { seed: 2 })).front)).not.toEqual(JSON.parse(printed));
  });

  test.each([
    ['a feasible one', PAPER],
    ['one that replaces its population', { ...PAPER, limits: { maxHeightMm: 50, maxOuterDiameterMm: 700 } }],
  ])('%s goes on from JSON as if it had never stopped', async (_, requirements) => {
    const plan = planOf(requirements, { populationSize: 10, generations: 35 });
    const whole = createSearch(plan);
    await advance(whole, plan, 30);
    const saved = whole.save();
    const rest = await advance(whole, plan);
    const resumed = createSearch(plan, JSON.parse(JSON.stringify(saved)));
    expect(await advance(resumed, plan)).toEqual(rest);
    expect(resumed.save()).toEqual(whole.save());
  });
});

describe('settings', () => {
  const { requirements, settings } = planOf(PAPER);

  test('resolved settings resolve to themselves', () => {
    expect(resolveSettings(requirements, settings)).toEqual(settings);
  });

  test('an order goes by works cost only if something has a price', () => {
    const free = {
      conductorPerKg: 0,
      resinPerKg: 0,
      spiderPerKg: 0,
      perEncapsulation: 0,
      perKmWound: 0,
      perWireSize: 0,
    };
    const objectives = [null, free, { ...free, perKmWound: 1 }].map((prices) =>
      objectiveFor({ ...requirements, prices }),
    );
    expect(objectives).toEqual(['MASS', 'MASS', 'WORKS_COST']);
  });

  test('the standard algorithm has no differential step in either space', () => {
    const stepOf = (input) => resolveSettings(requirements, input).operators.differentialProbability;
    expect([{ algorithm: 'NSGA2' }, { algorithm: 'NSGA2', searchSpace: 'BALANCED' }, {}].map(stepOf)).toEqual([
      0, 0, 0.3,
    ]);
  });

  test.each([
    [{ populationSize: 1 }, 'BAD_USER_INPUT', 'populationSize'],
    [{ archiveSize: 1001 }, 'LIMIT_EXCEEDED', 'archiveSize'],
    [{ populationSize: 2000, generations: 1001 }, 'LIMIT_EXCEEDED', 'generations'],
    [{ seed: 0.5 }, 'BAD_USER_INPUT', 'seed'],
    [{ bounds: { encapsulationCount: { min: 1, max: 81 } } }, 'BAD_USER_INPUT', 'bounds.encapsulationCount.max'],
    [{ bounds: { innerDiameterMm: { min: 0.6, max: 1.2 } } }, 'BAD_USER_INPUT', 'bounds.innerDiameterMm.min'],
    [{ bounds: { meanWireDiameterMm: { min: 6, max: 7 } } }, 'BAD_USER_INPUT', 'bounds.meanWireDiameterMm'],
  ])('%j is refused', (input, code, field) => {
    expect(refusal(() => resolveSettings(requirements, input))).toMatchObject({ code, field: `settings.${field}` });
  });
});

describe('history', () => {
  const rating = { powerKvar: 350, voltageV: 350 };
  const FIRST = { generations: 0, populationSize: 60, archiveSize: 60 };

  test('designs of a nearby rating give a better first population', async () => {
    const past = await search({ rating: { ...rating, powerKvar: 280 } }, { archiveSize: 8, generations: 40 });
    const seeds = past.front.map((sheet) => ({ rating: sheet.requirements.rating, winding: windingOf(sheet) }));
    const [fresh, seeded] = [await search({ rating }, FIRST), await search({ rating }, FIRST, seeds)];
    const corner = cornerOf(fresh.front);
    expect(volumeOf(seeded.front, corner)).toBeGreaterThan(1.02 * volumeOf(fresh.front, corner));
  });

  test('a past design is not taken to have borne the fault of a larger reactor', () => {
    const seed = { rating: planOf(PAPER).requirements.rating, winding: TABLE_3_WINDING };
    const [same, larger] = [1, 3].map((factor) => {
      const currentA = factor * seed.rating.currentA;
      const duty = { shortCircuit: { currentA: 25 * currentA, durationS: 2 } };
      const { problem } = createSynthesizer(planOf({ rating: { inductanceMh: 6.42, currentA }, duty }));
      const { coil, encapsulations } = pastDesign(problem, seed);
      return choiceLike(coil, encapsulations).widthShare;
    });
    expect(larger).toBeCloseTo(same, 6);
  });

  test.each(['PER_ENCAPSULATION', 'BALANCED'])('in %s, odd past designs take nothing away', async (searchSpace) => {
    const lone = {
      innerDiameterMm: 90,
      encapsulations: [{ wireDiameterMm: 0.4, strands: 99, layers: [{ turns: 1 }] }],
    };
    const seeds = [lone, TABLE_3_WINDING].map((winding) => ({ rating: planOf(PAPER).requirements.rating, winding }));
    const fresh = await search({ rating }, { ...FIRST, searchSpace });
    const seeded = await search({ rating }, { ...FIRST, searchSpace }, seeds);
    const corner = cornerOf(fresh.front);
    expect(volumeOf(seeded.front, corner)).toBeGreaterThanOrEqual(volumeOf(fresh.front, corner));
  });
});
