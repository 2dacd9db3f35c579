// What a reader must know before trusting the difference between two designs.
import { isDeepStrictEqual } from 'node:util';
import { msg, type Translate } from '../../i18n';
import type { CalculationSheet, Rating, Requirements } from '../../reactor/types';
import type { DesignRecord } from '../designs/rows';
import { givenConductorPrice, type GivenPrices } from './prices';

/** Ratings nearer than this differ only by the rounding of what was typed. */
export const SAME_RATING_TOLERANCE = 0.005;

const SIDES = {
  baseline: msg('baseline'),
  candidate: msg('candidate'),
  materialSaving: msg('material-saving'),
  lossSaving: msg('loss-saving'),
  lowestCost: msg('lowest-cost'),
};
type Side = keyof typeof SIDES;

export const ONE_PRICE_FOR_TWO_METALS = msg(
  'The conductor price that was given counts for different metals. Leave it out to use each specification’s own.',
);

export function limitWarnings(sides: Partial<Record<Side, Pick<DesignRecord, 'feasible'>>>, t: Translate): string[] {
  return (Object.keys(sides) as Side[])
    .filter((side) => sides[side]?.feasible === false)
    .map((side) =>
      t('The {{side}} design breaks a limit of its specification. Its sheet lists the violations.', {
        side: t(SIDES[side]),
      }),
    );
}

function describe({ inductanceMh, currentA, frequencyHz }: Rating): string {
  const [inductance, current] = [inductanceMh, currentA].map((value) => Number(value.toPrecision(4)));
  return `${inductance} mH, ${current} A, ${frequencyHz} Hz`;
}

export function isSameRating(first: Rating, second: Rating): boolean {
  return (['inductanceMh', 'currentA', 'frequencyHz'] as const).every(
    (quantity) => Math.abs(second[quantity] / first[quantity] - 1) <= SAME_RATING_TOLERANCE,
  );
}

function ratingWarnings(first: Rating, second: Rating, t: Translate): string[] {
  if (isSameRating(first, second)) return [];
  const [baseline, candidate] = [first, second].map(describe);
  return [
    t('The ratings differ: {{baseline}} for the baseline, {{candidate}} for the candidate.', { baseline, candidate }),
  ];
}

/** The settings that change the mass or the loss computed for one and the same winding. */
function basisOf({ construction, duty, arrangement }: Requirements): Record<string, unknown> {
  const { lossModel, lossFactor, referenceTemperatureC, strayLossPercent } = construction;
  return {
    densityKgPerM3: construction.densityKgPerM3,
    resistivityOhmMm2PerM: construction.resistivityOhmMm2PerM,
    arrangement,
    ...(lossModel === 'DETAILED'
      ? { referenceTemperatureC, strayLossPercent, harmonics: duty.harmonics }
      : { lossFactor }),
  };
}

function modelWarnings(baseline: CalculationSheet, candidate: CalculationSheet, t: Translate): string[] {
  const warnings = [];
  if (baseline.lossModel !== candidate.lossModel) {
    warnings.push(
      t(
        "The baseline's loss rests on the {{baseline}} loss model and the candidate's on {{candidate}}, so part of the difference comes from the models. Add both windings to one specification to compare them.",
        { baseline: baseline.lossModel, candidate: candidate.lossModel },
      ),
    );
  }
  if (baseline.requirements.construction.thermalModel !== candidate.requirements.construction.thermalModel) {
    warnings.push(
      t(
        'The temperatures of one design come from the paper’s formula and those of the other from heat transfer, so their rises and margins do not compare.',
      ),
    );
  }
  if (baseline.modelVersion !== candidate.modelVersion) {
    warnings.push(
      t(
        'The baseline was computed by model version {{baseline}} and the candidate by {{candidate}}, so part of the difference comes from the models. Add both windings to one specification to compare them.',
        { baseline: baseline.modelVersion, candidate: candidate.modelVersion },
      ),
    );
  }
  return warnings;
}

function settingWarnings(baseline: Requirements, candidate: Requirements, t: Translate): string[] {
  const other = basisOf(candidate);
  const settings = Object.entries(basisOf(baseline))
    .filter(([setting, value]) => setting in other && !isDeepStrictEqual(value, other[setting]))
    .map(([setting]) => setting);
  return settings.length > 0 ? [t('The two were computed with different settings: {{settings}}.', { settings })] : [];
}

/** Where the figures of two designs were not computed alike. */
export function basisWarnings(baseline: CalculationSheet, candidate: CalculationSheet, t: Translate): string[] {
  return [
    ...ratingWarnings(baseline.requirements.rating, candidate.requirements.rating, t),
    ...modelWarnings(baseline, candidate, t),
    ...settingWarnings(baseline.requirements, candidate.requirements, t),
  ];
}

export function priceWarnings(
  baseline: Requirements,
  candidate: Requirements,
  given: GivenPrices | null | undefined,
  t: Translate,
): string[] {
  const oneMetal = baseline.construction.conductor === candidate.construction.conductor;
  if (baseline.prices && candidate.prices) {
    if (!oneMetal && givenConductorPrice(given) !== null) return [t(ONE_PRICE_FOR_TWO_METALS)];
    return isDeepStrictEqual(baseline.prices, candidate.prices)
      ? []
      : [t('The two works costs rest on different prices.')];
  }
  if (!oneMetal) {
    return [t('The two are of different metals, so their costs can be compared only if both have works prices.')];
  }
  return (baseline.prices ?? candidate.prices)
    ? [t('Only one of the two has works prices, so the costs count the conductor alone.')]
    : [];
}
