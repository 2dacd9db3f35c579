import { startApp } from '../support/app';
import { PAPER_RATING } from '../support/paper';
import { describeInBrowser, flawsOf, launchBrowser, loaded, openTab } from './browser';

const MARKUP = '<img src=x onerror=alert(1)><b>{a|b}</b> 电抗器';
const CHANGES =
  /^(Select|Withdraw|Rename|Archive|Restore|Extend|Cancel run|New run|New specification|Import.*|Add member|Remove|Invite)$/;
const FILTER_REACTOR = {
  rating: PAPER_RATING,
  construction: { lossModel: 'DETAILED' },
  duty: {
    harmonics: [{ order: 5, currentA: 30 }],
    overloadFactor: 1.1,
    shortCircuit: { currentA: 3000, durationS: 2 },
  },
};

describeInBrowser('people in the workbench', () => {
  let app, browser, viewer, projectId, views;

  beforeAll(async () => {
    [app, browser] = await Promise.all([startApp({ worker: true }), launchBrowser()]);
    projectId = await app.createProject(MARKUP);
    viewer = await app.createUser(MARKUP);
    await app.setMember(projectId, viewer.userId, 'VIEWER');
    const specificationId = await app.specify(FILTER_REACTOR, { projectId, name: MARKUP });
    const runId = await app.optimize(specificationId, { generations: 6, populationSize: 30, archiveSize: 5, seed: 1 });
    const [{ id }, { id: otherId }] = (await app.gql('{ designs { nodes { id } } }')).nodes;
    await app.gql(
      `mutation ($id: ID!, $runId: ID!, $text: String!) {
        selectDesign(designId: $id, intent: OTHER, note: $text) { id }
        updateDesign(id: $id, input: { name: $text, note: $text }) { id }
        updateRun(id: $runId, input: { name: $text }) { id } }`,
      { id, runId, text: MARKUP },
    );
    views = {
      projects: '/',
      project: `/projects/${projectId}`,
      specification: `/specifications/${specificationId}?overlay=run.${runId}`,
      run: `/runs/${runId}?design=${id}`,
      design: `/designs/${id}`,
      library: '/library',
      compare: '/compare',
      pair: `/compare/designs?baseline=${id}&candidate=${otherId}`,
      team: '/team',
    };
  });
  afterAll(() => Promise.all([browser?.close(), app?.stop()]));

  async function changesOffered(page, address) {
    await page.evaluate((next) => history.pushState(null, '', next), address);
    await page.getByRole('main').getByText(MARKUP).filter({ visible: true }).first().waitFor();
    await loaded(page);
    const controls = await page.locator('main :is(button, a)').allInnerTexts();
    return controls.filter((text) => CHANGES.test(text));
  }

  test('a viewer is offered no change in any view, and names stay text', async () => {
    const { page, complaints, field, see } = await openTab(browser, viewer);
    expect(await field('projectId').inputValue()).toBe('new');
    for (const [view, address] of Object.entries(views)) {
      const changes = await changesOffered(page, address);
      const elements = await page.locator('b, img:not(.brand img)').count();
      expect({ view, changes, elements }).toEqual({ view, changes: [], elements: 0 });
    }
    await page.goto('/import');
    await see('Importing needs a project in which you are an editor');
    expect(complaints).toEqual([]);
  });

  test('an owner is offered changes, but none that an archived project would refuse', async () => {
    const { page, button, complaints } = await openTab(browser, app);
    expect(await changesOffered(page, views.specification)).toEqual(
      expect.arrayContaining(['New run', 'Import', 'Select', 'Withdraw']),
    );
    expect(await flawsOf(page)).toEqual([]);
    await changesOffered(page, views.project);
    expect(await flawsOf(page)).toEqual([]);

    await button('Archive').click();
    await button('Restore').waitFor();
    expect(await changesOffered(page, views.run)).toEqual(['Rename', 'Archive']);
    await changesOffered(page, views.project);
    await button('Restore').click();
    await button('Archive').waitFor();
    expect(complaints).toEqual([]);
  });

  test('a detailed sheet shows its losses, harmonics, short circuit and stray field', async () => {
    const { page, panel, rows, field, see, complaints } = await openTab(browser, viewer, views.design);
    await page.getByText('Losses and wire').click();
    await see('Eddy currents in the wire');
    expect(await rows('The winding at each frequency').locator('td:nth-child(2)').allInnerTexts()).toEqual([
      '50',
      '250',
    ]);
    await see('Short-circuit temperature', panel('Margins to the limits'));

    await field('fluxDensitiesMt').fill('0.25');
    await field('axialMm').fill('1500');
    const { sheet } = await app.gql(
      `query ($id: ID!) { design(id: $id) { sheet { fieldDistances(fluxDensityMt: 0.25) { radialMm axialMm }
        fluxDensities(points: [{ radialMm: 0, axialMm: 1500 }]) { totalMt } } } }`,
      { id: views.design.split('/').at(-1) },
    );
    await see(`${sheet.fluxDensities[0].totalMt.toPrecision(3)} mT`);
    const distances = rows('Distances at which the field falls to each level');
    await see('0.25', distances);
    const { radialMm, axialMm } = sheet.fieldDistances;
    expect(await distances.locator('td').allInnerTexts()).toEqual(['0.25', radialMm.toFixed(0), axialMm.toFixed(0)]);
    expect(await flawsOf(page)).toEqual([]);
    expect(complaints).toEqual([]);
  });

  test('a new user signs in at a shared address, sees it once added, and is out once revoked', async () => {
    const admin = await openTab(browser, app, '/team');
    await admin.button('Add a program').click();
    await admin.page.keyboard.type('night shift\n');
    const token = await admin.page.getByLabel('Token', { exact: true }).inputValue();
    expect(await flawsOf(admin.page)).toEqual([]);

    const user = await openTab(browser, { url: app.url }, views.project);
    await user.page.getByText('Sign in with a token').click();
    await user.field('token').fill(token);
    expect(await flawsOf(user.page)).toEqual([]);
    await user.button('Use the token').click();
    await user.see('There is no such page');

    await admin.button('Add member').click();
    await admin.field('userId').selectOption({ label: 'night shift' });
    await admin.button('Add').click();
    await admin.see('night shift', admin.rows('Members'));
    await user.page.reload();
    await user.link('New specification').waitFor();
    expect([...admin.complaints, ...user.complaints]).toEqual([]);

    await admin.rows('People').getByText('night shift').click();
    await admin.panel('Account of night shift').waitFor();
    await admin.button('Revoke').click();
    await admin.button('Revoke for good').click();
    await admin.see('Revoked');
    await user.link('Library').click();
    await user.see('or the token is not valid');
  });

  test('someone without a project can make one on the way to an import', async () => {
    const { page, button, link, see, complaints } = await openTab(browser, await app.createUser(), '/library');
    await link('Import a spreadsheet').click();
    await button('New project').click();
    await page.keyboard.type('Archive\n');
    await see('Drop spreadsheets here');
    expect(complaints).toEqual([]);
  });

  test('GraphiQL runs a query with the token of the workbench', async () => {
    const { button, link, see, complaints } = await openTab(browser, viewer);
    await link('GraphiQL').click();
    await see('Requests carry your workbench token');
    await button('Run operation').click();
    await see('电抗器');
    expect(complaints).toEqual([]);
  });
});
