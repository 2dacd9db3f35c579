// Finds the turns: first for the least loss, which takes out the circulating currents however bad the start; then for
// what is really wanted; and then on whole arms. docs/lifecycle.md gives the method.
import { sum } from '../sum';
import { roundToArms, shiftArms } from './arms';
import type { Priorities, Scales } from './goals';
import type { LocalModel } from './local-model';
import { minimize } from './newton';
import type { Trial } from './trial';

/** Nothing is wound: a design like those of a search, with the inductance in the middle of its band. */
export const DESIGNING: Priorities = { loss: 1, hottest: 0.1, band: 1e5, limits: 100, cliff: 0.02, aim: 2e4 };
/** Part is wound: the band is there to be used, and the other limits only tip the balance. */
export const CORRECTING: Priorities = { loss: 0.02, hottest: 1, band: 1e5, limits: 3, cliff: 0, aim: 0 };
/** The band is out of reach, and forcing it would only drive currents around the layers. */
export const GIVING_WAY: Priorities = { ...CORRECTING, band: 100 };

/** On whole arms, 0.1 % of inductance is worth 0.15 % of the loss. */
const AIM_ON_ARMS = 1500;
/** The most that a step changes a layer's turns, as a share. The local model holds that far. */
const TRUSTED_SHARE = 0.2;
/** Neighboring layers of a sound winding differ by a smaller share of their turns. */
const MAX_JUMP = 0.2;
const MAX_STEPS = 30;
const MAX_HALVINGS = 3;
const LEAST_GAIN = 2e-4;
const MAX_ARM_ROUNDS = 4;

const meritOf = (models: LocalModel[], withCliffs = false): number => sum(models, (model) => model.merit(withCliffs));
const movable = (models: LocalModel[]): LocalModel[] => models.filter(({ size }) => size > 0);

function changed({ turns }: Trial, models: LocalModel[], share = 1): number[][] {
  return turns.map((own, part) => own.map((each, i) => Math.max(1, each + share * models[part].changes[i])));
}

/** A layer far out of step would settle where it carries no current. Equal turns are a safe start. */
function evenStart(given: Trial): Trial {
  const jumps = (own: number[]): boolean =>
    own.some((each, i) => i > 0 && Math.abs(Math.log(each / own[i - 1])) > MAX_JUMP);
  const all = given.allTurns;
  if (!all.some(jumps)) return given;
  const even = (own: number[], part: number): number[] => {
    const lastWound = all[part].at(-own.length - 1);
    return own.map(() => lastWound ?? own.toSorted((a, b) => a - b)[own.length >> 1]);
  };
  return given.with(given.turns.map(even));
}

/** Over any fractions of turns. */
function descend(start: Trial, priorities: Priorities): Trial {
  let trial = start;
  for (let step = 0; step < MAX_STEPS; step++) {
    const { scales, turns } = trial;
    const models = trial.models(priorities, scales);
    const merit = meritOf(models);
    movable(models).forEach(minimize);
    if (!(merit - meritOf(models) > LEAST_GAIN)) break;

    const longest = Math.max(
      ...turns.flatMap((own, part) => own.map((each, i) => Math.abs(models[part].changes[i] / each))),
    );
    let better: Trial | undefined;
    for (let halving = 0; !better && halving <= MAX_HALVINGS; halving++) {
      const next = trial.with(changed(trial, models, Math.min(1, TRUSTED_SHARE / longest) / 2 ** halving));
      if (meritOf(next.models(priorities, scales)) < merit) better = next;
    }
    if (!better) break;
    trial = better;
  }
  return trial;
}

/** Whole arms need a softer aim. Its offset keeps the pull that the stiff one had against loss and heat. */
function prioritiesOnArms(ideal: Trial, priorities: Priorities): Priorities {
  if (priorities.aim === 0) return priorities;
  const aimOffsets = ideal.models(priorities, ideal.scales).map((model) => {
    if (model.size > 0) minimize(model);
    model.merit();
    return model.values[0] * (priorities.aim / AIM_ON_ARMS - 1);
  });
  return { ...priorities, aim: AIM_ON_ARMS, aimOffsets };
}

function settleOnArms(
  start: Trial,
  priorities: Priorities,
  scales: Scales,
  arms: number,
): { trial: Trial; merit: number } {
  let trial = start;
  let best = { trial, merit: Infinity };
  for (let round = 0; ; round++) {
    const models = trial.models(priorities, scales);
    const merit = meritOf(models, true);
    if (merit < best.merit) best = { trial, merit };
    if (round === MAX_ARM_ROUNDS) return best;
    for (const model of models) shiftArms(model, arms);
    if (!(meritOf(models, true) < merit)) return best;
    trial = trial.with(onArms(changed(trial, models), arms));
  }
}

function onArms(turns: number[][], arms: number): number[][] {
  return turns.map((own) => own.map((each) => Math.max(arms, Math.round(each * arms)) / arms));
}

/** @param arms Null allows any fraction of a turn. */
export function findTurns(given: Trial, priorities: Priorities, arms: number | null): Trial {
  const leastLoss = descend(evenStart(given), { ...priorities, loss: 1, hottest: 0 });
  const ideal = descend(leastLoss, priorities);
  if (arms === null) return ideal;

  const [{ scales }, wanted] = [ideal, prioritiesOnArms(ideal, priorities)];
  const models = ideal.models(wanted, scales);
  models.forEach((model, part) => model.size > 0 && roundToArms(model, ideal.turns[part], arms));
  const rounded = settleOnArms(ideal.with(onArms(changed(ideal, models), arms)), wanted, scales, arms);
  // A search has spent far more on rounding the turns that were given, so they may still be the better ones.
  const kept = given.with(onArms(given.turns, arms));
  return meritOf(kept.models(wanted, scales), true) <= rounded.merit
    ? settleOnArms(kept, wanted, scales, arms).trial
    : rounded.trial;
}
