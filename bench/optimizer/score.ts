// The inverted generational distance (IGD), computed with none of the optimizer's code.
import type { Objectives } from '../../src/optimizer';
import { mean } from '../report';
import type { Problem } from './problems';

const REFERENCE_POINTS = 1000;
const SAMPLES_PER_CURVE = 200_000;
/** Optima on a constraint's edge break it by rounding. */
const ROUNDING = 1e-12;
/** A longer scaled step between samples is a break in the front, which gets no reference points. */
const LONGEST_STEP = 0.005;

/** Returns the problem's IGD: the mean distance from the true front to the nearest point, scaled to the front's range. */
export function createScorer(problem: Problem): (points: readonly Objectives[]) => number {
  const samples = trueFront(problem);
  const [first, last] = [samples[0], samples[samples.length - 1]];
  const scale = ([f1, f2]: Objectives): Objectives => [f1 / (last[0] - first[0]), f2 / (first[1] - last[1])];
  const references = spreadEvenly(samples.map(scale), problem.evenIn);
  return (points) => {
    const scaled = points.map(scale);
    return mean(references.map((reference) => Math.min(...scaled.map((point) => distance(point, reference)))));
  };
}

function distance(a: Objectives, b: Objectives): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
}

function trueFront({ optima, evaluate }: Problem): Objectives[] {
  const samples = optima
    .flatMap((curve) => Array.from({ length: SAMPLES_PER_CURVE + 1 }, (_, i) => evaluate(curve(i / SAMPLES_PER_CURVE))))
    .filter(({ violation }) => violation < ROUNDING)
    .map(({ objectives }) => objectives)
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const front = [samples[0]];
  for (const sample of samples) if (sample[1] < front[front.length - 1][1]) front.push(sample);
  return front;
}

function spreadEvenly(front: readonly Objectives[], evenIn: Problem['evenIn']): Objectives[] {
  const positions = [0];
  for (let index = 1; index < front.length; index++) {
    const arc = distance(front[index], front[index - 1]);
    const step = evenIn === 'f1' ? front[index][0] - front[index - 1][0] : arc;
    positions.push(positions[index - 1] + (arc > LONGEST_STEP ? 0 : step));
  }
  const length = positions[front.length - 1];
  let index = 0;
  return Array.from({ length: REFERENCE_POINTS }, (_, point) => {
    while (positions[index] < length * (point / (REFERENCE_POINTS - 1))) index++;
    return front[index];
  });
}
