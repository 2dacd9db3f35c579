// Public test problems: ZDT by Zitzler, Deb and Thiele; BNH by Binh and Korn; TNK by Tanaka; OSY by Osyczka and
// Kundu; CONSTR by Deb.
import type { Genome, Objectives, Outcome, Variable } from '../../src/optimizer';

export interface Problem {
  name: string;
  variables: Variable[];
  evaluate(x: Genome): Outcome<null>;
  /** Curves of genomes, for t from 0 to 1, whose non-dominated parts make up the true front. */
  optima: ((t: number) => Genome)[];
  /** How the reference points are spread along the true front. */
  evenIn: 'f1' | 'arc length';
}

function reals(count: number, min: number, max: number): Variable[] {
  return Array.from({ length: count }, () => ({ kind: 'real', min, max, role: 'fine' }));
}

/** A constraint holds when its excess is 0 or less. */
function outcome(objectives: Objectives, excesses: number[] = []): Outcome<null> {
  return { objectives, violation: excesses.reduce((total, excess) => total + Math.max(excess, 0), 0), payload: null };
}

function tailMean(x: Genome): number {
  let total = 0;
  for (let index = 1; index < x.length; index++) total += x[index];
  return total / (x.length - 1);
}

function zdt(
  name: string,
  tail: Variable[],
  f1: (x1: number) => number,
  g: (x: Genome) => number,
  h: (ratio: number, f1: number) => number,
): Problem {
  return {
    name,
    variables: [...reals(1, 0, 1), ...tail],
    evaluate(x) {
      const first = f1(x[0]);
      const distance = g(x);
      return outcome([first, distance * h(first / distance, first)]);
    },
    optima: [(t) => [t, ...tail.map(() => 0)]],
    evenIn: 'f1',
  };
}

const same = (x1: number): number => x1;
const linear = (x: Genome): number => 1 + 9 * tailMean(x);
const convex = (ratio: number): number => 1 - Math.sqrt(ratio);
const concave = (ratio: number): number => 1 - ratio * ratio;
const broken = (ratio: number, f1: number): number => convex(ratio) - ratio * Math.sin(10 * Math.PI * f1);
const rastrigin = (x: Genome): number =>
  x.slice(1).reduce((total, value) => total + 10 + value * value - 10 * Math.cos(4 * Math.PI * value), 1);
const uneven = (x1: number): number => 1 - Math.exp(-4 * x1) * Math.sin(6 * Math.PI * x1) ** 6;
const steep = (x: Genome): number => 1 + 9 * tailMean(x) ** 0.25;

export const ZDT1 = zdt('ZDT1', reals(29, 0, 1), same, linear, convex);

const BNH: Problem = {
  name: 'BNH',
  variables: [...reals(1, 0, 5), ...reals(1, 0, 3)],
  evaluate: ([x, y]) =>
    outcome(
      [4 * x ** 2 + 4 * y ** 2, (x - 5) ** 2 + (y - 5) ** 2],
      [((x - 5) ** 2 + y ** 2) / 25 - 1, 1 - ((x - 8) ** 2 + (y + 3) ** 2) / 7.7],
    ),
  optima: [(t) => [5 * t, Math.min(5 * t, 3)]],
  evenIn: 'arc length',
};

const TNK: Problem = {
  name: 'TNK',
  variables: reals(2, 0, Math.PI),
  evaluate: ([x, y]) =>
    outcome(
      [x, y],
      [1 + 0.1 * Math.cos(16 * Math.atan2(x, y)) - x ** 2 - y ** 2, 2 * ((x - 0.5) ** 2 + (y - 0.5) ** 2) - 1],
    ),
  optima: [
    (t) => {
      const angle = (t * Math.PI) / 2;
      const radius = Math.sqrt(1 + 0.1 * Math.cos(16 * angle));
      return [radius * Math.sin(angle), radius * Math.cos(angle)];
    },
  ],
  evenIn: 'arc length',
};

export const OSY: Problem = {
  name: 'OSY',
  variables: [...reals(2, 0, 10), ...reals(1, 1, 5), ...reals(1, 0, 6), ...reals(1, 1, 5), ...reals(1, 0, 10)],
  evaluate: ([a, b, c, d, e, f]) =>
    outcome(
      [
        -(25 * (a - 2) ** 2 + (b - 2) ** 2 + (c - 1) ** 2 + (d - 4) ** 2 + (e - 1) ** 2),
        a ** 2 + b ** 2 + c ** 2 + d ** 2 + e ** 2 + f ** 2,
      ],
      [
        1 - (a + b) / 2,
        (a + b) / 6 - 1,
        (b - a) / 2 - 1,
        (a - 3 * b) / 2 - 1,
        ((c - 3) ** 2 + d) / 4 - 1,
        1 - ((e - 3) ** 2 + f) / 4,
      ],
    ),
  optima: [
    (t) => [5, 1, 1 + 4 * t, 0, 5, 0],
    (t) => [5, 1, 1 + 4 * t, 0, 1, 0],
    (t) => [4 + t, (2 + t) / 3, 1, 0, 1, 0],
    (t) => [0, 2, 1 + 4 * t, 0, 1, 0],
    (t) => [t, 2 - t, 1, 0, 1, 0],
  ],
  evenIn: 'arc length',
};

const CONSTR: Problem = {
  name: 'CONSTR',
  variables: [...reals(1, 0.1, 1), ...reals(1, 0, 5)],
  evaluate: ([x, y]) => outcome([x, (1 + y) / x], [6 - y - 9 * x, 1 + y - 9 * x]),
  optima: [(t) => [0.1 + 0.9 * t, Math.max(6 - 9 * (0.1 + 0.9 * t), 0)]],
  evenIn: 'arc length',
};

export const PROBLEMS: Problem[] = [
  ZDT1,
  zdt('ZDT2', reals(29, 0, 1), same, linear, concave),
  zdt('ZDT3', reals(29, 0, 1), same, linear, broken),
  zdt('ZDT4', reals(9, -5, 5), same, rastrigin, convex),
  zdt('ZDT6', reals(9, 0, 1), uneven, steep, concave),
  BNH,
  TNK,
  OSY,
  CONSTR,
];
