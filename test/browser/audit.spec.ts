import { expect, expectAccessible, isValid, sample, siteFile, test } from './register.ts';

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
