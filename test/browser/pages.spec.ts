import { expect, expectAccessible, expectInSight, isValid, records, sample, test } from './register.ts';

test('English changes the labels on the same address, and lasts to the next page', async ({ page }) => {
  const { number } = sample(isValid);
  await page.goto(`./?q=${number}`);
  const address = page.url();
  await page.getByRole('button', { name: 'English' }).click();
  await expect(page.getByRole('status').getByRole('heading')).toHaveText('1 certificate found', { useInnerText: true });
  await expect(page.locator('#status option').first()).toHaveText('Any');
  await expect(page).toHaveTitle(/Register of farm machinery/);
  expect(page.url()).toBe(address);
  await page.locator('#results').getByRole('link').click();
  await expect(page.getByText('Valid certificate')).toBeVisible();
  await expect(page.locator('.zh:visible')).toHaveCount(0);
  await expectAccessible(page);
  await page.getByRole('button', { name: '中文' }).click();
  await expect(page.locator('.en:visible')).toHaveCount(0);
});

test('the home page and the lists are accessible, and marked as samples', async ({ page }) => {
  const { outline } = sample(({ outline }) => outline.draft);
  for (const path of ['./', 'producers/', 'outlines/', `lists/outline/${outline.id}/`]) {
    await page.goto(path);
    await expect(page.getByText('示例数据', { exact: true })).toBeVisible();
    await expectAccessible(page);
  }
  await expect(page.getByText('征求意见稿')).toBeVisible();
});

test("an outline's page has its rules and a blank workbook", async ({ page }) => {
  const { path, outline } = sample(({ appraisal }) => appraisal === 'ZX2026-005');
  await page.goto(path);
  await page.getByText('项解释').click();
  await page.locator('details').getByRole('link').first().click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText(outline.name);
  await expect(page.locator('tr:target')).toBeInViewport();
  await expectAccessible(page);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'XLSX' }).click(),
  ]);
  expect([download.suggestedFilename(), await download.failure()]).toEqual([`${outline.id}.xlsx`, null]);
});

test('products of one outline are compared side by side, at an address that can be shared', async ({ page }) => {
  const first = sample(({ appraisal }) => appraisal === 'ZX2026-005');
  const second = sample(({ appraisal }) => appraisal === 'ZX2025-006');
  const stranger = records().find(({ outline }) => outline.id !== first.outline.id)!;
  const columns = page.locator('thead a');
  await page.goto(first.path);
  const result = await page.getByRole('row', { name: '施肥均匀性变异系数' }).locator('b').innerText();
  await page.getByRole('link', { name: '比较同类产品' }).click();
  await page.getByRole('searchbox').fill(second.number);
  await expect(page.locator('#candidates li')).toHaveCount(1);
  await page.getByRole('button', { name: '加入比较' }).click();
  await expect(columns).toHaveText([first.model, second.model]);
  await expect(page.getByRole('row', { name: '施肥均匀性变异系数' }).getByRole('cell')).toContainText([result, '采信']);
  await expectAccessible(page);

  await page.goto(`${page.url()}&c=${stranger.number}`);
  await expect(page.getByText('依据另一份大纲')).toBeVisible();
  await page.getByRole('button', { name: '移除' }).first().click();
  await expect(columns).toHaveText([second.model]);
  await page.getByRole('combobox').selectOption(sample(({ outline }) => outline.draft).outline.id);
  await expect(columns).toHaveCount(2);
  await expect(page.getByText('征求意见稿')).toBeVisible();
});

test('a comparison keeps each model in sight over its own column, down to the last row', async ({ page }) => {
  const { outline } = sample(({ appraisal }) => appraisal === 'ZX2026-005');
  const numbers = records().flatMap((each) => (each.outline.id === outline.id ? each.number : []));
  for (const count of [2, 4]) {
    await page.goto(`compare/?c=${numbers.slice(0, count).join('&c=')}`);
    const [heads, lastRow] = [page.locator('thead th:has(a)'), page.locator('.comparison tr').last()];
    await expect(heads).toHaveCount(count);
    await lastRow.evaluate((row) => row.scrollIntoView({ block: 'center' }));
    await expect(page.locator('#heading')).not.toBeInViewport();
    await expectInSight(lastRow.locator('th'));
    for (let at = 0; at < count; at += 1) {
      const [head, cell] = [heads.nth(at), lastRow.locator('td').nth(at)];
      await expectInSight(head);
      await expectInSight(cell);
      expect((await head.boundingBox())!.x).toBeCloseTo((await cell.boundingBox())!.x, 0);
    }
  }
  await expectAccessible(page);
});

test("a lawful change is marked on the certificate's page and in a comparison, and an unlawful one is not", async ({
  page,
}) => {
  // Its power range needed no confirmation and its blade was confirmed, but its seed meter needs a new appraisal.
  const { number, path } = sample(({ appraisal }) => appraisal === 'ZX2025-002');
  for (const [address, part] of [
    [path, '#changed'],
    [`compare/?c=${number}`, '#comparison'],
  ] as const) {
    await page.goto(address);
    const row = (name: string) => page.locator(part).getByRole('row', { name });
    await expect(row('配套动力范围')).toContainText(/52～75 kW.*2025-11-04 企业自主变更/s);
    await expect(row('旋耕刀型号')).toContainText(/IT245.*2026-03-17 经确认/s);
    await expect(page.locator(part)).not.toContainText('指夹式');
  }
});

test('the 404 page works at any depth, and offers to look up the number', async ({ page }) => {
  const response = await page.goto('certificates/Z0000/a/b/');
  expect(response!.status()).toBe(404);
  await expect(page.locator('.masthead')).toHaveCSS('background-color', 'rgb(20, 52, 79)');
  await expectAccessible(page);
  await page.getByRole('button', { name: '查询' }).click();
  await expect(page.getByRole('status')).toContainText('没有与“Z0000”相符的证书');
});
