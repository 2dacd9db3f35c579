// The parts of a filter that ask what people did with a design.
import { Prisma } from '../../db/generated/client';
import { MARKED, STATE_MARKS, type DesignState, type Mark } from './standing';

/** One part of a filter, as it bears on `design_summaries s` and on `designs d`. */
export interface Part {
  summary: Prisma.Sql[];
  design: Prisma.Sql[];
  /** How many designs pass this part, where that is known without reading all of a specification's. */
  count?: string;
}

const rowsOf = (marks: Mark[]): string => `(${marks.map((mark) => MARKED[mark]).join(' UNION ALL ')}) m`;

/** `IS TRUE` has the list made once, as a hash table, however often a plan tests it. */
const designHas = (marks: Mark[]): string => `(d.id IN (SELECT design_id FROM ${rowsOf(marks)})) IS TRUE`;
const summaryHas = (marks: Mark[]): string =>
  `(s.specification_id IN (SELECT specification_id FROM ${rowsOf(marks)})) IS TRUE`;

function part(summary: string | null, design: string, count?: string): Part {
  return { summary: summary ? [Prisma.raw(`(${summary})`)] : [], design: [Prisma.raw(`(${design})`)], count };
}

export function markPart(mark: Mark, wanted: boolean): Part {
  return wanted ? part(summaryHas([mark]), designHas([mark])) : part(null, `NOT ${designHas([mark])}`);
}

/** An empty list matches nothing. */
export function statePart(states: readonly DesignState[]): Part {
  if (states.length === 0) return part('FALSE', 'FALSE');
  const cases = Object.entries(STATE_MARKS).map(
    ([state, mark]) => `WHEN ${designHas([mark])} THEN ${states.includes(state as DesignState)}`,
  );
  const marks = states.flatMap((state) => (state === 'CANDIDATE' ? [] : STATE_MARKS[state]));
  const candidates = states.includes('CANDIDATE');
  return part(candidates ? null : summaryHas([...new Set(marks)]), `CASE ${cases.join(' ')} ELSE ${candidates} END`);
}

/** What was imported or has any mark: all but the fronts that nobody chose from. */
export function notablePart(wanted: boolean): Part {
  const marks = Object.keys(MARKED) as Mark[];
  const notable = `d.origin = 'IMPORTED' OR ${designHas(marks)}`;
  if (!wanted) return part(null, `NOT (${notable})`);
  const others = `
    SELECT count(DISTINCT d.id) FROM ${rowsOf(marks)} JOIN designs d ON d.id = m.design_id
    WHERE m.specification_id = s.specification_id AND d.origin <> 'IMPORTED'`;
  return part(`s.imported_count > 0 OR ${summaryHas(marks)}`, notable, `s.imported_count + (${others})`);
}
