import { FIRST_PAGE_LIMIT_KB, gzippedSizesKb } from '../../bench/web/sizes';

test('the first page is small, and the charts are not part of it', () => {
  const { firstPage, workbench } = gzippedSizesKb();
  expect(firstPage).toBeLessThan(FIRST_PAGE_LIMIT_KB);
  expect(firstPage).toBeLessThan(workbench / 2);
});
