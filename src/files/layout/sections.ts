// Sorts a grid's lines into headers, the lines of their tables, and the titles and notes that may hold facts.
import { filledColumns } from '../grids/grid';
import { checkNoteCellCount } from '../limits';
import type { Findings } from '../problems';
import { looksNumeric } from '../tables/numbers';
import { ENCAPSULATION, LAYER, TURNS, WHOLE_TURNS } from '../terms/layer-terms';
import { MIDDLE_COIL } from '../terms/other-terms';
import { BLOCK_TERMS } from '../terms/vocabularies';
import { givenTerm, type Label, type Term } from '../terms/vocabulary';
import { joinSeries } from './columns';
import type { FactReader, Notes } from './facts';
import { countsUp, headerAt, headerOf, isWords, makesHeader, type Header } from './header';
import type { RowRole } from './ledger';
import type { Line, ReadLabel } from './lines';
import { positionsOf, roleOf } from './row-kind';

export interface Section {
  header: Header;
  positions: Map<Term, number>;
  /** Those that seem to be layers. */
  lines: Line[];
}

export interface SortedLines {
  sections: Section[];
  roles: Map<Line, RowRole>;
  notes: Map<Line, Notes>;
  /** The line from which on the tables are those of a stack's middle coil. */
  middleStart?: Line;
}

export interface Readers {
  readColumn: ReadLabel;
  facts: FactReader;
  leavesOut(line: Line): boolean;
  findings: Findings;
}

/** Column numbers, as under Russian headers. No layer has three turns of 4 mm wire on a diameter of 5 mm. */
const FEWEST_COLUMN_NUMBERS = 4;

/** A table of bare numbers has a header only by a mapping's letters. */
function mappedHeader(line: Line, read: ReadLabel): Header | undefined {
  if (isWords(line) || filledColumns(line).length < 2) return undefined;
  const { columns } = headerOf([{ ...line, cells: line.cells.map(() => undefined) }], read);
  return makesHeader(new Set(positionsOf({ columns, lines: [] }).keys())) ? { columns, lines: [] } : undefined;
}

function hasTurns(header: Header | undefined): boolean {
  return header !== undefined && [TURNS, WHOLE_TURNS].some((term) => positionsOf(header).has(term));
}

/** Beside a table of layers, it says what titles would. */
function listsEncapsulations(header: Header): boolean {
  const positions = positionsOf(header);
  return positions.has(ENCAPSULATION) && !positions.has(LAYER) && !hasTurns(header) && header.lines.length === 1;
}

/** A row of the table that has only an encapsulation's own values, above the rows of its layers. */
function titleIn(
  line: Line,
  next: Line | undefined,
  { header, positions }: Section,
  facts: FactReader,
): Notes | undefined {
  const labels = new Map(
    header.columns.flatMap(({ index, label }) =>
      label && BLOCK_TERMS.includes(givenTerm(label)) ? [[index, label]] : [],
    ),
  );
  const [at, filled] = [positions.get(ENCAPSULATION) ?? -1, filledColumns(line)];
  const isTitle =
    filled.includes(at) && filled.every((index) => labels.has(index)) && next && next.cells[at] === undefined;
  return isTitle && header.lines.length > 0 && roleOf(next, positions, true) === 'LAYER'
    ? facts.below(labels, header.lines[0], line)
    : undefined;
}

export function sortLines(lines: Line[], { readColumn, facts, leavesOut, findings }: Readers): SortedLines {
  const sorted: SortedLines = { sections: [], roles: new Map(), notes: new Map() };
  const { sections, roles, notes } = sorted;
  const kept = lines.filter((line) => !(leavesOut(line) && roles.set(line, 'LEFT_OUT')));
  let across: { labels: Map<number, Label>; line: Line; isUsed: boolean } | undefined;
  const note = (line: Line, found: Notes): void => {
    roles.set(line, 'NOTE');
    notes.set(line, found);
    if (found.facts.some(({ label }) => label.term === MIDDLE_COIL)) sorted.middleStart ??= line;
  };
  let withTurns: boolean | undefined;
  const hasLayerTable = (): boolean =>
    (withTurns ??= kept.some((_, index) => hasTurns(headerAt(kept, index, readColumn))));
  /** Labels that had no values below them may have them beside them. */
  const closeLabels = (): void => {
    if (across && !across.isUsed) note(across.line, facts.along(across.line));
    across = undefined;
  };

  for (let index = 0; index < kept.length; index++) {
    const line = kept[index];
    const found =
      headerAt(kept, index, readColumn) ?? (sections.length === 0 ? mappedHeader(line, readColumn) : undefined);
    if (found && !(listsEncapsulations(found) && hasLayerTable())) {
      closeLabels();
      checkNoteCellCount((findings.noteCells += found.columns.filter(({ label }) => !label).length));
      const header = joinSeries(found, readColumn);
      sections.push({ header, positions: positionsOf(header), lines: [] });
      const next = kept.at(index + header.lines.length);
      const numbers = next && countsUp(next) && filledColumns(next).length >= FEWEST_COLUMN_NUMBERS ? [next] : [];
      for (const own of [...header.lines, ...numbers]) roles.set(own, 'HEADER');
      if (header.lines.length > 0) index += header.lines.length + numbers.length - 1;
      if (roles.has(line)) continue;
    }
    const section = sections.at(-1);
    const below =
      across && (line.isAdjacent || !across.isUsed) ? facts.below(across.labels, across.line, line) : undefined;
    if (across && below) {
      across.isUsed = true;
      note(line, below);
      continue;
    }
    closeLabels();
    const title = section && titleIn(line, kept.at(index + 1), section, facts);
    if (title) {
      note(line, title);
      continue;
    }
    const isAdjacent = line.isAdjacent && roles.get(kept[index - 1]) !== 'NOTE';
    const role = section ? roleOf(line, section.positions, isAdjacent) : 'NOTE';
    roles.set(line, role === 'LAYER' && line.isHidden ? 'HIDDEN' : role);
    if (roles.get(line) === 'LAYER') section?.lines.push(line);
    if (role !== 'NOTE') continue;
    checkNoteCellCount(
      (findings.noteCells += line.cells.filter((cell) => cell !== undefined && !looksNumeric(cell)).length),
    );
    const labels = facts.labelsAcross(line);
    if (labels) across = { labels, line, isUsed: false };
    else note(line, facts.along(line));
  }
  closeLabels();
  return sorted;
}
