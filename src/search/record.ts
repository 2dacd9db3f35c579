// What a run has reached: its front as windings, from one generation to the next and at the end as sheets.
import { UserError } from '../errors';
import type { Objectives } from '../optimizer';
import { analyzeWinding } from '../reactor/analysis';
import type { CalculationSheet } from '../reactor/types';
import { designOfSheet, objectivesOf, windingOfDesign } from './designs';
import { covers, frontOf } from './front';
import type { Design, ObjectivePoint, RunRecord, SearchPlan } from './types';

/** As the optimizer's own corner, that of the mass lies this far beyond the first front. */
const CORNER_FACTOR = 1.1;

export const NO_RECORD: RunRecord = {
  generation: -1,
  evaluations: 0,
  trials: 0,
  reference: null,
  designs: [],
  inherited: null,
};

function choose<Item>(
  { settings }: SearchPlan,
  record: RunRecord,
  items: Item[],
  designOf: (item: Item) => Design,
): Item[] {
  const objectives = (design: Design): Objectives => objectivesOf(design, settings.objective);
  const inherited = record.inherited?.designs.map(objectives) ?? [];
  return frontOf(items, (item) => objectives(designOf(item)), settings.archiveSize, inherited);
}

/** The optimizer's archive does not know inherited and polished designs, so the record keeps those. */
export function nextFront(plan: SearchPlan, record: RunRecord, found: Design[]): Design[] {
  const own = record.trials > 0 ? record.designs : [];
  return choose(plan, record, [...(record.inherited?.designs ?? []), ...own, ...found], (design) => design);
}

export function cornerOf({ settings }: SearchPlan, [first, lossW]: Objectives, front: Design[]): ObjectivePoint {
  if (settings.objective === 'MASS') return { massKg: first, lossW };
  return { massKg: CORNER_FACTOR * Math.max(...front.map(([massKg]) => massKg)), lossW, worksCost: first };
}

/** Null for a winding that the analysis refuses, such as a set that stands too close. The other designs still count. */
export function sheetOf({ requirements }: SearchPlan, design: Design): CalculationSheet | null {
  try {
    return analyzeWinding(requirements, windingOfDesign(design));
  } catch (error) {
    if (error instanceof UserError) return null;
    throw error;
  }
}

/** The sheets have the last word: where they differ from the search's figures, a limit may break or a tie may turn. */
export function sheetsOf(plan: SearchPlan, record: RunRecord): CalculationSheet[] {
  const sound = (designs: Design[]): CalculationSheet[] =>
    designs.flatMap((design) => sheetOf(plan, design) ?? []).filter(({ violations }) => violations.length === 0);
  const objectives = (design: Design): Objectives => objectivesOf(design, plan.settings.objective);
  const sheets = sound(record.designs);
  const reached = sheets.map((sheet) => objectives(designOfSheet(sheet)));
  const exposed = record.inherited?.designs.filter(
    (design) => !reached.some((each) => covers(each, objectives(design))),
  );
  return choose(plan, record, [...sheets, ...sound(exposed ?? [])], designOfSheet);
}
