/** Where something stands in a file. Rows count from 1 and columns from 0; what is omitted is the whole. */
export interface Place {
  sheet?: string;
  row?: number;
  column?: number;
}

/** A fault or a doubt, placed as a spreadsheet program shows it. */
export interface Problem {
  sheet: string | null;
  row: number | null;
  column: string | null;
  message: string;
}

/** A fault that leaves nothing of the file to read. */
export class UnreadableFile extends Error {
  constructor(
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
  }
}

const MAX_LISTED_PROBLEMS = 100;
const MAX_QUOTED_LENGTH = 40;

export function columnLetter(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetter(Math.floor(column / 26) - 1) + last;
}

/** A file's text inside a message: short, and without characters that could steer a terminal. */
export function quote(value: string | number): string {
  const characters = [...String(value).slice(0, 2 * MAX_QUOTED_LENGTH + 2)];
  const shown = characters.slice(0, MAX_QUOTED_LENGTH).join('') + (characters.length > MAX_QUOTED_LENGTH ? '…' : '');
  return `"${shown.replace(/[\p{Cc}\p{Cs}]+/gu, ' ').trim()}"`;
}

export function describeProblem({ sheet, row, column, message }: Problem): string {
  const place = [sheet && `sheet ${quote(sheet)}`, row && `row ${row}`, column && `column ${column}`].filter(Boolean);
  return place.length > 0 ? `${place.join(', ')}: ${message}` : message;
}

/** Keeps the first problems, each once, and counts the rest. */
export class ProblemList {
  /** Repeats count too, so a caller can tell whether a step of its own went wrong. */
  reported = 0;
  private readonly distinct = new Map<string, Problem>();

  add({ sheet, row, column }: Place, message: string): void {
    const letter = column === undefined ? null : columnLetter(column);
    this.distinct.set(`${sheet}:${row}:${letter}:${message}`, {
      sheet: sheet ?? null,
      row: row ?? null,
      column: letter,
      message,
    });
    this.reported += 1;
  }

  list(): Problem[] {
    const all = [...this.distinct.values()];
    const rest = all.splice(MAX_LISTED_PROBLEMS).length;
    return rest > 0 ? [...all, { sheet: null, row: null, column: null, message: `${rest} more are not listed.` }] : all;
  }
}

/** What reading a file has found so far. Any error stops the import; a warning says what was assumed or left out. */
export class Findings {
  readonly errors = new ProblemList();
  readonly warnings = new ProblemList();
  /** Cells of text met outside the layer tables, in all worksheets. */
  noteCells = 0;
}
