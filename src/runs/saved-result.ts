import { unpackCheckpoint } from './formats';
import { createSearch, type SearchPlan, type SearchResult } from '../search';

/** The front and diagnosis of a search as it stood at a checkpoint. It computes a sheet a design: offload it. */
export function savedResult(plan: SearchPlan, checkpoint: Uint8Array): SearchResult {
  return createSearch(plan, unpackCheckpoint(checkpoint)).result();
}
