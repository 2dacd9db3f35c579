// Material-saving beside loss-saving, one row a specification.
import type { Database } from '../../db/database';
import { Prisma, type Intent } from '../../db/generated/client';
import type { Actor } from '../access';
import { all } from '../designs/conditions';
import { LIGHTEST_FIRST, LOWEST_LOSS_FIRST } from '../designs/fronts';
import { loadDesigns, type DesignRecord } from '../designs/rows';
import { olderThanCursor, specificationConditions, type SpecificationFilter } from '../designs/specification-filter';
import { checkPageSize, encodeCursor, toPage, type Page, type PageRequest } from '../paging';
import { breakEvenLossPerKw, checkPrices, type Objectives, type Prices } from './prices';
import { limitWarnings } from './warnings';

export type ChoiceSource = 'SELECTION' | 'FRONT_END';

/** What going from the material-saving side to the loss-saving side costs and saves. */
interface TradeOff {
  extraMassKg: number;
  savedLossW: number;
  breakEvenLossPerKw: number | null;
}

export interface ChoiceComparison extends TradeOff {
  specificationId: string;
  materialSaving: DesignRecord;
  lossSaving: DesignRecord;
  materialSavingSource: ChoiceSource;
  lossSavingSource: ChoiceSource;
  warnings: string[];
}

export interface ChoiceTotals extends TradeOff {
  materialSavingMassKg: number;
  materialSavingLossW: number;
  lossSavingMassKg: number;
  lossSavingLossW: number;
  warnings: string[];
}

const LIST = 'choices';

function latestSelection(intent: Intent): Prisma.Sql {
  return Prisma.sql`(
    SELECT c.design_id FROM selections c
    WHERE c.specification_id = s.specification_id AND c.intent = ${intent}::intent AND c.withdrawn_at IS NULL
    ORDER BY c.id DESC LIMIT 1)`;
}

/** A subquery for the `id` and the `source` of one side of the specification `s`. */
function side(intent: Intent, endFirst: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`(
    SELECT CASE WHEN selected.id IS NULL THEN 'FRONT_END' ELSE 'SELECTION' END AS source, coalesce(selected.id, (
      SELECT d.id FROM designs d WHERE d.specification_id = s.specification_id AND d.feasible ORDER BY ${endFirst} LIMIT 1
    )) AS id
    FROM (SELECT ${latestSelection(intent)} AS id OFFSET 0) selected OFFSET 0)`;
}

const SIDES = Prisma.sql`
  LATERAL ${side('MATERIAL_SAVING', LIGHTEST_FIRST)} material, LATERAL ${side('LOSS_SAVING', LOWEST_LOSS_FIRST)} loss`;

/** The summaries `s` of the specifications that have both sides. */
function compared(actor: Actor, filter: SpecificationFilter | null | undefined): Prisma.Sql {
  return Prisma.sql`design_summaries s WHERE ${all(specificationConditions(actor, filter))} AND (s.feasible_count > 0 OR
    ${latestSelection('MATERIAL_SAVING')} IS NOT NULL AND ${latestSelection('LOSS_SAVING')} IS NOT NULL)`;
}

function tradeOff(materialSaving: Objectives, lossSaving: Objectives, prices: Prices | null | undefined): TradeOff {
  return {
    extraMassKg: lossSaving.massKg - materialSaving.massKg,
    savedLossW: materialSaving.lossW - lossSaving.lossW,
    breakEvenLossPerKw: breakEvenLossPerKw(materialSaving, lossSaving, prices),
  };
}

function rowWarnings(materialSaving: DesignRecord, lossSaving: DesignRecord): string[] {
  const warnings = limitWarnings({ 'material-saving': materialSaving, 'loss-saving': lossSaving });
  if (materialSaving.massKg > lossSaving.massKg) warnings.push('The material-saving design is the heavier one.');
  if (lossSaving.lossW > materialSaving.lossW) warnings.push('The loss-saving design has the higher loss.');
  return warnings;
}

/** The newest specification first. */
export async function compareChoices(
  { prisma }: Database,
  actor: Actor,
  filter: SpecificationFilter | null | undefined,
  prices: Prices | null | undefined,
  { first, after }: PageRequest,
): Promise<Page<ChoiceComparison>> {
  checkPrices(prices);
  const summaries = compared(actor, filter);
  type Sides = Pick<ChoiceComparison, 'specificationId' | 'materialSavingSource' | 'lossSavingSource'>;
  const found = await prisma.$queryRaw<(Sides & { materialId: string; lossId: string })[]>`
    SELECT s.specification_id AS "specificationId", material.id AS "materialId", loss.id AS "lossId",
      material.source AS "materialSavingSource", loss.source AS "lossSavingSource"
    FROM (
      SELECT s.specification_id FROM ${summaries} AND ${all(olderThanCursor(LIST, after, 's.specification_id'))}
      ORDER BY s.specification_id DESC LIMIT ${checkPageSize(first) + 1}
    ) s, ${SIDES}
    ORDER BY s.specification_id DESC`;
  const designs = await loadDesigns(
    prisma,
    found.flatMap(({ materialId, lossId }) => [materialId, lossId]),
  );

  const rows = found.map(({ specificationId, materialSavingSource, lossSavingSource }, index): ChoiceComparison => {
    const [materialSaving, lossSaving] = designs.slice(2 * index, 2 * index + 2);
    return {
      specificationId,
      materialSaving,
      lossSaving,
      materialSavingSource,
      lossSavingSource,
      ...tradeOff(materialSaving, lossSaving, prices),
      warnings: rowWarnings(materialSaving, lossSaving),
    };
  });
  const count = async (): Promise<number> =>
    (await prisma.$queryRaw<{ total: number }[]>`SELECT count(*)::int AS total FROM ${summaries}`)[0].total;
  return toPage(rows, first, ({ specificationId }) => encodeCursor(LIST, specificationId), count);
}

/** The sums over the rows of all pages of `compareChoices`, for one coil of each specification. */
export async function choiceTotals(
  { prisma }: Database,
  actor: Actor,
  filter: SpecificationFilter | null | undefined,
  prices: Prices | null | undefined,
): Promise<ChoiceTotals> {
  checkPrices(prices);
  type Sums = Omit<ChoiceTotals, keyof TradeOff | 'warnings'> & { mixed: boolean | null; infeasibleRows: number };
  const [{ mixed, infeasibleRows, ...sums }] = await prisma.$queryRaw<Sums[]>`
    SELECT
      coalesce(sum(light.mass_kg), 0) AS "materialSavingMassKg", coalesce(sum(light.loss_w), 0) AS "materialSavingLossW",
      coalesce(sum(cool.mass_kg), 0) AS "lossSavingMassKg", coalesce(sum(cool.loss_w), 0) AS "lossSavingLossW",
      min(light.loss_model) <> max(light.loss_model) AS mixed,
      count(*) FILTER (WHERE NOT (light.feasible AND cool.feasible))::int AS "infeasibleRows"
    FROM (SELECT s.specification_id FROM ${compared(actor, filter)}) s, ${SIDES}, designs light, designs cool
    WHERE light.id = material.id AND cool.id = loss.id`;

  const materialSaving = { massKg: sums.materialSavingMassKg, lossW: sums.materialSavingLossW };
  const lossSaving = { massKg: sums.lossSavingMassKg, lossW: sums.lossSavingLossW };
  const warnings = [];
  if (mixed) warnings.push('The totals add up losses that rest on different loss models, LOSS_FACTOR and DETAILED.');
  if (infeasibleRows > 0) warnings.push(`A selected design breaks a limit in ${infeasibleRows} of the rows.`);
  return { ...sums, ...tradeOff(materialSaving, lossSaving, prices), warnings };
}
