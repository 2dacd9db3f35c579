// A workbook may keep what holds for its designs on a worksheet of its own.
import { named, quote, say, type Findings } from '../problems';
import { RATING_QUANTITIES, valueAt, type PartialRequirements } from '../requirement-paths';
import { INNER_DIAMETER } from '../terms/design-terms';
import { MEAN_DIAMETER, STRANDS } from '../terms/layer-terms';
import { LAYER_ORDER, REACTANCE, TERMINAL_VOLTAGE } from '../terms/other-terms';
import * as requirement from '../terms/requirement-terms';
import { byKey, type DesignTable } from './designs';
import { textOf, type Entry } from './entry';

/** What changes the winding's figures. A limit or a test's ambient temperature elsewhere may be anything's. */
const BEARING = [
  ...[
    requirement.CONDUCTOR,
    requirement.DENSITY,
    requirement.RESISTIVITY,
    requirement.FREQUENCY,
    requirement.DUCT_WIDTH,
  ],
  ...[requirement.WALL_THICKNESS, requirement.INSULATION, requirement.SPIDER_ARMS, LAYER_ORDER],
].map(({ key }) => key);
const RATING = [...RATING_QUANTITIES, REACTANCE.key, TERMINAL_VOLTAGE.key];

/** The table with those facts of worksheets without one that it lacks, and that they state in one way only. */
export function withFactsOf(
  others: Entry[],
  table: DesignTable,
  given: PartialRequirements,
  findings: Findings,
): DesignTable {
  const isOpen = (key: string): boolean => !table.facts.has(key) && (!key.includes('.') || valueAt(given, key) == null);
  const lacks = (term: typeof STRANDS | typeof INNER_DIAMETER): boolean =>
    !table.rows.some(({ entries }) => entries.has(term));
  const wanted = [
    ...BEARING,
    ...(RATING.every(isOpen) ? RATING : []),
    ...(lacks(MEAN_DIAMETER) && lacks(INNER_DIAMETER) ? [INNER_DIAMETER.key] : []),
    ...(lacks(STRANDS) ? [STRANDS.key] : []),
  ].filter(isOpen);
  const taken = [...byKey(others)].filter(
    ([key, entries]) => wanted.includes(key) && new Set(entries.map(textOf)).size === 1,
  );
  for (const [, [entry]] of taken) {
    findings.warnings.add(
      entry.place,
      say('FROM_OTHER_WORKSHEET', { term: named(entry.label.term), text: quote(textOf(entry)) }),
    );
  }
  const strands = taken.find(([key]) => key === STRANDS.key)?.[1] ?? [];
  const rows =
    strands.length > 0 ? table.rows.map((row) => ({ ...row, restated: [...row.restated, ...strands] })) : table.rows;
  return { ...table, rows, facts: new Map([...table.facts, ...taken]) };
}
