// Days as people write them. Each result is a text such as 2026-03-01.
import type { Cell } from '../grids/grid';
import { plainText } from '../plain-text';

const TIME = /[T\s]+\d{1,2}:\d{2}(:\d{2}(\.\d+)?)?\s*(Z|[ap]m|[+-]\d{2}:?\d{2})?$/i;
const YEAR_FIRST = /^(\d{4})(?:\s*[-/.年]\s*(\d{1,2})\s*[-/.月]\s*(\d{1,2})\s*日?|(\d{2})(\d{2}))$/;
const YEAR_LAST = /^(\d{1,2})\s*([-/.])\s*(\d{1,2})\s*\2\s*(\d{4}|\d{2})$/;
const NAMED_MONTH = /^(?:(\d{1,2})[\s.-]*([a-z]{3,9})|([a-z]{3,9})[\s.]*(\d{1,2}))[\s.,-]+(\d{4}|\d{2})$/i;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** Of two digits, the latest year that has come. */
function yearOf(digits: string): number {
  const now = new Date().getUTCFullYear();
  return digits.length === 4 ? Number(digits) : now - ((now - Number(digits)) % 100);
}

function dayOf(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

/** The day that a cell gives if days stand before months, and the one that it gives if months stand first. */
export function readingsOf(cell: Cell): [dayFirst: string | undefined, monthFirst: string | undefined] {
  if (typeof cell === 'object') return [cell.date, cell.date];
  const text = plainText(String(cell).slice(0, 60)).replace(TIME, '');
  const [yearFirst, yearLast, named] = [YEAR_FIRST, YEAR_LAST, NAMED_MONTH].map((form) => form.exec(text));
  let day: string | undefined;
  if (yearFirst)
    day = dayOf(Number(yearFirst[1]), Number(yearFirst[2] ?? yearFirst[4]), Number(yearFirst[3] ?? yearFirst[5]));
  if (named)
    day = dayOf(
      yearOf(named[5]),
      MONTHS.indexOf((named[2] ?? named[3]).slice(0, 3).toLowerCase()) + 1,
      Number(named[1] ?? named[4]),
    );
  // With two digits for the year, 24-03-01 may begin with it as well.
  if (!yearLast || (yearLast[4].length === 2 && yearLast[1].length === 2 && Number(yearLast[3]) <= 12))
    return [day, day];

  const [first, second, year] = [Number(yearLast[1]), Number(yearLast[3]), yearOf(yearLast[4])];
  // Whoever writes points puts the day first.
  return [dayOf(year, second, first), yearLast[2] === '.' ? dayOf(year, second, first) : dayOf(year, first, second)];
}

/** Which of `readingsOf` a file means, where days such as 25/03/2024 show it. */
export function evidentOrder(cells: Cell[]): 0 | 1 | undefined {
  const orders = new Set(
    cells.map(readingsOf).flatMap(([dayFirst, monthFirst]) => (!dayFirst === !monthFirst ? [] : dayFirst ? 0 : 1)),
  );
  return orders.size === 1 ? ([...orders][0] as 0 | 1) : undefined;
}
