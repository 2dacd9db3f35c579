// One cell of a table of test records. Each reader gives a value, or a phrase that says why there is none.
import { phrase, type Phrase } from '../../i18n';
import { cellText, type Cell } from '../grids/grid';
import { squeeze } from '../plain-text';
import { named, quote, say } from '../problems';
import { parseNumber, type DecimalMark } from '../tables/numbers';
import { convert, unitFactor } from '../terms/units';
import { MEANINGS, unitOf, type Column } from './columns';
import { readingsOf } from './days';

/** What the file as a whole shows of how it writes numbers and days. */
export interface Habits {
  mark?: DecimalMark;
  dayOrder?: 0 | 1;
}

export type Read = { value: string | number | boolean; assumedUnit?: true } | { problem: Phrase };

const BLANK = /^([-–—/]+|n\/?a\.?|none|null|无|未测)$/i;
const YES = /^(yes|y|x|true|1|middle|是)$/;
const NO = /^(no|n|false|0|top|bottom|outer|否)$/;

export function isBlank(cell: Cell): boolean {
  return cell === undefined || (typeof cell === 'string' && BLANK.test(cell));
}

function readNumber(cell: string | number, { path, unitText }: Column, { mark }: Habits): Read {
  const marks: DecimalMark[] = mark ? [mark] : ['.', ','];
  const readings =
    typeof cell === 'number' ? [{ value: cell, unit: '' }] : marks.flatMap((each) => parseNumber(cell, each) ?? []);
  const [unit, text] = [unitOf(path), quote(cell)];
  if (readings.length === 0)
    return { problem: phrase('{{text}} is not a number. Type one, or leave the cell empty.', { text }) };
  if (readings.some(({ value }) => value !== readings[0].value)) {
    return { problem: phrase('{{text}} can be read two ways. Say which decimal mark the file has.', { text }) };
  }
  const spelled = readings[0].unit || unitText;
  const factor = spelled ? unitFactor(unit, spelled) : 1;
  if (!factor)
    return {
      problem: phrase('The unit of {{heading}} is not understood. Give it in {{unit}}.', { heading: text, unit }),
    };
  return { value: convert(readings[0].value, factor), assumedUnit: spelled ? undefined : true };
}

function readDay(cell: Cell, { dayOrder }: Habits): Read {
  const days = readingsOf(cell);
  const [value, other] = dayOrder === undefined ? new Set(days.filter(Boolean)) : [days[dayOrder]];
  if (value && !other) return { value };
  return {
    problem: phrase('{{text}} is no day, or can be read in more than one way. Write it as 2026-03-01.', {
      text: quote(cellText(cell)),
    }),
  };
}

export function readCell(cell: NonNullable<Cell>, column: Column, habits: Habits): Read {
  const isDay = column.path === 'builtOn' || column.path === 'testedOn';
  if (typeof cell === 'object')
    return isDay && cell.date
      ? { value: cell.date }
      : { problem: say(cell.fault, { term: named(MEANINGS[column.path]) }) };
  if (isDay) return readDay(cell, habits);
  if (unitOf(column.path)) return readNumber(cell, column, habits);
  if (column.path !== 'middleCoil') return { value: String(cell) };
  const answer = squeeze(String(cell));
  if (YES.test(answer) || NO.test(answer)) return { value: YES.test(answer) };
  return { problem: phrase('{{text}} is neither yes nor no.', { text: quote(cell) }) };
}
