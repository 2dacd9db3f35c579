import { badInput, limitExceeded } from '../../errors';

/** Far above any currency's prices, and low enough that no cost overflows. */
export const MAX_PRICE = 1e15;
const WATTS_PER_KW = 1000;

/** In one currency. */
export interface Prices {
  aluminumPerKg: number;
  /** The capitalized cost of one kW of loss over the reactor's life. */
  lossPerKw: number;
}

/** The two objectives. */
export interface Objectives {
  massKg: number;
  lossW: number;
}

export function checkPrices(prices: Prices | null | undefined): void {
  if (!prices) return;
  for (const name of ['aluminumPerKg', 'lossPerKw'] as const) {
    const price = prices[name];
    if (!(price >= 0)) throw badInput(`prices.${name}`, `is ${price}. Give a price of 0 or more.`);
    if (price > MAX_PRICE) {
      throw limitExceeded(`prices.${name}`, `is ${price}. Give at most ${MAX_PRICE.toExponential()}.`);
    }
  }
}

export function lifetimeCost({ massKg, lossW }: Objectives, prices: Prices): number {
  return prices.aluminumPerKg * massKg + (prices.lossPerKw * lossW) / WATTS_PER_KW;
}

/**
 * The cost of a kW of loss above which `heavier` is the cheaper one. Null without prices, and unless its extra mass
 * buys a lower loss: otherwise no cost of loss turns the choice that way.
 */
export function breakEvenLossPerKw(
  lighter: Objectives,
  heavier: Objectives,
  prices: Prices | null | undefined,
): number | null {
  const extraMassKg = heavier.massKg - lighter.massKg;
  const savedLossW = lighter.lossW - heavier.lossW;
  if (!prices || extraMassKg <= 0 || savedLossW <= 0) return null;
  return (WATTS_PER_KW * prices.aluminumPerKg * extraMassKg) / savedLossW;
}
