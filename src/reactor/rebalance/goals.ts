// What new turns are to achieve. The merit is a share: 0.01 is worth 1 % of the loss, or of the hottest rise.
import { sum } from '../sum';
import type { Limits } from '../types';
import { heightsOf, inductanceOf, lossOf, risesOf, squaresOf, type Phase } from './figures';
import type { Figure, Goal } from './local-model';
import type { LineSlopes } from './slopes';

export interface Priorities {
  loss: number;
  hottest: number;
  /** On the squares of the shares by which the band of the inductance, and the other limits, are passed. */
  band: number;
  limits: number;
  /** What passing one of the other limits at all is worth. */
  cliff: number;
  /** On the square of the inductance's distance from the middle of its band. */
  aim: number;
  /** By winding, what is added to that distance. */
  aimOffsets?: number[];
}

/** What the merit's loss and rise are shares of. */
export interface Scales {
  lossW: number;
  riseK: number;
}

/** At the weights of `turns.ts`, a penalty gives way by less than these. */
const BAND_MARGIN = 2e-4;
const LIMIT_MARGIN = 3e-3;

function scaled({ value, terms }: Figure, factor: number, offset = 0): Figure {
  return {
    value: factor * value + offset,
    terms: terms.map(({ start, weights }) => ({ start, weights: weights.map((each) => factor * each) })),
  };
}

function bandOf({ minInductanceErrorPercent, maxInductanceErrorPercent }: Limits): number[] {
  const middle = (minInductanceErrorPercent + maxInductanceErrorPercent) / 2;
  return [minInductanceErrorPercent, middle, maxInductanceErrorPercent].map((percent) => Math.log1p(percent / 100));
}

function inductanceGoals(figures: Figure[], limits: Limits, priorities: Priorities, aimOffset: number): Goal[] {
  const [least, middle, most] = bandOf(limits);
  const band = {
    kind: 'limit',
    weight: priorities.band,
    margin: Math.min(BAND_MARGIN, (most - least) / 2),
    cliff: priorities.band * 1e-5,
  } as const;
  const parts = figures.map((figure) => scaled(figure, 1 / figures.length));
  const mean = { value: sum(parts, ({ value }) => value), terms: parts.flatMap(({ terms }) => terms) };
  return [
    { ...scaled(mean, 1, aimOffset - middle), kind: 'aim', weight: priorities.aim },
    ...figures.flatMap((figure) => [
      { ...scaled(figure, -1, least), ...band },
      { ...scaled(figure, 1, -most), ...band },
    ]),
  ];
}

/** Each height over the shortest, and the tallest over each. */
function heightRatios(heights: Figure[]): Figure[] {
  const rising = heights.toSorted((a, b) => a.value - b.value);
  const over = (tall: Figure, short: Figure): Figure => ({
    value: tall.value / short.value,
    terms: [...scaled(tall, 1 / short.value).terms, ...scaled(short, -tall.value / short.value ** 2).terms],
  });
  return [
    ...rising.slice(1).map((each) => over(each, rising[0])),
    ...rising.slice(1, -1).map((each) => over(rising[rising.length - 1], each)),
  ];
}

function heatGoals(phase: Phase, priorities: Priorities, { riseK }: Scales): Goal[] {
  const { maxTemperatureRiseK, maxHotSpotRiseK, maxHeightMm, maxHeightSpreadPercent } = phase.requirements.limits;
  const limit = { kind: 'limit', weight: priorities.limits, margin: LIMIT_MARGIN, cliff: priorities.cliff } as const;
  /** @param power 2 for a square, and negative for a lower limit. */
  const within = (figure: Figure, allowed: number | null, power = 1): Goal[] =>
    allowed ? [{ ...scaled(figure, 1 / (power * allowed), -1 / power), ...limit }] : [];
  const heights = heightsOf(phase);
  const hasHotSpot = phase.requirements.construction.thermalModel === 'PHYSICAL';
  return [
    ...risesOf(phase).flatMap(({ meanK, hotSpotK }): Goal[] => [
      { ...scaled(meanK, 1 / riseK), kind: 'highest', weight: priorities.hottest },
      ...within(meanK, maxTemperatureRiseK),
      ...within(hotSpotK, hasHotSpot ? maxHotSpotRiseK : null),
    ]),
    ...squaresOf(phase).flatMap(({ figure, least, most }) => [
      ...within(figure, most, 2),
      ...within(figure, least, -2),
    ]),
    ...heights.flatMap((figure) => within(figure, maxHeightMm)),
    ...heightRatios(heights).flatMap((ratio) =>
      within(ratio, maxHeightSpreadPercent && 1 + maxHeightSpreadPercent / 100),
    ),
  ];
}

/** For the phases that share one winding. The first goal is the aim of the inductance. */
export function goalsOf(
  phases: Phase[],
  slopes: LineSlopes[][],
  priorities: Priorities,
  scales: Scales,
  aimOffset = 0,
): Goal[] {
  const inductances = phases.map((phase, index) => inductanceOf(phase, slopes[index][0].reactanceSlopes));
  return [
    ...inductanceGoals(inductances, phases[0].requirements.limits, priorities, aimOffset),
    ...phases.flatMap((phase): Goal[] => [
      { ...scaled(lossOf(phase), 1 / scales.lossW), kind: 'sum', weight: priorities.loss / phases.length },
      ...(priorities.hottest > 0 ? heatGoals(phase, priorities, scales) : []),
    ]),
  ];
}
