// Other ways to read the same table. One that the file suggests must be ruled out; any other must not fit far better.
import { UserError } from '../../errors';
import { analyzeWinding } from '../../reactor/analysis';
import type { CalculationSheet, Winding, WindingEncapsulation } from '../../reactor/types';
import type { ProblemCode } from '../messages';
import { Findings, named, quote, say } from '../problems';
import { valueAt } from '../requirement-paths';
import { NumberReader } from '../tables/entry';
import { compute, readTable, type ComputedReading } from '../tables/reading';
import type { GivenRequirements } from '../tables/requirements';
import { LAYER_ORDER } from '../terms/other-terms';
import { candidatesOf, type Candidate } from './candidates';
import { misfitAsDesign, misfitToFile } from './evidence';
import { geometryDoubts, type Doubt } from './geometry';

/** In the units of `evidence.ts`: about three times as likely, and about twenty times. */
const CLEARLY = 2;
const FAR = 6;
/** Less than the digits of a printed table leave open. */
const SAME = 0.001;
/** Each takes a reading. A file that suggests more is refused, unless its heights and diameters have checked ours. */
const MAX_WEIGHED = 40;

function isSame(first: CalculationSheet, second: CalculationSheet): boolean {
  const figures = ['massKg', 'lossW', 'inductanceMh', 'maxTemperatureRiseK'] as const;
  return figures.every((name) => Math.abs(first[name] / second[name] - 1) < SAME);
}

function suggestedRivals(ours: ComputedReading, given: GivenRequirements): Doubt[] {
  const isMeasured = ours.coils.outer.every(({ layers }) => layers.every(({ height, mean }) => height && mean));
  let weighed = 0;
  function stands({ table, term, isHinted }: Candidate): boolean {
    if (term.key.includes('.') && valueAt(given.requirements, term.key) !== undefined) return false;
    if ((weighed += 1) > MAX_WEIGHED) return !isMeasured;
    const findings = new Findings();
    const reading = readTable(
      { ...table(), numbers: new NumberReader(ours.table.numbers.notation, findings) },
      given,
      findings,
    );
    if (!reading || geometryDoubts(reading).length > geometryDoubts(ours).length) return false;
    const rival = compute(reading, findings);
    if (!rival || isSame(ours.sheet, rival.sheet)) return false;
    const byFile = misfitToFile(rival, given.requirements) - misfitToFile(ours, given.requirements);
    const asDesign = misfitAsDesign(rival.sheet) - misfitAsDesign(ours.sheet);
    // Of two readings that both make a poor design, the less poor is no likelier.
    const isSound = !isHinted && misfitAsDesign(ours.sheet) < CLEARLY;
    return byFile + (isSound ? asDesign : Math.min(0, asDesign)) <= CLEARLY;
  }
  const rival = candidatesOf(ours).find(stands);
  if (!rival) return [];
  const values = { text: quote(rival.text), term: named(rival.term) };
  return [[rival.place, say(rival.text ? 'RIVAL' : 'UNHEADED_RIVAL', values)]];
}

function otherWindings({ winding, coils, table }: ComputedReading): [ProblemCode, Winding][] {
  const layers = coils.outer.flatMap((encapsulation) => encapsulation.layers);
  const changed = (
    change: (encapsulation: WindingEncapsulation) => WindingEncapsulation['layers'],
  ): WindingEncapsulation[] =>
    winding.encapsulations.map((encapsulation) => ({ ...encapsulation, layers: change(encapsulation) }));
  const turned = changed(({ layers: own }) =>
    own.toReversed().map((layer, index) => ({ ...layer, meanDiameterMm: own[index].meanDiameterMm })),
  );
  const isUnplaced = winding.encapsulations.every(({ layers: own }) =>
    own.every(({ meanDiameterMm }) => meanDiameterMm == null),
  );
  const isUnordered = coils.outer.every(
    ({ layers: own }) => new Set(own.map(({ mean, inner }) => (mean ?? inner)?.value)).size === 1,
  );
  const shared = changed(({ layers: own }) => own.map((layer) => ({ ...layer, turns: layer.turns / own.length })));
  const others: [boolean, ProblemCode, WindingEncapsulation[]][] = [
    [isUnplaced, 'MAYBE_INWARD', turned.toReversed()],
    [isUnplaced, 'MAYBE_INWARD', winding.encapsulations.toReversed()],
    [isUnordered, 'MAYBE_INWARD', turned],
    [layers.some(({ sharesRow, count }) => sharesRow && count), 'MAYBE_TOTAL_TURNS', shared],
  ];
  const isSettled = (code: ProblemCode): boolean => code === 'MAYBE_INWARD' && table.facts.has(LAYER_ORDER.key);
  return others.flatMap(([applies, code, encapsulations]) =>
    applies && !isSettled(code) ? [[code, { ...winding, encapsulations }]] : [],
  );
}

function unsuggestedRivals(ours: ComputedReading): Doubt[] {
  const misfit = misfitAsDesign(ours.sheet);
  const fitsFarBetter = ([code, winding]: [ProblemCode, Winding]): boolean => {
    try {
      const sheet = analyzeWinding(ours.requirements, winding);
      // Layers that all have the mean turns do not share the current well, so only the rating tells.
      if (code === 'MAYBE_TOTAL_TURNS')
        return Math.abs(sheet.inductanceErrorPercent) < Math.abs(ours.sheet.inductanceErrorPercent) / FAR;
      return misfitAsDesign(sheet) < Math.min(FAR / 2, misfit - FAR);
    } catch (error) {
      if (error instanceof UserError) return false;
      throw error;
    }
  };
  const rival = misfit > FAR ? otherWindings(ours).find(fitsFarBetter) : undefined;
  return rival ? [[ours.table.place, say(rival[0])]] : [];
}

export function rivalDoubts(ours: ComputedReading, given: GivenRequirements): Doubt[] {
  return [...suggestedRivals(ours, given), ...unsuggestedRivals(ours)];
}
