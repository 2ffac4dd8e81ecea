import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { today } from '../../workflows/base/calendar/day.ts';
import { runDesk } from '../desk/command.ts';
import { Engineer } from '../desk/journey.ts';

let dir: string;
let desk: Awaited<ReturnType<typeof runDesk>>;

test.beforeEach(async () => {
  dir = mkdtempSync(join(tmpdir(), '鉴定站 '));
  desk = await runDesk(dir);
});

test.afterEach(async () => {
  await desk.stop();
  rmSync(dir, { recursive: true, force: true });
});

test('an empty folder becomes a published certificate through the desk alone, and it is then revoked', async ({
  page,
  context,
}) => {
  const faults: Error[] = [];
  page.on('pageerror', (error) => faults.push(error));
  const engineer = new Engineer(page);
  const { id } = engineer.records;
  const number = engineer.records.get('log', '发证', '内容');
  const read = (...path: string[]) => readFileSync(join(dir, ...path));
  const status = () => JSON.parse(String(read('public', 'register.json'))).certificates[0].status;

  await engineer.setUp(desk.url);
  await engineer.openDossier();
  await engineer.importWorkbook();
  await engineer.editReadings();
  await engineer.addPhotograph();
  await engineer.logEveryEvent();

  await engineer.button('查看报告和证书').click();
  const [, preview] = await engineer.finished();
  await engineer.button('签发…').click();
  await engineer.button('取消', engineer.dialog).click();
  expect(existsSync(join(dir, 'data', 'issued'))).toBe(false);
  await engineer.issue();

  const site = await engineer.publish();
  const fixed = read('data', 'issued', 'documents', id, 'certificate-1', 'certificate-1.pdf');
  expect(fixed.equals(await (await context.request.get(preview!)).body())).toBe(true);
  expect(fixed.equals(read('public', 'certificates', number, 'certificate.pdf'))).toBe(true);
  expect(status()).toBe('valid');

  await engineer.revoke();
  await engineer.publish();
  expect(status()).toBe('revoked');
  const visitor = await context.newPage();
  await visitor.goto(`${site}certificates/${number}/`);
  await expect(visitor.locator('main')).toContainText('监督抽查或检查不合格');
  await expect(visitor.locator('main')).not.toContainText('省级抽查');
  await visitor.close();

  await engineer.go('历史');
  await expect(page.getByRole('listitem').filter({ hasText: '记入综合判定' }).locator('.headline')).toHaveText(
    /结论：通过/,
  );
  const git = (...args: string[]) => execFileSync('git', ['-C', dir, ...args], { encoding: 'utf8' }).trim();
  git('fsck', '--strict');
  expect(git('status', '--porcelain')).toBe('');
  expect(new Set(git('log', '--format=%an').split('\n'))).toEqual(new Set(['钱试验']));
  const record = JSON.parse(String(read('data', 'issued', 'documents', id, 'certificate-1', 'record.json')));
  expect(git('log', '-1', '--format=%s', record.commit)).toBe(`${id} 记入发证`);
  expect(faults).toEqual([]);
});

test('what people type stays text, and an edit survives a change made meanwhile', async ({ page }) => {
  const markup = '<img src=x onerror=alert(1)><b id=typed>';
  const engineer = new Engineer(page);
  const { id } = engineer.records.set('application', '产品名称', markup);
  await engineer.setUp(desk.url);
  await engineer.openDossier();
  expect(page.url()).not.toContain('token');

  const file = join(dir, 'data', 'appraisals', today().slice(0, 4), id, '申请表.csv');
  await (await engineer.cell('生产厂', '内容')).fill('在办公台填的');
  await page.getByLabel('修改说明').fill(markup);
  writeFileSync(file, readFileSync(file, 'utf8').replace('生产厂地址,', '生产厂地址,在WPS填的'));
  await engineer.button('载入最新内容，并带上我的修改').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(readFileSync(file, 'utf8')).not.toContain('在办公台填的');
  await engineer.save();
  expect(readFileSync(file, 'utf8')).toMatch(/生产厂,在办公台填的.*生产厂地址,在WPS填的/s);

  await engineer.go('测量记录');
  const first = await engineer.cell('纵向盘间距', '1');
  await first.evaluate((input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
  }, `1.1\t${markup}\r\n2.1\t2.2\r\n`);
  await expect(await engineer.cell('2.1', '2')).toHaveValue('2.2');
  await expect(page.locator('tr.problem')).toContainText('<img src=x');
  await page.getByRole('link', { name: '进展' }).click();
  await engineer.button('取消', engineer.dialog).click();
  await engineer.save();

  for (const name of ['记录表', '进展', '照片', '导入', '历史', '档案']) {
    await engineer.go(name);
    await expect(page.locator('main')).toContainText(markup);
    if (name === '历史') await expect(page.getByText('正在读取')).toHaveCount(0);
    await expect(page.locator('#typed, img')).toHaveCount(0);
    if (name === '照片' || name === '导入') continue;
    expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations, name).toEqual([]);
  }
});
