// PER_ENCAPSULATION: a few genes for the whole coil, then three for each encapsulation that it may have.
import type { Genome, Variable } from '../optimizer';
import type { Brief, Range } from './synthesis/brief';
import { densityRange } from './synthesis/scaling';
import { choiceLike } from './synthesis/likeness';
import { planTailored, type TailoredChoice } from './synthesis/tailored';
import { between, type Space } from './space';

const OFFSETS = ['widthOffsets', 'heightOffsets', 'shareOffsets'] as const;
type Profile = Omit<TailoredChoice, (typeof OFFSETS)[number]>;

/** The widest tilt and bulge of the heights, as logarithms, where no limit holds them in. */
const FREE_SPREAD = 0.7;

function around(half: number): Range {
  return { min: -half, max: half };
}

export function tailoredSpace(brief: Brief): Space {
  const { bounds, requirements } = brief;
  const { construction, limits } = requirements;
  const slots = bounds.encapsulationCount.max;
  const spread = Math.min(Math.log1p((limits.maxHeightSpreadPercent ?? Infinity) / 100), FREE_SPREAD);
  const profile: Record<keyof Profile, Range> = {
    encapsulationCount: bounds.encapsulationCount,
    innerDiameterMm: bounds.innerDiameterMm,
    density: densityRange(brief),
    loadShare: { min: brief.detailed ? 0.3 : 0.6, max: 1.25 },
    heightTilt: around(spread),
    heightBulge: around(1.5 * spread),
    heightWeight: { min: 0.3, max: 3 },
    preferredLayers: { min: construction.minLayersPerEncapsulation, max: construction.maxLayersPerEncapsulation },
    resistiveBias: { min: -0.5, max: 1.5 },
    margin: { min: 0, max: 0.06 },
    fitWeight: { min: 0, max: 2 },
  };
  const names = Object.keys(profile) as (keyof Profile)[];
  const offsets = [around(0.3), around(Math.max(0.06, spread / 2)), around(0.08)];
  const variables: Variable[] = [
    { kind: 'integer', role: 'structural', ...bounds.encapsulationCount },
    ...names.slice(1).map((name): Variable => ({ kind: 'real', role: 'fine', ...profile[name] })),
    ...Array.from({ length: slots }, () =>
      offsets.map((range): Variable => ({ kind: 'real', role: 'coarse', ...range })),
    ).flat(),
  ];

  /** Slots are spread evenly over the packs, so that a pack's genes keep their place when the count changes. */
  function firstGene(index: number, count: number): number {
    return names.length + OFFSETS.length * (count > 1 ? Math.round((index * (slots - 1)) / (count - 1)) : 0);
  }

  function encode(choice: Profile & Partial<TailoredChoice>): Genome {
    const genome = variables.map((_, at) => (at < names.length ? choice[names[at]] : 0));
    for (let k = 0; k < choice.encapsulationCount; k++) {
      const first = firstGene(k, choice.encapsulationCount);
      OFFSETS.forEach((name, at) => (genome[first + at] = choice[name]?.[k] ?? 0));
    }
    return genome;
  }

  const [widthOffsets, heightOffsets, shareOffsets] = OFFSETS.map(() => new Float64Array(slots));
  return {
    variables,

    plan(coil, genome) {
      const count = genome[0];
      for (let k = 0; k < count; k++) {
        const first = firstGene(k, count);
        widthOffsets[k] = genome[first];
        heightOffsets[k] = genome[first + 1];
        shareOffsets[k] = genome[first + 2];
      }
      return planTailored(coil, {
        encapsulationCount: count,
        innerDiameterMm: genome[1],
        density: genome[2],
        loadShare: genome[3],
        heightTilt: genome[4],
        heightBulge: genome[5],
        heightWeight: genome[6],
        preferredLayers: genome[7],
        resistiveBias: genome[8],
        margin: genome[9],
        fitWeight: genome[10],
        widthOffsets,
        heightOffsets,
        shareOffsets,
      });
    },

    near({ count, density, innerDiameterMm, loadShare }, draw) {
      // The more packs there are, the less likely it is that all their offsets help.
      const scatter = ({ max }: Range): Float64Array =>
        Float64Array.from({ length: count }, () => (between(draw, -max, max) * draw()) / Math.sqrt(count));
      return encode({
        encapsulationCount: count,
        innerDiameterMm,
        density,
        loadShare: loadShare * between(draw, 0.8, 1.1),
        heightTilt: spread * between(draw, -0.5, 0.5),
        heightBulge: spread * between(draw, -0.5, 1),
        heightWeight: between(draw, 0.5, 1.5),
        preferredLayers: between(draw, profile.preferredLayers.min, profile.preferredLayers.max),
        resistiveBias: draw(),
        margin: between(draw, 0, 0.03),
        fitWeight: between(draw, 0.1, 1),
        widthOffsets: scatter(offsets[0]),
        heightOffsets: scatter(offsets[1]),
      });
    },

    like(design, count, draw) {
      const choice = choiceLike(design.coil, design.packs);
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
