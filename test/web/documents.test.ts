import { readFileSync } from 'node:fs';
import { read, utils } from '@e965/xlsx';
import { startApp } from '../support/app';
import { PAPER_RATING, TABLE_3_WINDING } from '../support/paper';
import { cleanUp, runAircore } from '../support/process';
import { STACK_REQUIREMENTS, STACK_WINDING } from '../support/stack';
import { describeInBrowser, flawsOf, launchBrowser, numberIn, openTab, steps } from './browser';

const ADD =
  'mutation ($id: ID!, $winding: WindingInput!) { addDesign(specificationId: $id, winding: $winding) { id } }';
const SPECIFY = 'mutation ($input: CreateSpecificationInput!) { createSpecification(input: $input) { id } }';
/** In points, upright. */
const PAPERS = { A4: [595, 842], LETTER: [612, 792] };

describeInBrowser("a design's sheet and documents", () => {
  let app, browser, tab, stackId, paperId;
  const step = steps();

  beforeAll(async () => {
    [app, browser] = await Promise.all([startApp(), launchBrowser()]);
    const projectId = await app.createProject();
    const add = async (requirements, winding) => {
      const input = { projectId, name: 'Bank', customer: 'East "Grid"', orderNumber: 'PO-17', requirements };
      return (await app.gql(ADD, { id: (await app.gql(SPECIFY, { input })).id, winding })).id;
    };
    stackId = await add(STACK_REQUIREMENTS, STACK_WINDING);
    paperId = await add({ rating: PAPER_RATING, limits: { maxHotSpotRiseK: 40 } }, TABLE_3_WINDING);
    await app.gql('mutation ($id: ID!) { releaseDesign(designId: $id) { id } }', { id: stackId });
    tab = await openTab(browser, app, `/designs/${paperId}`);
  });
  afterAll(() => Promise.all([browser?.close(), app?.stop(), cleanUp()]));
  afterEach(() => expect(tab.complaints.splice(0)).toEqual([]));

  async function printed() {
    await tab.page.locator('.paper').waitFor();
    const pdf = (await tab.page.pdf({ preferCSSPageSize: true })).toString('latin1');
    const size = /MediaBox \[0 0 (\S+) (\S+)\]/.exec(pdf).slice(1).map(Math.round);
    return { size, pages: pdf.match(/\/Type \/Page\b/g).length };
  }

  step('a sheet on the paper basis says what its second opinion breaks', async () => {
    await tab.see(/A limit breaks on the factory basis\. Hot-spot rise as built is/);
    expect(await tab.rows('Second opinion').count()).toBe(4);
    expect(await tab.rows('Margins to the limits').filter({ hasText: 'Inductance error' }).count()).toBe(1);
  });

  step("a stack shows each coil's own turns, its conductor and its hot spot", async () => {
    await tab.page.goto(`/designs/${stackId}`);
    const firstTurns = tab.rows('Layers, from the inside out').first().locator('td:nth-child(8)');
    expect(numberIn(await firstTurns.innerText())).toBe(90.25);
    await tab.button('Middle coil', tab.panel('Cross-section')).click();
    await firstTurns.filter({ hasText: '86.000' }).waitFor();
    await tab.see(/^Hot spot [\d.]+ K$/, tab.panel('Cross-section'));
    await tab.see('Copper', tab.panel('Mass and works cost of one coil'));
    expect(await flawsOf(tab.page)).toEqual([]);
  });

  // Fonts differ between machines, so the longer documents get a page to spare.
  for (const [name, fewest, most] of [
    ['Winding card', 2, 4],
    ['Datasheet', 1, 1],
    ['Calculation sheet', 4, 7],
  ]) {
    step(`${name} prints on A4 and on Letter, with a page count of at most ${most}`, async () => {
      await tab.link(name).click();
      await tab.see('East "Grid"', tab.page.locator('.paper'));
      for (const [paper, upright] of Object.entries(PAPERS)) {
        await tab.field('paper').selectOption(paper);
        const { size, pages } = await printed();
        expect(size).toEqual(name === 'Calculation sheet' ? upright.toReversed() : upright);
        expect(pages).toBeGreaterThanOrEqual(fewest);
        expect(pages).toBeLessThanOrEqual(most);
      }
      expect(await flawsOf(tab.page)).toEqual([]);
    });
  }

  step('a document and its workbook follow the language that is chosen for it', async () => {
    await tab.link('Datasheet').click();
    await tab.field('language').selectOption('ZH_CN');
    await tab.see('干式空心电抗器技术数据表');
    const [file] = await Promise.all([
      tab.page.waitForEvent('download'),
      tab.button('Download the datasheet as XLSX').click(),
    ]);
    const { Sheets } = read(readFileSync(await file.path()));
    expect(utils.sheet_to_csv(Sheets['技术数据表'])).toContain('订单号,PO-17');
  });

  step('the command prints the same released card', async () => {
    const { stdout } = await runAircore(['document', stackId, '--document', 'winding-card'], {
      DATABASE_URL: app.database.url,
    });
    expect(stdout).toContain('Winding card · Middle coil · Released');
    expect(stdout).toMatch(/Order number +PO-17/);
  });
});
