import { csv } from '../files/support';
import { DOUBLE_HEIGHT, table } from '../files/table-3';
import { startApp } from '../support/app';
import { describeInBrowser, flawsOf, launchBrowser, openTab } from './browser';

const fileOf = (name, rows) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(csv(rows)) });
const FRENCH = [
  ['Rated voltage (V)', 317.5],
  ['Rated inductance (mH)', 4.74],
  ...table({ ...DOUBLE_HEIGHT, Brins: 2 }),
  ['Somme', '', '', '', '', 99],
];

describeInBrowser('the import page', () => {
  let app;
  let browser;
  beforeAll(async () => ([app, browser] = await Promise.all([startApp(), launchBrowser()])));
  afterAll(() => Promise.all([browser.close(), app.stop()]));

  test('a reading is corrected in the grid, and the template serves the next files', async () => {
    await app.createProject();
    const { page, complaints, button, panel, field, see } = await openTab(browser, app, '/import');
    await page.locator('[type=file]').setInputFiles(fileOf('a.csv', FRENCH));
    await page.getByLabel('Read row 19').uncheck();
    await see('It may give "Strands"', panel('Errors'));
    await page.getByLabel('Meaning of G3').selectOption('strands');
    await see('157.0', panel('Winding as read'));
    await button('Import 1 design').waitFor();
    expect(await flawsOf(page)).toEqual([]);

    await button('Save as a template').click();
    await field('name').fill('Lyon');
    await button('Save').click();
    await button('Archive the template').waitFor();
    await page
      .locator('[type=file]')
      .setInputFiles([fileOf('b.csv', [['Design', 'B'], ...FRENCH]), fileOf('c.csv', [['nothing']])]);
    await see('Refused', panel('Files'));
    await button('Import 1 design').click();
    await see('Stored 1 design');
    expect((await app.gql('{ designs { nodes { name } } }')).nodes).toEqual([{ name: 'B' }]);
    expect(complaints).toEqual([]);
  });
});
