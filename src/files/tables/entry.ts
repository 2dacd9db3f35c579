import type { Cell } from '../grids/grid';
import { quote, type Findings, type Place, type ProblemList } from '../problems';
import { convert, DOUBTFUL_WHEN_OMITTED, unitFactor } from '../terms/units';
import { hasWrongUnit, type Label } from '../terms/vocabulary';
import { parseNumber, type DecimalMark, type WrittenNumber } from './numbers';

/** A cell whose meaning is known, from its header or from a label beside it. */
export interface Entry {
  label: Label;
  labelPlace: Place;
  cell: NonNullable<Cell>;
  place: Place;
  /** For a list: all of its cells. */
  items?: NonNullable<Cell>[];
}

/** A number in its term's unit. */
export interface Quantity {
  value: number;
  /** The worth of the last digit that the file shows. */
  resolution: number;
  place: Place;
}

export function textOf({ cell }: Entry): string {
  return typeof cell === 'object' ? '' : String(cell);
}

/** Reads the numbers of one grid. It reports what it cannot read and gives undefined for it. */
export class NumberReader {
  /** @param mark What parts the decimals in 1.234 and 1,234, if that is known. */
  constructor(
    private readonly mark: DecimalMark | undefined,
    private readonly findings: Findings,
  ) {}

  /** @param problems Warnings for a figure that is only compared. */
  read(entry: Entry, problems: ProblemList = this.findings.errors): Quantity | undefined {
    const { label, labelPlace, place } = entry;
    const { term } = label;
    const expected = term.unit ? `Give it in ${term.unit}.` : 'It has no unit.';
    if (hasWrongUnit(label)) {
      problems.add(labelPlace, `${quote(label.unitText ?? '')} is no unit of "${term.label}". ${expected}`);
      return undefined;
    }
    const written = this.parse(entry.cell);
    if (typeof written === 'string') {
      problems.add(place, `"${term.label}" ${written}.`);
      return undefined;
    }
    const unitText = written.unit || label.unitText;
    const factor = unitText === undefined ? 1 : unitFactor(term.unit, unitText);
    if (factor === undefined) {
      problems.add(
        place,
        `"${term.label}" is ${quote(textOf(entry))}, which is no number in a known unit. ${expected}`,
      );
      return undefined;
    }
    if (unitText === undefined && DOUBTFUL_WHEN_OMITTED.has(term.unit) && problems === this.findings.errors) {
      this.findings.warnings.add(labelPlace, `"${term.label}" has no unit and was read in ${term.unit}.`);
    }
    return { value: convert(written.value, factor), resolution: written.resolution * factor, place };
  }

  /**
   * One number from entries that must all say the same.
   * @param scope What they belong to, such as "encapsulation".
   */
  readAgreed(entries: Entry[], scope: string, problems: ProblemList = this.findings.errors): Quantity | undefined {
    const [first, ...others] = entries.flatMap((entry) => this.read(entry, problems) ?? []);
    const other = others.find(({ value }) => value !== first.value);
    if (!other) return first;
    problems.add(
      other.place,
      `"${entries[0].label.term.label}" is ${other.value} here but ${first.value} in row ${first.place.row}, ` +
        `for the same ${scope}. Make them agree.`,
    );
    return undefined;
  }

  /** The number, or what is wrong with the cell. */
  private parse(cell: Entry['cell']): WrittenNumber | string {
    if (typeof cell === 'object') return cell.fault;
    const point = parseNumber(String(cell), '.');
    if (typeof cell === 'number' && point) return { ...point, value: cell };
    const comma = parseNumber(String(cell), ',');
    if (!point || !comma || point.value === comma.value) {
      return point ?? comma ?? `is ${quote(cell)}, which is no number. Type a plain number`;
    }
    if (this.mark) return this.mark === '.' ? point : comma;
    return (
      `is ${quote(cell)}, which may be ${point.value} or ${comma.value}, and the other numbers do not tell which. ` +
      'Give the decimal mark (decimalMark, or --decimal-mark)'
    );
  }
}
