// Joins what a file says of a design's requirements with what is given beside the file.
import { UserError } from '../../errors';
import { resolveRequirements } from '../../reactor/requirements';
import type { Requirements, RequirementsInput } from '../../reactor/types';
import { figuresDiffer } from '../checks/differences';
import { named, say, type Findings, type Place, type Statement } from '../problems';
import { chooseRating, RATING_QUANTITIES, valueAt, withValueAt, type PartialRequirements } from '../requirement-paths';
import { CURRENT, INDUCTANCE } from '../terms/design-terms';
import { CONDUCTOR, DENSITY, NONE, RESISTIVITY, REQUIREMENT_TERMS } from '../terms/requirement-terms';
import type { Term } from '../terms/vocabulary';
import type { DesignTable } from './designs';
import type { Entry } from './entry';
import { statedValue } from './stated-values';

export interface GivenRequirements {
  requirements: PartialRequirements;
  /** Whether they count before the file's own. Otherwise they fill in what it leaves open. */
  overrideFile: boolean;
}

/** `figures` are an inductance and a current that the file does not call rated: more often, they are its results. */
type Source = 'given' | 'file' | 'figures';

const FREQUENCY = 'rating.frequencyHz';
const FIGURE_KEYS: Record<string, string> = { 'rating.inductanceMh': INDUCTANCE.key, 'rating.currentA': CURRENT.key };

function entriesFrom({ facts }: DesignTable, source: Source, path: string): Entry[] | undefined {
  return source === 'given' ? undefined : facts.get(source === 'file' ? path : FIGURE_KEYS[path]);
}

function chooseSources(table: DesignTable, given: GivenRequirements): Map<string, Source> {
  const gives = (source: Source, path: string): boolean => {
    if (source !== 'given') return entriesFrom(table, source, path) !== undefined;
    const value = valueAt(given.requirements, path);
    // A null lifts a limit, but a null rating quantity, or a null for a whole group, is one that is left out.
    if (value !== null) return value !== undefined;
    return !path.startsWith('rating.') && valueAt(given.requirements, path.split('.')[0]) !== null;
  };
  // Half a rating, such as the network's voltage in a title, must not break up a whole one that is given.
  const isRated =
    RATING_QUANTITIES.some((path) => gives('file', path)) &&
    RATING_QUANTITIES.filter((path) => gives('file', path) || gives('figures', path)).length >= 2;
  const order: Source[] = given.overrideFile ? ['given', 'file'] : ['file', 'given'];
  const sources = chooseRating<Source>(
    isRated && !given.overrideFile ? ['file', 'figures'] : ['given', 'file', 'figures'],
    gives,
  );
  // At another frequency, the file's four quantities no longer agree, so its first two stand.
  if (given.overrideFile && gives('given', FREQUENCY)) {
    for (const [path, source] of [...sources].slice(2)) if (source !== 'given') sources.delete(path);
  }
  for (const { key } of REQUIREMENT_TERMS) {
    const source = RATING_QUANTITIES.includes(key) ? undefined : order.find((candidate) => gives(candidate, key));
    if (source) sources.set(key, source);
  }
  return sources;
}

function describe(value: unknown, { unit }: Term): string | Statement {
  if (typeof value === 'number') return `${Number(value.toPrecision(6))} ${unit ?? ''}`.trim();
  return typeof value === 'string' ? value : { template: NONE };
}

/** Says where a value that lost to the other source differs from the one that holds. */
function warnOfUnused(
  table: DesignTable,
  given: GivenRequirements,
  sources: Map<string, Source>,
  used: Requirements,
  findings: Findings,
): void {
  for (const term of REQUIREMENT_TERMS) {
    const holds = valueAt(used, term.key);
    const differs = (value: unknown): boolean =>
      typeof value === 'number' && typeof holds === 'number'
        ? figuresDiffer(value, 0, holds)
        : value !== undefined && JSON.stringify(value) !== JSON.stringify(holds);
    const entries = table.facts.get(term.key);
    const warn = (place: Place, value: unknown, where: Statement): void => {
      if (!differs(value)) return;
      const values = { term: named(term), where };
      const outcome = { ...values, found: describe(value, term), used: describe(holds, term) };
      findings.warnings.add(place, term.kind === 'list' ? say('UNUSED_LIST', values) : say('UNUSED_VALUE', outcome));
    };
    if (entries && sources.get(term.key) !== 'file') {
      warn(entries[0].place, statedValue(entries, table.numbers, findings.warnings), say('IN_THE_FILE'));
    }
    if (sources.get(term.key) !== 'given') {
      warn(
        entries?.[0].place ?? table.place,
        valueAt(given.requirements, term.key) ?? undefined,
        say('BESIDE_THE_FILE'),
      );
    }
  }
}

export interface ReadRequirements {
  requirements: Requirements;
  /** Where the file states its rating, if all of that is its own. */
  ownRating?: Place;
}

/** Undefined if errors were reported. A fault in what is given beside the file is thrown. */
export function readRequirements(
  table: DesignTable,
  given: GivenRequirements,
  findings: Findings,
): ReadRequirements | undefined {
  const sources = chooseSources(table, given);
  const quantities = RATING_QUANTITIES.flatMap((path) => sources.get(path) ?? []);
  if (quantities.length < 2) {
    findings.errors.add(table.place, say('NO_RATING'));
    return undefined;
  }

  const errorsBefore = findings.errors.reported;
  const places = new Map<string, Place>();
  let input: PartialRequirements = { ...given.requirements, rating: {} };
  const metals = table.facts.get(CONDUCTOR.key);
  const fileMetal = metals
    ? statedValue(metals, table.numbers, findings.warnings)
    : valueAt(given.requirements, CONDUCTOR.key);
  // The constants of the file's metal go with it.
  const isOtherMetal =
    sources.get(CONDUCTOR.key) === 'given' && fileMetal !== valueAt(given.requirements, CONDUCTOR.key);
  for (const { key } of [DENSITY, RESISTIVITY]) if (isOtherMetal && sources.get(key) === 'file') sources.delete(key);
  for (const [path, source] of sources) {
    const entries = entriesFrom(table, source, path);
    if (entries) places.set(path, entries[0].place);
    const value = entries ? statedValue(entries, table.numbers, findings.errors) : valueAt(given.requirements, path);
    if (entries || path.startsWith('rating.')) input = withValueAt(input, path, value);
  }
  if (findings.errors.reported > errorsBefore) return undefined;

  let requirements: Requirements;
  try {
    requirements = resolveRequirements(input as RequirementsInput);
  } catch (error) {
    if (!(error instanceof UserError) || places.size === 0) throw error;
    const field = error.field ?? '';
    const place = [...places].find(([path]) => field.startsWith(path) || path.startsWith(field))?.[1];
    findings.errors.add(place ?? table.place, say('REFUSED_REQUIREMENT', { cause: error.phrase }));
    return undefined;
  }

  const ratingPlace = RATING_QUANTITIES.flatMap((path) => places.get(path) ?? []).at(0);
  if (ratingPlace && quantities.every((source) => source === 'figures')) {
    findings.warnings.add(ratingPlace, say('FIGURES_AS_RATING'));
  }
  if (ratingPlace && !sources.has(FREQUENCY)) {
    findings.warnings.add(ratingPlace, say('NO_FREQUENCY', { used: requirements.rating.frequencyHz }));
  }
  warnOfUnused(table, given, sources, requirements, findings);
  return { requirements, ownRating: quantities.includes('given') ? undefined : ratingPlace };
}
