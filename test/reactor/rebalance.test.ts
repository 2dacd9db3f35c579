import fc from 'fast-check';
import { analyzeWinding, windingOf } from '../../src/reactor/analysis';
import { rebalanceWinding } from '../../src/reactor/rebalance';
import { changeWinding } from '../../src/reactor/rebalance/changes';
import { Trial } from '../../src/reactor/rebalance/trial';
import { CORRECTING, DESIGNING, findTurns } from '../../src/reactor/rebalance/turns';
import { resolveRequirements } from '../../src/reactor/requirements';
import { PAPER_RATING, TABLE_3_AS_PRINTED, TABLE_3_WINDING } from '../support/paper';

const BORE_MM = TABLE_3_WINDING.innerDiameterMm;
const NOTHING = { outer: 0, middle: 0 };
const FIRST = { outer: 1, middle: 1 };
const LIMITS = {
  maxTemperatureRiseK: 150,
  minCurrentDensityAPerMm2: 0.2,
  maxCurrentDensityAPerMm2: 4,
  maxHeightSpreadPercent: null,
  minInductanceErrorPercent: -2,
  maxInductanceErrorPercent: 2,
};
const PHYSICAL = { lossModel: 'DETAILED', thermalModel: 'PHYSICAL' };
const CASES = {
  'the paper basis': {},
  'copper with harmonics': {
    construction: { ...PHYSICAL, conductor: 'COPPER', inductanceFactor: 1.03 },
    duty: { harmonics: [5, 7, 11, 13, 17].map((order) => ({ order, currentA: 100 / order })) },
  },
  'scatter and six arms': {
    construction: { ...PHYSICAL, spiderArms: 6, scatter: { ductMm: 0.3, heightPercent: 0.5 } },
  },
  'a stack': { construction: PHYSICAL, arrangement: { layout: 'STACKED' } },
  'three in line': { arrangement: { layout: 'IN_LINE' } },
};

const requirementsOf = (more = {}) => resolveRequirements({ rating: PAPER_RATING, limits: LIMITS, ...more });
const coilsOf = (sheet) => sheet.set?.phases ?? [sheet];
const turnsOf = (sheet) => sheet.encapsulations.map(({ layers }) => layers.map(({ turns }) => turns));
const hottest = (sheet) => sheet.asBuilt?.temperatureRiseK ?? sheet.maxTemperatureRiseK;

function measured(sheet, heightRatio, count = 1) {
  const coil = ({ encapsulations }) => ({
    encapsulations: encapsulations.slice(0, count).map(({ heightMm }) => ({ heightMm: heightRatio * heightMm })),
  });
  const stacked = sheet.set?.layout === 'STACKED';
  return changeWinding(sheet, { ...coil(sheet), middle: stacked ? coil(sheet.set.phases[1]) : null }, stacked).winding;
}

describe.each(Object.entries(CASES))('with %s', (_name, more) => {
  const requirements = requirementsOf(more);
  const arms = requirements.construction.spiderArms;
  let designed;
  beforeAll(() => (designed = rebalanceWinding(requirements, TABLE_3_WINDING, NOTHING)));

  test('every phase comes to the middle of the band, on whole arms and the same bore', () => {
    expect(designed).toMatchObject({ problem: null, sheet: { innerDiameterMm: BORE_MM, violations: [] } });
    for (const coil of coilsOf(designed.sheet)) {
      expect(Math.abs(coil.inductanceErrorPercent)).toBeLessThan(designed.sheet.set?.layout === 'IN_LINE' ? 0.5 : 0.15);
      for (const turns of turnsOf(coil).flat()) expect(turns * arms).toBeCloseTo(Math.round(turns * arms), 9);
    }
  });

  test('a correction leaves what is wound, and is cooler than none and than least squares', () => {
    const built = measured(designed.sheet, 1.04);
    const { sheet, problem } = rebalanceWinding(requirements, built, FIRST);
    expect([problem, sheet.violations]).toEqual([null, []]);
    expect(windingOf(sheet).encapsulations[0]).toEqual(built.encapsulations[0]);
    expect(windingOf(sheet).middle?.[0]).toEqual(built.middle?.[0]);

    const leastSquares = findTurns(new Trial(requirements, built, FIRST), { ...CORRECTING, loss: 1, hottest: 0 }, arms);
    for (const other of [built, leastSquares.winding]) {
      expect(hottest(sheet)).toBeLessThan(hottest(analyzeWinding(requirements, other)));
    }
  });
});

const requirements = requirementsOf();
const sheet = rebalanceWinding(requirements, TABLE_3_WINDING, NOTHING).sheet;

test('no other turns on the same arms that lie one step away are clearly cooler', () => {
  const corrected = rebalanceWinding(requirements, measured(sheet, 1.04), FIRST).sheet;
  for (const [k, layers] of [...turnsOf(corrected).entries()].slice(1)) {
    for (const step of [-1 / 8, 1 / 8]) {
      for (const moved of [...layers.keys(), 'all']) {
        const encapsulations = turnsOf(corrected).map((turns, index) => ({
          turns: turns.map((each, layer) => each + (index === k && [layer, 'all'].includes(moved) ? step : 0)),
        }));
        const other = analyzeWinding(requirements, changeWinding(corrected, { encapsulations }, false).winding);
        if (other.violations.length === 0) expect(hottest(other)).toBeGreaterThan(0.995 * hottest(corrected));
      }
    }
  }
});

test('a correction gives up some coolness where that keeps another limit', () => {
  const built = measured(sheet, 1.04);
  const coolest = rebalanceWinding(requirements, built, FIRST).sheet;
  const limits = { ...LIMITS, maxHeightSpreadPercent: coolest.heightSpreadPercent - 0.7 };
  const found = rebalanceWinding(requirementsOf({ limits }), built, FIRST);
  expect([found.problem, found.sheet.violations]).toEqual([null, []]);
});

test('the local model’s slopes are those of the analysis', () => {
  const trial = new Trial(requirements, TABLE_3_WINDING, NOTHING);
  const [model] = trial.models(DESIGNING, trial.scales);
  model.merit();
  const before = [...model.values];
  model.move(7, 0.05);
  model.merit();
  const moved = trial.with(trial.turns.map((turns) => turns.map((each, i) => each + (i === 7 ? 0.05 : 0))));
  const [exact] = moved.models(DESIGNING, trial.scales);
  exact.merit();
  // The inductance, and the squared currents of the layer and its neighbor.
  const densities = model.goals.flatMap(({ terms }, goal) =>
    terms.length === 1 && [6, 7].includes(terms[0].start) ? goal : [],
  );
  expect(densities).toHaveLength(4);
  for (const goal of [0, ...densities]) {
    expect((model.values[goal] - before[goal]) / (exact.values[goal] - before[goal])).toBeCloseTo(1, 2);
  }
});

test('any turns to start from lead to about the same loss', () => {
  const starts = fc.array(fc.double({ min: 20, max: 300, noNaN: true }), { minLength: 15, maxLength: 15 });
  const converges = fc.property(starts, (turns) => {
    const encapsulations = [0, 5, 10].map((first) => ({ turns: turns.slice(first, first + 5) }));
    const found = rebalanceWinding(requirements, changeWinding(sheet, { encapsulations }, false).winding, NOTHING);
    expect(found.problem).toBeNull();
    expect(found.sheet.lossW / sheet.lossW).toBeCloseTo(1, 2);
  });
  fc.assert(converges, { numRuns: 5, seed: 1, endOnFailure: true });
});

test('without a spider, the inductance is met all but exactly', () => {
  const found = rebalanceWinding(requirementsOf({ construction: { spiderArms: null } }), TABLE_3_WINDING, NOTHING);
  expect(Math.abs(found.sheet.inductanceErrorPercent)).toBeLessThan(0.01);
});

test('the inductance is met even where the other limits are far out of reach', () => {
  const single = { innerDiameterMm: 800, encapsulations: [{ wireDiameterMm: 3, strands: 1, layers: [{ turns: 80 }] }] };
  const found = rebalanceWinding(requirements, single, NOTHING);
  expect(found.sheet.maxTemperatureRiseK).toBeGreaterThan(1000);
  expect(Math.abs(found.sheet.inductanceErrorPercent)).toBeLessThan(LIMITS.maxInductanceErrorPercent);
  expect(found.problem.template).toMatch(/turns alone cannot meet every limit/);
});

test('it says so when the inductance is out of reach, and does not burn the winding to get there', () => {
  const greater = requirementsOf({ rating: { inductanceMh: 9, currentA: 157.5 } });
  const found = rebalanceWinding(greater, windingOf(sheet), { outer: 2, middle: 2 });
  expect(found.problem.template).toMatch(/^No turns were found for the rest/);
  expect(found.sheet.maxTemperatureRiseK).toBeLessThan(3 * sheet.maxTemperatureRiseK);
  expect(rebalanceWinding(greater, windingOf(sheet), { outer: 3, middle: 3 }).problem.template).toMatch(
    /^Everything is wound/,
  );
});

test.each([-1, 4])('%d wound encapsulations of three are refused', (outer) => {
  expect(() => rebalanceWinding(requirements, TABLE_3_WINDING, { outer, middle: 0 })).toThrow(
    /^woundEncapsulations .* 0 to 3/,
  );
});

describe('changes', () => {
  const printed = analyzeWinding(requirements, TABLE_3_AS_PRINTED);
  const changed = (changes, from = printed) =>
    analyzeWinding(requirements, changeWinding(from, changes, false).winding);
  const outsides = ({ encapsulations }) => encapsulations.map(({ outerDiameterMm }) => outerDiameterMm);
  const shifts = (changes) =>
    outsides(changed(changes)).map((each, k) => Number((each - outsides(printed)[k]).toFixed(6)) + 0);

  test('none leave an imported winding with its own diameters and heights', () => {
    expect(changed({}).lossW).toBeCloseTo(printed.lossW, 7);
    expect(shifts({})).toEqual([0, 0, 0]);
  });

  test('what lies outside a change moves with it', () => {
    expect(shifts({ innerDiameterMm: BORE_MM + 10 })).toEqual([10, 10, 10]);
    expect(shifts({ encapsulations: [{}, { ductMm: 30 }] })[2]).toBeCloseTo(10, 0);
    expect(shifts({ encapsulations: [{}, { outerCircumferenceMm: Math.PI * (outsides(printed)[1] + 2) }] })).toEqual([
      0, 2, 2,
    ]);
  });

  test('another wire, more layers and more encapsulations lie where the construction puts them', () => {
    const [first, second, third] = TABLE_3_WINDING.encapsulations;
    const layers = [70, 70, 70].map((turns) => ({ turns }));
    const encapsulations = [{ ...first, wireDiameterMm: 3.55, strands: 2 }, { ...second, layers }, third, third];
    const changes = {
      encapsulationCount: 4,
      encapsulations: [{ wireDiameterMm: 3.55, strands: 2 }, { turns: [70, 70, 70] }],
    };
    const [found, expected] = [
      changed(changes, analyzeWinding(requirements, TABLE_3_WINDING)),
      analyzeWinding(requirements, { innerDiameterMm: BORE_MM, encapsulations }),
    ];
    for (const figure of ['outerDiameterMm', 'heightMm', 'inductanceMh'])
      expect(found[figure]).toBeCloseTo(expected[figure], 8);
  });

  test.each([
    [
      { encapsulations: [{ outerCircumferenceMm: 864 }] },
      'changes.encapsulations[0].outerCircumferenceMm is 864 mm, but',
    ],
    [
      { encapsulations: [{}, { outerCircumferenceMm: 2760 }] },
      'changes.encapsulations[1].outerCircumferenceMm leaves no duct',
    ],
    [{ encapsulations: [{ heightMm: 0.3 }] }, 'changes.encapsulations[0].heightMm is 0.3 mm'],
    [{ encapsulations: [{ turns: [] }] }, 'changes.encapsulations[0].turns is empty'],
    [{ encapsulations: [{}, {}, {}, {}] }, 'changes.encapsulations has more entries'],
    [{ middle: {} }, 'changes.middle is given'],
  ])('%j is refused', (changes, message) => expect(() => changed(changes)).toThrow(message));
});
