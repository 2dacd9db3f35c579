import { existsSync, writeSync } from 'node:fs';
import path from 'node:path';
import axe from 'axe-core';
import { chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const PATIENCE_MS = 45_000;

function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command)));
  return process.env.AIRCORE_CHROMIUM || onPath.find((file) => existsSync(file));
}

/** As `describe`. Without a browser its tests are skipped, and it says so; with CI set, they fail. */
export function describeInBrowser(name, define) {
  const mend = 'Put Chromium on PATH, or set AIRCORE_CHROMIUM to its path.';
  if (findChromium()) return describe(name, define);
  if (process.env.CI) {
    return test(name, () => {
      throw new Error(`No browser was found, and CI is set. ${mend}`);
    });
  }
  // Past Jest's console, which hides the output of a file whose tests are all skipped.
  writeSync(2, `SKIPPED the browser tests of "${name}": no browser was found. ${mend}\n`);
  return describe.skip(name, define);
}

/** As `test`, for tests that build on each other: after one fails, the rest fail at once and do not wait in vain. */
export function steps() {
  let unfinished;
  return (name, body) =>
    test(name, async () => {
      if (unfinished) throw new Error(`Not tried, since "${unfinished}" failed.`);
      unfinished = name;
      await body();
      unfinished = undefined;
    });
}

export function launchBrowser() {
  return chromium.launch({ executablePath: findChromium() });
}

/**
 * A tab in a new profile, at the narrowest width that the workbench is made for. `complaints` gathers its console
 * errors, its uncaught exceptions and its requests to any other host.
 */
export async function openTab(browser, { url, token = undefined, locale = 'en' }, address = '/') {
  const context = await browser.newContext({ baseURL: url, locale, viewport: { width: 1024, height: 800 } });
  context.setDefaultTimeout(PATIENCE_MS);
  const page = await context.newPage();
  const complaints = [];
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on(
    'request',
    (request) =>
      request.url().startsWith('data:') || new URL(request.url()).origin === url || complaints.push(request.url()),
  );
  await page.goto(token ? `${address}#token=${token}` : address);

  return {
    page,
    complaints,
    button: (name, within = page) => within.getByRole('button', { name, exact: true }),
    link: (name, within = page) => within.getByRole('link', { name, exact: true }),
    panel: (name) => page.getByRole('region', { name, exact: true }),
    rows: (name) => page.getByRole('table', { name, exact: true }).locator('tbody tr'),
    field: (name) => page.locator(`[name="${name}"]`),
    see: (text, within = page) => within.getByText(text).first().waitFor(),
  };
}

export function loaded(page) {
  return page.locator('.loading').first().waitFor({ state: 'detached' });
}

/** What axe-core finds once the view has loaded, and whether the page or a table must be scrolled sideways. */
export async function flawsOf(page) {
  await loaded(page);
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
  const tooWide = await page.evaluate(`[...document.querySelectorAll('html, .table-frame')]
    .filter((box) => box.scrollWidth > box.clientWidth).map((box) => 'Too wide: ' + (box.ariaLabel ?? 'the page'))`);
  return [...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), ...tooWide];
}

/** A shown number, without its unit and its spaces. */
export function numberIn(text) {
  return parseFloat(text.replace('−', '-').replace(/\s/g, ''));
}
