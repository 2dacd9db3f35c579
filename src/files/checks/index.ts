// Lets the winding check the reading.
import { RoundWire } from '../../reactor/conductor/section';
import { METALS } from '../../reactor/conductor';
import { Findings, named, quote, rounded, say } from '../problems';
import { valueAt } from '../requirement-paths';
import { textOf } from '../tables/entry';
import { compute, type ComputedReading, type Reading } from '../tables/reading';
import type { GivenRequirements } from '../tables/requirements';
import { statedBore } from '../tables/winding';
import { INNER_DIAMETER } from '../terms/design-terms';
import { EXTRA_ARMS, STRANDS } from '../terms/layer-terms';
import { CONDUCTOR, SPIDER_ARMS } from '../terms/requirement-terms';
import { figureDoubts, isConfirmed, ownFigures } from './figures';
import { geometryDoubts, type Doubt } from './geometry';
import { remarkDoubts } from './remarks';
import { rivalDoubts } from './rivals';

/** An inductance within this many percent of its rating was meant. */
const RATING_MET_PERCENT = 3;
/** A support may stand inside the winding, but it takes no more of the bore. */
const LEAST_BORE = 0.93;

/** What the file leaves open in a way that no dimension settles. */
function openQuestions(reading: ComputedReading, { requirements: given }: GivenRequirements): Doubt[] {
  const { table, coils, sheet, winding, requirements } = reading;
  const doubts: Doubt[] = [];
  const isUnmeasured = coils.outer.every(({ layers }) => layers.every(({ height }) => !height));
  const flat = coils.outer.find(
    ({ maybeFlat, strands, layers }) => maybeFlat && strands?.value !== 1 && !layers[0].height,
  )?.maybeFlat;
  if (flat && Math.abs(sheet.inductanceErrorPercent) > RATING_MET_PERCENT)
    doubts.push([flat.place, say('MAYBE_FLAT', { text: quote(textOf(flat)) })]);

  const bore = statedBore(table, coils.outer, new Findings());
  const [{ wireDiameterMm, layers }] = winding.encapsulations;
  const boreMm =
    (layers[0].meanDiameterMm ?? NaN) - new RoundWire(requirements.construction).faceOffsetMm(wireDiameterMm);
  if (bore && bore.value < LEAST_BORE * boreMm) {
    doubts.push([
      bore.place,
      say('CONTRADICTED', { term: named(INNER_DIAMETER), stated: bore.value, found: rounded(boreMm), unit: ' mm' }),
    ]);
  }
  // Saved as CSV, a cell that was merged over an encapsulation stands on its first row.
  const lone = coils.outer.filter(({ layers: own }) => own.length > 1 && own.filter(({ mean }) => mean).length === 1);
  const loneMean = lone[0]?.layers.find(({ mean }) => mean)?.mean;
  const isEach = lone.length === coils.outer.filter(({ layers: own }) => own.length > 1).length;
  if (loneMean && isEach && !(bore && Math.abs(bore.value - boreMm) < wireDiameterMm))
    doubts.push([loneMean.place, say('LONE_DIAMETER')]);

  // A weight that is ours in copper, or with more strands, is hardly that of resin and spiders.
  const { weight } = ownFigures(reading, given);
  const ratio = weight ? weight[0].value / weight[1] : NaN;
  const isNear = (factor: number): boolean => factor > 1 && Math.abs(ratio / factor - 1) < 0.01;
  const isMetalOpen = !table.facts.has(CONDUCTOR.key) && !valueAt(given, CONDUCTOR.key);
  const isOfCopper = isMetalOpen && isNear(METALS.COPPER.densityKgPerM3 / requirements.construction.densityKgPerM3);
  const isOfStrands = isUnmeasured && coils.outer.every(({ strands }) => !strands) && isNear(Math.round(ratio));
  if (weight && (isOfCopper || isOfStrands)) {
    doubts.push([
      weight[0].place,
      say('TELLING_WEIGHT', { factor: Number(ratio.toFixed(2)), term: named(isOfCopper ? CONDUCTOR : STRANDS) }),
    ]);
  }
  return doubts;
}

/** Computes a reading and reports what speaks against it. Undefined if it is refused. */
export function computeChecked(
  reading: Reading,
  given: GivenRequirements,
  findings: Findings,
): ComputedReading | undefined {
  const errorsBefore = findings.errors.reported;
  const computed = compute(reading, findings);
  const isSure = computed !== undefined && isConfirmed(computed, given.requirements);
  const doubts = isSure ? [] : geometryDoubts(reading);
  if (computed) {
    doubts.push(...figureDoubts(computed, given.requirements), ...remarkDoubts(computed, given.requirements));
    if (!isSure) doubts.push(...openQuestions(computed, given));
    doubts.push(...rivalDoubts(computed, given));
  }
  for (const doubt of doubts) findings.doubts.add(...doubt);

  const { table, coils, requirements } = reading;
  const armed = coils.outer
    .flatMap(({ layers }) => layers)
    .find(({ extraArms }) => extraArms > 0)
    ?.row.entries.get(EXTRA_ARMS);
  if (armed && !table.facts.has(SPIDER_ARMS.key) && valueAt(given.requirements, SPIDER_ARMS.key) == null) {
    findings.warnings.add(armed.labelPlace, say('NO_SPIDER_STATED', { arms: requirements.construction.spiderArms }));
  }
  return findings.errors.reported === errorsBefore ? computed : undefined;
}
