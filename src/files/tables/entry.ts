import { cellText, type Cell } from '../grids/grid';
import { named, quote, say, type Findings, type Place, type ProblemList, type Statement } from '../problems';
import { convert, DOUBTFUL_WHEN_OMITTED, unitFactor } from '../terms/units';
import { givenTerm, hasWrongUnit, type Label, type Term } from '../terms/vocabulary';
import { parseNumber, type DecimalMark, type WrittenNumber } from './numbers';

export interface Part {
  cell: NonNullable<Cell>;
  place: Place;
}

/** A cell whose meaning is known, from its header or from a label beside it. */
export interface Entry extends Part {
  label: Label;
  labelPlace: Place;
  /** For a list: all of its cells. */
  parts?: Part[];
  /** Whether a title says it of several rows. */
  isStated?: boolean;
  /** For a unit in a note: the one term that it is given for. */
  of?: Term;
}

/** A number in its term's unit. */
export interface Quantity {
  value: number;
  /** The worth of the last digit that the file shows. */
  resolution: number;
  place: Place;
  /** Whether nothing in the file gives its unit. */
  isBare?: boolean;
}

/** What holds for all numbers of a grid. */
export interface Notation {
  /** What parts the decimals in 1.234 and 1,234, if that is known. */
  mark?: DecimalMark;
  /** What notes say of the table's lengths. */
  unitNotes: Entry[];
}

export function textOf({ cell }: Part): string {
  return cellText(cell);
}

/** Reads the numbers of one grid. It reports what it cannot read and gives undefined for it. */
export class NumberReader {
  constructor(
    readonly notation: Notation,
    private readonly findings: Findings,
  ) {}

  /** @param problems Warnings for a figure that is only compared. */
  read(entry: Entry, problems: ProblemList = this.findings.errors): Quantity | undefined {
    const { label, labelPlace, place } = entry;
    const { unit, standsFor } = label.term;
    const term = named(label.term);
    const mend = unit ? say('GIVE_IN_UNIT', { unit }) : say('HAS_NO_UNIT');
    if (hasWrongUnit(label)) {
      problems.add(labelPlace, say('WRONG_UNIT', { text: quote(label.unitText ?? ''), term, mend }));
      return undefined;
    }
    const written = this.parse(entry);
    if ('template' in written) {
      problems.add(place, written);
      return undefined;
    }
    const unitText = written.unit || (label.unitText ?? this.notedUnit(label));
    const factor = unitText === undefined ? 1 : unitFactor(unit, unitText);
    if (factor === undefined) {
      problems.add(place, say('UNKNOWN_UNIT', { term, text: quote(textOf(entry)), mend }));
      return undefined;
    }
    const isBare = unitText === undefined && DOUBTFUL_WHEN_OMITTED.has(unit);
    if (isBare && problems === this.findings.errors)
      this.findings.warnings.add(labelPlace, say('NO_UNIT', { term, unit }));
    const scale = factor * (standsFor?.factor ?? 1);
    return { value: convert(written.value, scale), resolution: written.resolution * scale, place, isBare };
  }

  /** One number from entries that must all say the same. */
  readAgreed(entries: Entry[], problems: ProblemList = this.findings.errors): Quantity | undefined {
    const quantities = entries.flatMap((entry) => this.read(entry, problems) ?? []);
    return agreed(quantities, entries[0].label.term, 'DESIGN_DISAGREES', problems);
  }

  private notedUnit(label: Label): string | undefined {
    const { unitNotes } = this.notation;
    const note = unitNotes.find(({ of }) => of === givenTerm(label)) ?? unitNotes.find(({ of }) => !of);
    return note && label.term.unit === 'mm' ? textOf(note) : undefined;
  }

  /** The number, or what is wrong with the cell. */
  private parse({ cell, label }: Entry): WrittenNumber | Statement {
    const term = named(label.term);
    if (typeof cell === 'object') return say(cell.fault, { term });
    const point = parseNumber(String(cell), '.');
    if (typeof cell === 'number' && point) return { ...point, value: cell };
    const comma = parseNumber(String(cell), ',');
    if (!point || !comma || point.value === comma.value)
      return point ?? comma ?? say('NO_NUMBER', { term, text: quote(cell) });
    if (this.notation.mark) return this.notation.mark === '.' ? point : comma;
    return say('DECIMAL_MARK', { term, text: quote(cell), point: point.value, comma: comma.value });
  }
}

/** The one value of quantities that must all be the same. */
export function agreed(
  [first, ...others]: Quantity[],
  term: Term,
  code: 'DESIGN_DISAGREES' | 'ENCAPSULATION_DISAGREES',
  problems: ProblemList,
): Quantity | undefined {
  const other = others.find(({ value }) => value !== first.value);
  if (!other) return first;
  problems.add(
    other.place,
    say(code, { term: named(term), here: other.value, there: first.value, row: first.place.row }),
  );
  return undefined;
}
