import type { Page } from '@playwright/test';
import { expect, expectAccessible, expectInSight, isValid, sample, siteFile, test } from './register.ts';

const RECORDS = 'appraisals/ZX2025-002/records/';

test('from the overview to a failed figure, its working, and the cell of one reading', async ({ page }) => {
  await page.goto('overview/');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'ZX2024-003', exact: true }).first().click();
  await expect(page.locator('#outcome')).toContainText('52.9 %');
  await expect(page.locator('main')).toContainText('本阶段有项目不符合要求');
  await expect(page.getByRole('link', { name: 'ZX2024-004' })).toBeVisible();

  await page
    .locator('#outcome')
    .getByRole('link', { name: /施肥均匀性变异系数/ })
    .click();
  const card = page.locator('.indicator:target');
  await card.locator('summary').click();
  await expect(card.locator('.working')).toContainText('cv(小段肥料质量)');
  await expectAccessible(page);
  const reading = card.locator('.readings a').nth(2);
  const value = await reading.innerText();
  await reading.click();
  await expect(page).toHaveURL(/records\/#mea-/);
  expect(Number(await page.locator('td:target').innerText())).toBe(Number(value));
  await expect(page.locator('td:target')).toBeInViewport();
  await expectAccessible(page);
});

test('a verdict that rests on an interpretation shows the other reading', async ({ page }) => {
  await page.goto('appraisals/ZX2026-002/');
  await expect(page.locator('#prompts')).toContainText('另一种理解');
  await expect(page.getByRole('row', { name: /空穴率.*3\.03/ })).toContainText(/2\.9 %.*3\.03 %.*不符合/);
});

test('a published PDF is known, one with a changed byte is not, and neither is uploaded', async ({ page }) => {
  const { number, path } = sample(isValid);
  const buffer = siteFile(`${decodeURI(path)}certificate.pdf`);
  const drop = () => page.locator('#files').setInputFiles({ name: '证书.pdf', mimeType: 'application/pdf', buffer });
  const methods = new Set();
  page.on('request', (request) => methods.add(request.method()));
  await page.goto('verify/');

  await drop();
  await expect(page.locator('#results')).toContainText('与公布的文件完全相同');
  await expect(page.locator('#results').getByRole('link', { name: number })).toBeVisible();
  await expectAccessible(page);
  buffer[buffer.length >> 1] ^= 1;
  await drop();
  await expect(page.locator('#results')).toContainText('与本站现行的文件都不相同');
  expect([...methods]).toEqual(['GET']);
});

test('a signed copy is not called identical, and the page says what it has not checked', async ({ page }) => {
  const buffer = siteFile(`${decodeURI(sample(isValid).path)}certificate.pdf`);
  // The sample register has no signed copy, so its list of hashes is made to say that this file is one.
  await page.route('**/hashes/*.json', async (route) => {
    const listed = await (await route.fetch()).text();
    await route.fulfill({ body: listed.replaceAll('"signature":"none"', '"signature":"unchecked"') });
  });
  await page.goto('verify/');
  await page.locator('#files').setInputFiles({ name: '证书.pdf', mimeType: 'application/pdf', buffer });
  const results = page.locator('#results');
  await expect(results).toContainText('未核对：签名是否有效');
  await expect(results).not.toContainText('完全相同');
  await expect(results.getByRole('link', { name: /签发的原件/ })).toHaveAttribute('href', /certificate-\d\.pdf$/);
});

test('a superseded certificate is told with the holder that it prints, and the present one beside it', async ({
  page,
}) => {
  const { path, producer, formerProducers } = sample(({ appraisal }) => appraisal === 'TG2024-005');
  const drop = (name: string) =>
    page
      .locator('#files')
      .setInputFiles({ name, mimeType: 'application/pdf', buffer: siteFile(decodeURI(path) + name) });
  const results = page.locator('#results');
  await page.goto('verify/');
  await drop('certificate-1.pdf');
  await expect(results.locator('p', { hasText: '本文件所载' })).toContainText(formerProducers[0]!);
  await expect(results.locator('p', { hasText: '证书现载' })).toContainText(producer);
  await drop('certificate.pdf');
  await expect(results).toContainText('是现行版本');
  await expect(results).toContainText(producer);
  await expect(results).not.toContainText('证书现载');
});

/** Gives the anchors of the reading that is farthest from the headings, and of the one farthest from its item's name. */
async function farthestReadings(page: Page) {
  await page.goto(RECORDS);
  const rows = page.locator('[aria-labelledby=measurements] tbody tr');
  const cell = rows.last().locator('td[id]:not(:empty)').last();
  const widest = await rows.evaluateAll((all) =>
    all.map((row) => [...row.querySelectorAll('td[id]:not(:empty)')].pop()!.id).sort((a, b) => b.localeCompare(a)),
  );
  return [(await cell.getAttribute('id'))!, widest[0]!];
}

async function expectLanded(page: Page, anchor: string) {
  const target = page.locator(`#${anchor}`);
  const table = page.locator('table', { has: target });
  const row = table.locator(`tr#${anchor}, tr:has(#${anchor})`);
  const letters = /-([A-Z]*)/.exec(anchor)![1];
  await expectInSight(row.locator('.name'));
  await expect(row.locator('.name')).not.toBeEmpty();
  await expectInSight(table.locator('thead .name'));
  if (!letters) return;
  await expectInSight(target);
  await expectInSight(table.locator('thead th', { has: page.getByText(letters, { exact: true }) }));
}

test("a link to a cell lands with the item's name and the headings in sight, also without scroll-margin", async ({
  page,
}) => {
  const [last, widest] = await farthestReadings(page);
  await page.route('**/*.css', async (route) => {
    await route.fulfill({
      contentType: 'text/css',
      body: (await (await route.fetch()).text()).replaceAll('scroll-margin', 'x'),
    });
  });
  await page.goto('about:blank');
  for (const anchor of [widest!, last!, 'mea-D2', 'con-C20', 'log-12']) {
    await page.goto(`${RECORDS}#${anchor}`);
    await expectLanded(page, anchor);
  }
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });
  test("a link to a cell still lands with the item's name and the headings in sight", async ({ page }) => {
    for (const anchor of await farthestReadings(page)) {
      await page.goto('about:blank');
      await page.goto(`${RECORDS}#${anchor}`);
      await expectLanded(page, anchor);
    }
  });
});
