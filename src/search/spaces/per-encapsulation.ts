// PER_ENCAPSULATION: a few genes for the whole coil, then three for each encapsulation that it may have, then those
// that only some requirements need.
import type { Genome, Variable } from '../../optimizer';
import { densityRange } from '../synthesis/density-range';
import { choiceLike } from '../synthesis/lumped/known-winding';
import { planPerEncapsulation, type PerEncapsulationChoice } from '../synthesis/lumped/per-encapsulation';
import type { Problem } from '../synthesis/problem';
import type { Range } from '../types';
import { between, type Space } from './space';

const OFFSETS = ['widthOffsets', 'heightOffsets', 'currentOffsets'] as const;
type Profile = Omit<PerEncapsulationChoice, (typeof OFFSETS)[number]>;
type Optional = 'coolingTrust' | 'wireSizes';

/** The widest tilt and bulge of the heights, as logarithms, where no limit holds them in: a factor of two. */
const FREE_SPREAD = 0.7;
/** Where a wire size has a price, more than these never pay. */
const MAX_PRICED_SIZES = 12;

function around(half: number): Range {
  return { min: -half, max: half };
}

/** The ranges reach past all values that the fronts of the benchmark `search` take. */
function profileRanges(problem: Problem, spread: number): Record<Exclude<keyof Profile, Optional>, Range> {
  const { bounds, requirements } = problem;
  const { minLayersPerEncapsulation, maxLayersPerEncapsulation } = requirements.construction;
  return {
    encapsulationCount: bounds.encapsulationCount,
    innerDiameterMm: bounds.innerDiameterMm,
    density: densityRange(problem),
    widthShare: { min: problem.detailed ? 0.3 : 0.6, max: 1.25 },
    heightTilt: around(spread),
    heightBulge: around(1.5 * spread),
    heightWeight: { min: 0.3, max: 3 },
    preferredLayers: { min: minLayersPerEncapsulation, max: maxLayersPerEncapsulation },
    resistiveBias: { min: -0.5, max: 1.5 },
    margin: { min: 0, max: 0.06 },
    armFitWeight: { min: 0, max: 2 },
  };
}

function optionalGenes({ requirements, physical, objective, bounds, stock }: Problem): [Optional, Variable][] {
  const { limits, construction, prices, arrangement } = requirements;
  const genes: [Optional, Variable][] = [];
  if (physical || construction.scatter || arrangement) {
    genes.push(['coolingTrust', { kind: 'real', role: 'fine', min: 0.85, max: 1.15 }]);
  }
  if (objective === 'WORKS_COST' && prices?.perWireSize) {
    const max = Math.min(limits.maxWireSizes ?? MAX_PRICED_SIZES, bounds.encapsulationCount.max, stock.length);
    genes.push(['wireSizes', { kind: 'integer', role: 'coarse', min: 1, max }]);
  }
  return genes;
}

export function perEncapsulationSpace(problem: Problem): Space {
  const { bounds, requirements } = problem;
  const slots = bounds.encapsulationCount.max;
  const spread = Math.min(Math.log1p((requirements.limits.maxHeightSpreadPercent ?? Infinity) / 100), FREE_SPREAD);
  const profile = profileRanges(problem, spread);
  const names = Object.keys(profile) as (keyof typeof profile)[];
  const offsets = [around(0.3), around(Math.max(0.06, spread / 2)), around(0.08)];
  const optional = optionalGenes(problem);
  const variables: Variable[] = [
    { kind: 'integer', role: 'structural', ...bounds.encapsulationCount },
    ...names.slice(1).map((name): Variable => ({ kind: 'real', role: 'fine', ...profile[name] })),
    ...Array.from({ length: slots }, () =>
      offsets.map((range): Variable => ({ kind: 'real', role: 'coarse', ...range })),
    ).flat(),
    ...optional.map(([, variable]) => variable),
  ];
  const firstOptional = variables.length - optional.length;

  /** Slots are spread evenly over the encapsulations, so that their genes keep their place when the count changes. */
  function firstGene(index: number, count: number): number {
    return names.length + OFFSETS.length * (count > 1 ? Math.round((index * (slots - 1)) / (count - 1)) : 0);
  }

  function encode(choice: Profile & Partial<PerEncapsulationChoice>): Genome {
    const genome = variables.map((_, at) => (at < names.length ? choice[names[at]] : 0));
    for (let k = 0; k < choice.encapsulationCount; k++) {
      const first = firstGene(k, choice.encapsulationCount);
      OFFSETS.forEach((name, at) => (genome[first + at] = choice[name]?.[k] ?? 0));
    }
    optional.forEach(([name], at) => (genome[firstOptional + at] = choice[name]));
    return genome;
  }

  const [widthOffsets, heightOffsets, currentOffsets] = OFFSETS.map(() => new Float64Array(slots));
  return {
    variables,

    plan(coil, genome) {
      const count = genome[0];
      for (let k = 0; k < count; k++) {
        const first = firstGene(k, count);
        widthOffsets[k] = genome[first];
        heightOffsets[k] = genome[first + 1];
        currentOffsets[k] = genome[first + 2];
      }
      const choice: PerEncapsulationChoice = {
        encapsulationCount: count,
        innerDiameterMm: genome[1],
        density: genome[2],
        widthShare: genome[3],
        heightTilt: genome[4],
        heightBulge: genome[5],
        heightWeight: genome[6],
        preferredLayers: genome[7],
        resistiveBias: genome[8],
        margin: genome[9],
        armFitWeight: genome[10],
        coolingTrust: 1,
        wireSizes: requirements.limits.maxWireSizes ?? Infinity,
        widthOffsets,
        heightOffsets,
        currentOffsets,
      };
      for (let at = 0; at < optional.length; at++) choice[optional[at][0]] = genome[firstOptional + at];
      return planPerEncapsulation(coil, choice);
    },

    near({ count, density, innerDiameterMm, widthShare }, draw) {
      // The more encapsulations there are, the less likely it is that all their offsets help.
      const drawn = ({ max }: Range): Float64Array =>
        Float64Array.from({ length: count }, () => (between(draw, -max, max) * draw()) / Math.sqrt(count));
      return encode({
        encapsulationCount: count,
        innerDiameterMm,
        density,
        widthShare: widthShare * between(draw, 0.8, 1.1),
        heightTilt: spread * between(draw, -0.5, 0.5),
        heightBulge: spread * between(draw, -0.5, 1),
        heightWeight: between(draw, 0.5, 1.5),
        preferredLayers: between(draw, profile.preferredLayers.min, profile.preferredLayers.max),
        resistiveBias: draw(),
        margin: between(draw, 0, 0.03),
        armFitWeight: between(draw, 0.1, 1),
        widthOffsets: drawn(offsets[0]),
        heightOffsets: drawn(offsets[1]),
        coolingTrust: between(draw, 0.95, 1.03),
        wireSizes: Math.round(between(draw, 1, 2 + Math.sqrt(count))),
      });
    },

    like(design, count, draw) {
      const choice = choiceLike(design.coil, design.encapsulations);
      const same = count === choice.encapsulationCount;
      return encode({
        ...choice,
        ...(!same && { widthOffsets: undefined, heightOffsets: undefined }),
        encapsulationCount: count,
        innerDiameterMm: design.innerDiameterMm,
        density: design.density,
        resistiveBias: between(draw, 0.3, 1),
        margin: between(draw, 0.004, 0.02),
      });
    },
  };
}
