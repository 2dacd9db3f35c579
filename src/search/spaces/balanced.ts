// The paper's four variables, and the strands.
import { sum } from '../../reactor/sum';
import { planBalanced } from '../synthesis/lumped/balanced';
import { clamp, type Problem } from '../synthesis/problem';
import { between, type Space } from './space';

export function balancedSpace({ bounds, currentA, requirements, conductor }: Problem): Space {
  const { minLayersPerEncapsulation: fewest, maxLayersPerEncapsulation: most } = requirements.construction;
  const { encapsulationCount: counts, meanWireDiameterMm: wires } = bounds;
  const squaresMm2 = (density: number): number => (1e6 * currentA) / density / conductor.section.turnAreaMm2(1, 1);

  return {
    variables: [
      { kind: 'integer', role: 'structural', ...counts },
      { kind: 'integer', role: 'coarse', min: fewest * counts.min, max: most * counts.max },
      { kind: 'real', role: 'fine', ...bounds.innerDiameterMm },
      { kind: 'real', role: 'fine', ...wires },
      { kind: 'integer', role: 'coarse', ...bounds.strands },
    ],

    plan: (coil, genome) =>
      planBalanced(coil, {
        encapsulationCount: genome[0],
        layerCount: genome[1],
        innerDiameterMm: genome[2],
        meanWireDiameterMm: genome[3],
        strands: genome[4],
      }),

    near({ count, density, innerDiameterMm, wireDiameterMm }, draw) {
      const layers = Math.round(count * between(draw, fewest, most + 0.5));
      const layerCount = Math.min(layers, most * count);
      const wantedMm = clamp((wireDiameterMm * most * count) / layerCount, wires.min, wires.max);
      const wanted = Math.floor(squaresMm2(density) / (layerCount * wantedMm ** 2) + between(draw, 0, 1.3));
      const strands = clamp(wanted, bounds.strands.min, bounds.strands.max);
      const wireMm = Math.sqrt(squaresMm2(density) / (layerCount * strands));
      return [count, layerCount, innerDiameterMm, wireMm, strands];
    },

    like({ encapsulations, density, innerDiameterMm, layerCount, meanWireDiameterMm }, count) {
      const layers = Math.round((layerCount * count) / encapsulations.length);
      const wanted = Math.round(squaresMm2(density) / (layers * meanWireDiameterMm ** 2));
      const strands = clamp(wanted, bounds.strands.min, bounds.strands.max);
      // The mean of the squares sets the area, and the mean wire is a little thinner than their root.
      const squares = sum(encapsulations, ({ layers, wireDiameterMm }) => layers * wireDiameterMm ** 2) / layerCount;
      const wireMm = meanWireDiameterMm * Math.sqrt(squaresMm2(density) / (layers * strands * squares));
      return [count, layers, innerDiameterMm, wireMm, strands];
    },
  };
}
