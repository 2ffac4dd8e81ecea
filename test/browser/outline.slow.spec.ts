import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { edited, example } from '../outline/examples.ts';
import { expect, expectAccessible, test } from './register.ts';

const source = (page: Page) => page.getByLabel('大纲（Markdown）');
const status = (page: Page) => page.locator('#status');

test('an outline shows its errors, its forms and a trial result as it is typed', async ({ page }) => {
  await page.goto('workbench/');
  await page.getByRole('link', { name: '编写大纲' }).click();
  await page.getByRole('button', { name: '载入范本' }).click();
  await expect(status(page)).toContainText('没有错误');

  const wrong = edited('dryer', ['min(绝缘电阻)', 'min(绝缘电组)']);
  const line = wrong.split('\n').findIndex((text) => text.includes('绝缘电组')) + 1;
  await source(page).fill(wrong);
  await expect(page.locator('#mistakes')).toContainText('绝缘电组');
  await expect(page.locator('#line-numbers mark').first()).toHaveText(String(line));
  await expect(page.locator('#sound')).toBeHidden();
  await page.locator('#mistakes').getByRole('link').first().click();
  const selected = await source(page).evaluate((area: HTMLTextAreaElement) =>
    area.value.slice(area.selectionStart, area.selectionEnd),
  );
  expect(selected).toBe(wrong.split('\n')[line - 1]);

  await source(page).fill(edited('dryer'));
  await page.locator('#forms').getByText('测量记录').click();
  const items = () =>
    page.getByLabel(/行 项目$/).evaluateAll((cells: HTMLInputElement[]) => cells.map(({ value }) => value));
  await expect.poll(items).toContain('热风温度');

  const files = example('dryer-pass').files();
  await page
    .locator('#records')
    .setInputFiles(files.map(({ name, bytes }) => ({ name, mimeType: '', buffer: Buffer.from(bytes) })));
  await expect(page.locator('#result')).toContainText('鉴定结论：通过');
  // The least insulation on record is 95 MΩ.
  const stricter = edited('dryer', ['≥20', '≥96']);
  await source(page).fill(stricter);
  await expect(page.getByRole('row', { name: '≥ 96 MΩ' }).last()).toContainText(/95.0 MΩ.*不符合/);
  await expectAccessible(page);
  await page.setViewportSize({ width: 360, height: 740 });
  await expectAccessible(page);

  await page.reload();
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: '保存大纲文件' }).click(),
  ]);
  expect([saved.suggestedFilename(), readFileSync(await saved.path(), 'utf8')]).toEqual(['example-dryer.md', stricter]);
});

test("the editor opens one of the site's outlines, and asks before it replaces a text", async ({ page }) => {
  await page.goto('workbench/outline/');
  await source(page).fill('# 写了一半');
  await page.getByRole('button', { name: '打开本站的大纲' }).click();
  const option = page.getByLabel('哪一份').getByRole('option', { name: 'DG65/Z 002' });
  await page.getByLabel('哪一份').selectOption((await option.getAttribute('value'))!);
  await page.getByRole('button', { name: '确定' }).click();
  await page.getByRole('dialog', { name: '替换' }).getByRole('button', { name: '确定' }).click();
  await expect(source(page)).toHaveValue(readFileSync('outlines/dg65-z-002-2020.md', 'utf8'));
  await expect(status(page)).toContainText('没有错误');
});
