import type { Specification } from '../../db/generated/client';
import { badInput, limitExceeded } from '../../errors';
import { PURCHASE } from '../../reactor/orders/terms';
import type { WorksPrices } from '../../reactor/types';

/** Far above any currency's prices, and low enough that no cost overflows. */
export const MAX_PRICE = PURCHASE.lossPerKw.max;
const WATTS_PER_KW = 1000;

/** As a caller gives them, in one currency. What is omitted comes from the specification. */
export interface GivenPrices {
  conductorPerKg?: number | null;
  /** Another name of `conductorPerKg`. */
  aluminumPerKg?: number | null;
  /** The capitalized cost of one kW of loss over the reactor's life. */
  lossPerKw?: number | null;
}

export interface Prices {
  conductorPerKg: number | null;
  lossPerKw: number | null;
  /** The conductor's price that the works costs of the designs rest on. */
  worksConductorPerKg: number;
}

export interface Objectives {
  massKg: number;
  lossW: number;
  worksCost?: number | null;
}

export function checkPrices(prices: GivenPrices | null | undefined): void {
  for (const name of ['conductorPerKg', 'aluminumPerKg', 'lossPerKw'] as const) {
    const price = prices?.[name] ?? 0;
    if (!(price >= 0)) throw badInput(`prices.${name}`, 'is {{price}}. Give a price of 0 or more.', { price });
    if (price > MAX_PRICE) {
      throw limitExceeded(`prices.${name}`, 'is {{price}}. Give at most {{max}}.', {
        price,
        max: MAX_PRICE.toExponential(),
      });
    }
  }
  if (prices?.conductorPerKg != null && (prices.aluminumPerKg ?? prices.conductorPerKg) !== prices.conductorPerKg) {
    throw badInput('prices.aluminumPerKg', 'is another name of conductorPerKg, and differs from it. Give only one.');
  }
}

export function givenConductorPrice(given: GivenPrices | null | undefined): number | null {
  return given?.conductorPerKg ?? given?.aluminumPerKg ?? null;
}

/** Those that are given, and else those that the specification keeps. No other job's prices come into it. */
export function pricesFor(
  specification: Pick<Specification, 'requirements' | 'lossPerKw'>,
  given?: GivenPrices | null,
): Prices {
  checkPrices(given);
  const stored = (specification.requirements as { prices?: WorksPrices | null }).prices?.conductorPerKg;
  return {
    conductorPerKg: givenConductorPrice(given) ?? stored ?? null,
    lossPerKw: given?.lossPerKw ?? specification.lossPerKw,
    worksConductorPerKg: stored ?? 0,
  };
}

/** Its works cost with the conductor at this price. Without works prices, that is the conductor alone. */
export function firstCost({ massKg, worksCost }: Objectives, prices: Prices): number | null {
  if (prices.conductorPerKg === null) return null;
  if (worksCost == null) return prices.conductorPerKg * massKg;
  return worksCost + (prices.conductorPerKg - prices.worksConductorPerKg) * massKg;
}

export function lossCost(lossW: number, { lossPerKw }: Pick<Prices, 'lossPerKw'>): number | null {
  return lossPerKw === null ? null : (lossPerKw * lossW) / WATTS_PER_KW;
}

/** Null unless both prices are known. */
export function lifetimeCost(design: Objectives, prices: Prices): number | null {
  const [building, running] = [firstCost(design, prices), lossCost(design.lossW, prices)];
  return building === null || running === null ? null : building + running;
}

export function requireLifetimeCost(design: Objectives, prices: Prices): number {
  const cost = lifetimeCost(design, prices);
  if (cost !== null) return cost;
  const missing = (['conductorPerKg', 'lossPerKw'] as const).filter((name) => prices[name] === null);
  throw badInput('prices', 'are needed for a lifetime cost, and the specification lacks some. Give {{missing}}.', {
    missing,
  });
}

/** What one design takes more than another. It costs its conductor at a price, and something besides. */
export interface Extra {
  massKg: number;
  /** Null where there is no price. */
  conductorPerKg: number | null;
  otherCost: number;
}

export function extraOver(base: Objectives, design: Objectives, prices: Prices): Extra {
  const massKg = design.massKg - base.massKg;
  const otherCost = (design.worksCost ?? 0) - (base.worksCost ?? 0) - prices.worksConductorPerKg * massKg;
  return { massKg, conductorPerKg: prices.conductorPerKg, otherCost };
}

export function costOf({ massKg, conductorPerKg, otherCost }: Extra): number | null {
  return conductorPerKg === null ? null : conductorPerKg * massKg + otherCost;
}

/**
 * The cost of a kW of loss above which the extra pays. Null without prices, and unless it is a true extra that buys a
 * lower loss: otherwise no cost of loss turns the choice that way.
 */
export function breakEvenLossPerKw(extra: Extra, savedLossW: number): number | null {
  const { massKg, conductorPerKg, otherCost } = extra;
  // Where all is free, the mass says which design has the extra.
  if (conductorPerKg === null || (costOf(extra) || massKg) <= 0 || savedLossW <= 0) return null;
  return (WATTS_PER_KW * conductorPerKg * massKg + WATTS_PER_KW * otherCost) / savedLossW;
}
