// The sums over the rows of all pages of `compareChoices`.
import type { Database } from '../../db/database';
import { Prisma } from '../../db/generated/client';
import { english, type Translate } from '../../i18n';
import type { Actor } from '../access';
import { conductorOf } from '../designs/specification-filter';
import { compared, SIDES, tradeOff, type ChoiceRequest, type TradeOff } from './compare-choices';
import { checkPrices, givenConductorPrice } from './prices';
import { ONE_PRICE_FOR_TWO_METALS } from './warnings';

/** Each side's designs, under the names that the query gives them. */
const DESIGNS = { materialSaving: 'light', lossSaving: 'cool', lowestCost: 'cheap' } as const;
type Side = keyof typeof DESIGNS;

type SideSums = Record<`${Side}${'MassKg' | 'LossW' | 'Coils'}`, number> & Record<`${Side}WorksCost`, number | null>;
export type ChoiceTotals = SideSums & TradeOff & { warnings: string[] };

/** Null if a row that counts has no value, so that a part is never shown as the whole. */
function wholeSum(value: string, counted: string): string {
  return `CASE WHEN bool_and(${value} IS NOT NULL) FILTER (WHERE ${counted}) THEN sum(coils * (${value})) FILTER (WHERE ${counted}) END`;
}

function sumsOf(selectedOnly: boolean): string {
  const counts = {
    materialSaving: selectedOnly ? `material.source = 'SELECTION'` : 'TRUE',
    lossSaving: selectedOnly ? `loss.source = 'SELECTION'` : 'TRUE',
    lowestCost: 'cheap.id IS NOT NULL',
  };
  const both = `${counts.materialSaving} AND ${counts.lossSaving}`;
  const sum = (value: string, counted: string): string =>
    `coalesce(sum(coils * (${value})) FILTER (WHERE ${counted}), 0)::float8`;
  const sides = (Object.keys(DESIGNS) as Side[]).flatMap((side) => [
    `${sum(`${DESIGNS[side]}.mass_kg`, counts[side])} AS "${side}MassKg"`,
    `${sum(`${DESIGNS[side]}.loss_w`, counts[side])} AS "${side}LossW"`,
    `${sum('1', counts[side])} AS "${side}Coils"`,
    `${wholeSum(`${DESIGNS[side]}.works_cost`, counts[side])} AS "${side}WorksCost"`,
  ]);
  // As `extraOver` has it. Without a given price each row has its own, so its conductor counts among the other cost.
  const otherCost = `CASE WHEN given_per_kg IS NULL THEN cool.works_cost - light.works_cost
    ELSE coalesce(cool.works_cost - light.works_cost - works_per_kg * (cool.mass_kg - light.mass_kg), 0) END`;
  return [
    ...sides,
    `${sum('cool.mass_kg', both)} - ${sum('light.mass_kg', both)} AS "extraMassKg"`,
    `${sum('light.loss_w', both)} - ${sum('cool.loss_w', both)} AS "savedLossW"`,
    `${wholeSum(otherCost, both)} AS "otherCost"`,
  ].join(', ');
}

export async function choiceTotals(
  { prisma }: Database,
  actor: Actor,
  request: ChoiceRequest,
  t: Translate = english,
): Promise<ChoiceTotals> {
  checkPrices(request.prices);
  // Few specifications have a quantity or prices, so the others' rows are not read.
  const coils = request.byQuantity ? '(SELECT coil_count FROM specifications WHERE id = s.specification_id)' : '1';
  const metal =
    givenConductorPrice(request.prices) === null
      ? 'NULL::text'
      : `(SELECT ${conductorOf('p')} FROM specifications p WHERE id = s.specification_id)`;
  type Sums = SideSums &
    Record<'extraMassKg' | 'savedLossW' | 'infeasibleRows', number> & {
      otherCost: number | null;
      mixed: boolean | null;
      twoMetals: boolean | null;
    };
  const [{ mixed, twoMetals, infeasibleRows, otherCost, ...sums }] = await prisma.$queryRaw<Sums[]>`
    SELECT ${Prisma.raw(sumsOf(!!request.selectedOnly))}, min(light.loss_model) <> max(light.loss_model) AS mixed,
      min(metal) <> max(metal) AS "twoMetals",
      count(*) FILTER (WHERE NOT (light.feasible AND cool.feasible AND cheap.feasible IS NOT FALSE))::int AS "infeasibleRows"
    FROM (SELECT s.specification_id FROM ${compared(actor, request)}) s,
      ${SIDES} LEFT JOIN designs cheap ON cheap.id = cheapest.id, designs light, designs cool,
      LATERAL (
        SELECT ${Prisma.raw(coils)} AS coils, ${givenConductorPrice(request.prices)}::float8 AS given_per_kg,
          ${Prisma.raw(metal)} AS metal,
          CASE WHEN light.works_cost IS NOT NULL THEN
            (SELECT (requirements #>> '{prices,conductorPerKg}')::float8 FROM specifications WHERE id = s.specification_id)
          END AS works_per_kg
        OFFSET 0
      ) bought
    WHERE light.id = material.id AND cool.id = loss.id`;

  const warnings = [];
  if (mixed) warnings.push(t('The totals add up losses that rest on different loss models, LOSS_FACTOR and DETAILED.'));
  if (twoMetals) warnings.push(t(ONE_PRICE_FOR_TWO_METALS));
  if (infeasibleRows > 0)
    warnings.push(t('A selected design breaks a limit in {{rows}} of the rows.', { rows: infeasibleRows }));
  const conductorPerKg = givenConductorPrice(request.prices) ?? (otherCost === null ? null : 0);
  const extra = { massKg: sums.extraMassKg, conductorPerKg, otherCost: otherCost ?? 0 };
  return { ...sums, ...tradeOff(extra, sums.savedLossW), warnings };
}
