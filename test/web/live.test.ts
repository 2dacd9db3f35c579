import { startApp } from '../support/app';
import { PAPER_RATING } from '../support/paper';
import { until } from '../support/process';
import { describeInBrowser, launchBrowser, numberIn, openTab, steps } from './browser';
import { startRelay } from '../../bench/soak/relay';

describeInBrowser('a run that is watched', () => {
  let app, browser, relay, runId, page, complaints, button, field, see;
  /** The generation numbers that the hypervolume curve has been sent since the page was loaded. */
  let numbers = [];
  const step = steps();

  beforeAll(async () => {
    [app, browser] = await Promise.all([startApp({ worker: true }), launchBrowser()]);
    relay = await startRelay(app.url);
    ({ page, complaints, button, field, see } = await openTab(browser, { url: relay.url, token: app.token }));
    page.on('websocket', (socket) =>
      socket.on('framereceived', ({ payload }) => {
        const generation = JSON.parse(payload).payload?.data?.runProgress.generation;
        if (generation && 'hypervolume' in generation) numbers.push(generation.number);
      }),
    );
    // Far longer than the tests, which cancel it.
    const settings = { generations: 5000, populationSize: 300, archiveSize: 15, seed: 1 };
    runId = await app.startRun(await app.specify({ rating: PAPER_RATING }), settings);
  });
  afterAll(async () => {
    await browser?.close();
    relay?.stop();
    await app?.stop();
  });

  const plotted = async () => {
    const label = await page.getByRole('img', { name: /^Loss against mass/ }).getAttribute('aria-label');
    return Number(/generation (\d+)/.exec(label)[1]);
  };
  const stored = async () =>
    (await app.gql('query ($runId: ID!) { run(id: $runId) { latestGeneration { number } } }', { runId }))
      .latestGeneration.number;
  const untilPlottedAfter = (number) => until(async () => (await plotted()) > number);

  step('its front moves', async () => {
    await page.goto(`/runs/${runId}`);
    await untilPlottedAfter(await plotted());
    await see('Running');
  });

  step('a reload takes it up where it is', async () => {
    const before = await plotted();
    await page.goto('about:blank');
    numbers = [];
    await page.goBack();
    expect(await plotted()).toBeGreaterThanOrEqual(before);
    await untilPlottedAfter(await plotted());
    expect(complaints.splice(0)).toEqual([]);
  });

  step('a lost connection is said, keeps the front in sight, and loses no generation', async () => {
    relay.cut();
    await see('Reconnecting');
    await see('The server cannot be reached');
    const shown = await plotted();
    await until(async () => (await stored()) > shown + 3);

    relay.mend();
    await page
      .getByText(/Reconnecting|cannot be reached/)
      .first()
      .waitFor({ state: 'detached' });
    await untilPlottedAfter(await stored());
    expect(complaints.splice(0).filter((text) => !/WebSocket connection|net::ERR_/.test(text))).toEqual([]);
  });

  step('cancelling keeps the front, and the run can be extended', async () => {
    await button('Cancel run').click();
    await see('Cancelled');
    await button('Compromise').waitFor();
    const last = await stored();
    await until(() => numbers.at(-1) === last);
    expect(numbers).toEqual(Array.from({ length: last + 1 }, (_, number) => number));

    await button('Extend').click();
    await field('generations').fill('2');
    await page.keyboard.press('Enter');
    await see('Completed');
    expect(numberIn(await page.getByRole('slider').getAttribute('max'))).toBe(last + 2);
    expect(complaints).toEqual([]);
  });
});
