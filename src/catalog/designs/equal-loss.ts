import type { Database } from '../../db/database';
import { Prisma } from '../../db/generated/client';
import { designAccess, type Actor } from '../access';
import { SAME_RATING_TOLERANCE } from '../choices/warnings';
import { requirementsOf } from '../specifications';
import { all, type Interval } from './conditions';
import { DESIGN_COLUMNS, type DesignRecord } from './rows';
import { conductorOf, specificationConditions } from './specification-filter';

const around = (value: number): Interval => ({
  min: value * (1 - SAME_RATING_TOLERANCE),
  max: value * (1 + SAME_RATING_TOLERANCE),
});

/**
 * What runs found for the same rating at this design's loss: the lightest that has no more, or else the one with the
 * least. Its own specification comes first, then its loss model, its metal and its layout, since only those figures
 * compare in full.
 */
export async function designOfEqualLoss({ prisma }: Database, actor: Actor, id: string): Promise<DesignRecord | null> {
  const { specification, ...old } = await designAccess.require(prisma, actor, id, 'VIEWER', 'designId');
  const rating = {
    inductanceMh: around(specification.inductanceMh),
    currentA: around(specification.currentA),
    frequencyHz: around(specification.frequencyHz),
  };
  const { construction, arrangement } = requirementsOf(specification);
  const found = await prisma.$queryRaw<DesignRecord[]>`
    SELECT ${DESIGN_COLUMNS} FROM design_summaries s JOIN designs d USING (specification_id)
    JOIN specifications own ON own.id = d.specification_id
    WHERE ${all(specificationConditions(actor, { rating }))} AND d.origin = 'RUN' AND d.feasible AND d.id <> ${old.id}::uuid
    ORDER BY d.specification_id <> ${specification.id}::uuid, d.loss_model <> ${old.lossModel}::loss_model,
      ${Prisma.raw(conductorOf('own'))} <> ${construction.conductor}::text,
      own.requirements #>> '{arrangement,layout}' IS DISTINCT FROM ${arrangement?.layout ?? null}::text,
      greatest(d.loss_w, ${old.lossW}::float8), d.mass_kg, d.id
    LIMIT 1`;
  return found.at(0) ?? null;
}
