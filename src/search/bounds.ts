// Checks the bounds that are given, and derives the others from the scaling laws.
import { badInput } from '../errors';
import { checkNumber, figure, type Span } from '../reactor/checks';
import { MAX_LAYERS, MAX_STRANDS } from '../reactor/input-limits';
import { densityRange } from './synthesis/density-range';
import { clamp, mandrelsWithin, type Problem, problemOf, wireOf } from './synthesis/problem';
import { type RoughDesign, roughDesigns } from './synthesis/rough-design';
import { WIRE_SPAN } from '../reactor/requirements';
import type { Requirements } from '../reactor/types';
import type { Bounds, BoundsInput, Objective, Range, SearchSpace } from './types';

const BORE_MM = { min: 20, max: 50_000 };
/** Rough designs that take up to this much more wire than the best lie inside the bounds. */
const NEAR_BEST = 1.02;
/** Densities at which the scaling laws are worked out. One is left out if another beats it by this factor. */
const LEVELS = 5;
const CLEARLY_WORSE = 1.03;
/** A rough design that passes the limits by more than this is past what the scaling laws err by. */
const NOTABLE_EXCESS = 0.05;
/** The mean of wires from stock moves in steps of about 2 %, so a fixed one is met within this share. */
const WIRE_SLACK = 0.01;
/** The scaling laws are rough, so the bounds reach past those designs by these factors. */
const REACH = { count: 1.25, diameter: 1.5, strands: 1.7 };

/** All that can be synthesized. */
export function widestBounds({ construction }: Requirements): Bounds {
  const { wireDiametersMm: stock, mandrelDiametersMm: mandrels } = construction;
  return {
    encapsulationCount: { min: 1, max: Math.floor(MAX_LAYERS / construction.minLayersPerEncapsulation) },
    innerDiameterMm: mandrels ? { min: mandrels[0], max: mandrels[mandrels.length - 1] } : BORE_MM,
    meanWireDiameterMm: { min: stock[0], max: stock[stock.length - 1] },
    strands: { min: 1, max: MAX_STRANDS },
  };
}

/** The bounds that a search keeps to: the mean wire within the stock, and no closer than stock sizes can meet. */
export function reachableBounds(requirements: Requirements, bounds: Bounds): Bounds {
  const stock = widestBounds(requirements).meanWireDiameterMm;
  const { min, max } = bounds.meanWireDiameterMm;
  const middleMm = (min + max) / 2;
  const [least, most] = [Math.min(min, (1 - WIRE_SLACK) * middleMm), Math.max(max, (1 + WIRE_SLACK) * middleMm)];
  const meanWireDiameterMm = { min: clamp(least, stock.min, stock.max), max: clamp(most, stock.min, stock.max) };
  return { ...bounds, meanWireDiameterMm };
}

function checkRange(field: string, range: Range, span: Span): Range {
  const [min, max] = [checkNumber(`${field}.min`, range.min, span), checkNumber(`${field}.max`, range.max, span)];
  if (min > max)
    throw badInput(`${field}.min`, 'is {{min}}, above the max of {{max}}. Lower it, or raise the max.', { min, max });
  return { min, max };
}

function checkBounds(requirements: Requirements, input: BoundsInput): Partial<Bounds> {
  const widest = widestBounds(requirements);
  const spans: Record<keyof Bounds, Span> = {
    encapsulationCount: { ...widest.encapsulationCount, whole: true },
    innerDiameterMm: {
      min: Math.min(BORE_MM.min, widest.innerDiameterMm.min),
      max: Math.max(BORE_MM.max, widest.innerDiameterMm.max),
      unit: 'mm',
    },
    meanWireDiameterMm: WIRE_SPAN,
    strands: { ...widest.strands, whole: true, limit: true },
  };
  const given: Partial<Bounds> = {};
  for (const name of Object.keys(spans) as (keyof Bounds)[]) {
    if (input[name]) given[name] = checkRange(`settings.bounds.${name}`, input[name], spans[name]);
  }
  const [wires, stock] = [given.meanWireDiameterMm, widest.meanWireDiameterMm];
  if (wires && (wires.max < stock.min || wires.min > stock.max)) {
    throw badInput(
      'settings.bounds.meanWireDiameterMm',
      'is {{min}} to {{max}} mm, but the wires in stock are {{thinnest}} to {{thickest}} mm. ' +
        'Move the bounds, or add sizes to construction.wireDiametersMm.',
      { ...wires, thinnest: figure(stock.min), thickest: figure(stock.max) },
    );
  }
  if (given.innerDiameterMm && mandrelsWithin(requirements, given.innerDiameterMm)?.length === 0) {
    throw badInput(
      'settings.bounds.innerDiameterMm',
      'is {{min}} to {{max}} mm, but the mandrels have {{mandrels}} mm. Move the bounds, or omit them.',
      { ...given.innerDiameterMm, mandrels: requirements.construction.mandrelDiametersMm },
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

function nearBest(found: RoughDesign[]): RoughDesign[] {
  return found.filter(({ demerit }, rank) => rank === 0 || demerit <= NEAR_BEST * found[0].demerit);
}

/** The good rough designs along the front. Mass goes with the demerit over the density, and loss with their product. */
function roughFront(problem: Problem): RoughDesign[] {
  const { min, max } = densityRange(problem);
  const levels = Array.from({ length: LEVELS }, (_, level) =>
    nearBest(roughDesigns(problem, min * (max / min) ** (level / (LEVELS - 1)))),
  );
  const beats = (a: RoughDesign, b: RoughDesign): boolean =>
    CLEARLY_WORSE * a.demerit * Math.max(a.density / b.density, b.density / a.density) < b.demerit;
  return levels.filter(([own]) => !levels.some(([other]) => beats(other, own))).flat();
}

/** Where each encapsulation chooses its own strands, a wide range costs nothing, so it reaches as far as the stock does. */
function strandRange({ conductor, bounds, stock }: Problem, rough: RoughDesign[], space: SearchSpace): Range {
  const strands = rough.flatMap(({ pitchM, wireDiameterMm }) =>
    space === 'BALANCED'
      ? pitchM / wireOf(conductor, wireDiameterMm).axialPitchM
      : [0, 1 + pitchM / stock[0].axialPitchM],
  );
  return envelope(strands, REACH.strands, 1, bounds.strands);
}

export function resolveBounds(
  requirements: Requirements,
  input: BoundsInput,
  space: SearchSpace,
  objective: Objective,
): Bounds {
  const given = checkBounds(requirements, input);
  const widest = { ...widestBounds(requirements), ...given };
  if (given.encapsulationCount && given.innerDiameterMm && given.strands) return widest;

  const problem = problemOf(requirements, widest, objective);
  const rough = roughFront(problem);
  const counts = rough.map(({ count }) => count);
  const boresMm = rough.map(({ innerDiameterMm }) => innerDiameterMm);
  // A rough design that breaks the size limits says little about how small a design must be to meet them.
  if (rough.every(({ excess }) => excess > NOTABLE_EXCESS)) {
    counts.push(0);
    boresMm.push(0);
  }
  return {
    ...widest,
    encapsulationCount: envelope(counts, REACH.count, 1, widest.encapsulationCount),
    innerDiameterMm: envelope(boresMm, REACH.diameter, 10, widest.innerDiameterMm),
    strands: strandRange(problem, rough, space),
    ...given,
  };
}
