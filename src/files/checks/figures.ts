// The file's own mass, inductance, counts and sums against ours.
import { RoundWire } from '../../reactor/conductor/section';
import { METALS } from '../../reactor/conductor';
import { sum } from '../../reactor/sum';
import { Findings, named, rounded, say } from '../problems';
import { valueAt, type PartialRequirements } from '../requirement-paths';
import type { Quantity } from '../tables/entry';
import { roughNumber } from '../tables/numbers';
import type { ComputedReading } from '../tables/reading';
import { ENCAPSULATION_COUNT, INDUCTANCE, LAYER_COUNT, MASS, OUTER_DIAMETER, WEIGHT } from '../terms/design-terms';
import { LAYER_MASS, TURNS } from '../terms/layer-terms';
import { WIRE_SECTION } from '../terms/other-terms';
import { CONDUCTOR, DENSITY } from '../terms/requirement-terms';
import type { Term } from '../terms/vocabulary';
import { statedFigure } from './differences';
import type { Doubt } from './geometry';

/** Leads, insulation and another program's method make less of a difference. A lost encapsulation or strand makes more. */
const CONTRADICTION = 1.12;
/** A design may miss its rating, but by this much the rating is another's, or the winding is. */
const MISSED_RATING = 1.5;
const AGREEMENT = 1.015;

/** How many times the larger is the smaller, beyond the file's rounding. */
export function factorBetween({ value, resolution }: Pick<Quantity, 'value' | 'resolution'>, computed: number): number {
  const nearest = Math.min(Math.max(computed, value - resolution / 2), value + resolution / 2);
  return Math.max(nearest / computed, computed / nearest);
}

/** What the file's figures may mean by the mass: one value, or a column's sum over layers or over encapsulations. */
function massesOf({ table, coils }: ComputedReading, term: Term): Quantity[] {
  const ignored = new Findings().warnings;
  const entries =
    term === LAYER_MASS ? table.rows.flatMap((row) => row.entries.get(term) ?? []) : (table.facts.get(term.key) ?? []);
  const all = entries.flatMap((entry) => table.numbers.read(entry, ignored) ?? []).filter(({ value }) => value > 0);
  if (all.length < 2) return term === LAYER_MASS && table.rows.length > 1 ? [] : all;
  const total = (parts: Quantity[]): Quantity => ({
    ...parts[0],
    value: sum(parts, ({ value }) => value),
    resolution: sum(parts, ({ resolution }) => resolution),
  });
  const layerCounts = table.rows.map(
    (row) => coils.outer.flatMap(({ layers }) => layers).filter((layer) => layer.row === row).length,
  );
  const perLayer =
    all.length === layerCounts.length
      ? all.map((mass, index) => ({ ...mass, value: mass.value * layerCounts[index] }))
      : all;
  return [
    total(all),
    total(perLayer),
    total(all.filter(({ value }, index) => value !== all[index - 1]?.value)),
    ...all,
  ];
}

/** The file's figures that come nearest to ours. */
export function ownFigures(
  reading: ComputedReading,
  given: PartialRequirements,
): Record<'mass' | 'weight' | 'inductance' | 'outer', [Quantity, number] | undefined> {
  const { table, sheet } = reading;
  const { densityKgPerM3 } = sheet.requirements.construction;
  // With another metal given beside the file, its mass is still that of its own.
  const isOverridden = [CONDUCTOR, DENSITY].some(({ key }) => valueAt(given, key) != null);
  const densities = [
    densityKgPerM3,
    ...(isOverridden ? Object.values(METALS).map((metal) => metal.densityKgPerM3) : []),
  ];
  const massesKg = densities.flatMap((density) =>
    [1, ...(sheet.set ? [3] : [])].map((coils) => (coils * sheet.massKg * density) / densityKgPerM3),
  );
  const nearest = (stated: (Quantity | undefined)[], computed: number[]): [Quantity, number] | undefined =>
    stated
      .flatMap((own) => (own && own.value > 0 ? computed.map((value): [Quantity, number] => [own, value]) : []))
      .sort((first, second) => factorBetween(...first) - factorBetween(...second))[0];
  const stated = (term: Term): Quantity[] => [statedFigure(table, term, new Findings()) ?? []].flat();
  const masses = massesOf(reading, MASS);
  return {
    mass: nearest(masses.length > 0 ? masses : massesOf(reading, LAYER_MASS), massesKg),
    weight: nearest(massesOf(reading, WEIGHT), massesKg),
    inductance: nearest(
      stated(INDUCTANCE),
      [sheet, ...(sheet.set?.phases ?? [])].map(({ inductanceMh }) => inductanceMh),
    ),
    outer: nearest(stated(OUTER_DIAMETER), [sheet.outerDiameterMm]),
  };
}

/** Whether the file's own mass vouches for the reading: every misreading of size, count or metal would move it. */
export function isConfirmed(reading: ComputedReading, given: PartialRequirements): boolean {
  const { mass, weight } = ownFigures(reading, given);
  return [mass, weight].some(
    (pair) => pair && pair[0].resolution < 0.05 * pair[0].value && factorBetween(...pair) < AGREEMENT,
  );
}

function contradiction(term: Term, [stated, computed]: [Quantity, number]): Doubt {
  return [
    stated.place,
    say('CONTRADICTED', {
      term: named(term),
      stated: rounded(stated.value),
      found: rounded(computed),
      unit: term.unit ? ` ${term.unit}` : '',
    }),
  ];
}

function countDoubts({ table, sheet }: ComputedReading): Doubt[] {
  const counts = sheet.encapsulations.map(({ layers }) => layers.length);
  return [ENCAPSULATION_COUNT, LAYER_COUNT].flatMap((term) => {
    const stated = statedFigure(table, term, new Findings());
    const computed = term.of(sheet) ?? NaN;
    const isOfEach = term === LAYER_COUNT && counts.every((count) => count === stated?.value);
    return stated && stated.value !== computed && !isOfEach ? [contradiction(term, [stated, computed])] : [];
  });
}

/** A total above the sum of all turns has counted a layer that is not there, and a section a strand. */
function sumDoubts({ table, coils, winding, requirements }: ComputedReading): Doubt[] {
  const turns = [...winding.encapsulations, ...(winding.middle ?? [])].flatMap(({ layers }) =>
    layers.map((layer) => layer.turns),
  );
  const index = table.rows[0].table.columns.get(TURNS)?.index ?? -1;
  const totals = table.totals.flatMap((line): Doubt[] => {
    const value = roughNumber(line.cells[index])?.value ?? 0;
    const isLarger = value > sum(turns, Number) + Math.min(...turns) / 2;
    return isLarger
      ? [[line.at(index), say('OTHER_TOTAL', { stated: value, found: rounded(sum(turns, Number)) })]]
      : [];
  });
  const sections = coils.outer.flatMap(({ wire, strands, layers }) => {
    const entry = layers[0].row.entries.get(WIRE_SECTION);
    const stated = entry && table.numbers.read(entry, new Findings().warnings);
    const [strandMm2, turnMm2] = [1, strands?.value ?? 1].map((count) =>
      new RoundWire(requirements.construction).turnAreaMm2(wire.value, count),
    );
    const fits =
      !stated ||
      [strandMm2, turnMm2, turnMm2 * layers.length].some((area) => factorBetween(stated, area) < CONTRADICTION);
    return fits ? [] : [contradiction(WIRE_SECTION, [stated, turnMm2])];
  });
  return [...totals, ...sections].slice(0, 1);
}

export function figureDoubts(reading: ComputedReading, given: PartialRequirements): Doubt[] {
  const { sheet, ownRating, requirements } = reading;
  const { mass, weight, inductance, outer } = ownFigures(reading, given);
  const isOff = (pair: [Quantity, number] | undefined, factor = CONTRADICTION): pair is [Quantity, number] =>
    !!pair && factorBetween(...pair) > factor;
  const doubts = [...countDoubts(reading), ...sumDoubts(reading)];
  if (isOff(mass)) doubts.push(contradiction(MASS, mass));
  // The whole reactor weighs and measures more than its winding, never less.
  if (isOff(weight) && weight[0].value < weight[1]) doubts.push(contradiction(WEIGHT, weight));
  if (isOff(outer, 1.03) && outer[0].value < outer[1]) doubts.push(contradiction(OUTER_DIAMETER, outer));
  // Neighbors that are given beside the file add to the inductance.
  if (isOff(inductance, given.arrangement ? MISSED_RATING : CONTRADICTION))
    doubts.push(contradiction(INDUCTANCE, inductance));
  const ratedMh = requirements.rating.inductanceMh;
  if (
    ownRating &&
    !inductance &&
    factorBetween({ value: ratedMh, resolution: 0 }, sheet.inductanceMh) > MISSED_RATING &&
    !isConfirmed(reading, given)
  ) {
    doubts.push([ownRating, say('RATING_MISSED', { stated: rounded(ratedMh), found: rounded(sheet.inductanceMh) })]);
  }
  return doubts;
}
