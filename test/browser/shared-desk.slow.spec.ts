import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { runSharedDesk } from '../desk/command.ts';
import { Colleague, sharedJourney } from '../shared/journey.ts';
import { openAccounts, PEOPLE, writeStation } from '../shared/station.ts';
import { orchard } from '../support/dossiers.ts';
import { expectUsable } from './desk.ts';
import { openReading, openTab, PHONE, startFrom, type } from './field.ts';

interface Office {
  dir: string;
  secrets: string;
  start(): ReturnType<typeof runSharedDesk>;
  /** Each page is in a browser context of its own, with its own cookies and storage. */
  newPage(options?: object): Promise<Page>;
}

const test = base.extend<{ office: Office }>({
  office: async ({ browser }, use) => {
    const root = mkdtempSync(join(tmpdir(), '共用 '));
    const [dir, secrets] = [join(root, '鉴定站'), join(root, 'accounts')];
    const [faults, endings]: [string[], (() => Promise<unknown>)[]] = [[], []];
    await use({
      ...{ dir, secrets },
      async start() {
        const desk = await runSharedDesk(dir, secrets);
        endings.push(desk.stop);
        return desk;
      },
      async newPage(options) {
        const context = await browser.newContext({ ignoreHTTPSErrors: true, ...options });
        context.setDefaultTimeout(20_000);
        context.on('weberror', (error) => faults.push(error.error().stack ?? ''));
        context.on(
          'console',
          (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
        );
        endings.push(() => context.close());
        return context.newPage();
      },
    });
    for (const end of endings.reverse()) await end();
    rmSync(root, { recursive: true, force: true });
    expect(faults).toEqual([]);
  },
});

test('a tester, a reviewer and an approver take a dossier through a 退回 to a published certificate', async ({
  office,
}) => {
  const desk = await office.start();
  const { approver, number, site } = await sharedJourney(office.newPage, desk, (name, page) =>
    expectUsable(page, name),
  );
  await approver.page.goto(`${site}certificates/${number}/`);
  await expect(approver.page.locator('main')).toContainText(new RegExp(`${number}[^]*有效|有效[^]*${number}`));
  expect(
    JSON.parse(readFileSync(join(office.dir, 'public', 'certificates', number, 'certificate.json'), 'utf8')).status,
  ).toBe('valid');
  const history = execFileSync('git', ['-C', office.dir, 'log', '--reverse', '--format=%an %s'], { encoding: 'utf8' });
  expect(history).toMatch(
    /孙审核 \S+ 记入退回\n钱试验 \S+ 修改申请表\n孙审核 \S+ 记入审核\n李批准 \S+ 记入批准\n[^]*李批准 签发/,
  );

  const stranger = await office.newPage();
  await stranger.goto(approver.page.url());
  await expect(stranger.getByRole('heading', { name: '登录农鉴办公台' })).toBeVisible();
  await stranger.goto(
    new URL((await stranger.getByRole('link', { name: '帮助' }).getAttribute('href'))!, desk.url).href,
  );
  await stranger.getByRole('searchbox').fill('退回 密码');
  await stranger.keyboard.press('Enter');
  await expect(stranger.locator('.hits')).toContainText('多人共用办公台');
});

test('a phone sends its test to the desk, across signing in', async ({ office }) => {
  const records = orchard().until('安全性检查').drop('measurements', '开沟深度');
  writeStation(join(office.dir, 'data'), [records]);
  await openAccounts(office.secrets, [PEOPLE.tester, PEOPLE.administrator]);
  const [desk, phone] = [await office.start(), await office.newPage(PHONE)];
  await phone.goto('workbench/field/');
  await startFrom(phone, records.files());
  await openReading(phone, '开沟深度');
  await type(phone, [317, 318]);
  await phone.getByRole('link', { name: '返回' }).click();
  await openTab(phone, '导出');
  await phone.getByLabel('项目编号').fill(records.id);
  await phone.getByRole('button', { name: '发到办公台' }).click();
  await phone.getByLabel('办公台的网址').fill(new URL(desk.url).host);
  const opening = phone.context().waitForEvent('page');
  await phone.getByRole('button', { name: '发送', exact: true }).click();
  const tester = new Colleague(await opening);
  await tester.signIn(PEOPLE.tester);
  await tester.button('导入并保存').click();
  const saved = () => readFileSync(join(office.dir, 'data', 'appraisals', records.id, 'measurements.csv'), 'utf8');
  await expect.poll(saved).toMatch(/开沟深度.*317,318/);
});

test('what was typed outlasts an ended session, and the next person at the browser does not get it', async ({
  office,
}) => {
  const records = orchard().until('材料审查');
  writeStation(join(office.dir, 'data'), [records]);
  await openAccounts(office.secrets, [PEOPLE.tester, PEOPLE.intake, PEOPLE.administrator]);
  const [desk, person] = [await office.start(), new Colleague(await office.newPage())];
  const { page } = person;
  await page.goto(`${desk.url}#/dossier/appraisals%2F${records.id}/tables`);
  await person.signIn(PEOPLE.tester);
  await (await person.cell('注册地址', '内容')).fill('还没有保存的地址');
  for (const [name, text] of [
    [PEOPLE.intake, records.get('application', '注册地址')],
    [PEOPLE.tester, '还没有保存的地址'],
  ]) {
    await page.context().clearCookies();
    await expect(page.getByRole('heading', { name: '登录农鉴办公台' })).toBeVisible();
    await person.signIn(name!);
    await expect(await person.cell('注册地址', '内容')).toHaveValue(text!);
  }
});
