import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { pairedWith } from '../../workflows/entry/field/pairs.ts';
import { mergeImport } from '../../workflows/entry/merge/merge.ts';
import { listFiles, writeInto } from '../../workflows/base/disk/tree.ts';
import { serviceWorker } from '../../workflows/publish/build/outputs/offline.ts';
import { filledWorkbook, judged, library } from '../forms/support.ts';
import { orchard } from '../support/dossiers.ts';
import { MISSING_MEMBERS } from '../support/old-phones.ts';
import { serveForTest } from '../support/site.ts';
import { openReading, openTab, PHONE, press, startFrom, type } from './field.ts';
import { expectAccessible, setClock } from './register.ts';

/** Each test has its own copy of the workbench and its own server, so that it can change the one and stop the other. */
const test = base.extend<{ site: { dir: string; url: string; stop(): Promise<void> } }>({
  site: async ({ context }, use, { outputDir: dir }) => {
    for (const folder of ['assets', 'workbench'])
      cpSync(join(process.env.NONGJIAN_TEST_SITE!, folder), join(dir, folder), { recursive: true });
    const faults: string[] = [];
    context.on('weberror', (error) => faults.push(error.error().message));
    const { url, close } = await serveForTest(dir);
    let stopped: Promise<void> | undefined;
    const stop = () => (stopped ??= close());
    await use({ dir, url: `${url}workbench/field/`, stop });
    await stop();
    expect(faults).toEqual([]);
  },
});
test.use({ ...PHONE, actionTimeout: 20_000 });

const summary = (page: Page) => page.locator('#summary');
const pad = (page: Page) => page.locator('.pad');
const shown = { useInnerText: true };

async function exported(page: Page, button: string) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: button }).click(),
  ]);
  return [{ name: download.suggestedFilename(), bytes: readFileSync(await download.path()) }];
}

async function startBlank(page: Page, outline = 'dg65-z-002-2020') {
  await page.getByLabel('大纲').selectOption(outline);
  await page.getByLabel('产品型号').fill('2FGY-35');
  await page.getByRole('button', { name: '开始记录' }).click();
}

test('a test is filled in offline on a phone, survives a closed tab, and merges into its dossier', async ({
  page,
  context,
  site,
}) => {
  // Mean 300 g and deviations of 30 g: 100 × √(20 × 30² / 19) / 300 = 10.26 %.
  const whole = orchard()
    .readings('小段肥料质量', Array(10).fill([270, 330]).flat())
    .until('综合判定');
  const dossier = whole.copy();
  for (const item of ['风速', '小段肥料质量', '开沟深度']) dossier.drop('measurements', item);
  const day = whole.day('性能试验');
  await setClock(page, `${day}T10:00`);
  await page.goto(site.url);
  await expect(page.getByText('已可离线使用')).toBeVisible();
  const stored = await page.evaluate(async () => {
    const responses = await (await caches.open((await caches.keys())[0]!)).matchAll();
    return new Blob(await Promise.all(responses.map((response) => response.blob()))).size;
  });
  expect(stored).toBeLessThan(2_000_000);
  await site.stop();
  await context.setOffline(true);
  await page.reload();
  await expectAccessible(page);

  await startFrom(page, [{ name: 'XJ2025-001.xlsx', bytes: await filledWorkbook(dossier.copy().until('安全性检查')) }]);
  await expect(summary(page)).toHaveText('还差 43 个读数', shown);
  await openReading(page, '风速');
  await press(page, '3.4');
  await expect(pad(page)).toContainText('不计入');
  await pad(page).getByRole('button', { name: '3.4' }).tap();
  for (let count = 0; count < 3; count += 1) await page.getByRole('button', { name: '退格' }).tap();
  await press(page, '2.4');
  await expect(pad(page).getByRole('heading')).toContainText('已记够');
  await page.getByRole('link', { name: '下一项' }).tap();
  await expect(pad(page).getByRole('heading')).toContainText('小段肥料质量');
  await type(page, Array(9).fill([270, 330]).flat());
  await expect(pad(page).getByRole('heading')).toContainText('还差 2 个');
  await expectAccessible(page);

  const address = page.url();
  await page.close();
  page = await context.newPage();
  await page.goto(address);
  await expect(pad(page).getByRole('heading')).toContainText('还差 2 个');
  await type(page, [270, 330]);
  await expect(pad(page).getByRole('status')).toContainText(/施肥均匀性变异系数 10\.(3|26) % 符合/, shown);
  await openReading(page, '开沟深度');
  for (const group of ['往', '返']) {
    const row = whole.rows('measurements', { 项目: '开沟深度', 组: group })[0]!;
    await pad(page).getByRole('button', { name: group }).tap();
    await type(
      page,
      Array.from({ length: 11 }, (_, index) => row[index + 1]!),
    );
  }
  await expect(pad(page).getByRole('heading')).toContainText('已记够');
  await page.reload();
  await pad(page).getByRole('link', { name: '结果' }).tap();
  await expect(summary(page)).toHaveText('现场各项齐全，符合要求', shown);
  await expectAccessible(page);

  await openTab(page, '导出');
  await expect(page.getByText('有未导出的记录')).toBeVisible();
  await page.getByLabel('项目编号').fill('XJ2025-001');
  const [workbook, csv] = [await exported(page, '导出工作簿'), await exported(page, '导出 CSV')];
  await expect(page.getByText('导出待确认')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: '我已找到文件' }).tap();
  await expect(page.getByText('已导出', { exact: true })).toBeVisible();
  expect(workbook[0]!.name).toBe(`XJ2025-001-现场记录-${day}.xlsx`);
  const merge = await mergeImport(dossier.files(), workbook, library);
  expect([merge.problems, merge.changes.map(({ kind }) => kind)]).toEqual([[], Array(4).fill('add')]);
  const merged = [...dossier.files().filter(({ name }) => name !== 'measurements.csv'), ...merge.files];
  expect(await judged(merged)).toEqual({ ...(await judged(whole.files())), verdict: 'pass' });
  expect(await mergeImport(merged, csv, library)).toMatchObject({ changes: [], files: [] });

  await page.goto(`${site.url}../`);
  await page.getByRole('button', { name: '载入示例' }).click();
  await expect(page.locator('#summary')).toContainText('这是示例');
  await page.locator('#files').setInputFiles({ name: csv[0]!.name, mimeType: '', buffer: csv[0]!.bytes });
  await expect(page.getByRole('row', { name: '施肥均匀性变异系数' })).toContainText(/10\.(3|26) %/);
  await expect(page.getByLabel('项目编号')).toHaveValue('XJ2025-001');
});

test('a new version is taken only whole and when asked for, and the records stay', async ({ page, site }) => {
  await page.goto(site.url);
  await expect(page.getByText('已可离线使用')).toBeVisible();
  await startBlank(page);
  await openReading(page, '风速');
  await press(page, '2.5');
  await expect(pad(page).getByRole('status')).toContainText('≤ 3 m/s');
  await page.getByRole('link', { name: '返回' }).tap();

  const read = (path: string) => ({ path, content: readFileSync(join(site.dir, path)) });
  const path = 'workbench/setup.json';
  const stricter = read(path)
    .content.toString()
    .replace(/(风速 +\| m\/s +\| )≤3/g, '$1≤2');
  const worker = serviceWorker([...listFiles(site.dir).map(read), { path, content: stricter }]);
  const lookForUpdate = () =>
    page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      await new Promise((resolve) => installing!.addEventListener('statechange', resolve));
      return installing!.state;
    });
  // The worker has been uploaded, and the outlines not yet.
  writeInto(site.dir, worker.path, worker.content);
  expect(await lookForUpdate()).toBe('redundant');
  writeInto(site.dir, path, stricter);
  expect(await lookForUpdate()).toBe('installed');

  const wind = page.locator('.reading-list a', { hasText: '风速' });
  await page.reload();
  await expect(wind).toContainText('已记够');
  await page.getByRole('button', { name: '现在更新' }).tap();
  await expect(wind).toContainText('不计入');
  await expect(wind).toContainText('2.5');
  expect(await page.evaluate(() => caches.keys())).toHaveLength(1);
});

test("two tabs keep each other's entries, and an entry that cannot be saved says so, on an old phone", async ({
  page,
  context,
  site,
}) => {
  await context.addInitScript(
    (members) => {
      for (const { owner, name, isStatic } of members) {
        const found = (globalThis as unknown as Record<string, { prototype?: object } | undefined>)[owner];
        for (const holder of [found, !isStatic && found?.prototype]) if (holder) Reflect.deleteProperty(holder, name);
      }
    },
    MISSING_MEMBERS.filter(({ owner }) => /^(Array|String|Object|Map|Set|Promise|Element)$/.test(owner)),
  );
  await context.addInitScript(() => Reflect.deleteProperty(Intl, 'Segmenter'));
  await context.addInitScript(() =>
    ['showModal', 'close'].forEach((name) => Reflect.deleteProperty(HTMLDialogElement.prototype, name)),
  );
  await page.goto(site.url);
  await startBlank(page);
  await openTab(page, '样机');
  await page.getByText('仪器设备').tap();
  await page.getByLabel('名称', { exact: true }).first().pressSequentially('<b>钢卷尺');
  await openTab(page, '读数');
  await openReading(page, '小段肥料质量');
  const other = await context.newPage();
  await other.goto(page.url());
  await type(other, [101]);
  await expect(pad(other)).toContainText('还差 19 个');
  await type(page, [102]);
  await expect(page.locator('.values button')).toHaveText(['1 101', '2 102']);

  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('The disk is full.', 'QuotaExceededError');
    };
  });
  await type(page, [103]);
  await expect(page.getByRole('alert')).toContainText('没有保存');
  await expect(page.locator('#reading')).toHaveValue('103');
  await expect(page.locator('.values button')).toHaveCount(2);

  await other.getByRole('link', { name: '返回' }).tap();
  await openTab(other, '导出');
  const { changes } = await mergeImport([], await exported(other, '导出工作簿'), library);
  expect(changes.slice(-2).map(({ theirs }) => theirs)).toMatchObject([
    { cells: { 名称: '<b>钢卷尺' } },
    { readings: ['101', '102'] },
  ]);
});

const values = (page: Page) => page.locator('.taken:not(.void) .values button');
const answer = (page: Page, name: string) => page.getByRole('dialog').getByRole('button', { name }).tap();

test('a figure on the pad and the chosen day outlive a reload, and neither goes anywhere unasked', async ({
  page,
  site,
}) => {
  await setClock(page, '2025-04-20T10:00');
  await page.goto(site.url);
  await startBlank(page);
  await openReading(page, '风速');
  await pad(page).getByLabel('记录日期').fill('2025-04-18');
  await expect(pad(page).getByLabel('记录日期')).toHaveClass(/chosen/);
  await page.locator('#reading').fill('2.4');
  await page.reload();
  await expect(page.locator('#reading')).toHaveValue('2.4');
  await expect(pad(page).getByLabel('记录日期')).toHaveValue('2025-04-18');

  await page.getByRole('link', { name: '下一项' }).tap();
  await expectAccessible(page);
  await answer(page, '记录');
  await expect(pad(page).getByRole('heading')).not.toContainText('风速');
  await openReading(page, '风速');
  await expect(page.locator('.taken')).toContainText(/2025-04-18.*2\.4/);
  await openReading(page, '开沟深度');
  await pad(page).getByRole('button', { name: /^返/ }).tap();
  await type(page, [401]);
  await expect(values(page)).toHaveCount(1);
  await page.reload();
  await expect(pad(page).getByRole('button', { name: /^返/ })).toHaveAttribute('aria-pressed', 'true');

  await setClock(page, '2025-04-21T08:00');
  await page.reload();
  await page.getByRole('button', { name: '今天 2025-04-21' }).tap();
  await expect(pad(page).getByLabel('记录日期')).toHaveValue('2025-04-21');
});

test("a retest voids the invalid test's readings with its wind", async ({ page, site }) => {
  await page.goto(site.url);
  await startBlank(page);
  await openReading(page, '小段肥料质量');
  await type(page, [101, 102]);
  await openReading(page, '风速');
  await press(page, '3.4');
  await expect(pad(page)).toContainText('不计入');
  await press(page, '2.4');
  await page.getByRole('dialog').waitFor();
  await page.keyboard.press('Enter');
  await answer(page, '是重测');
  await expect(values(page)).toHaveText(['1 2.4']);
  await openReading(page, '小段肥料质量');
  await type(page, [201]);
  await expect(values(page)).toHaveText(['1 201']);
  await expect(pad(page).getByRole('heading')).toContainText('还差 19 个');
});

test('paired readings are entered and taken out together', async ({ page, site }) => {
  const outline = library.outlines.find(
    (each) => !each.variants.length && each.readings.some((reading) => pairedWith(reading, each).length === 2),
  )!;
  const [first, second] = outline.readings
    .map((reading) => pairedWith(reading, outline))
    .find(({ length }) => length === 2)!;
  await page.goto(site.url);
  await startBlank(page, outline.info.id);
  await openReading(page, second!.name);
  await expect(page.locator('.pad-entry label')).toContainText(first!.name);
  await type(page, [11, 21, 12, 22, 13]);
  await expect(values(page)).toHaveText(['1 11', '2 12', '1 21', '2 22']);
  await page.reload();
  await expect(page.locator('.pad-entry label')).toContainText(second!.name);
  await expectAccessible(page);
  await type(page, [23]);
  await values(page).getByText('22').tap();
  await page.getByRole('button', { name: '删去' }).tap();
  await answer(page, '一起删去');
  await expect(values(page)).toHaveText(['1 11', '2 13', '1 21', '2 23']);
});

test('a test that 0.4.0 stored opens with an item that has since been renamed, and leaves by the share sheet', async ({
  page,
  site,
}) => {
  const cells = { 项目: '每小段的肥料', 单位: 'g', 组: '', 样机: '', 日期: '2025-04-18' };
  const application = [
    { cells: { 项目: '大纲', 内容: 'dg65-z-002-2020' } },
    { cells: { 项目: '产品型号', 内容: '2FGY-35' } },
  ];
  const stored = {
    notebook: { name: '', tables: { application, measurements: [{ cells, readings: ['101', '102'] }] } },
    edits: 2,
    exportedAt: 2,
  };
  await page.addInitScript(() => {
    navigator.canShare = () => true;
    navigator.share = async (data) => void (document.title = data!.files![0]!.name);
  });
  await page.goto(site.url);
  await page.getByRole('button', { name: '开始记录' }).waitFor();
  await page.evaluate(async (test) => {
    const opening = indexedDB.open(`nongjian ${new URL('../../', location.href).pathname}`, 1);
    opening.onupgradeneeded = () =>
      opening.result.createObjectStore('notebooks', { keyPath: 'id', autoIncrement: true });
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const adding = opening.result.transaction('notebooks', 'readwrite').objectStore('notebooks').add(test);
    await new Promise((resolve) => (adding.onsuccess = resolve));
  }, stored);
  await page.goto(`${site.url}#1/readings`);
  await openReading(page, cells.项目);
  await expectAccessible(page);
  await page.getByLabel('属于哪个项目').selectOption('小段肥料质量');
  await page.getByRole('button', { name: '改记到这个项目' }).tap();
  await expect(pad(page).getByRole('heading')).toContainText('小段肥料质量');
  await expect(page.locator('.values button')).toHaveText(['1 101', '2 102']);

  await page.getByRole('link', { name: '返回' }).tap();
  await openTab(page, '导出');
  await page.getByRole('button', { name: '导出工作簿' }).tap();
  await answer(page, '发送');
  await expect(page).toHaveTitle(/^2FGY-35-现场记录-.*\.xlsx$/);
  await expect(page.getByText('导出待确认')).toBeVisible();
});

test.describe(() => {
  test.use({ userAgent: 'Mozilla/5.0 (Linux; Android 12) Chrome/111.0 Mobile MicroMessenger/8.0' });
  test('inside WeChat the page says to leave it', async ({ page, site }) => {
    await page.goto(site.url);
    await expect(page.getByText('请不要在微信里记录')).toBeVisible();
  });
});
