// What each cell of a grid was taken for. A filled cell that nothing claims is reported, so none is dropped in silence.
import type { Place } from '../problems';
import type { Label } from '../terms/vocabulary';

/** `HARMLESS` is known to say nothing of the winding. `LEFT_OUT` was reported, or is the user's choice. */
export type CellUse = 'LABEL' | 'VALUE' | 'HARMLESS' | 'LEFT_OUT' | 'NOT_UNDERSTOOD';
export type RowRole = 'HEADER' | 'LAYER' | 'TOTAL' | 'NOTE' | 'EMPTY' | 'HIDDEN' | 'LEFT_OUT';

/** A header or a label, whose meaning a mapping can set. */
export interface Heading {
  place: Place;
  text: string;
  /** The column's letter or, in a transposed table, the row's number. Undefined for a label beside a value. */
  column?: string;
  label?: Label;
  isIgnored: boolean;
}

/** More than any grid has. */
const COLUMNS = 1000;

export class Ledger {
  readonly headings: Heading[] = [];
  readonly roles = new Map<number, RowRole>();
  private readonly uses = new Map<number, CellUse>();

  claim({ row = 0, column = 0 }: Place, use: CellUse): void {
    this.uses.set(row * COLUMNS + column, use);
  }

  useOf({ row = 0, column = 0 }: Place): CellUse | undefined {
    return this.uses.get(row * COLUMNS + column);
  }
}
