// What a reader must know before trusting the difference between two designs.
import { isDeepStrictEqual } from 'node:util';
import type { CalculationSheet, Rating, Requirements } from '../../reactor/types';
import type { DesignRecord } from '../designs/rows';

/** Ratings nearer than this differ only by the rounding of what was typed. */
export const SAME_RATING_TOLERANCE = 0.005;

/** @param sides The designs, by what the reader calls them. */
export function limitWarnings(sides: Record<string, Pick<DesignRecord, 'feasible'>>): string[] {
  return Object.entries(sides)
    .filter(([, design]) => !design.feasible)
    .map(([side]) => `The ${side} design breaks a limit of its specification. Its sheet lists the violations.`);
}

function describe({ inductanceMh, currentA, frequencyHz }: Rating): string {
  const [inductance, current] = [inductanceMh, currentA].map((value) => Number(value.toPrecision(4)));
  return `${inductance} mH, ${current} A, ${frequencyHz} Hz`;
}

function ratingWarnings(baseline: Rating, candidate: Rating): string[] {
  const same = (['inductanceMh', 'currentA', 'frequencyHz'] as const).every(
    (quantity) => Math.abs(candidate[quantity] / baseline[quantity] - 1) <= SAME_RATING_TOLERANCE,
  );
  if (same) return [];
  return [`The ratings differ: ${describe(baseline)} for the baseline, ${describe(candidate)} for the candidate.`];
}

/** The settings that change the mass or the loss computed for one and the same winding. */
function basisOf({ construction, duty }: Requirements): Record<string, unknown> {
  const { lossModel, lossFactor, referenceTemperatureC, strayLossPercent } = construction;
  return {
    densityKgPerM3: construction.densityKgPerM3,
    resistivityOhmMm2PerM: construction.resistivityOhmMm2PerM,
    ...(lossModel === 'DETAILED'
      ? { referenceTemperatureC, strayLossPercent, harmonics: duty.harmonics }
      : { lossFactor }),
  };
}

function modelWarnings(baseline: CalculationSheet, candidate: CalculationSheet): string[] {
  const advice =
    'so part of the difference comes from the models. Add both windings to one specification to compare them.';
  const warnings = [];
  if (baseline.lossModel !== candidate.lossModel) {
    warnings.push(
      `The baseline's loss rests on the ${baseline.lossModel} loss model and the candidate's on ${candidate.lossModel}, ${advice}`,
    );
  }
  if (baseline.modelVersion !== candidate.modelVersion) {
    warnings.push(
      `The baseline was computed by model version ${baseline.modelVersion} and the candidate by ${candidate.modelVersion}, ${advice}`,
    );
  }
  return warnings;
}

function settingWarnings(baseline: Requirements, candidate: Requirements): string[] {
  const other = basisOf(candidate);
  const differing = Object.entries(basisOf(baseline))
    .filter(([setting, value]) => setting in other && !isDeepStrictEqual(value, other[setting]))
    .map(([setting]) => setting);
  return differing.length > 0 ? [`The two were computed with different settings: ${differing.join(', ')}.`] : [];
}

/** Where the figures of two designs were not computed alike. */
export function basisWarnings(baseline: CalculationSheet, candidate: CalculationSheet): string[] {
  return [
    ...ratingWarnings(baseline.requirements.rating, candidate.requirements.rating),
    ...modelWarnings(baseline, candidate),
    ...settingWarnings(baseline.requirements, candidate.requirements),
  ];
}
