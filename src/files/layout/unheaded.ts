// A header that is merged over several columns leaves the others without one, in a workbook as in a CSV saved from it.
import { cellText } from '../grids/grid';
import { named, quote, say, type Findings } from '../problems';
import { fractionIn, roughNumber } from '../tables/numbers';
import { TURNS, WHOLE_TURNS, WIRE_DIAMETER } from '../terms/layer-terms';
import { FRACTION } from '../terms/other-terms';
import { valueIn, valuesOf, type KnownColumn } from './columns';
import type { Column } from './header';
import type { Line } from './lines';

const SIGN = /^[x×*хX-]?\s*[øØφΦ⌀]?$/;
/** Neighboring layers carry the same voltage, so their turns differ by far less. */
export const MAX_TURNS_STEP = 0.25;

/** The run of columns without a header that follows the one at `position`. */
function runAfter(columns: Column[], position: number): Column[] {
  const rest = columns.slice(position + 1);
  const end = rest.findIndex(
    ({ text, label, isIgnored, index }, offset) =>
      text !== '' || label || isIgnored || index !== columns[position].index + offset + 1,
  );
  return end < 0 ? rest : rest.slice(0, end);
}

function goesOnWithTurns({ index }: Column, lines: Line[]): boolean {
  return lines.every((line) => {
    const [before, own] = [index - 1, index].map((at) => roughNumber(valueIn(line, at))?.value ?? NaN);
    return valueIn(line, index) === undefined || Math.abs(own / before - 1) <= MAX_TURNS_STEP;
  });
}

/** Gives such columns to the header on their left, where their values leave no doubt. */
export function adoptUnheaded(columns: Column[], lines: Line[], findings: Findings): Column[] {
  const adopted = new Set<Column>();
  const result = columns.map((column): Column | KnownColumn => column);
  columns.forEach((column, position) => {
    const run = runAfter(columns, position);
    const { label } = column;
    // A count and its sign may as well stand to the left of the wire.
    const [count, sign] = [columns[position - 2], columns[position - 1]];
    const signs =
      label?.term === WIRE_DIAMETER && count?.text === '' && !count.label && !count.isIgnored
        ? valuesOf(sign, lines)
        : [];
    if (signs.length > 0 && signs.every((cell) => SIGN.test(cellText(cell)))) {
      const text = quote(cellText(valuesOf(count, lines)[0]));
      findings.doubts.add(count.place, say('NUMBERS_BESIDE', { text, term: named(WIRE_DIAMETER) }));
    }
    if (!label || run.length === 0) return;
    const follow = (followers: Column[]): void => {
      result[position] = { ...column, label, followers: followers.map(({ index }) => index) };
      for (const follower of followers) adopted.add(follower);
    };
    const values = valuesOf(run[0], lines);
    if (label.term === WIRE_DIAMETER) {
      const isSigned = [column, ...run].some((part) =>
        valuesOf(part, lines).some((cell) => SIGN.test(cellText(cell)) || /^[x×*]|[x×*]$/.test(cellText(cell))),
      );
      if (isSigned) follow(run);
      else if (values.some((cell) => roughNumber(cell)))
        findings.doubts.add(
          run[0].place,
          say('NUMBERS_BESIDE', { text: quote(cellText(values[0])), term: named(label.term) }),
        );
    } else if (label.term === TURNS || label.term === WHOLE_TURNS) {
      const areWhole = valuesOf(column, lines).every((cell) => Number.isInteger(roughNumber(cell)?.value));
      const end = run.findIndex((follower) => !goesOnWithTurns(follower, lines));
      if (
        areWhole &&
        values.some((cell) => fractionIn(cell)) &&
        values.every((cell) => fractionIn(cell) ?? roughNumber(cell)?.value === 0)
      ) {
        result[position + 1] = { ...run[0], label: { term: FRACTION, by: 'guess' } };
        findings.warnings.add(run[0].place, say('UNHEADED_TAKEN', { term: named(FRACTION) }));
      } else if (end !== 0) follow(end < 0 ? run : run.slice(0, end));
    }
  });
  return result.filter((_, position) => !adopted.has(columns[position]));
}
