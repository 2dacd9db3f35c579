// Whatever a genome holds, what the search believes of its winding is what `analyzeWinding` finds.
import fc from 'fast-check';
import { nearestValue } from '../../src/optimizer/coding';
import { analyzeWinding } from '../../src/reactor/analysis';
import { threadKernel } from '../../src/reactor/kernel';
import { windingOfDesign } from '../../src/search/designs';
import { createSynthesizer } from '../../src/search/evaluator';
import { firstPopulation } from '../../src/search/first-population';
import { between, expectNear, layersOf } from '../reactor/support';
import { planOf } from './support';

const SCRATCH = ['radii', 'heights', 'coupling', 'slope', 'radial', 'matrix', 'vector', 'sources', 'scratch'];
const spaces = fc.constantFrom('PER_ENCAPSULATION', 'BALANCED');
const requirements = fc
  .record({
    powerKvar: between(Math.log(12), Math.log(1500)).map(Math.exp),
    currentA: between(Math.log(40), Math.log(2000)).map(Math.exp),
    frequencyHz: fc.constantFrom(50, 60),
    construction: fc.record(
      {
        spiderArms: fc.constantFrom(4, 6, 12, null),
        wireDiametersMm: fc.constantFrom([3], [2, 2.5, 3.15, 4]),
        minLayersPerEncapsulation: fc.constantFrom(1, 5),
        ductWidthMm: fc.constantFrom(15, 40),
        conductor: fc.constant('COPPER'),
        inductanceFactor: fc.constant(1.03),
        scatter: fc.constant({ ductMm: 0.3, heightPercent: 0.5 }),
      },
      { requiredKeys: [] },
    ),
    limits: fc.record(
      {
        maxHeightSpreadPercent: fc.constantFrom(8, null),
        maxHeightMm: between(300, 900),
        maxOuterDiameterMm: between(1000, 2500),
        maxHoopStressMpa: between(20, 200),
        maxWireSizes: fc.constantFrom(2, 4),
        maxTurnVoltageV: between(4, 40),
        maxVoltageGradientVPerM: between(1000, 9000),
      },
      { requiredKeys: [] },
    ),
    fifthShare: fc.constantFrom(null, null, 0, 0.4),
    physical: fc.boolean(),
    faultRatio: fc.constantFrom(null, 45),
    overloadFactor: fc.constantFrom(1, 1.2),
  })
  .map(({ construction, limits, fifthShare, physical, faultRatio, overloadFactor, ...rating }) => ({
    rating,
    limits,
    construction: {
      ...construction,
      ...(fifthShare !== null && { lossModel: 'DETAILED', thermalModel: physical ? 'PHYSICAL' : 'PAPER' }),
    },
    duty: {
      overloadFactor,
      harmonics: fifthShare ? [{ order: 5, currentA: fifthShare * rating.currentA }] : [],
      shortCircuit: faultRatio && { currentA: faultRatio * rating.currentA, durationS: 2 },
    },
  }));

test('a coil that counts as feasible can be wound, meets every limit and has the figures of its sheet', () => {
  let feasible = 0;
  const property = fc.property(requirements, spaces, (input, searchSpace) => {
    const plan = planOf(input, { searchSpace, populationSize: 8 });
    const { construction } = plan.requirements;
    const synthesizer = createSynthesizer(plan);
    for (const genome of firstPopulation(plan, synthesizer)) {
      const { objectives, violation, payload } = synthesizer.evaluate(genome);
      if (violation > 0) continue;
      feasible++;
      const sheet = analyzeWinding(plan.requirements, windingOfDesign(payload));
      expect(sheet.violations).toEqual([]);
      expectNear(objectives[0], sheet.massKg, 1e-12);
      expectNear(objectives[1], sheet.lossW, 1e-6);
      expect(sheet.inductanceErrorPercent).toBeGreaterThan(-0.151);
      const arms = layersOf(sheet).map(({ turns }) => turns * (construction.spiderArms ?? 100));
      expect(arms.filter((count) => Math.abs(count - Math.round(count)) > 1e-9)).toEqual([]);
      for (const { wireDiameterMm, layers } of sheet.encapsulations) {
        expect(construction.wireDiametersMm).toContain(wireDiameterMm);
        expect(layers.length).toBeGreaterThanOrEqual(construction.minLayersPerEncapsulation);
        expect(layers.length).toBeLessThanOrEqual(construction.maxLayersPerEncapsulation);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
  expect(feasible).toBeGreaterThan(50);
});

test('any genome has a finite outcome, which no earlier evaluation changes', () => {
  const shares = fc.array(fc.oneof(fc.constantFrom(0, 1), between(0, 1)), { minLength: 17, maxLength: 17 });
  const arrangements = fc.constantFrom(null, null, { layout: 'STACKED' }, { layout: 'IN_LINE' });
  const property = fc.property(
    requirements,
    arrangements,
    spaces,
    fc.tuple(shares, shares, shares),
    (input, arrangement, searchSpace, drawn) => {
      const plan = planOf({ ...input, arrangement }, { searchSpace, populationSize: 3 });
      const used = createSynthesizer(plan);
      const wild = drawn.map((share) =>
        used.space.variables.map((gene, at) => nearestValue(gene, gene.min + share[at % 17] * (gene.max - gene.min))),
      );
      const genomes = [...wild, ...firstPopulation(plan, used)];
      const outcomes = genomes.map((genome) => used.evaluate(genome));
      expect(outcomes.flatMap(Object.values).flat().every(Number.isFinite)).toBe(true);
      const alone = genomes.toReversed().map((genome) => {
        for (const name of SCRATCH) threadKernel()[name].fill(NaN, 0, 20_000);
        return createSynthesizer(plan).evaluate(genome);
      });
      expect(alone.toReversed()).toEqual(outcomes);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 60 });
});
