import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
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

async function startBlank(page: Page) {
  await page.getByLabel('大纲').selectOption('dg65-z-002-2020');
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
  const [workbook, csv] = [await exported(page, '导出工作簿'), await exported(page, '导出 CSV')];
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
