// Requirements that a file gives in passing or in other terms, put as if it had stated them.
import { named, quote, rounded, say, type Findings } from '../problems';
import { valueAt, type PartialRequirements } from '../requirement-paths';
import { CURRENT, INDUCTANCE } from '../terms/design-terms';
import { WIRE_DIAMETER } from '../terms/layer-terms';
import { FLAT_WIRE, REACTANCE, TERMINAL_VOLTAGE } from '../terms/other-terms';
import {
  CONDUCTOR,
  fieldOf,
  FREQUENCY,
  INSULATION,
  RATED_CURRENT,
  RATED_INDUCTANCE,
  RATED_VOLTAGE,
} from '../terms/requirement-terms';
import type { Term } from '../terms/vocabulary';
import type { DesignTable } from './designs';
import type { TableEncapsulation } from './encapsulations';
import { textOf, type Entry } from './entry';
import { splitWire } from './wire-text';

/** A rating's own quantities differ by three phases at most. A series reactor takes a small part of its network's voltage. */
const SYSTEM_OVER_TERMINAL = 3.5;
const REACTANCE_TOLERANCE = 0.03;

function restate({ place }: Pick<Entry, 'place'>, term: Term, cell: string | number): Entry {
  return { label: { term, unitText: term.unit, by: 'words' }, labelPlace: place, place, cell };
}

function metalsOf({ rows, facts }: DesignTable): Entry[] {
  const entries = [...rows.flatMap((row) => [...row.entries.values(), ...row.restated]), ...[...facts.values()].flat()];
  return entries.flatMap((entry) => {
    const { label, labelPlace, cell } = entry;
    const inCell = label.term === WIRE_DIAMETER && typeof cell === 'string' ? splitWire(cell)?.metal : undefined;
    // The mass of copper may be that of the terminals.
    const inLabel = label.term === WIRE_DIAMETER || fieldOf(label.term) ? label.metal : undefined;
    return [
      inCell ? restate(entry, CONDUCTOR, inCell) : [],
      inLabel ? restate({ place: labelPlace }, CONDUCTOR, inLabel) : [],
    ].flat();
  });
}

/** Where the file has the diameters of the bare and of the insulated wire, and they differ alike throughout. */
function insulationOf(coil: TableEncapsulation[], findings: Findings): Entry[] {
  const builds = coil.flatMap(({ wire, insulated }) =>
    insulated ? [{ ...insulated, value: Number((insulated.value - wire.value).toFixed(4)) }] : [],
  );
  const isLaidOut = coil.every(({ layers }) => layers.every(({ mean, height }) => mean && height));
  if (builds.length === 0 || isLaidOut) return [];
  const odd = builds.find(({ value }) => value !== builds[0].value);
  if (odd) findings.doubts.add(odd.place, say('UNEVEN_INSULATION', { here: odd.value, there: builds[0].value }));
  return [restate(builds[0], INSULATION, builds[0].value)];
}

export function withImpliedFacts(
  table: DesignTable,
  coil: TableEncapsulation[],
  given: PartialRequirements,
  findings: Findings,
): DesignTable {
  const facts = new Map(table.facts);
  const add = (term: Term, entries: Entry[]): unknown =>
    entries.length > 0 && facts.set(term.key, [...(facts.get(term.key) ?? []), ...entries]);
  const valueOf = (term: Term): number | undefined => {
    const entries = facts.get(term.key);
    return entries && table.numbers.readAgreed(entries, findings.warnings)?.value;
  };
  for (const entry of facts.get(FLAT_WIRE.key) ?? [])
    findings.errors.add(entry.place, say('FLAT_WIRE', { text: quote(textOf(entry)) }));
  add(CONDUCTOR, metalsOf(table));
  if (!facts.has(INSULATION.key)) add(INSULATION, insulationOf(coil, findings));

  // A frequency in a title yields to one with a label.
  const labeled = facts.get(FREQUENCY.key)?.filter(({ label }) => label.by !== 'guess');
  if (labeled?.length) facts.set(FREQUENCY.key, labeled);
  const fallbackHz = (valueAt(given, FREQUENCY.key) ?? fieldOf(FREQUENCY)?.default) as number;
  const ohmPerMh = (): number => (2 * Math.PI * (valueOf(FREQUENCY) ?? fallbackHz)) / 1e3;

  const [reactance] = facts.get(REACTANCE.key) ?? [];
  const ohms = reactance && valueOf(REACTANCE);
  const statedMh = ohms && valueOf(RATED_INDUCTANCE);
  if (ohms && !facts.has(RATED_INDUCTANCE.key))
    add(RATED_INDUCTANCE, [restate(reactance, RATED_INDUCTANCE, ohms / ohmPerMh())]);
  else if (ohms && statedMh && Math.abs(ohms / ohmPerMh() / statedMh - 1) > REACTANCE_TOLERANCE) {
    findings.doubts.add(
      reactance.place,
      say('OTHER_REACTANCE', { stated: ohms, found: rounded(statedMh * ohmPerMh()) }),
    );
  }

  const [voltage] = facts.get(RATED_VOLTAGE.key) ?? [];
  const terminal = facts.get(TERMINAL_VOLTAGE.key);
  const dropV =
    voltage && !terminal
      ? ohmPerMh() *
        Number(valueOf(RATED_INDUCTANCE) ?? valueOf(INDUCTANCE)) *
        Number(valueOf(RATED_CURRENT) ?? valueOf(CURRENT))
      : NaN;
  const ratio = voltage && !terminal ? Number(valueOf(RATED_VOLTAGE)) / dropV : NaN;
  // A factor of about 1000 is a slip of the unit, which the rating reports.
  if (voltage && (terminal || (ratio > SYSTEM_OVER_TERMINAL && ratio < 900))) {
    facts.delete(RATED_VOLTAGE.key);
    findings.warnings.add(voltage.place, say('SYSTEM_VOLTAGE', { term: named(RATED_VOLTAGE) }));
  }
  add(RATED_VOLTAGE, terminal ?? []);
  return { ...table, facts };
}
