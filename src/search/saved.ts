// A saved search has two parts. Its record holds windings, and every version reads it. The optimizer's state holds
// genomes, and is only a cache for the version that wrote it.
import type { OptimizerState } from '../optimizer';
import type { CalculationSheet } from '../reactor/types';
import { designOfSheet } from './designs';
import type { Synthesizer } from './evaluator';
import { NO_RECORD } from './record';
import type { Design, RunRecord, SavedSearch } from './types';

/** Raise it whenever a genome would give another outcome, or the optimizer's state changes its shape. */
export const SEARCH_VERSION = 2;

/** Version 1, of release 0.1.0, kept no record. */
function recordOfVersion1({ generation, evaluations, reference }: OptimizerState, designs: Design[]): RunRecord {
  const corner = reference && { massKg: reference[0], lossW: reference[1] };
  return { ...NO_RECORD, generation, evaluations, reference: corner, designs };
}

/**
 * The windings of an unfinished run of version 1 can only be found by winding its genomes again. For the requirements
 * that 0.1.0 knew, they must therefore keep their meaning; a test holds the synthesis to that.
 */
export function recordOf({ record, optimizer }: SavedSearch, synthesizer: Synthesizer): RunRecord {
  if (record) return record;
  const designs = optimizer.archive.flatMap(({ genome }) => {
    const wound = synthesizer.wind(genome);
    return wound?.verdict.violation === 0 ? [wound.design] : [];
  });
  return recordOfVersion1(optimizer, designs);
}

/** A finished run of version 1 has its windings in the sheets of its front. */
export function withFront(saved: SavedSearch, front: readonly CalculationSheet[]): SavedSearch {
  return { ...saved, record: recordOfVersion1(saved.optimizer, front.map(designOfSheet)) };
}
