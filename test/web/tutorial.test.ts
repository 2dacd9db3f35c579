// docs/tutorial.md, step by step. With AIRCORE_PICTURES=1 it makes that page's pictures anew.
import { packagePath } from '../../src/paths';
import { startApp } from '../support/app';
import { describeInBrowser, flawsOf, launchBrowser, loaded, numberIn, openTab, steps } from './browser';

const PICTURES = !!process.env.AIRCORE_PICTURES;
/** A short search is enough for the test. */
const SEARCH = PICTURES
  ? 'seed=1&generations=20&archiveSize=40'
  : 'seed=1&generations=5&populationSize=40&archiveSize=12';

describeInBrowser('the tutorial', () => {
  let app, browser, page, complaints, button, link, panel, rows, field, see;
  const step = steps();
  const flaws = [];

  beforeAll(async () => {
    [app, browser] = await Promise.all([startApp({ worker: true }), launchBrowser()]);
    ({ page, complaints, button, link, panel, rows, field, see } = await openTab(browser, app, `/?${SEARCH}`));
  });
  afterAll(() => Promise.all([browser?.close(), app?.stop()]));
  afterEach(() => expect(complaints.splice(0)).toEqual([]));

  const confirm = (name) => button(name, page.getByRole('dialog')).click();
  const cellsOf = async (table, text) =>
    (await rows(table).filter({ hasText: text }).first().locator('td').allInnerTexts()).slice(1).map(numberIn);
  const shown = () =>
    app.gql(
      `query ($id: ID!) { design(id: $id) { state revision woundEncapsulations parent { state }
      sheet { requirements { construction { referenceTemperatureC } } inductanceMh dcResistanceOhm encapsulations { outerDiameterMm heightMm } } } }`,
      { id: new URL(page.url()).pathname.split('/')[2] },
    );

  async function fill(texts) {
    for (const [name, text] of Object.entries(texts)) await field(name).fill(text);
  }

  async function picture(name, height = 520) {
    if (!PICTURES) return;
    await loaded(page);
    await page.evaluate('scrollTo(0, 0)');
    await page.waitForLoadState('networkidle');
    await page.screenshot({
      path: packagePath(`docs/images/tutorial-${name}.png`),
      clip: { x: 0, y: 42, width: 1024, height },
    });
  }

  step('an order gives a front', async () => {
    await fill({
      'order.systemVoltageKv': '10',
      'order.bankPowerKvar': '3000',
      'order.reactancePercent': '6',
      customer: 'East Grid',
    });
    await see('No past design is near this rating');
    await picture('order');
    await button('Optimize').click();
    await see('Completed');
  });

  step('a design is selected', async () => {
    await button('Select').click();
    await confirm('Select');
    await see('Selected by');
    await picture('front', 600);
    await link('Open the design').click();
  });

  step('an edit shows its difference, is undone, and is saved as a revision', async () => {
    await link('Edit').click();
    const change = () => rows('Winding').first().locator('td').nth(6);
    await button('Layer 1: an arm more').click();
    await change().getByText('+0.125').waitFor();
    await button('Undo').click();
    await change().getByText('+0.125').waitFor({ state: 'detached' });

    const boreMm = 50 * Math.ceil(numberIn(await field('innerDiameterMm').inputValue()) / 50 + 0.2);
    await fill({ innerDiameterMm: String(boreMm) });
    await see('Broken', panel('Margins to the limits'));
    await button('Find the turns anew').click();
    await panel('Margins to the limits').getByText('Broken').first().waitFor({ state: 'detached' });
    expect(Math.abs((await cellsOf('Difference from the original', 'Inductance error'))[2])).toBeLessThan(0.5);
    flaws.push(...(await flawsOf(page)));
    await picture('edit');

    await button('Save as a revision').click();
    await fill({ note: `On the ${boreMm} mm mandrel` });
    await confirm('Save');
    await see('Compare with revision 1');
  });

  step('the revision is released, and has a winding card', async () => {
    await button('Release').click();
    await confirm('Release');
    await see('Released by');
    expect(await shown()).toMatchObject({ state: 'RELEASED', revision: 2, parent: { state: 'SELECTED' } });
    await link('Winding card').click();
    await see('Outer circumference');
    await page.goBack();
  });

  step('measurements give new turns for the rest', async () => {
    await link('Correct while winding').click();
    const [{ outerDiameterMm, heightMm }] = (await shown()).sheet.encapsulations;
    await fill({
      'encapsulations.0.outerCircumferenceMm': (Math.PI * outerDiameterMm + 3).toFixed(0),
      'encapsulations.0.heightMm': (1.03 * heightMm).toFixed(0),
    });
    await button('Find turns for the rest').click();
    await see('What the correction does');
    const [, uncorrected, corrected] = await cellsOf('Difference from the original', 'as built');
    expect(corrected).toBeLessThan(uncorrected);
    flaws.push(...(await flawsOf(page)));
    await picture('correct');

    await button('Save as a revision').click();
    await confirm('Save');
    await see('Corrected after 1 encapsulation');
  });

  step('a slip in a test record is questioned, and the record shows measured beside computed', async () => {
    const { inductanceMh, dcResistanceOhm, requirements } = (await shown()).sheet;
    const coldOhm = (dcResistanceOhm * 245) / (225 + requirements.construction.referenceTemperatureC);
    await button('Record a test').click();
    await fill({
      serialNumber: '26-001',
      inductanceMh: (10.1 * inductanceMh).toFixed(3),
      'dcResistance.resistanceOhm': `${(1020 * coldOhm).toFixed(2)} mΩ`,
      'dcResistance.temperatureC': '20',
    });
    await confirm('Record');
    await see('Check the unit and the decimal point');
    await fill({ inductanceMh: (1.01 * inductanceMh).toFixed(3) });
    await confirm('Record');
    await see('+1.0 %', panel('Test records'));
    flaws.push(...(await flawsOf(page)));
    await picture('tested', 680);
  });

  step('the calibration and the library know the unit', async () => {
    await link('Calibration').click();
    await see('1.010', panel('Inductance factor'));
    await link('Library', page.getByRole('navigation', { name: 'Main' })).click();
    await see('3 designs found');
    await button('State').click();
    await rows('Designs').first().getByText('Released').waitFor();
    flaws.push(...(await flawsOf(page)));
  });

  step('no view on the way has a flaw', async () => expect(flaws).toEqual([]));
});
