// Finds the turns of a winding anew, for all of it or for what is not wound yet.
import { phrase, type Phrase } from '../../i18n';
import { analyzeWinding } from '../analysis';
import { checkNumber } from '../checks';
import { sum } from '../sum';
import type { CalculationSheet, Requirements, Winding } from '../types';
import { changeWinding, type WindingChanges, type Wound } from './changes';
import { Trial } from './trial';
import { CORRECTING, DESIGNING, findTurns, GIVING_WAY, KEEPING_LIMITS } from './turns';

export interface Rebalanced {
  sheet: CalculationSheet;
  /** Set if turns alone do not meet the limits. */
  problem: Phrase | null;
}

/** Each frequency adds to the time of every trial. */
const MAX_OWN_HARMONICS = 4;

/** Many harmonics are tried as one, with their resistive and their eddy loss. Reactance shares them all alike. */
function withFewLines(requirements: Requirements): Requirements {
  const { rating, duty } = requirements;
  const squares = sum(duty.harmonics, ({ currentA }) => currentA ** 2);
  const harmonics = duty.harmonics.filter(({ currentA }) => currentA > 0);
  if (harmonics.length <= MAX_OWN_HARMONICS) return { ...requirements, duty: { ...duty, harmonics } };
  const frequencyHz = Math.sqrt(sum(harmonics, (each) => (each.currentA * each.frequencyHz) ** 2) / squares);
  const merged = { order: frequencyHz / rating.frequencyHz, frequencyHz, currentA: Math.sqrt(squares) };
  return { ...requirements, duty: { ...duty, harmonics: [merged] } };
}

function missesBand({ violations }: CalculationSheet): boolean {
  return violations.some(({ limit }) => limit === 'minInductanceErrorPercent' || limit === 'maxInductanceErrorPercent');
}

function problemOf(sheet: CalculationSheet, isCorrection: boolean): Phrase | null {
  if (missesBand(sheet)) {
    return isCorrection
      ? phrase(
          'No turns were found for the rest that bring the inductance within its limits. These weigh it against the temperature.',
        )
      : phrase(
          'No turns were found that bring the inductance within its limits. Widen the limits, or use more spider arms.',
        );
  }
  if (sheet.violations.length === 0) return null;
  return isCorrection
    ? phrase(
        'These turns hold the inductance and keep the winding as cool as was possible, but they cannot meet every limit.',
      )
    : phrase(
        'These turns hold the inductance, but turns alone cannot meet every limit. Change wires, layers or the bore.',
      );
}

export function rebalanceWinding(requirements: Requirements, given: Winding, wound: Wound): Rebalanced {
  const { arrangement, construction } = requirements;
  const before = analyzeWinding(requirements, given);
  const winding =
    arrangement?.layout === 'STACKED' ? { ...given, middle: given.middle ?? given.encapsulations } : given;
  checkNumber('woundEncapsulations', wound.outer, { min: 0, max: winding.encapsulations.length, whole: true });
  if (winding.middle)
    checkNumber('woundMiddleEncapsulations', wound.middle, { min: 0, max: winding.middle.length, whole: true });
  const isCorrection = wound.outer > 0 || (!!winding.middle && wound.middle > 0);

  const start = new Trial(withFewLines(requirements), winding, wound);
  if (start.turns.flat().length === 0) {
    const problem = phrase('Everything is wound, so no turns are left to make up for the limits that it breaks.');
    return { sheet: before, problem: before.violations.length > 0 ? problem : null };
  }
  const sheetFor = (priorities: typeof DESIGNING): CalculationSheet =>
    analyzeWinding(requirements, findTurns(start, priorities, construction.spiderArms).winding);
  let sheet = sheetFor(isCorrection ? CORRECTING : DESIGNING);
  if (isCorrection && (missesBand(sheet) || sheet.thermalRunaway)) sheet = sheetFor(GIVING_WAY);
  else if (isCorrection && sheet.violations.length > 0) {
    const within = sheetFor(KEEPING_LIMITS);
    if (within.violations.length === 0) sheet = within;
  }
  return { sheet, problem: problemOf(sheet, isCorrection) };
}

/** A stored winding with changes, under any requirements. */
export function tryWinding(
  requirements: Requirements,
  stored: CalculationSheet,
  changes: WindingChanges,
  rebalance: boolean,
): Rebalanced {
  const { winding, wound } = changeWinding(stored, changes, requirements.arrangement?.layout === 'STACKED');
  return rebalance
    ? rebalanceWinding(requirements, winding, wound)
    : { sheet: analyzeWinding(requirements, winding), problem: null };
}
