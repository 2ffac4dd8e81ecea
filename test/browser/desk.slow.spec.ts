import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { today } from '../../workflows/base/calendar/day.ts';
import { Engineer } from '../desk/journey.ts';
import { expectUsable, test } from './desk.ts';

test.use({ actionTimeout: 20_000 });

test('an empty folder becomes a published certificate through the desk alone, and it is then revoked', async ({
  page,
  context,
  desk,
}) => {
  const { dir } = desk;
  const engineer = new Engineer(page, (name) => expectUsable(page, name));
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

  const site = await engineer.publish('publish');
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

  await engineer.go('本站');
  for (const [name, text] of Object.entries({
    本站信息: '机构名称',
    大纲: '还没有文件',
    名单: '还没有文件',
    字体: '生僻字',
    日历: '节假日',
    签名件: '签章',
    公告: number,
    签发台账: number,
    人员: '岗位',
    仪器台账: '追查',
    模板: 'docx',
    抽签: '种子',
    年度汇总: '各月的申请',
    备份: '个人信息',
  })) {
    await engineer.go(name);
    await expect(page.locator('main')).toContainText(text);
    await expectUsable(page, name);
  }
  await engineer.button('做一份备份').click();
  const [backup] = await engineer.finished();
  expect((await (await context.request.get(backup!)).body()).length).toBeGreaterThan(fixed.length);
});

test('what people type stays text on every page', async ({ page, desk }) => {
  const markup = '<img src=x onerror=alert(1)><b id=typed>';
  const engineer = new Engineer(page);
  engineer.records.set('application', '产品名称', markup);
  await engineer.setUp(desk.url);
  await engineer.openDossier();
  expect(page.url()).not.toContain('token');
  await engineer.go('测量记录');
  await engineer.paste(await engineer.cell('纵向盘间距', '1'), `1.1\t${markup}\r\n2.1\t2.2\r\n`);
  await expect(await engineer.cell('2.1', '2')).toHaveValue('2.2');
  await expect(page.locator('tr.problem')).toContainText('<img src=x');
  await page.getByLabel('修改说明').fill(markup);
  await engineer.save();

  for (const name of ['记录表', '进展', '照片', '导入', '管理', '历史', '档案']) {
    await engineer.go(name);
    await expect(page.locator('main')).toContainText(markup);
    await expect(page.locator('#typed, img')).toHaveCount(0);
    await expectUsable(page, name);
  }
});

test('two people fill one row, and only the cell that both filled is asked about', async ({ page, context, desk }) => {
  const [qian, sun] = [new Engineer(page), new Engineer(await context.newPage())];
  const { id } = qian.records;
  await qian.setUp(desk.url);
  await qian.openDossier();
  await qian.go('测量记录');
  await sun.page.goto(page.url());
  await sun.page.getByRole('button', { name: '换人' }).click();
  await sun.dialog.getByLabel('你的姓名').fill('孙记录');
  await sun.button('确定', sun.dialog).click();

  const [first, second, third] = [
    await qian.cell('纵向盘间距', '1'),
    await qian.cell('纵向盘间距', '2'),
    await qian.cell('纵向盘间距', '3'),
  ];
  await third.fill('3.1');
  await first.fill('1.1');
  await (await sun.cell('纵向盘间距', '2')).fill('2.2');
  await (await sun.cell('纵向盘间距', '3')).fill('3.2');
  await sun.page.getByLabel('添加一列').selectOption('读数');
  await sun.save();

  await expect(second).toHaveValue('2.2');
  await expect(first).toBeFocused();
  await expect(page.locator('.conflict')).toHaveText(/3\.1.*3\.2/);
  await expect(qian.button('保存')).toBeDisabled();
  await expectUsable(page, 'conflict');
  await page.reload();
  await qian.button('用我的').click();
  await qian.save();
  expect(desk.read(id, '测量记录.csv')).toContain('1.1,2.2,3.1');
  const authors = execFileSync('git', ['-C', desk.dir, 'log', '-2', '--format=%an'], { encoding: 'utf8' });
  expect(authors).toBe('钱试验\n孙记录\n');
});

test('the grid undoes, widens for a paste and takes an input method, as WPS does', async ({ page, context, desk }) => {
  const engineer = new Engineer(page);
  await engineer.setUp(desk.url);
  await engineer.openDossier();
  await engineer.go('测量记录');
  const first = await engineer.cell('纵向盘间距', '1');
  await first.fill('9');
  await (await engineer.cell('纵向盘间距', '2')).fill('8');
  await first.click();
  await page.keyboard.type('7');
  await expect(first).toHaveValue('7');
  await page.keyboard.press('Escape');
  await expect(first).toHaveValue('9');
  await page.keyboard.type('12.5');
  await engineer.paste(first, `${Array.from({ length: 45 }, (_, at) => at + 101).join('\t')}\r\n`);
  await expect(await engineer.cell('纵向盘间距', '45')).toHaveValue('145');
  await expect(page.locator('tr.void')).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(first).toHaveValue('12.5');
  await expect(page.getByRole('columnheader', { name: '45', exact: true })).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(first).toHaveValue('9');
  await page.keyboard.press('Control+y');
  await expect(first).toHaveValue('12.5');

  await engineer.go('申请表');
  const factory = await engineer.cell('生产厂', '内容');
  await factory.focus();
  const browser = await context.newCDPSession(page);
  await browser.send('Input.imeSetComposition', { text: 'shi li', selectionStart: 6, selectionEnd: 6 });
  // The desk's answer to the half-typed text is drawn while the input method is still composing.
  await page.waitForResponse('**/api/check');
  await browser.send('Input.insertText', { text: '示例' });
  await expect(factory).toHaveValue('示例');
  await engineer.paste(await engineer.cell('生产厂地址', '内容'), '"示例路 1 号\n东门"\r\n');
  await expect(page.locator('.grid textarea')).toHaveValue('示例路 1 号\n东门');
});

test('drafts of a table, a form and an outline outlive a closed tab and a restarted desk', async ({
  page,
  context,
  desk,
}) => {
  let engineer = new Engineer(page);
  const { id } = engineer.records;
  await engineer.setUp(desk.url);
  await engineer.openDossier();
  await (await engineer.cell('生产厂', '内容')).fill('还没保存的厂名');
  await engineer.go('本站');
  await page.getByLabel('ICP备案号').fill('示ICP备1号');
  await engineer.go('大纲');
  await page.getByRole('link', { name: '编写大纲' }).click();
  const kept = page.waitForResponse((response) => response.request().postData()?.includes('写了一半') ?? false);
  await page.getByLabel('大纲（Markdown）').fill('# 写了一半');
  await kept;
  await expectUsable(page, 'outline');
  await page.close();
  await desk.restart();

  engineer = new Engineer((page = await context.newPage()));
  await page.goto(desk.url);
  await expect(page.getByText('这些修改还没有保存')).toBeVisible();
  await page.getByRole('link', { name: '编写大纲' }).click();
  await expect(page.getByLabel('大纲（Markdown）')).toHaveValue('# 写了一半');
  await engineer.go('本站信息');
  await expect(page.getByLabel('ICP备案号')).toHaveValue('示ICP备1号');
  await engineer.go('档案');
  await page.getByRole('link', { name: '申请表' }).click();
  await expect(await engineer.cell('生产厂', '内容')).toHaveValue('还没保存的厂名');
  expect(desk.read(id, '申请表.csv')).not.toContain('还没保存的厂名');
});

test('a spreadsheet that was open during a save is noticed, and the edits of both are kept', async ({ page, desk }) => {
  const engineer = new Engineer(page);
  const { id } = engineer.records;
  await engineer.setUp(desk.url);
  await engineer.openDossier();
  const inWps = desk.read(id, '申请表.csv');
  writeFileSync(desk.file(id, '~$申请表.csv'), '');
  await expect(page.getByText('正在 WPS 或 Excel 里打开')).toBeVisible();
  await (await engineer.cell('生产厂', '内容')).fill('在办公台填的');
  await engineer.save();
  if (await engineer.dialog.isVisible()) await engineer.button('关闭', engineer.dialog).click();

  writeFileSync(desk.file(id, '申请表.csv'), inWps.replace('生产厂地址,', '生产厂地址,在WPS填的'));
  await engineer.button('找回，并保留 WPS 里新改的').click();
  await engineer.save();
  expect(desk.read(id, '申请表.csv')).toMatch(/生产厂,在办公台填的.*生产厂地址,在WPS填的/s);
});

test('a tab follows a renumbered dossier with what it has typed, and an earlier workbook still comes back', async ({
  page,
  context,
  desk,
}) => {
  const [qian, sun] = [new Engineer(page), new Engineer(await context.newPage())];
  await qian.setUp(desk.url);
  await qian.openDossier();
  await sun.page.goto(page.url());
  await (await sun.cell('生产厂', '内容')).fill('改号时正在填');
  await qian.go('导入');
  const [workbook] = await Promise.all([page.waitForEvent('download'), qian.button('下载本档案的工作簿').click()]);
  await qian.go('管理');
  await page.getByLabel('项目编号').fill('ZX-NEW');
  await qian.button('修改项目编号').click();

  await expect(sun.page.getByRole('heading', { level: 1 })).toContainText('ZX-NEW');
  await expect(await sun.cell('生产厂', '内容')).toHaveValue('改号时正在填');
  await qian.go('导入');
  await page
    .locator('#import')
    .setInputFiles({ name: 'a.xlsx', mimeType: '', buffer: readFileSync(await workbook.path()) });
  await expect(page.getByRole('heading', { name: '将改动 0 条记录' })).toBeVisible();
});

test('a report is reviewed, returned and approved, and its letters and sheets are written', async ({ page, desk }) => {
  const engineer = new Engineer(page);
  const { records, dialog } = engineer;
  await engineer.setUp(desk.url);
  await expect(engineer.button('新建档案')).toBeVisible();
  const data = join(desk.dir, 'data');
  const station = readdirSync(data).find((name) => name.endsWith('.csv'))!;
  appendFileSync(join(data, station), '审批起始日,2020-01-01\r\n报告编号格式,JB{年}-{序号:3}\r\n');
  writeFileSync(join(data, 'staff.csv'), '姓名,岗位,起\n甲审,审核,2020-01-01\n乙批,批准,2020-01-01\n');
  records.until('综合判定').write(desk.file(records.id, ''));
  await page.reload();
  await page.getByRole('link', { name: records.id }).click();
  const sign = async (event: string, by: string, reason?: string) => {
    await engineer.button(`记入${event}`).click();
    await dialog.getByLabel('经办人').fill(by);
    if (reason) await dialog.getByLabel(/原因/).fill(reason);
    await engineer.button(`记入${event}`, dialog).click();
    await expect(page.getByRole('dialog')).toHaveCount(0);
  };
  await sign('审核', '甲审');
  await sign('退回', '乙批', '请核对读数');
  await engineer.go('审核');
  await expect(page.locator('main')).toContainText('请核对读数');
  await expectUsable(page, '审核');
  await engineer.go('进展');
  await sign('审核', '甲审');
  await expect(engineer.button('记入出具报告')).toHaveCount(0);
  await sign('批准', '乙批');
  await engineer.button('记入出具报告').click();
  await expect(dialog.getByLabel(/编号$/)).toHaveValue(`JB${today().slice(0, 4)}-001`);
  await engineer.button('记入出具报告', dialog).click();
  await expect.poll(() => desk.read(records.id, 'log.csv')).toMatch(/批准,乙批,所审记录 \w{16}\s+.*出具报告/);

  await engineer.go('文书');
  await expectUsable(page, '文书');
  for (const [button, name] of [
    [engineer.button('填写并下载').first(), /受理通知书\.docx$/],
    [engineer.button('下载原始记录表（PDF）'), /\.pdf$/],
  ] as const) {
    const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
    expect(download.suggestedFilename()).toMatch(name);
  }
});
