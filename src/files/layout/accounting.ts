// Claims the cells of a table in the ledger, and reports every filled cell that was not read.
import { cellText, filledColumns, type Row } from '../grids/grid';
import { quote, say, type Findings, type Place } from '../problems';
import type { ProblemCode } from '../messages';
import { valuesOf, type Table } from './columns';
import type { Remark } from './facts';
import type { CellUse, Ledger, RowRole } from './ledger';
import { firstText, type Line } from './lines';

const MAX_QUOTED_CELLS = 6;
const MAX_QUOTED_REMARK = 80;
const LEFT_OUT: Partial<Record<RowRole, ProblemCode>> = {
  TOTAL: 'TOTAL_ROW',
  EMPTY: 'EMPTY_ROW',
  HIDDEN: 'HIDDEN_ROW',
};

function claimLine(line: Line, use: CellUse, ledger: Ledger): void {
  for (const index of filledColumns(line)) ledger.claim(line.at(index), use);
}

function quoteAll(texts: string[], maxLength?: number): string[] {
  return [
    ...texts.slice(0, MAX_QUOTED_CELLS).map((text) => quote(text, maxLength)),
    ...(texts.length > MAX_QUOTED_CELLS ? ['…'] : []),
  ];
}

export function accountForLines(roles: Map<Line, RowRole>, ledger: Ledger, findings: Findings): void {
  for (const [line, role] of roles) {
    if (line.place.row !== undefined) ledger.roles.set(line.place.row, role);
    const code = LEFT_OUT[role];
    if (code) findings.warnings.add(line.place, say(code, { text: quote(firstText(line)) }));
    if (code || role === 'LEFT_OUT') claimLine(line, 'LEFT_OUT', ledger);
    if (role === 'HEADER') claimLine(line, 'LABEL', ledger);
  }
}

export function accountForTable(
  { header, columns, others }: Table,
  lines: Line[],
  ledger: Ledger,
  findings: Findings,
): void {
  const claim = (index: number, use: CellUse): void => lines.forEach((line) => ledger.claim(line.at(index), use));
  const { nameOf } = header.lines[0] ?? lines[0];
  // Placeholders and the cells of known columns.
  for (const line of lines) claimLine(line, 'HARMLESS', ledger);
  for (const { index, followers = [] } of columns.values()) for (const at of [index, ...followers]) claim(at, 'VALUE');
  for (const { index, place, text, label, isIgnored = false } of [...columns.values(), ...others]) {
    ledger.headings.push({ place, text, column: nameOf(index), label, isIgnored });
  }
  for (const column of others) {
    const { index, place, text, isIgnored } = column;
    claim(index, isIgnored ? 'LEFT_OUT' : 'NOT_UNDERSTOOD');
    if (isIgnored) continue;
    ledger.claim(place, 'NOT_UNDERSTOOD');
    const texts = quoteAll([...new Set(valuesOf(column, lines).map(cellText))]);
    findings.warnings.add(
      place,
      text ? say('UNKNOWN_COLUMN', { text: quote(text) }) : say('UNHEADED_COLUMN', { texts }),
    );
  }
}

/** Whatever nothing has claimed, and the parts of sentences that were not understood: one warning for each row. */
export function reportTheRest(
  rows: Row[],
  sheet: string | undefined,
  remarks: Remark[],
  ledger: Ledger,
  findings: Findings,
): void {
  const partly = new Map<number | undefined, { place: Place; text: string }[]>();
  for (const remark of remarks) {
    const { place } = remark;
    if (ledger.useOf(place) === 'VALUE') partly.set(place.row, [...(partly.get(place.row) ?? []), remark]);
  }
  for (const row of rows) {
    const unclaimed = filledColumns(row)
      .map((column) => ({ place: { sheet, row: row.number, column }, text: cellText(row.cells[column]) || '#' }))
      .filter(({ place }) => !ledger.useOf(place));
    for (const { place } of unclaimed) ledger.claim(place, 'NOT_UNDERSTOOD');
    const unread = [...(partly.get(row.number) ?? []), ...unclaimed];
    if (unread.length === 0) continue;
    const texts = quoteAll(
      unread.map(({ text }) => text),
      MAX_QUOTED_REMARK,
    );
    findings.warnings.add(unread[0].place, say('NOT_UNDERSTOOD', { texts }));
  }
}
