import { printTable, verdict } from '../report';
import { FIRST_PAGE_LIMIT_KB, gzippedSizesKb } from '../web/sizes';

const { firstPage, workbench, graphiql } = gzippedSizesKb();
printTable(
  ['download', 'kB gzipped', 'target'],
  [
    [
      'the first page',
      firstPage.toFixed(0),
      `under ${FIRST_PAGE_LIMIT_KB}: ${verdict(firstPage < FIRST_PAGE_LIMIT_KB)}`,
    ],
    ['the whole workbench, with its charts', workbench.toFixed(0), ''],
    ['GraphiQL, loaded apart', graphiql.toFixed(0), ''],
  ],
);
