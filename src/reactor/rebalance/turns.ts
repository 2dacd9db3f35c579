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
/** For a correction whose coolest turns break another limit. */
export const KEEPING_LIMITS: Priorities = { ...CORRECTING, limits: DESIGNING.limits, cliff: DESIGNING.cliff };
/** The band is out of reach, and forcing it would only drive currents around the layers. */
export const GIVING_WAY: Priorities = { ...CORRECTING, band: 100 };

/** On whole arms, 0.1 % of inductance is worth 0.15 % of the loss. */
const AIM_ON_ARMS = 1500;
/** A greater one only shows that the minimum was not reached. */
const MAX_AIM_OFFSET = 0.001;
/** The most that a step changes a layer's turns, as a share. The local model holds that far. */
const TRUSTED_SHARE = 0.2;
/** Neighboring layers of a sound winding differ by a smaller share of their turns. */
const MAX_JUMP = 0.2;
/** The sum of the shares by which limits are passed, up to which they have their full weight. */
const FULL_WEIGHT_MISS = 0.2;
/** Enough to come from a hundredth of the turns; and from there, more than a sound winding takes. */
const MAX_STEPS = { toLeastLoss: 30, fromThere: 8 };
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
function descend(start: Trial, priorities: Priorities, steps: number): Trial {
  let trial = start;
  for (let step = 0; step < steps; step++) {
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

/** Limits that are far out of reach would outweigh the inductance, so their weight falls as their misses add up. */
function withinReach(trial: Trial, priorities: Priorities): Priorities {
  const goals = trial.models(priorities, trial.scales).flatMap((model) => model.goals);
  const missed = sum(goals, ({ kind, weight, value }) =>
    kind === 'limit' && weight !== priorities.band ? Math.max(0, value) : 0,
  );
  return { ...priorities, limits: priorities.limits / Math.max(1, missed / FULL_WEIGHT_MISS) };
}

/** Whole arms need a softer aim. Its offset keeps the pull that the stiff one had against loss and heat. */
function prioritiesOnArms(ideal: Trial, priorities: Priorities): Priorities {
  if (priorities.aim === 0) return priorities;
  const aimOffsets = ideal.models(priorities, ideal.scales).map((model) => {
    if (model.size > 0) minimize(model);
    model.merit();
    const offset = model.values[0] * (priorities.aim / AIM_ON_ARMS - 1);
    return Math.min(MAX_AIM_OFFSET, Math.max(-MAX_AIM_OFFSET, offset));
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
export function findTurns(given: Trial, asked: Priorities, arms: number | null): Trial {
  const leastLoss = descend(evenStart(given), { ...asked, loss: 1, hottest: 0 }, MAX_STEPS.toLeastLoss);
  const cautious = withinReach(leastLoss, asked);
  const near = descend(leastLoss, cautious, MAX_STEPS.fromThere);
  const priorities = withinReach(near, asked);
  const ideal = priorities.limits > 2 * cautious.limits ? descend(near, priorities, MAX_STEPS.fromThere) : near;
  if (arms === null) return ideal;

  const [{ scales }, wanted] = [ideal, prioritiesOnArms(ideal, priorities)];
  // Rounding by the goals alone can push the error into layers whose limits did not bind, so the loss guides a second try.
  const [first, second] = [wanted, { ...wanted, loss: 1, hottest: 0 }].map((guide) => {
    const models = ideal.models(guide, scales);
    models.forEach((model, part) => model.size > 0 && roundToArms(model, ideal.turns[part], arms));
    return settleOnArms(ideal.with(onArms(changed(ideal, models), arms)), wanted, scales, arms);
  });
  const rounded = first.merit <= second.merit ? first : second;
  // A search has spent far more on rounding the turns that were given, so they may still be the better ones.
  const kept = given.with(onArms(given.turns, arms));
  return meritOf(kept.models(wanted, scales), true) <= rounded.merit
    ? settleOnArms(kept, wanted, scales, arms).trial
    : rounded.trial;
}
