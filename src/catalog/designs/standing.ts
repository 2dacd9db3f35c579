// Where a design stands on its way to the shop. Nothing of it is stored with the design: it follows from the design's
// selections, release and revision, so it cannot disagree with them.
import type { Transaction } from '../../db/database';
import { Prisma, type Release, type User } from '../../db/generated/client';

/** In the order of a search by state. */
export const DESIGN_STATES = ['RELEASED', 'SELECTED', 'SUPERSEDED', 'CANDIDATE'] as const;
export type DesignState = (typeof DESIGN_STATES)[number];

export type ReleaseWithPeople = Release & { requestedBy: User; approvedBy: User | null; supersededBy: User | null };

export interface Standing {
  state: DesignState;
  /** 1 for an original. */
  revision: number;
  parentId: string | null;
  revisedById: string | null;
  woundEncapsulations: number;
  woundMiddleEncapsulations: number;
  release: ReleaseWithPeople | null;
}

const marked = (table: string, condition: string): string =>
  `SELECT design_id, specification_id FROM ${table} WHERE ${condition}`;

/** Queries for the few designs that people did something with, each with its specification. */
export const MARKED = {
  selected: marked('selections', 'withdrawn_at IS NULL'),
  awaitingApproval: marked('releases', 'released_at IS NULL'),
  released: marked('releases', 'released_at IS NOT NULL AND superseded_at IS NULL'),
  superseded: marked('releases', 'superseded_at IS NOT NULL'),
  built: marked('test_records', 'withdrawn_at IS NULL'),
};
export type Mark = keyof typeof MARKED;

/** A design is in the first of these states whose mark it has, and else a candidate. */
export const STATE_MARKS = { SUPERSEDED: 'superseded', RELEASED: 'released', SELECTED: 'selected' } as const;

const STATE = Prisma.raw(
  `CASE ${Object.entries(STATE_MARKS)
    .map(([state, mark]) => `WHEN EXISTS (${MARKED[mark]} AND design_id = d.id) THEN '${state}'`)
    .join(' ')} ELSE 'CANDIDATE' END`,
);

/** It checks no access. */
export async function standingsOf(db: Transaction, designIds: string[]): Promise<Map<string, Standing>> {
  const rows = await db.$queryRaw<(Omit<Standing, 'release'> & { id: string; hasRelease: boolean })[]>`
    SELECT d.id, ${STATE} AS state, coalesce(v.number, 1) AS revision, v.parent_id AS "parentId",
      v.created_by_id AS "revisedById", coalesce(v.wound_encapsulations, 0) AS "woundEncapsulations",
      coalesce(v.wound_middle_encapsulations, 0) AS "woundMiddleEncapsulations",
      EXISTS (SELECT FROM releases WHERE design_id = d.id) AS "hasRelease"
    FROM unnest(${designIds}::uuid[]) d (id) LEFT JOIN revisions v ON v.design_id = d.id`;
  const releases = await db.release.findMany({
    where: { designId: { in: rows.filter(({ hasRelease }) => hasRelease).map(({ id }) => id) } },
    include: { requestedBy: true, approvedBy: true, supersededBy: true },
  });
  const byDesign = new Map(releases.map((release) => [release.designId, release]));
  return new Map(rows.map((row) => [row.id, { ...row, release: byDesign.get(row.id) ?? null }]));
}
