import type { RequirementsInput } from '../../src/reactor/types';
import type { RunSettingsInput } from '../../src/search';
import { PAPER_BOUNDS, PAPER_RATING } from '../../test/support/paper';

export const PAPER_REQUIREMENTS: RequirementsInput = { rating: PAPER_RATING };

/** Section 3.1 of the paper. */
export const PAPER_SETTINGS: RunSettingsInput = {
  searchSpace: 'BALANCED',
  populationSize: 100,
  archiveSize: 100,
  generations: 100,
  bounds: PAPER_BOUNDS,
};

/** Keeps a worker busy until it is cancelled. */
export const LONG_SETTINGS = { generations: 10_000, seed: 1 } satisfies RunSettingsInput;
