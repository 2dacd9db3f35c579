// Ends every free layer on an arm of the spider. Rounding each alone would drive currents around the layers, so this
// is a closest-vector problem.
import { Matrix } from 'ml-matrix';
import type { LocalModel } from './local-model';
import { expand } from './newton';

const MAX_SWEEPS = 8;
/** Layers that lie farther apart hardly make up for each other. */
const REACH = 8;
/** The tangent does not see a limit become met. That is looked for only where one or two are broken. */
const FEW_CLIFFS = 0.05;
const LEAST_GAIN = 1e-9;

/**
 * Rounds the layer that is held most tightly, lets the others make up for it, and so on (Babai, Combinatorica 6, 1986).
 *
 * @param turns Of the free layers, before the model's changes.
 */
export function roundToArms(model: LocalModel, turns: number[], arms: number): void {
  const { curvature } = expand(model);
  const identity = Matrix.eye(model.size);
  const play = (curvature.isPositiveDefinite() ? curvature.solve(identity) : identity).to2DArray();
  const wanted = turns.map((each, i) => each + model.changes[i]);
  const open = new Set(wanted.keys());
  while (open.size > 0) {
    const next = [...open].reduce((best, i) => (play[i][i] < play[best][best] ? i : best));
    open.delete(next);
    const rounded = Math.max(Math.round(wanted[next] * arms), arms) / arms;
    for (const i of play[next][next] > 0 ? open : []) {
      const share = play[i][next] / play[next][next];
      wanted[i] += share * (rounded - wanted[next]);
      for (const j of open) play[i][j] -= share * play[next][j];
    }
    model.move(next, rounded - turns[next] - model.changes[next]);
  }
}

/** Moves runs of neighboring layers by an arm, and pairs against each other, for as long as that helps. */
export function shiftArms(model: LocalModel, arms: number): void {
  const { size, state } = model;
  const mark = (): { merit: number; cliffs: number; state: Float64Array; prices: Float64Array } => ({
    merit: model.merit(true),
    cliffs: model.merit(true) - model.merit(),
    state: state.slice(),
    prices: model.tangent().prices,
  });
  let best = mark();

  function improves(): boolean {
    // Most moves already lose by the tangent, which costs a small part of the merit.
    let leastChange = 0;
    for (let at = 0; at < state.length; at++) leastChange += best.prices[at] * (state[at] - best.state[at]);
    if (leastChange > (best.cliffs <= FEW_CLIFFS ? best.cliffs : 0) || !(model.merit(true) < best.merit - LEAST_GAIN))
      return false;
    best = mark();
    return true;
  }

  /** Keeps the best beginning of the run. */
  function tryRun(first: number, direction: number, length: number, arm: number): void {
    let [done, kept] = [0, 0];
    for (let i = first; done < length && i >= 0 && i < size; i += direction) {
      model.move(i, arm);
      done++;
      if (improves()) kept = done;
    }
    while (done > kept) model.move(first + direction * --done, -arm);
  }

  function tryPairs(first: number, arm: number): void {
    model.move(first, arm);
    for (let other = first + 1; other < Math.min(size, first + REACH); other++) {
      for (const against of [-arm, arm]) {
        model.move(other, against);
        if (improves()) return;
        model.move(other, -against);
      }
    }
    model.move(first, -arm);
  }

  for (let sweep = 0, before = Infinity; sweep < MAX_SWEEPS * model.effort && best.merit < before; sweep++) {
    before = best.merit;
    for (const arm of [1 / arms, -1 / arms]) {
      tryRun(0, 1, size, arm);
      tryRun(size - 1, -1, size, arm);
      for (let first = 0; first < size; first++) {
        tryRun(first, 1, REACH, arm);
        tryPairs(first, arm);
      }
    }
  }
}
