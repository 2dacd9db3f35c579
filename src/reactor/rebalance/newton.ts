// Minimizes a local model over any fractions of turns.
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { SMOOTHING, type Figure, type LocalModel } from './local-model';

/** The next trial goes on from where these end. */
const MAX_STEPS = 15;
const MAX_HALVINGS = 20;
/** Of the merit, in which the loss or the hottest rise counts about 1. */
const LEAST_GAIN = 1e-6;
/** Of the diagonal. It keeps the matrix definite where a direction changes nothing. */
const RIDGE = 1e-9;

/** By free layer: the slopes of the state's squared currents, and then of its turns. */
function stateSlopes({ phases, currentsA, layerCount, size, state }: LocalModel): Float64Array[] {
  return Array.from({ length: size }, (_, free) => {
    const slopes = new Float64Array(state.length);
    slopes[state.length - size + free] = 1;
    phases.forEach((lines, phase) =>
      lines.forEach(({ currentSlopesA }, line) => {
        const [currents, own] = [currentsA[phase][line], currentSlopesA[free]];
        for (let at = 0; at < own.length; at++) slopes[phase * layerCount + (at >> 1)] += 2 * currents[at] * own[at];
      }),
    );
    return slopes;
  });
}

function gradientOf({ terms }: Pick<Figure, 'terms'>, slopes: Float64Array[]): number[] {
  return slopes.map((row) => {
    let total = 0;
    for (const { start, weights } of terms)
      for (let at = 0; at < weights.length; at++) total += weights[at] * row[start + at];
    return total;
  });
}

/** Adds weight·v·vᵀ to the lower triangle. */
function addSquare(lower: Float64Array[], vector: ArrayLike<number>, weight: number): void {
  for (let i = 0; i < vector.length; i++) {
    const [row, scaled] = [lower[i], weight * vector[i]];
    for (let j = 0; j <= i; j++) row[j] += scaled * vector[j];
  }
}

/** The merit's gradient and its factored curvature, at the model's present changes. */
export function expand(model: LocalModel): { gradient: number[]; curvature: CholeskyDecomposition } {
  const { goals, size, layerCount } = model;
  const [slopes, { prices, shares, bends }] = [stateSlopes(model), model.tangent()];
  const lower = Array.from({ length: size }, () => new Float64Array(size));
  goals.forEach((goal, g) => bends[g] > 0 && addSquare(lower, gradientOf(goal, slopes), bends[g]));
  const whole = (weights: Float64Array): number[] => gradientOf({ terms: [{ start: 0, weights }] }, slopes);
  addSquare(lower, whole(shares), -(goals.find(({ kind }) => kind === 'highest')?.weight ?? 0) / SMOOTHING);

  model.phases.forEach((lines, phase) => {
    for (const { currentSlopesA } of lines) {
      for (let at = 0; at < 2 * layerCount; at++) {
        // A lower limit on the current density bends the other way, and is left to the line search.
        const price = Math.abs(prices[phase * layerCount + (at >> 1)]);
        addSquare(
          lower,
          currentSlopesA.map((each) => each[at]),
          2 * price,
        );
      }
    }
  });
  const ridge = RIDGE * Math.max(RIDGE, ...lower.map((row, i) => row[i]));
  const matrix = new Matrix(
    lower.map((row, i) => Array.from(row, (entry, j) => (j < i ? entry : lower[j][i] + (j === i ? ridge : 0)))),
  );
  return { gradient: whole(prices), curvature: new CholeskyDecomposition(matrix) };
}

/** Leaves the best changes in the model. */
export function minimize(model: LocalModel): void {
  let merit = model.merit();
  const steps = MAX_STEPS * model.effort;
  for (let step = 0; step < steps; step++) {
    const { gradient, curvature } = expand(model);
    if (!curvature.isPositiveDefinite()) return;
    const downhill = curvature.solve(Matrix.columnVector(gradient)).mul(-1).to1DArray();
    if (!downhill.every(Number.isFinite)) return;
    let share = 1;
    model.moveAll(downhill);
    for (let halving = 0; halving < MAX_HALVINGS && !(model.merit() < merit); halving++)
      model.moveAll(downhill, -(share /= 2));
    const gain = merit - model.merit();
    if (!(gain > 0)) return model.moveAll(downhill, -share);
    if (gain < LEAST_GAIN && share === 1) return;
    merit -= gain;
  }
}
