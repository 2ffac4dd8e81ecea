// Makes the pictures of docs/guides/field.md from the sample register: node test/screenshots/field.ts
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { openReading, openTab, PHONE, startFrom, type } from '../browser/field.ts';
import { filledWorkbook } from '../forms/support.ts';
import { launchOptions } from '../support/browser.ts';
import { orchard } from '../support/dossiers.ts';
import serveSampleSite from '../support/sample-site.ts';

const stop = await serveSampleSite();
const browser = await chromium.launch(await launchOptions());
try {
  const page = await browser.newPage({ ...PHONE, locale: 'zh-CN' });
  const picture = (name: string) =>
    page.screenshot({ path: join(import.meta.dirname, `../../docs/guides/pictures/field-${name}.png`), caret: 'hide' });
  const records = orchard().drop('measurements', '开沟深度');
  await page.clock.setFixedTime(`${records.day('性能试验')}T10:00:00+08:00`);
  await page.goto(`${process.env.NONGJIAN_TEST_URL}workbench/field/`);
  await page.getByText('已可离线使用').waitFor();
  await startFrom(page, [{ name: 'XJ2025-001.xlsx', bytes: await filledWorkbook(records.until('安全性检查')) }]);
  await openReading(page, '开沟深度');
  await type(page, [352, 347, 361, 338, 355, 349, 366, 341]);
  await page.locator('.pad').getByText('还差 14 个').waitFor();
  await page.locator('#reading').fill('35');
  await picture('pad');
  await page.getByRole('link', { name: '返回' }).click();
  await page.getByRole('button', { name: '不要了' }).click();
  await openTab(page, '结果');
  await page.getByText('预判').waitFor();
  await picture('results');
} finally {
  await browser.close();
  await stop();
}
