// Checks the bounds that are given, and derives the others from the scaling laws.
import { badInput } from '../errors';
import { checkNumber, figure, type Span } from '../reactor/checks';
import { MAX_LAYERS, MAX_STRANDS } from '../reactor/input-limits';
import { type Brief, briefOf, clamp, wireOf } from './synthesis/brief';
import { densityRange, type Sketch, sketches } from './synthesis/scaling';
import { WIRE_SPAN } from '../reactor/requirements';
import type { Requirements } from '../reactor/types';
import type { Bounds, BoundsInput, Range, SearchSpace } from './types';

const BORE_MM = { min: 20, max: 50_000 };
/** Rough designs that take up to this much more wire than the best lie inside the bounds. */
const NEAR_BEST = 1.02;
/** Densities at which the scaling laws are worked out. One is left out if another beats it by this factor. */
const LEVELS = 5;
const CLEARLY_WORSE = 1.03;
const NOTABLE_EXCESS = 0.05;
/** The scaling laws are rough, so the bounds reach past those designs by these factors. */
const REACH = { count: 1.25, diameter: 1.5, strands: 1.7 };

/** All that can be synthesized. */
export function widestBounds({ construction }: Requirements): Bounds {
  const stock = construction.wireDiametersMm;
  return {
    encapsulationCount: { min: 1, max: Math.floor(MAX_LAYERS / construction.minLayersPerEncapsulation) },
    innerDiameterMm: BORE_MM,
    meanWireDiameterMm: { min: stock[0], max: stock[stock.length - 1] },
    strands: { min: 1, max: MAX_STRANDS },
  };
}

function checkRange(field: string, range: Range, span: Span): Range {
  const [min, max] = [checkNumber(`${field}.min`, range.min, span), checkNumber(`${field}.max`, range.max, span)];
  if (min > max) throw badInput(`${field}.min`, `is ${min}, above the max of ${max}. Lower it, or raise the max.`);
  return { min, max };
}

function checkBounds(requirements: Requirements, input: BoundsInput): Partial<Bounds> {
  const widest = widestBounds(requirements);
  const spans: Record<keyof Bounds, Span> = {
    encapsulationCount: { ...widest.encapsulationCount, whole: true },
    innerDiameterMm: { ...widest.innerDiameterMm, unit: 'mm' },
    meanWireDiameterMm: WIRE_SPAN,
    strands: { ...widest.strands, whole: true },
  };
  const given: Partial<Bounds> = {};
  for (const name of Object.keys(spans) as (keyof Bounds)[]) {
    if (input[name]) given[name] = checkRange(`settings.bounds.${name}`, input[name], spans[name]);
  }
  const [wires, stock] = [given.meanWireDiameterMm, widest.meanWireDiameterMm];
  if (wires && (wires.max < stock.min || wires.min > stock.max)) {
    throw badInput(
      'settings.bounds.meanWireDiameterMm',
      `is ${wires.min} to ${wires.max} mm, but the wires in stock are ${figure(stock.min)} to ${figure(stock.max)} mm. ` +
        'Move the bounds, or add sizes to construction.wireDiametersMm.',
    );
  }
  return given;
}

function envelope(values: number[], reach: number, step: number, widest: Range): Range {
  return {
    min: clamp(step * Math.floor(Math.min(...values) / reach / step), widest.min, widest.max),
    max: clamp(step * Math.ceil((Math.max(...values) * reach) / step), widest.min, widest.max),
  };
}

function nearBest(found: Sketch[]): Sketch[] {
  return found.filter(({ cost }, rank) => rank === 0 || cost <= NEAR_BEST * found[0].cost);
}

/** The good sketches along the front. Mass goes with the cost over the density, and loss with their product. */
function roughFront(brief: Brief): Sketch[] {
  const { min, max } = densityRange(brief);
  const levels = Array.from({ length: LEVELS }, (_, level) =>
    nearBest(sketches(brief, min * (max / min) ** (level / (LEVELS - 1)))),
  );
  const beats = (a: Sketch, b: Sketch): boolean =>
    CLEARLY_WORSE * a.cost * Math.max(a.density / b.density, b.density / a.density) < b.cost;
  return levels.filter(([own]) => !levels.some(([other]) => beats(other, own))).flat();
}

/** Where each pack chooses its own strands, a wide range costs nothing, so it reaches as far as the stock does. */
function strandRange({ requirements, bounds, stock }: Brief, rough: Sketch[], space: SearchSpace): Range {
  const strands = rough.flatMap(({ pitchM, wireDiameterMm }) =>
    space === 'BALANCED'
      ? pitchM / wireOf(requirements.construction, wireDiameterMm).axialPitchM
      : [0, 1 + pitchM / stock[0].axialPitchM],
  );
  return envelope(strands, REACH.strands, 1, bounds.strands);
}

export function resolveBounds(requirements: Requirements, input: BoundsInput, space: SearchSpace): Bounds {
  const given = checkBounds(requirements, input);
  const widest = { ...widestBounds(requirements), ...given };
  if (given.encapsulationCount && given.innerDiameterMm && given.strands) return widest;

  const brief = briefOf(requirements, widest);
  const rough = roughFront(brief);
  const counts = rough.map(({ count }) => count);
  const boresMm = rough.map(({ innerDiameterMm }) => innerDiameterMm);
  // A sketch that breaks the size limits says little about how small a design must be to meet them.
  if (rough.every(({ excess }) => excess > NOTABLE_EXCESS)) {
    counts.push(0);
    boresMm.push(0);
  }
  return {
    ...widest,
    encapsulationCount: envelope(counts, REACH.count, 1, widest.encapsulationCount),
    innerDiameterMm: envelope(boresMm, REACH.diameter, 10, widest.innerDiameterMm),
    strands: strandRange(brief, rough, space),
    ...given,
  };
}
