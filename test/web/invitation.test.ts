import { filesUnder } from '../../scripts/build/step';
import { readCatalog } from '../../scripts/texts/faults';
import { createTranslator } from '../../src/i18n/translator';
import { startApp } from '../support/app';
import { PAPER_RATING } from '../support/paper';
import { describeInBrowser, flawsOf, launchBrowser, openTab } from './browser';

const WINDING = '{ innerDiameterMm: 800, encapsulations: [{ wireDiameterMm: 3, layers: [{ turns: 80 }] }] }';
const PASSWORD = 'four unrelated 单词 here';

describeInBrowser('a new colleague', () => {
  let app, browser, projectId, design;

  beforeAll(async () => {
    [app, browser] = await Promise.all([startApp(), launchBrowser()]);
    projectId = await app.createProject();
    const id = await app.specify({ rating: PAPER_RATING }, { projectId });
    design = `/designs/${(await app.gql(`mutation { addDesign(specificationId: "${id}", winding: ${WINDING}) { id } }`)).id}`;
  });
  afterAll(() => Promise.all([browser?.close(), app?.stop()]));

  test.each([
    { locale: 'en', name: 'Maria', turns: 'Turns', wrong: 'The name or the password is wrong.', invited: 'Invited' },
    { locale: 'zh-CN', name: '王工', turns: '匝数', wrong: '用户名或密码错误。', invited: '邀请了' },
  ])('gets from an invitation to a shared design in $locale', async ({ locale, name, turns, wrong, invited }) => {
    const t = createTranslator(locale, locale === 'en' ? [] : filesUnder(`src/web/i18n/${locale}`).map(readCatalog));
    const admin = await openTab(browser, { ...app, locale }, '/team');
    await admin.button(t('Invite')).click();
    await admin.page.keyboard.type(`${name}\n`);
    const link = await admin.page.getByLabel(t('Invitation link')).inputValue();
    await admin.button(t('Add member')).click();
    await admin.field('userId').selectOption({ label: name });
    await admin.button(t('Add')).click();
    await admin.see(name, admin.rows(t('Members')));

    const { page, field, button, see, complaints } = await openTab(browser, { url: app.url, locale }, link);
    await field('password').fill(PASSWORD);
    await button(t('Save and sign in')).click();
    await see(t('differs from the new password. Type both again.'));
    await field('repeated').fill(PASSWORD);
    await button(t('Save and sign in')).click();
    await button(t('Sign out')).click();

    await page.goto(design);
    await field('name').fill(name);
    await button(t('Sign in')).click();
    await see(wrong);
    expect(await flawsOf(page)).toEqual([]);
    await field('password').fill(PASSWORD);
    await button(t('Sign in')).click();
    await page.getByRole('columnheader', { name: turns }).first().waitFor();
    expect([...admin.complaints, ...complaints]).toEqual([]);

    await admin.rows(t('People')).getByText(name).click();
    await admin.button(t('End##a session'), admin.panel(t('Sessions'))).click();
    await admin.panel(t('Sessions')).waitFor({ state: 'detached' });
    await page.reload();
    await see(t('Your session has ended, or the token is not valid. Sign in again.'));
    await admin.link(t('Audit trail')).first().click();
    await admin.see(`${invited} ${name}`);
  });

  test('chooses a language over the browser’s, which is remembered, and is told of a dead link in it', async () => {
    const { page, see, button } = await openTab(browser, { url: app.url }, '/#invitation=used');
    await see('This link has been used');
    await page.getByLabel('Language').selectOption('zh-CN');
    await see('此链接已使用或已过期');
    await button('登录').click();
    await page.reload();
    await see('用户名');
    expect(await page.locator('html').getAttribute('lang')).toBe('zh-CN');
  });
});
