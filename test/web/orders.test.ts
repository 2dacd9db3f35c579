// From a customer's order to a selected design, with no hand calculation.
import { startApp } from '../support/app';
import { describeInBrowser, flawsOf, launchBrowser, openTab, steps } from './browser';

describeInBrowser('an order in the workbench', () => {
  let app, browser, page, complaints, button, panel, field, see;
  const step = steps();

  beforeAll(async () => {
    [app, browser] = await Promise.all([startApp({ worker: true }), launchBrowser()]);
    ({ page, complaints, button, panel, field, see } = await openTab(browser, app, '/shops/new'));
  });
  afterAll(() => Promise.all([browser?.close(), app?.stop()]));
  afterEach(() => expect(complaints.splice(0)).toEqual([]));

  async function fill(texts) {
    for (const [name, text] of Object.entries(texts)) await field(name).fill(text);
  }

  step('a shop states its stock and its prices', async () => {
    await fill({
      name: 'East works',
      'construction.wireDiametersMm': '2.5,2.8,3.15,3.55',
      'construction.mandrelDiametersMm': '700 800 900',
      'prices.conductorPerKg': '4',
      'prices.perWireSize': '40',
    });
    await button('Create').click();
    await see('700, 800, 900 mm', panel('Versions'));
  });

  step('a refused form shows all its faults, in sight, and stores nothing', async () => {
    await page.goto('/?generations=3&populationSize=20&seed=1&bounds.innerDiameterMm=700');
    await field('order.systemVoltageKv').fill('10 kA');
    await button('Optimize').click();
    await see('Bank power is missing');
    expect(await page.locator('[aria-invalid]').count()).toBe(3);
    expect(await page.locator(':focus').getAttribute('name')).toBe('order.systemVoltageKv');
    expect(await app.database.prisma.project.count()).toBe(0);
  });

  step('a stacked set on one mandrel runs by works cost', async () => {
    await fill({
      'order.systemVoltageKv': '10',
      'order.bankPowerKvar': '3,000',
      'order.reactancePercent': '6 %',
      'construction.mandrelDiametersMm': '0.7 m',
      'limits.maxWireSizes': '3',
      lossPerKw: '4000',
    });
    await field('order.layout').selectOption('STACKED');
    await see('162.81 A', panel('From the order to the coil'));
    expect(await flawsOf(page)).toEqual([]);
    await button('Optimize').click();
    await see('Series reactor, 10 kV, 3000 kvar, 6 %: run 1');
    await see('The low-loss end is held by');
    await page.getByRole('img', { name: /^Loss against works cost/ }).waitFor();

    await button('Cheapest overall').click();
    await button('Select').click();
    expect(await field('intent').inputValue()).toBe('LOWEST_COST');
    await button('Select', page.getByRole('dialog')).click();
    await see('losses at 4000 a kW');
    await field('lossPerKw').fill('1e9');
    await see('The lifetime cost still falls');
    const { nodes } = await app.gql(
      '{ designs(filter: { selected: true }) { nodes { innerDiameterMm sheet { set { heightMm } materials { massKg } } } } }',
    );
    expect(nodes).toMatchObject([{ innerDiameterMm: 700, sheet: { set: { heightMm: expect.any(Number) } } }]);
    expect(nodes[0].sheet.materials.length).toBeLessThanOrEqual(3);
  });

  step('a new run remembers the settings, and Back makes no second project', async () => {
    await button('New run').click();
    const remembered = ['bounds.innerDiameterMm', 'generations', 'objective'].map((name) => field(name).inputValue());
    expect(await Promise.all(remembered)).toEqual(['700', '3', 'WORKS_COST']);

    await page.goBack();
    await button('Optimize').click();
    await see(': run 2');
    expect(await app.database.prisma.project.count()).toBe(1);
  });
});
