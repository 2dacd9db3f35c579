import { english, phrase, type Phrase, type Values } from '../i18n';
import { MESSAGES, type ProblemCode } from './messages';

/** Where something stands in a file. Rows count from 1 and columns from 0; what is omitted is the whole. */
export interface Place {
  sheet?: string;
  row?: number;
  column?: number;
}

/** What is wrong, before it is put into a language. */
export type Statement = Phrase & { code?: ProblemCode };

/** A fault or a doubt, placed as a spreadsheet program shows it. */
export interface Problem {
  sheet: string | null;
  row: number | null;
  column: string | null;
  /** In English. */
  message: string;
  statement?: Statement;
}

export function say(code: ProblemCode, values: Values = {}): Statement {
  return { code, template: MESSAGES[code], values };
}

/** A term's label as a value of a message, so that it is translated with it. */
export function named({ label }: { label: string }): Phrase {
  return { template: label };
}

/** A fault that leaves nothing of the file to read. */
export class UnreadableFile extends Error {
  constructor(
    readonly statement: Statement,
    readonly place: Place = {},
  ) {
    super(english(statement));
  }
}

const MAX_LISTED_PROBLEMS = 100;
const MAX_QUOTED_LENGTH = 40;

export function columnLetter(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetter(Math.floor(column / 26) - 1) + last;
}

/** A file's text inside a message: short, and without characters that could steer a terminal. */
export function quote(value: string | number, maxLength = MAX_QUOTED_LENGTH): string {
  const characters = [...String(value).slice(0, 2 * maxLength + 2)];
  const shown = characters.slice(0, maxLength).join('') + (characters.length > maxLength ? '…' : '');
  return `"${shown.replace(/[\p{Cc}\p{Cs}]+/gu, ' ').trim()}"`;
}

/** A computed number inside a message. */
export function rounded(value: number): number {
  return Number(value.toPrecision(5));
}

export function describeProblem({ sheet, row, column, message }: Problem): string {
  const place = [sheet && `sheet ${quote(sheet)}`, row && `row ${row}`, column && `column ${column}`].filter(Boolean);
  return place.length > 0 ? `${place.join(', ')}: ${message}` : message;
}

export function problemAt({ sheet, row, column }: Place, statement: Statement): Problem {
  const letter = column === undefined ? null : columnLetter(column);
  return { sheet: sheet ?? null, row: row ?? null, column: letter, message: english(statement), statement };
}

/** Keeps the first problems, each once, and counts the rest. */
export class ProblemList {
  /** Repeats count too, so a caller can tell whether a step of its own went wrong. */
  reported = 0;
  private readonly distinct = new Map<string, [Place, Statement]>();

  add(place: Place, problem: string | Statement): void {
    const statement: Statement = typeof problem === 'string' ? phrase(problem) : problem;
    const what = `${statement.code ?? statement.template}:${JSON.stringify(statement.values)}`;
    this.distinct.set(`${place.sheet}:${place.row}:${place.column}:${what}`, [place, statement]);
    this.reported += 1;
  }

  list(): Problem[] {
    const all = [...this.distinct.values()];
    const count = all.splice(MAX_LISTED_PROBLEMS).length;
    if (count > 0) all.push([{}, say('MORE_PROBLEMS', { rest: count })]);
    return all.map(([place, statement]) => problemAt(place, statement));
  }
}

/** What reading a file has found so far. Any error stops the import; a warning says what was assumed or left out. */
export class Findings {
  readonly errors = new ProblemList();
  readonly warnings = new ProblemList();
  /** Cells of text met outside the layer tables, in all worksheets. */
  noteCells = 0;

  /** For a reading that could be computed, but that the file speaks against. They count as errors unless accepted. */
  readonly doubts = {
    reported: 0,
    add: (place: Place, statement: Statement): void => {
      (this.acceptsDoubts ? this.warnings : this.errors).add(place, statement);
      this.doubts.reported += Number(!this.acceptsDoubts);
    },
  };

  /** @param acceptsDoubts Whether the user has checked the reading, and vouches for it. */
  constructor(private readonly acceptsDoubts = false) {}
}
