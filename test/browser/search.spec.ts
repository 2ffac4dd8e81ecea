import type { Page } from '@playwright/test';
import { certificate, certificates, indexOf } from '../search/certificates.ts';
import { dayAfter, expect, expectAccessible, isValid, records, sample, setClock, test } from './register.ts';

const hits = (page: Page) => page.locator('#results li');
const summary = (page: Page) => page.getByRole('status');

async function ask(page: Page, text: string) {
  await page.getByRole('searchbox').fill(text);
  await page.keyboard.press('Enter');
}

/** Puts another build's index in place of the site's. */
async function serveIndex(page: Page, entries: Parameters<typeof indexOf>[0]) {
  const { files } = indexOf(entries);
  await page.unrouteAll();
  await page.route('**/search/**', (route) => {
    const body = files.get(/search\/.*/.exec(route.request().url())![0]);
    return route.fulfill({ status: body ? 200 : 404, body });
  });
}

test('from a covered model on a nameplate to its status, by keyboard alone', async ({ page }) => {
  const { coveredModels, number } = sample((each) => isValid(each) && each.coveredModels.length > 0);
  await page.goto('./');
  for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
  await expect(page.getByRole('searchbox')).toBeFocused();
  await page.keyboard.type(coveredModels[0]!.toLowerCase().replace('-', ''));
  await page.keyboard.press('Enter');
  const hit = hits(page).filter({ hasText: number });
  await expect(hit).toContainText('完全匹配');
  await expectAccessible(page);
  await expect(async () => {
    await page.keyboard.press('Tab');
    await expect(hit.getByRole('link')).toBeFocused({ timeout: 1 });
  }).toPass({ intervals: [1] });
  await page.keyboard.press('Enter');
  await expect(page.locator('main > :first-child')).toContainText('证书有效');
  await page.goBack();
  await expect(hit).toBeVisible();
});

test('a former name finds the certificate as it is typed', async ({ page }) => {
  const { formerProducers, producer } = sample((each) => each.formerProducers.length > 0);
  await page.goto('./');
  await page.getByRole('searchbox').fill(formerProducers[0]!);
  await expect(hits(page).filter({ hasText: producer })).toContainText(formerProducers[0]!);
  expect(new URL(page.url()).searchParams.get('q')).toBe(formerProducers[0]);
});

test('a wrong number is no certificate, and the right one is only suggested', async ({ page }) => {
  const { number } = sample(isValid);
  await page.goto(`./?q=${encodeURIComponent(`X${number.slice(1)}`)}`);
  await expect(summary(page)).toContainText('没有这份证书');
  await expect(page.locator('a[href*="certificates/"]')).toHaveCount(0);
  await page.getByRole('link', { name: number }).click();
  await expect(hits(page)).toHaveCount(1);
  await expect(page.getByRole('searchbox')).toHaveValue(number);
  await ask(page, '机');
  await expect(summary(page)).toContainText('至少输入两个');
});

test('filters live in the address, and a match that they hide is not called missing', async ({ page }) => {
  const { number, kind, province, issuedOn, outline } = sample(({ status }) => status === 'revoked');
  const filters = { status: 'revoked', kind, province: province!, year: issuedOn.slice(0, 4), outline: outline.id };
  await page.goto(`./?${new URLSearchParams(filters)}`);
  await expect(hits(page)).toHaveText([new RegExp(`已撤销.*${number}`)]);
  await ask(page, number);
  await page.getByRole('combobox', { name: '状态' }).selectOption('valid');
  await expect(page).toHaveURL(/q=.*status=valid/);
  await expect(summary(page)).toContainText('没有符合筛选条件');
  await page.getByRole('link', { name: '清除筛选' }).click();
  await expect(hits(page)).toHaveCount(1);
});

test("results and the status filter follow the reader's date", async ({ page }) => {
  const { number, validUntil } = sample(isValid);
  const today = dayAfter(validUntil);
  await setClock(page, `${today}T00:00`);
  await page.goto(`./?q=${number}&status=expired`);
  await expect(hits(page)).toContainText(['已过期']);
  await page.goto('./?status=valid');
  const stillValid = records().filter((each) => isValid(each) && each.validUntil >= today);
  await expect(hits(page)).toHaveCount(stillValid.length);
  await expect(summary(page)).toContainText(today);
});

test('results are paged, and going back returns to the page before', async ({ page }) => {
  await serveIndex(page, certificates(45));
  await page.goto('./?q=有限公司');
  await expect(summary(page)).toContainText('找到 45 份');
  await page.getByRole('link', { name: '3', exact: true }).click();
  await expect(hits(page)).toHaveCount(5);
  await expect(summary(page)).toBeFocused();
  await page.goBack();
  await expect(hits(page)).toHaveCount(20);
});

test('a pasted row keeps its cells, and each doubt about a result is put in words', async ({ page }) => {
  const fields = [
    { model: 'FY704', producer: '示例豫丰农机有限公司' },
    { model: 'FY704-1', producer: '示例青禾农机有限公司' },
    { model: '1GQN-250', producer: '示例大华宝来农机有限公司' },
    { model: '1GQN-250', producer: '示例青禾农机有限公司' },
    { model: '1GQN-180', producer: '示例大华农机有限公司', brand: '大华' },
  ];
  await serveIndex(
    page,
    fields.map((each, at) => certificate({ number: `T202500000${at}`, ...each })),
  );
  await page.goto('./');
  await page.getByRole('searchbox').focus();
  await page.keyboard.insertText('FY704\t1');
  await expect(hits(page)).toHaveText([/FY704 .*完全匹配/, /FY704-1 .*相近型号/]);

  await ask(page, 'FY704 1');
  await expect(summary(page)).toContainText('也可能是型号 FY704 加上数量');
  await expect(hits(page)).toHaveText([/仅型号相同/, /相近型号/]);

  await ask(page, '玉丰 FY704');
  await expect(hits(page)).toHaveText([/名称同音.*证书上是.*豫丰/]);

  await ask(page, '大华 1GQN-250');
  await expect(hits(page)).toHaveText([/仅型号相同.*“大华”是另一家企业的商标/]);
  await expect(summary(page)).toContainText(/只找到部分相符.*不止一家企业有“1GQN-250”/);
  await expectAccessible(page);
});

test('a failed fetch is never taken for no certificate', async ({ page }) => {
  const { number } = sample(isValid);
  for (const answer of [{ status: 404, body: '[]' }, { status: 200, body: '<!doctype html>' }, null]) {
    await page.route('**/keys-*', (route) => (answer ? route.fulfill(answer) : route.abort()));
    await page.goto(`./?q=${number}`);
    await expect(summary(page).getByRole('heading')).toContainText('查询未能完成');
    await page.unrouteAll();
  }
  await page.getByRole('button', { name: '重试' }).click();
  await expect(hits(page)).toHaveCount(1);
});

test('a page left open follows the register through rebuilds, and shows any text as text', async ({ page }) => {
  const name = '<img src=x onerror=alert(1)>';
  const others = certificates(200);
  await serveIndex(page, others);
  await page.goto('./?q=NEW-1');
  await expect(summary(page)).toContainText('没有这份证书');

  // The old index's files are gone.
  await serveIndex(page, [...others, certificate({ model: 'NEW-1', name, producer: '龘龘厂' })]);
  await ask(page, '龘龘');
  await expect(hits(page)).toContainText([name]);
  await expect(page.locator('img')).toHaveCount(0);

  // All that the query needs is in memory, and out of date.
  await serveIndex(page, [...others, certificate({ producer: '龘龘厂', status: 'revoked' })]);
  await setClock(page, '2026-12-01T12:05');
  await ask(page, '龘龘');
  await expect(hits(page)).toContainText(['已撤销']);
});
