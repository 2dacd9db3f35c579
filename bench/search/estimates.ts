// Holds the search's verdicts to the sheet in both directions: what it accepts, and what it turns away.
import type { Genome, Objectives } from '../../src/optimizer';
import { analyzeWinding } from '../../src/reactor/analysis';
import { resolveRequirements } from '../../src/reactor/requirements';
import type { CalculationSheet, RequirementsInput } from '../../src/reactor/types';
import { createSearch, resolveSettings, type RunSettingsInput } from '../../src/search';
import { windingOfDesign } from '../../src/search/designs';
import { createSynthesizer } from '../../src/search/evaluator';
import { lagsBehind } from '../../src/search/rivals';
import { MAX_SHORTFALL } from '../../src/search/synthesis/layers/build';
import { printTable } from '../report';
import { classF, FEW_TURNS, SCATTER, SMALL_RATING, STACKED } from './cases';

export interface Audit {
  accepted: number;
  /** Accepted, though the sheet breaks a limit. */
  unsound: number;
  /** The greatest share by which an accepted design's loss differs from its sheet's. */
  lossError: number;
  /** Of the eddy loss on the lumped model over the sheet's, less one, among the accepted. */
  eddyErrors: number[];
  turnedAway: number;
  /** Turned away, though the sheet meets every limit and does not lag behind the front so far. */
  lost: number;
}

function isSound({ violations, inductanceErrorPercent }: CalculationSheet): boolean {
  return violations.length === 0 && inductanceErrorPercent >= -100 * MAX_SHORTFALL;
}

/** Runs a search by mass, and makes the sheet of every `every`th candidate, even of those that it would not build. */
export async function audit(input: RequirementsInput, settings: RunSettingsInput, every = 1): Promise<Audit> {
  const requirements = resolveRequirements(input);
  const plan = { requirements, settings: resolveSettings(requirements, settings), seeds: [] };
  const [search, synthesizer] = [createSearch(plan), createSynthesizer(plan)];
  const found: Audit = { accepted: 0, unsound: 0, lossError: 0, eddyErrors: [], turnedAway: 0, lost: 0 };
  let [front, seen] = [[] as Objectives[], 0];

  function check(genome: Genome, accepted: boolean): void {
    const wound = synthesizer.wind(genome);
    if (!wound) return;
    const sheet = analyzeWinding(requirements, windingOfDesign(wound.design));
    if (accepted) {
      found.accepted++;
      if (sheet.violations.length > 0) found.unsound++;
      found.lossError = Math.max(found.lossError, Math.abs(wound.verdict.lossW / sheet.lossW - 1));
      if (sheet.losses.eddyW) found.eddyErrors.push(synthesizer.estimate(genome).eddyW / sheet.losses.eddyW - 1);
    } else {
      found.turnedAway++;
      if (isSound(sheet) && !lagsBehind(front, sheet.massKg, sheet.lossW)) found.lost++;
    }
  }

  while (!search.finished) {
    const { archive } = await search.step((genomes, rivals) =>
      genomes.map((genome) => {
        const outcome = synthesizer.evaluate(genome, rivals);
        if (seen++ % every === 0) check(genome, outcome.violation === 0);
        return outcome;
      }),
    );
    front = archive.map(({ massKg, lossW }) => [massKg, lossW]);
  }
  return found;
}

const MEDIUM = { powerKvar: 3333, voltageV: 5774 };
const CASES: [string, RequirementsInput][] = [
  ['50 kvar, paper basis', { rating: SMALL_RATING }],
  ['3000 A, paper basis', { rating: FEW_TURNS }],
  ['50 kvar, `PHYSICAL`, scatter', classF(SMALL_RATING, { construction: { scatter: SCATTER } })],
  ['3.3 Mvar, `PHYSICAL`, scatter', classF(MEDIUM, { construction: { scatter: SCATTER } })],
  ['350 kvar, `PHYSICAL`, stacked', classF({ powerKvar: 350, voltageV: 350 }, { arrangement: STACKED })],
];

export async function printEstimates(): Promise<void> {
  const percent = (share: number): string => (100 * share).toFixed(share < 0.01 && share > 0 ? 2 : 0);
  const rows: (string | number)[][] = [];
  for (const [name, input] of CASES) {
    const { accepted, unsound, lossError, eddyErrors, turnedAway, lost } = await audit(
      input,
      { seed: 1, generations: 40 },
      5,
    );
    const eddy =
      eddyErrors.length > 0 ? `${percent(Math.min(...eddyErrors))} to ${percent(Math.max(...eddyErrors))} %` : '';
    rows.push([name, accepted, unsound, `${(100 * lossError).toFixed(2)} %`, turnedAway, lost, eddy]);
  }
  printTable(
    [
      'case',
      'accepted',
      'of these, unsound',
      'error of loss',
      'turned away',
      'of these, lost',
      'error of estimated eddy loss',
    ],
    rows,
  );
}
