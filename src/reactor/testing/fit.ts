// Fits one factor to the units that were tested: the mean of those that a Hampel filter keeps.
import { sum } from '../sum';

export interface Sample {
  factor: number;
  questioned: boolean;
}

export interface Fit {
  factor: number;
  /** For each sample, whether it counts. */
  used: boolean[];
  /** The standard deviation of those that count, over the factor. Null for one. */
  spreadPercent: number | null;
  /** The root mean square by which a fit without a sample misses it, over those that count. Null for one. */
  leftOutErrorPercent: number | null;
}

/** With fewer, no majority can outvote a slip. */
export const QUORUM = 3;
/** Makes the median absolute deviation of a normal distribution its standard deviation. */
const MAD_TO_SIGMA = 1.4826;
const KEPT_SIGMAS = 3.5;
/** Up to this many samples, each is left out alone. More are left out in this many groups. */
const MAX_FOLDS = 50;

function median(values: number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** A questioned sample counts only where most of a quorum agree with it: then the model is off, not the reading. */
function keep(samples: Sample[], leastSigma: number): boolean[] {
  const trusted = samples.filter(({ questioned }) => !questioned);
  const outvoted = samples.length < QUORUM || trusted.length >= samples.length / 2;
  const voters = (outvoted ? trusted : samples).map(({ factor }) => factor);
  if (voters.length === 0) return samples.map(() => false);
  const center = median(voters);
  const sigma = Math.max(leastSigma * center, MAD_TO_SIGMA * median(voters.map((each) => Math.abs(each - center))));
  // Questioned samples that scatter widely agree on nothing.
  const agree = outvoted || sigma <= KEPT_SIGMAS * leastSigma * center;
  return samples.map(({ factor, questioned }) =>
    questioned && !agree ? false : Math.abs(factor - center) <= KEPT_SIGMAS * sigma,
  );
}

function meanOfKept(samples: Sample[], used: boolean[]): number {
  const kept = samples.filter((_, index) => used[index]);
  return sum(kept, ({ factor }) => factor) / kept.length;
}

/**
 * Null if no sample counts.
 *
 * @param leastSigma The scatter, as a share, that good units may have however well a few happen to agree.
 */
export function fitFactor(samples: Sample[], leastSigma: number): Fit | null {
  const used = keep(samples, leastSigma);
  const kept = samples.filter((_, index) => used[index]);
  if (kept.length === 0) return null;
  const factor = meanOfKept(samples, used);
  if (kept.length === 1) return { factor, used, spreadPercent: null, leftOutErrorPercent: null };

  const folds = Math.min(samples.length, MAX_FOLDS);
  const fitsWithout = Array.from({ length: folds }, (_, fold) => {
    const rest = samples.filter((_sample, index) => index % folds !== fold);
    return meanOfKept(rest, keep(rest, leastSigma));
  });
  const misses = samples
    .flatMap((sample, index) => (used[index] ? fitsWithout[index % folds] / sample.factor - 1 : []))
    .filter((miss) => !Number.isNaN(miss));
  return {
    factor,
    used,
    spreadPercent: 100 * Math.sqrt(sum(kept, (each) => (each.factor / factor - 1) ** 2) / (kept.length - 1)),
    leftOutErrorPercent: misses.length > 0 ? 100 * Math.sqrt(sum(misses, (miss) => miss ** 2) / misses.length) : null,
  };
}
