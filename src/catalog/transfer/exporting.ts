import { limitExceeded } from '../../errors';
import type * as writers from '../../files/exports';
import type { Purpose } from '../../files/exports/design-lists';
import { MAX_EXPORT_ROWS } from '../../files/limits';
import { offload } from '../../offload/pool';
import { type SpecificationWithProject } from '../access';
import { requirementsOf } from '../specifications';

export type Exported = Promise<writers.ExportedFile>;

const WRITERS = 'files/exports/index';
export const writeDocument = offload<typeof writers.writeDocument>(WRITERS, 'writeDocument');
export const writeFront = offload<typeof writers.writeFront>(WRITERS, 'writeFront');
export const writeDesignList = offload<typeof writers.writeDesignList>(WRITERS, 'writeDesignList');
export const writeDesignPair = offload<typeof writers.writeDesignPair>(WRITERS, 'writeDesignPair');
export const writeComparison = offload<typeof writers.writeComparison>(WRITERS, 'writeComparison');

export function purposeOf(specification: SpecificationWithProject): Purpose {
  const { name, project } = specification;
  const { rating, construction } = requirementsOf(specification);
  return { project: project.name, specification: name, rating, conductor: construction.conductor };
}

export function checkRowCount(field: string, rows: number): void {
  if (rows <= MAX_EXPORT_ROWS) return;
  throw limitExceeded(field, 'gives {{rows}} rows, and an export holds at most {{max}}. Narrow it.', {
    rows,
    max: MAX_EXPORT_ROWS,
  });
}
