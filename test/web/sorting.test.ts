import { createElement } from 'react';
import { fixed } from '../../src/web/ui/format';
import { nextSort, shownValue, sorted } from '../../src/web/ui/sorting';

const sortedCells = (cells, numeric, reverse = false) =>
  sorted(
    cells,
    cells.map((cell) => shownValue(cell, numeric)),
    reverse,
  );

test('numbers sort by their value as they are shown, and blanks come last either way', () => {
  const [large, none, negative, small] = [
    fixed(12345.6, 1),
    fixed(null, 1),
    fixed(-3, 1),
    createElement('strong', null, '9.5'),
  ];
  expect(sortedCells([large, none, negative, small], true)).toEqual([negative, small, large, none]);
  expect(sortedCells([large, none, negative, small], true, true)).toEqual([large, small, negative, none]);
});

test('names sort with their numbers', () => {
  expect(sortedCells(['Run 10', 'run 9', 'Bank'], false)).toEqual(['Bank', 'run 9', 'Run 10']);
});

test('the third click brings back the first order', () => {
  const second = nextSort(nextSort(undefined, 'a'), 'a');
  expect([second, nextSort(second, 'a'), nextSort(second, 'b')]).toEqual([
    { by: 'a', reverse: true },
    undefined,
    { by: 'b', reverse: false },
  ]);
});
