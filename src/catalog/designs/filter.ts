import { Prisma, type DesignOrigin, type Intent } from '../../db/generated/client';
import type { Actor } from '../access';
import { all, among, holdsText, meets, type Interval } from './conditions';
import { markPart, notablePart, statePart, type Part } from './filter-parts';
import { specificationConditions, specificationsWithText, type SpecificationFilter } from './specification-filter';
import type { DesignState } from './standing';
import { ORIGIN_COUNTS, type BoundedColumn } from './summaries';

export interface DesignFilter extends SpecificationFilter {
  specificationIds?: string[] | null;
  massKg?: Interval | null;
  lossW?: Interval | null;
  worksCost?: Interval | null;
  innerDiameterMm?: Interval | null;
  outerDiameterMm?: Interval | null;
  heightMm?: Interval | null;
  createdAt?: Interval<Date> | null;
  origin?: DesignOrigin | null;
  feasible?: boolean | null;
  selected?: boolean | null;
  intent?: Intent | null;
  states?: DesignState[] | null;
  awaitingApproval?: boolean | null;
  built?: boolean | null;
  notable?: boolean | null;
}

/** A design passes when its summary meets the first condition and it meets the others. */
export interface DesignConditions {
  /** On `design_summaries s`: the actor can see the specification, and it may hold a design that passes. */
  summary: Prisma.Sql;
  /** On `designs d`. Empty when every design of such a specification passes. */
  design: Prisma.Sql[];
  /** How many designs of such a summary pass. */
  count: Prisma.Sql;
}

export const INTERVAL_COLUMNS = {
  createdAt: 'created_at',
  massKg: 'mass_kg',
  lossW: 'loss_w',
  worksCost: 'works_cost',
  innerDiameterMm: 'inner_diameter_mm',
  outerDiameterMm: 'outer_diameter_mm',
  heightMm: 'height_mm',
} satisfies Record<string, BoundedColumn>;

function intervalParts(filter: DesignFilter): Part[] {
  return Object.entries(INTERVAL_COLUMNS).map(([name, column]) => {
    const interval = filter[name as keyof typeof INTERVAL_COLUMNS];
    return {
      summary: meets(`filter.${name}`, interval, `s.min_${column}`, `s.max_${column}`),
      design: meets(`filter.${name}`, interval, `d.${column}`),
    };
  });
}

function countedPart(count: string, condition: Prisma.Sql): Part {
  return { summary: [Prisma.raw(`${count} > 0`)], design: [condition], count };
}

function originPart(origin: DesignOrigin): Part {
  return countedPart(`s.${ORIGIN_COUNTS[origin]}`, Prisma.sql`d.origin = ${origin}::design_origin`);
}

function feasiblePart(feasible: boolean): Part {
  return feasible
    ? countedPart('s.feasible_count', Prisma.sql`d.feasible`)
    : countedPart('s.design_count - s.feasible_count', Prisma.sql`NOT d.feasible`);
}

/** Withdrawn selections do not count. */
function selectionPart(selected: boolean, intent: Intent | null | undefined): Part {
  const standing = Prisma.sql`FROM selections c WHERE c.withdrawn_at IS NULL
    ${intent == null ? Prisma.empty : Prisma.sql`AND c.intent = ${intent}::intent`}`;
  // Naming the specification lets a visit to it start from its few selections.
  const exists = Prisma.sql`EXISTS (SELECT ${standing} AND c.design_id = d.id AND c.specification_id = d.specification_id)`;
  if (!selected) return { summary: [], design: [Prisma.sql`NOT ${exists}`] };
  return { summary: [Prisma.sql`s.specification_id IN (SELECT c.specification_id ${standing})`], design: [exists] };
}

/** `IS TRUE` has each list made once, as a hash table, however often a plan tests it. */
function textPart(matches: Prisma.Sql): Part {
  const named = specificationsWithText(matches);
  const labelled = (column: string): Prisma.Sql => Prisma.sql`
    SELECT ${Prisma.raw(column)} FROM design_texts WHERE ${matches} UNION ALL
    SELECT ${Prisma.raw(column)} FROM selections WHERE withdrawn_at IS NULL AND ${matches}`;
  const runs = (column: string): Prisma.Sql => Prisma.sql`SELECT ${Prisma.raw(column)} FROM runs WHERE ${matches}`;
  const holding = Prisma.join([named, runs('specification_id'), labelled('specification_id')], ' UNION ALL ');
  return {
    summary: [Prisma.sql`(s.specification_id IN (${holding})) IS TRUE`],
    design: [
      Prisma.sql`(d.specification_id IN (${named}) OR d.run_id IN (${runs('id')}) OR d.id IN (${labelled('design_id')}))`,
    ],
  };
}

function countPassing(parts: Part[]): Prisma.Sql {
  if (parts.length === 0) return Prisma.sql`s.design_count`;
  if (parts.length === 1 && parts[0].count) return Prisma.raw(parts[0].count);
  const passes = all(parts.flatMap((part) => part.design));
  return Prisma.sql`(SELECT count(*) FROM designs d WHERE d.specification_id = s.specification_id AND ${passes})`;
}

/** @param more Conditions besides the filter's. */
export function designConditions(actor: Actor, filter: DesignFilter, more: Part[] = []): DesignConditions {
  const { origin, feasible, selected, intent, states, awaitingApproval, built, notable } = filter;
  const matches = holdsText(filter.text);
  const parts = [
    ...intervalParts(filter),
    ...(origin == null ? [] : [originPart(origin)]),
    ...(feasible == null ? [] : [feasiblePart(feasible)]),
    ...(selected == null && intent == null ? [] : [selectionPart(selected ?? true, intent)]),
    ...(states == null ? [] : [statePart(states)]),
    ...(awaitingApproval == null ? [] : [markPart('awaitingApproval', awaitingApproval)]),
    ...(built == null ? [] : [markPart('built', built)]),
    ...(notable == null ? [] : [notablePart(notable)]),
    ...(matches ? [textPart(matches)] : []),
    ...more,
  ];
  return {
    summary: all([
      ...specificationConditions(actor, { ...filter, text: null }),
      ...among('filter.specificationIds', filter.specificationIds, 's.specification_id'),
      ...parts.flatMap((part) => part.summary),
    ]),
    design: parts.flatMap((part) => part.design),
    count: countPassing(parts.filter((part) => part.design.length > 0)),
  };
}
