// One engineer's whole job, in order: each test goes on where the one before it stopped.
import { readFileSync } from 'node:fs';
import { packagePath } from '../../src/paths';
import { startApp } from '../support/app';
import { until } from '../support/process';
import { describeInBrowser, flawsOf, launchBrowser, numberIn, openTab, steps } from './browser';

const TABLE_3 = readFileSync(packagePath('examples/paper-table-3.csv'), 'utf8');

describeInBrowser('the journey through the workbench', () => {
  let app, browser, page, complaints, button, link, panel, rows, field, see;
  let runId, front;
  const step = steps();

  beforeAll(async () => {
    [app, browser] = await Promise.all([startApp({ worker: true }), launchBrowser()]);
    ({ page, complaints, button, link, panel, rows, field, see } = await openTab(browser, app));
  });
  afterAll(() => Promise.all([browser?.close(), app?.stop()]));
  afterEach(() => expect(complaints.splice(0)).toEqual([]));

  const goTo = (section) => link(section, page.getByRole('navigation', { name: 'Main' })).click();
  const shownMass = async () => numberIn(await panel('Design').locator('dd').first().innerText());
  const untilShown = (design) => until(async () => Math.abs((await shownMass()) - design.massKg) < 0.051);
  const cellsOf = async (row) => (await row.locator('td').allInnerTexts()).map(numberIn);

  async function download(name) {
    const [file] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
    return readFileSync(await file.path());
  }

  async function select(intent, note) {
    await button('Select').click();
    expect(await field('intent').inputValue()).toBe(intent);
    await field('note').fill(note);
    await button('Select', page.getByRole('dialog')).click();
    await see(note, page.getByRole('list', { name: 'Selections' }));
  }

  step('the link signs in, and leaves the address clean', async () => {
    await see('No projects yet');
    expect(page.url()).toBe(`${app.url}/`);
  });

  step('two quantities give the others, and a fault stands at its field', async () => {
    await button('Coil’s rating').click();
    await button('Paper basis').click();
    await field('rating.powerKvar').fill('50');
    await field('rating.voltageV').fill('317,5');
    await see('157.5 A · 6.418 mH');

    await field('rating.currentA').fill('90.9');
    await see('three-phase values');
    expect(await page.locator('[aria-invalid]').getAttribute('name')).toBe('rating.powerKvar');
    await field('rating.currentA').fill('');

    await page.locator('summary', { hasText: 'Limits' }).click();
    expect(await field('limits.maxTemperatureRiseK').getAttribute('placeholder')).toBe('75');
    await field('limits.maxHeightMm').fill('-5');
    await see('Height limit is -5.');
    expect(await flawsOf(page)).toEqual([]);
    await field('limits.maxHeightMm').fill('900');
  });

  step('a reload keeps what has been typed', async () => {
    await page.waitForURL(/maxHeightMm=900/);
    await page.reload();
    await see('157.5 A · 6.418 mH');
    expect(await field('limits.maxHeightMm').inputValue()).toBe('900');
  });

  step('one click makes the project, the specification and the run', async () => {
    await field('projectName').fill('East substation');
    await page.locator('summary', { hasText: 'Search' }).click();
    for (const [name, text] of Object.entries({
      generations: '12',
      populationSize: '40',
      archiveSize: '12',
      seed: '1',
    })) {
      await field(name).fill(text);
    }
    await button('Optimize').click();
    await see('Completed');

    runId = page.url().split('/').at(-1);
    const run = await app.gql(
      `query ($runId: ID!) { run(id: $runId) { front { id massKg lossW }
        specification { name project { name } requirements { limits { maxHeightMm } } } } }`,
      { runId },
    );
    front = run.front;
    expect(run.specification).toEqual({
      name: '50 kvar, 317.5 V',
      project: { name: 'East substation' },
      requirements: { limits: { maxHeightMm: 900 } },
    });
    expect(front.length).toBeGreaterThan(3);
    expect(await rows('Designs of the front').count()).toBe(front.length);
    await page.getByRole('img', { name: /^Cross-section to scale/ }).waitFor();
    expect(await flawsOf(page)).toEqual([]);
  });

  step('the slider replays a generation', async () => {
    const [{ generation }] = await app.follow(runId, { afterGeneration: 2, until: () => true });
    await page.getByRole('slider').fill('3');
    await page.getByRole('img', { name: `generation 3, ${generation.archive.length} design` }).waitFor();
    expect(page.url()).toContain('generation=3');
    await page.getByRole('slider').press('End');
  });

  step('a row, an arrow key and a point each pick a design', async () => {
    await rows('Designs of the front').nth(1).click();
    await untilShown(front[1]);
    await page.keyboard.press('ArrowDown');
    await untilShown(front[2]);

    // The lowest blue pixel belongs to a point of the front.
    const plot = page.getByRole('img', { name: /^Loss against mass/ });
    await plot.scrollIntoViewIfNeeded();
    const spot = await plot.evaluate((box) => {
      const canvas = box.querySelector('canvas');
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      const isBlue = (at) => data[at] < 20 && data[at + 2] > 160 && data[at + 3] > 200;
      let pixel = data.length / 4 - 1;
      while (pixel > 0 && !isBlue(4 * pixel)) pixel--;
      return { x: pixel % canvas.width, y: Math.floor(pixel / canvas.width) - 2 };
    });
    await plot.hover({ position: spot });
    const massKg = numberIn(await page.getByRole('tooltip').innerText());
    await plot.click({ position: spot });
    await untilShown({ massKg });
    expect(massKg).toBeGreaterThan(front[2].massKg);
  });

  step('prices mark the cheapest design', async () => {
    await field('conductorPerKg').fill('3');
    await field('lossPerKw').fill('250');
    const cost = ({ massKg, lossW }) => 3 * massKg + 0.25 * lossW;
    await button('Cheapest overall').click();
    await untilShown(front.toSorted((a, b) => cost(a) - cost(b))[0]);
  });

  step('a design is selected with an intent and a note, and withdrawn', async () => {
    await button('Lowest loss').click();
    await untilShown(front.at(-1));
    await select('LOSS_SAVING', 'On second thought');
    await button('Withdraw').click();
    await page.getByRole('list', { name: 'Selections' }).waitFor({ state: 'detached' });

    await button('Lightest').click();
    await untilShown(front[0]);
    await select('MATERIAL_SAVING', 'Aluminum is dear');
    const selected = await app.gql('{ designs(filter: { selected: true }) { nodes { id } } }');
    expect(selected.nodes).toEqual([{ id: front[0].id }]);
  });

  step('the sheet shows the stored turns, downloads, and prints on A4', async () => {
    await link('Open the design').click();
    await page.getByRole('img', { name: /^Contours/ }).waitFor();
    const { sheet } = await app.gql(
      'query ($id: ID!) { design(id: $id) { sheet { encapsulations { layers { turns } } } } }',
      { id: front[0].id },
    );
    const shown = await rows('Layers, from the inside out').locator('td:nth-child(8)').allInnerTexts();
    expect(shown.map(numberIn)).toEqual(sheet.encapsulations.flatMap(({ layers }) => layers.map(({ turns }) => turns)));
    expect(await flawsOf(page)).toEqual([]);

    expect(String(await download('Download the sheet as CSV'))).toContain('East substation');
    expect(String((await download('Download the sheet as XLSX')).subarray(0, 2))).toBe('PK');
    const pdf = (await page.pdf({ format: 'A4' })).toString('latin1');
    expect(pdf).toMatch(/MediaBox \[0 0 59[45][.\d]* 84[12]/);
    expect(pdf.match(/\/Type \/Page\b/g).length).toBeLessThanOrEqual(3);
  });

  step('the library finds designs by rating and by selection', async () => {
    await goTo('Library');
    await button('All designs, with the fronts').click();
    await see(`${front.length} designs found`);
    await field('powerKvar.min').fill('60');
    await see('No design matches');
    await field('powerKvar.max').fill('55');
    await see('Power, up to comes before the start of its range');
    await field('powerKvar.min').fill('40');
    await field('selected').selectOption('MATERIAL_SAVING');
    await see('1 design found');

    await page.reload();
    await see('Material-saving', rows('Designs'));
    expect(await rows('Designs').count()).toBe(1);
    expect(await flawsOf(page)).toEqual([]);
  });

  step('the comparison gives the break-even cost, and leads to the two designs', async () => {
    await goTo('Compare');
    const [light, heavy] = [front[0], front.at(-1)];
    const row = rows('Material-saving beside loss-saving');
    expect(await field('conductorPerKg').inputValue()).toBe('');
    await field('conductorPerKg').fill('3');
    const breakEven = await until(async () => (await cellsOf(row)).at(-1));
    expect(breakEven / ((3 * (heavy.massKg - light.massKg)) / ((light.lossW - heavy.lossW) / 1e3))).toBeCloseTo(1, 2);
    expect(await row.innerText()).toMatch(/Selected.*Nobody chose it/s);
    expect(await flawsOf(page)).toEqual([]);

    await link('50 kvar, 317.5 V').click();
    await panel('Figures').waitFor();
    const [, ...masses] = await cellsOf(rows('Figures of both designs').first());
    expect(masses).toEqual(
      [light.massKg, heavy.massKg, heavy.massKg - light.massKg].map((kg) => expect.closeTo(kg, 0.9)),
    );
    expect(String(await download('Download the two designs as CSV'))).toContain('Quality factor');
    expect(await flawsOf(page)).toEqual([]);
  });

  step('an import shows its errors, then its preview, and stores only when asked', async () => {
    const imported = async () => (await app.gql('{ designs(filter: { origin: IMPORTED }) { totalCount } }')).totalCount;
    await goTo('Library');
    await link('Import a spreadsheet').click();
    await field('rating.powerKvar').fill('50');
    await field('rating.voltageV').fill('317.5');
    const buffer = Buffer.from(TABLE_3.replace('90.50', 'ninety'));
    await page.locator('[type=file]').setInputFiles({ name: 'old.csv', mimeType: 'text/csv', buffer });
    await see(/row \d+, column G/, panel('Errors'));
    expect(await page.getByRole('button', { name: /^Import/ }).count()).toBe(0);

    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'old.csv'));
      return transfer;
    }, TABLE_3);
    await page.locator('.drop-zone').dispatchEvent('drop', { dataTransfer });
    await see('78.50', panel('Preview'));
    expect(await imported()).toBe(0);
    expect(await flawsOf(page)).toEqual([]);

    await button('Import 1 design').click();
    await see('Stored 1 design');
    expect(await imported()).toBe(1);
  });

  step('a copy keeps the requirements, shows similar designs, and explains an empty front', async () => {
    await page.goto(`/runs/${runId}`);
    await link('50 kvar, 317.5 V').click();
    await link('Copy').click();
    await rows('Similar past designs').first().waitFor();
    expect(await field('limits.maxHeightMm').inputValue()).toBe('900');

    await page.locator('summary', { hasText: 'Limits' }).click();
    await field('limits.maxTemperatureRiseK').fill('2');
    await page.locator('summary', { hasText: 'Search' }).click();
    await field('populationSize').fill('-1');
    await field('generations').fill('2');
    await button('Optimize').click();
    await page.locator('[name=populationSize][aria-invalid]').waitFor();
    await field('populationSize').fill('12');
    await button('Optimize').click();
    await see('The front is empty');
    await see('No design found');
    await see('Temperature rise limit', panel('Front'));
    expect((await app.gql('{ specifications(filter: { text: "(copy)" }) { totalCount } }')).totalCount).toBe(1);

    await page.locator('summary', { hasText: 'Overlay' }).click();
    await page
      .getByRole('checkbox', { name: /^50 kvar, 317.5 V \(East/ })
      .first()
      .check();
    await see('50 kvar, 317.5 V', page.locator('.legend'));
  });
});
