import { threadKernel } from '../../src/reactor/kernel';

const STEPS = 20;

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

/**
 * Changes the `constants` until the `residuals` that they give have the least sum of squares (Levenberg and Marquardt).
 * It works on their logarithms, so each keeps its sign.
 */
export function fitConstants(constants: Record<string, number>, residuals: () => number[]): void {
  const names = Object.keys(constants);
  const kernel = threadKernel();
  const residualsAfter = (logSteps: ArrayLike<number>): number[] => {
    const before = { ...constants };
    names.forEach((name, i) => (constants[name] *= Math.exp(logSteps[i])));
    const found = residuals();
    Object.assign(constants, before);
    return found;
  };
  for (let step = 0, damping = 10; step < STEPS; step++) {
    const present = residuals();
    const slopes = names.map((_, i) =>
      residualsAfter(names.map((__, j) => (i === j ? 0.01 : 0))).map((value, at) => (value - present[at]) / 0.01),
    );
    for (; ; damping *= 5) {
      if (damping > 1e9) return;
      kernel.matrix.set(slopes.flatMap((a, i) => slopes.map((b, j) => dot(a, b) + (i === j ? damping : 0))));
      kernel.vector.set(slopes.map((slope) => -dot(slope, present)));
      kernel.solveReal(names.length);
      const trial = residualsAfter(kernel.vector);
      if (dot(trial, trial) < dot(present, present)) break;
    }
    names.forEach((name, i) => (constants[name] *= Math.exp(kernel.vector[i])));
    damping /= 5;
  }
}
