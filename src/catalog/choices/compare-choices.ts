// Material-saving beside loss-saving and lowest cost, one row a specification.
import type { Database } from '../../db/database';
import { Prisma, type Intent } from '../../db/generated/client';
import { english, type Translate } from '../../i18n';
import type { Actor } from '../access';
import { all } from '../designs/conditions';
import { goesByCost } from '../designs/fronts';
import { loadDesigns, type DesignRecord } from '../designs/rows';
import { olderThanCursor, specificationConditions, type SpecificationFilter } from '../designs/specification-filter';
import { checkPageSize, encodeCursor, toPage, type Page, type PageRequest } from '../paging';
import { breakEvenLossPerKw, checkPrices, costOf, extraOver, pricesFor, type Extra, type GivenPrices } from './prices';
import { limitWarnings } from './warnings';

export type ChoiceSource = 'SELECTION' | 'FRONT_END';

export interface ChoiceRequest {
  filter?: SpecificationFilter | null;
  prices?: GivenPrices | null;
  /** Leaves out the specifications where nobody has selected a side, and from the totals each side that nobody has. */
  selectedOnly?: boolean | null;
  /** The totals count every coil that was ordered. */
  byQuantity?: boolean | null;
}

/** What going from the material-saving side to the loss-saving side costs and saves. */
export interface TradeOff {
  extraMassKg: number;
  extraCost: number | null;
  savedLossW: number;
  breakEvenLossPerKw: number | null;
}

export interface ChoiceComparison extends TradeOff {
  specificationId: string;
  coilCount: number;
  conductorPerKg: number | null;
  materialSaving: DesignRecord;
  lossSaving: DesignRecord;
  lowestCost: DesignRecord | null;
  materialSavingSource: ChoiceSource;
  lossSavingSource: ChoiceSource;
  warnings: string[];
}

const LIST = 'choices';

function latestSelection(intent: Intent): Prisma.Sql {
  return Prisma.sql`(
    SELECT c.design_id FROM selections c
    WHERE c.specification_id = s.specification_id AND c.intent = ${intent}::intent AND c.withdrawn_at IS NULL
    ORDER BY c.id DESC LIMIT 1)`;
}

function frontEnd(order: string): Prisma.Sql {
  return Prisma.raw(
    `(SELECT d.id FROM designs d WHERE d.specification_id = s.specification_id AND d.feasible ORDER BY ${order}, d.id LIMIT 1)`,
  );
}

/** A subquery for the `id` and the `source` of one side of the specification `s`. */
function side(intent: Intent, endOrder: (outlay: string) => string): Prisma.Sql {
  return Prisma.sql`(
    SELECT CASE WHEN selected.id IS NULL THEN 'FRONT_END' ELSE 'SELECTION' END AS source, coalesce(selected.id,
      CASE WHEN job.by_cost THEN ${frontEnd(endOrder('d.works_cost'))} ELSE ${frontEnd(endOrder('d.mass_kg'))} END) AS id
    FROM (SELECT ${latestSelection(intent)} AS id OFFSET 0) selected OFFSET 0)`;
}

/** Joins `job`, `material`, `loss` and `cheapest` to the specification `s`. */
export const SIDES = Prisma.sql`
  LATERAL (SELECT ${goesByCost('s.specification_id')} AS by_cost OFFSET 0) job,
  LATERAL ${side('MATERIAL_SAVING', (outlay) => `${outlay}, d.loss_w`)} material,
  LATERAL ${side('LOSS_SAVING', (outlay) => `d.loss_w, ${outlay}`)} loss,
  LATERAL (SELECT ${latestSelection('LOWEST_COST')} AS id OFFSET 0) cheapest`;

/** The summaries `s` of the specifications that have both sides. */
export function compared(actor: Actor, { filter, selectedOnly }: ChoiceRequest): Prisma.Sql {
  const selected = Prisma.sql`s.specification_id IN (SELECT specification_id FROM selections
    WHERE withdrawn_at IS NULL AND intent IN ('MATERIAL_SAVING', 'LOSS_SAVING', 'LOWEST_COST'))`;
  const conditions = [...specificationConditions(actor, filter), ...(selectedOnly ? [selected] : [])];
  return Prisma.sql`design_summaries s WHERE ${all(conditions)} AND (s.feasible_count > 0 OR
    ${latestSelection('MATERIAL_SAVING')} IS NOT NULL AND ${latestSelection('LOSS_SAVING')} IS NOT NULL)`;
}

export function tradeOff(extra: Extra, savedLossW: number): TradeOff {
  return {
    extraMassKg: extra.massKg,
    extraCost: costOf(extra),
    savedLossW,
    breakEvenLossPerKw: breakEvenLossPerKw(extra, savedLossW),
  };
}

function rowWarnings([material, loss, cheapest]: DesignRecord[], byCost: boolean, t: Translate): string[] {
  const warnings = limitWarnings({ materialSaving: material, lossSaving: loss, lowestCost: cheapest }, t);
  if (!byCost && material.massKg > loss.massKg) warnings.push(t('The material-saving design is the heavier one.'));
  if (byCost && Number(material.worksCost) > Number(loss.worksCost))
    warnings.push(t('The material-saving design costs more to build.'));
  if (loss.lossW > material.lossW) warnings.push(t('The loss-saving design has the higher loss.'));
  return warnings;
}

type Found = Pick<ChoiceComparison, 'specificationId' | 'coilCount' | 'materialSavingSource' | 'lossSavingSource'> & {
  designIds: string[];
  byCost: boolean;
  requirements: Prisma.JsonObject;
};

/** The newest specification first. */
export async function compareChoices(
  { prisma }: Database,
  actor: Actor,
  request: ChoiceRequest,
  { first, after }: PageRequest,
  t: Translate = english,
): Promise<Page<ChoiceComparison>> {
  checkPrices(request.prices);
  const summaries = compared(actor, request);
  const found = await prisma.$queryRaw<Found[]>`
    SELECT s.specification_id AS "specificationId", p.coil_count AS "coilCount", job.by_cost AS "byCost",
      jsonb_build_object('prices', p.requirements->'prices') AS requirements,
      array_remove(ARRAY[material.id, loss.id, cheapest.id], NULL)::text[] AS "designIds",
      material.source AS "materialSavingSource", loss.source AS "lossSavingSource"
    FROM (
      SELECT s.specification_id FROM ${summaries} AND ${all(olderThanCursor(LIST, after, 's.specification_id'))}
      ORDER BY s.specification_id DESC LIMIT ${checkPageSize(first) + 1}
    ) s JOIN specifications p ON p.id = s.specification_id, ${SIDES}
    ORDER BY s.specification_id DESC`;
  const loaded = await loadDesigns(
    prisma,
    found.flatMap(({ designIds }) => designIds),
  );
  const designs = new Map(loaded.map((design) => [design.id, design]));

  const rows = found.map(({ designIds, byCost, requirements, ...row }): ChoiceComparison => {
    const sides = designIds.map((id) => designs.get(id) as DesignRecord);
    const [materialSaving, lossSaving, lowestCost = null] = sides;
    const prices = pricesFor({ requirements, lossPerKw: null }, request.prices);
    return {
      ...{ ...row, materialSaving, lossSaving, lowestCost, conductorPerKg: prices.conductorPerKg },
      ...tradeOff(extraOver(materialSaving, lossSaving, prices), materialSaving.lossW - lossSaving.lossW),
      warnings: rowWarnings(sides, byCost, t),
    };
  });
  const count = async (): Promise<number> =>
    (await prisma.$queryRaw<{ total: number }[]>`SELECT count(*)::int AS total FROM ${summaries}`)[0].total;
  return toPage(rows, first, ({ specificationId }) => encodeCursor(LIST, specificationId), count);
}
