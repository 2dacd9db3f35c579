// A shop's profile: the requirements that the shop states for all its reactors.
import { badInput } from '../../errors';
import { REQUIREMENT_FIELDS } from '../requirements';
import { CONSTRUCTION } from '../requirements/construction';
import { PRICES } from '../requirements/prices';
import type { Problems } from './problems';
import { keptWhere, type Stated } from './stated';

/** The models belong to the basis, not to the shop. */
export const SHOP_PATHS = REQUIREMENT_FIELDS.map(({ path }) => path).filter(
  (path) => /^(construction\.|prices\.|limits\.maxWireSizes$)/.test(path) && !path.endsWith('Model'),
);

const CONDUCTOR = 'construction.conductor';
const CONDUCTOR_PRICE = 'prices.conductorPerKg';
const OF_THE_CONDUCTOR = ['construction.resistivityOhmMm2PerM', 'construction.densityKgPerM3', CONDUCTOR_PRICE];

/** What still holds of a profile beside what is typed. Its figures for one metal are false for another. */
export function applicable(shop: Stated, typed: Stated, problems: Problems): Stated {
  const own = shop[CONDUCTOR] ?? CONSTRUCTION.conductor.default;
  if ((typed[CONDUCTOR] ?? own) === own) return shop;
  if (shop[CONDUCTOR_PRICE] != null && typed[CONDUCTOR_PRICE] === undefined) {
    problems.add(badInput(CONDUCTOR_PRICE, 'is missing. The shop’s price is that of another metal.'));
  }
  return keptWhere(shop, (path) => !OF_THE_CONDUCTOR.includes(path));
}

/** Once any works price is given, the others count as 0, but for the conductor's. */
export function unstatedPrices(stated: Stated): Stated {
  const paths = Object.keys(PRICES).map((name) => `prices.${name}`);
  if (paths.every((path) => stated[path] == null)) return {};
  return Object.fromEntries(paths.filter((path) => path !== CONDUCTOR_PRICE).map((path) => [path, 0]));
}
