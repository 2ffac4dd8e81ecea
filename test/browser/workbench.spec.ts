import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { filledWorkbook, judged } from '../forms/support.ts';
import { orchard } from '../support/dossiers.ts';
import { pdfPages } from '../support/pdf.ts';
import { expect, expectAccessible, siteFile, test } from './register.ts';

const heading = (page: Page) => page.locator('#summary').getByRole('heading');
const shown = { useInnerText: true };

async function choose(page: Page, files: { name: string; bytes: Uint8Array }[]) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: '选择文件', exact: true }).click();
  await (await chooser).setFiles(files.map(({ name, bytes }) => ({ name, mimeType: '', buffer: Buffer.from(bytes) })));
}

async function save(page: Page, button: string) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: button }).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test('a filled workbook gives a verdict, a draft report and the files to commit', async ({ page }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
  // Mean 300 g and deviations of 30 g: 100 × √(20 × 30² / 19) / 300 = 10.26 %.
  const records = orchard().readings('小段肥料质量', Array(10).fill([270, 330]).flat());
  await page.goto('workbench/');
  await choose(page, [{ name: 'XJ2025-001.xlsx', bytes: await filledWorkbook(records) }]);

  await expect(heading(page)).toHaveText('鉴定结论：通过', shown);
  await expect(page.getByRole('row', { name: '施肥均匀性变异系数' })).toContainText(/10\.(3|26) %/);
  await expectAccessible(page);
  expect(requests.filter((request) => request.includes('fonts/'))).toEqual([]);

  const report = await save(page, '下载报告草稿');
  expect(report.name).toBe('XJ2025-001-报告草稿.pdf');
  const pages = await pdfPages(report.bytes);
  expect(pages[0]).toContain(records.get('application', '产品型号'));
  expect(pages.filter((text) => !text.includes('草稿'))).toEqual([]);

  const zipped = Object.entries(unzipSync((await save(page, '下载待提交的 CSV')).bytes));
  const files = zipped.map(([path, bytes]) => ({ name: path.replace('XJ2025-001/', ''), bytes }));
  expect(await judged(files)).toEqual(await judged(records.files()));
  expect(requests.filter((request) => !request.startsWith('GET '))).toEqual([]);
});

test('an error is shown at its cell, and mended files show what is missing', async ({ page }) => {
  const records = orchard().until('性能试验');
  await page.goto('workbench/');
  const mistyped = records.copy().set('measurements', '装载台宽度', '3O2<img src=x>');
  await choose(page, [{ name: 'A.xlsx', bytes: await filledWorkbook(mistyped) }]);
  await expect(heading(page)).toContainText('1 处错误');
  await expect(page.locator('.problems li')).toContainText(/测量记录 · 单元格 G\d+/, shown);
  await expect(page.locator('.problems mark')).toHaveText('3O2<img src=x>');
  await expect(page.getByRole('button', { name: '下载报告草稿' })).toBeHidden();
  await expectAccessible(page);

  const files = records.drop('measurements', '风速').files();
  await choose(
    page,
    files.map(({ name, bytes }) => ({ name, bytes: iconv.encode(Buffer.from(bytes).toString(), 'gb18030') })),
  );
  await expect(heading(page)).toHaveText('当前状态：性能试验', shown);
  await expect(page.locator('.shortfalls').getByRole('rowheader', { name: '风速' })).toBeVisible();
  await expectAccessible(page);
});

test('a zip with no log gives a draft report that shows the figures', async ({ page }) => {
  const records = orchard().readings('小段肥料质量', Array(10).fill([270, 330]).flat());
  const files = records.files().filter(({ name }) => name !== 'log.csv');
  await page.goto('workbench/');
  await choose(page, [
    { name: 'A.zip', bytes: zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))) },
  ]);
  await expect(heading(page)).toHaveText('当前状态：材料审查', shown);
  const text = (await pdfPages((await save(page, '下载报告草稿')).bytes)).join('').replace(/\s/g, '');
  expect(text).toMatch(/尚未记入流程.*施肥均匀性变异系数.{0,40}10\.(3|26)%/);

  await choose(page, [{ name: 'B.zip', bytes: Uint8Array.of(80, 75, 3, 4) }]);
  await expect(page.locator('#status')).toContainText('B.zip 已损坏');
});

test('one click loads the example, and a drop replaces it', async ({ page }) => {
  await page.goto('workbench/');
  await page.getByRole('button', { name: '载入示例' }).click();
  await expect(heading(page)).toHaveText('鉴定结论：通过', shown);
  await expect(page.getByText('这是示例')).toBeVisible();
  await page.getByLabel('判定日期').fill('2025-04-10');
  await expect(heading(page)).toHaveText('当前状态：安全性检查', shown);

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['%PDF'], '报告.pdf'));
    return transfer;
  });
  await page.dispatchEvent('#drop', 'drop', { dataTransfer });
  await expect(page.locator('#status')).toContainText('没有工作簿');
  await expect(page.locator('#result')).toBeHidden();
});

test('a folder brings its id, and a blank workbook is ready to fill in', async ({ page }, { outputDir }) => {
  await page.goto('workbench/');
  await page.locator('#folder').setInputFiles(orchard().write(`${outputDir}/XJ2025-002`));
  await expect(page.getByLabel('项目编号')).toHaveValue('XJ2025-002');

  const path = await page.getByRole('link', { name: 'dg23-z-009-2022-摆盘机.xlsx' }).getAttribute('href');
  await choose(page, [{ name: 'B.xlsx', bytes: siteFile(decodeURI(path!).replace('../', '')) }]);
  await expect(heading(page)).toHaveText('当前状态：材料审查', shown);
});
