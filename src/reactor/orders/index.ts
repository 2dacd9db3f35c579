// Requirements come from four sources, each of which overrides the one before: the basis, the shop's profile, the
// order, and what the engineer types.
import { badInput } from '../../errors';
import { checkNumber } from '../checks';
import { DUTY } from '../requirements/duty';
import { resolveRating } from '../requirements/rating';
import type { Rating, Requirements } from '../types';
import { harmonicsInAmperes } from './duty';
import { CLASSES, FACTORY_CONSTRUCTION, factoryLimits } from './factory-basis';
import { laidAt, resolveAround, withGroupsLifted } from './layers';
import { isHint, note, type Note } from './notes';
import { Problems } from './problems';
import { readOrder, termsFilled } from './read-order';
import { applicable, unstatedPrices } from './shop';
import { keptWhere, statedOf, treeOf, type Stated } from './stated';
import { systemVoltageHints } from './system-voltages';
import { ORDER, PURCHASE, type InsulationClass, type Order, type OrderHarmonic, type Purchase } from './terms';

export type Basis = 'FACTORY' | 'PAPER';

export interface Draft extends Purchase {
  /** Omitted: FACTORY. */
  basis?: Basis | null;
  shop?: Stated;
  /** Without one, `typed` holds the coil's rating. */
  order?: Order | null;
  typed?: Stated;
}

export interface WorkedDraft {
  /** Null while there is a problem. */
  requirements: Requirements | null;
  /** Null while the rating itself has a problem. */
  rating: Rating | null;
  /** What each requirement and each term of the order comes to, as far as that is known. */
  filled: Stated;
  notes: Note[];
}

/** Lets the other requirements be checked while the rating is at fault. No fault current is below its current. */
const ANY_RATING = { inductanceMh: 1000, currentA: 0.001 };

function classOf(order: Draft['order']): InsulationClass {
  const name = order?.insulationClass;
  return name && Object.hasOwn(CLASSES, name) ? name : (ORDER.insulationClass.default as InsulationClass);
}

function factoryBasis(order: Draft['order'], stated: Stated, problems: Problems): Stated {
  const ambientC = (stated['duty.ambientTemperatureC'] ?? DUTY.ambientTemperatureC.default) as number;
  const { hotSpotC } = CLASSES[classOf(order)];
  if (ambientC >= hotSpotC - 1) {
    const field = `${order ? 'order' : 'duty'}.ambientTemperatureC`;
    problems.add(
      badInput(field, 'leaves no rise below the hot spot of {{hotSpotC}} °C that the class allows.', { hotSpotC }),
    );
  }
  return statedOf({
    construction: FACTORY_CONSTRUCTION,
    limits: factoryLimits(classOf(order), Math.min(ambientC, hotSpotC - 1)),
  });
}

function ratingOf(stated: Stated, ordered: boolean, problems: Problems): Rating | undefined {
  const { rating } = treeOf(keptWhere(stated, (path) => path.startsWith('rating.')));
  // An order that has a fault gives no rating, and that is no second fault.
  const faulty = (group: string): boolean => problems.list.some(({ field }) => field?.startsWith(group));
  if (faulty('rating.') || (!rating && faulty('order.'))) return undefined;
  const own = new Problems();
  const resolved = own.attempt(() => resolveRating(rating ?? {}));
  for (const problem of own.list) problems.add(ordered ? laidAt('order', problem) : problem);
  return resolved;
}

function closingNotes({ order, basis, lossPerKw }: Draft, { limits, duty, arrangement, prices }: Requirements): Note[] {
  const { meanRiseK: meanK, hotSpotC } = CLASSES[classOf(order)];
  const [ambientC, factor] = [duty.ambientTemperatureC, duty.overloadFactor];
  const hotSpotK = hotSpotC - ambientC;
  const byClass = basis !== 'PAPER' && limits.maxTemperatureRiseK === meanK && limits.maxHotSpotRiseK === hotSpotK;
  const stackMm = 3 * Number(limits.maxHeightMm) + 2 * Number(arrangement?.gapMm);
  const band = { min: 100 + limits.minInductanceErrorPercent, max: 100 + limits.maxInductanceErrorPercent };
  return [
    ...(order && factor > 1 ? [note('OVERLOAD', { factor })] : []),
    ...(order?.tolerance ? [note('TOLERANCE', band)] : []),
    ...(order && byClass ? [note('CLASS', { name: classOf(order), meanK, hotSpotC, hotSpotK, ambientC })] : []),
    ...(order?.layout === 'STACKED' && order.maxHeightMm ? [note('LIMIT_OF_ONE_COIL', { stackMm })] : []),
    ...(lossPerKw != null && !prices ? [note('NO_WORKS_PRICES')] : []),
  ];
}

export function checkPurchase(purchase: Purchase, prefix: string, problems: Problems): void {
  for (const name of ['quantity', 'lossPerKw'] as const) {
    if (purchase[name] != null) problems.attempt(() => checkNumber(prefix + name, purchase[name], PURCHASE[name]));
  }
}

/** Works out as much as it can, and adds every fault to `problems`. */
export function workOut(draft: Draft, problems: Problems): WorkedDraft {
  const { order, typed = {} } = draft;
  const ordered = order && readOrder(order, problems);
  for (const path of order ? Object.keys(typed).filter((each) => each.startsWith('rating.')) : []) {
    problems.add(badInput(path, 'cannot be given beside an order, which gives the rating. Leave out one of the two.'));
  }
  checkPurchase(draft, '', problems);
  if (order) checkPurchase(order, 'order.', problems);
  const own = { ...applicable(draft.shop ?? {}, typed, problems), ...ordered?.stated, ...typed };
  const basis = draft.basis === 'PAPER' ? {} : factoryBasis(order, own, problems);
  const rating = ratingOf(own, !!order, problems);

  const harmonics = (own['duty.harmonics'] ?? []) as OrderHarmonic[];
  const stated = withGroupsLifted({
    ...basis,
    ...unstatedPrices(own),
    ...keptWhere(own, (path) => !path.startsWith('rating.')),
    ...statedOf({ rating: rating ?? ANY_RATING }),
    'duty.harmonics':
      rating && problems.attempt(() => harmonicsInAmperes('duty.harmonics', harmonics, rating.currentA)),
  });
  const rename = (field: string): string => (order ? field.replace(/^duty\.harmonics/, 'order.harmonics') : field);
  const resolved = resolveAround(stated, problems, rename);

  const known = keptWhere(statedOf(resolved ?? {}), (path) => !!rating || !/^rating\.(?!frequencyHz)/.test(path));
  const notes = [
    ...(ordered?.notes ?? []),
    ...(rating ? systemVoltageHints(typed['rating.voltageV'], rating) : []),
    ...(rating && resolved ? closingNotes({ ...draft, lossPerKw: draft.lossPerKw ?? order?.lossPerKw }, resolved) : []),
  ];
  return {
    requirements: problems.list.length === 0 && resolved ? resolved : null,
    rating: rating ?? null,
    filled: { ...known, ...(ordered && termsFilled(known, ordered)), quantity: PURCHASE.quantity.default },
    notes,
  };
}

/** As `workOut`, but it throws the first fault. */
export function settle(draft: Draft): { requirements: Requirements; notes: Note[] } {
  const problems = new Problems();
  const { requirements, notes } = workOut(draft, problems);
  problems.throwFirst();
  return { requirements: requirements as Requirements, notes };
}

/** The derivation of requirements that were stored with their order. */
export function notesOn(order: Order, requirements: Requirements): Note[] {
  const notes = [...readOrder(order, new Problems()).notes, ...closingNotes({ order }, requirements)];
  return notes.filter((each) => !isHint(each));
}

/** Checks a profile by what it makes of a reactor on the factory basis. */
export function workOutProfile(profile: Stated, problems: Problems): Stated {
  return workOut({ typed: { ...profile, ...statedOf({ rating: ANY_RATING }) } }, problems).filled;
}
