import { gzipSync } from 'node:zlib';
import { published } from '../../workflows/judge/results/paths.ts';
import { SAMPLE_AS_OF } from '../support/site.ts';
import { dayAfter, expect, expectAccessible, isValid, records, sample, setClock, siteFile, test } from './register.ts';

const SEEN = { useInnerText: true };

test.describe('far from China', () => {
  test.use({ timezoneId: 'America/Los_Angeles' });

  test('a certificate expires at midnight in Beijing, on its page and in lists', async ({ page }) => {
    const { path, number, validUntil, issuedOn } = sample(isValid);
    const standing = page.locator('#standing');
    await setClock(page, `${validUntil}T23:59`);
    await page.goto(path);
    await expect(standing).toHaveText(/^\s*证书有效/, SEEN);
    await expect(standing).toBeInViewport({ ratio: 1 });

    await setClock(page, `${dayAfter(validUntil)}T00:00`);
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await expect(standing).toHaveText(/^\s*证书已过期/, SEEN);
    await page.reload();
    await expect(standing).toHaveText(/^\s*证书已过期/, SEEN);
    await expect(standing).toContainText(`数据截至 ${SAMPLE_AS_OF}`, SEEN);
    await expectAccessible(page);
    await page.goto(`lists/year/${issuedOn.slice(0, 4)}/`);
    await expect(page.getByRole('listitem').filter({ hasText: number })).toContainText('已过期');
  });
});

test('a revocation gives its date and ground, and outlasts the term', async ({ page }) => {
  const { path, ended, validUntil } = sample(({ status }) => status === 'revoked');
  await setClock(page, `${dayAfter(validUntil)}T09:00`);
  await page.goto(path);
  for (const text of ['证书已撤销', ended!.date, ended!.ground!, '第 25 条']) {
    await expect(page.locator('#standing')).toContainText(text, SEEN);
  }
  await expect(page.getByText('征求意见稿')).toBeVisible();
  await expectAccessible(page);
});

test("a certificate's life, results and documents are on its page", async ({ page, request }) => {
  const shown = {
    'TG2024-005': [/换证\s+\S+ → \S+/, /曾用名/],
    'ZX2023-002': [/注册\s+有效期延至/],
    'ZX2025-002': [/企业自主变更/, /已确认/, /须重新鉴定/],
    'ZX2024-004': [/复验自\s+ZX2024-003/],
    'ZX2025-001': [/安全性检查的结果采信自/],
    'ZX2025-006': [/性能试验的结果采信自/, /施肥均匀性变异系数[^]{0,30}≤ ?40 ?%\s+[\d.]+ ?%\s+符合/],
  };
  for (const [id, patterns] of Object.entries(shown)) {
    await page.goto(sample(({ appraisal }) => appraisal === id).path);
    for (const pattern of patterns) await expect(page.getByRole('main')).toHaveText(pattern, SEEN);
  }
  for (const name of [/^鉴定证书 PDF/, /^鉴定报告 PDF/]) {
    const href = await page.getByRole('link', { name }).evaluate((link: HTMLAnchorElement) => link.href);
    expect((await (await request.get(href)).body()).subarray(0, 5).toString()).toBe('%PDF-');
  }
});

test('the largest certificate page is under 50 kB compressed, with all that it loads', async ({ page }) => {
  const size = (number: string) => siteFile(`${published.certificate(number)}index.html`).length;
  const [largest] = records().sort((a, b) => size(b.number) - size(a.number));
  const bodies: Promise<Buffer>[] = [];
  page.on('response', (response) => bodies.push(response.body()));
  await page.goto(encodeURI(published.certificate(largest!.number)), { waitUntil: 'networkidle' });
  page.removeAllListeners('response');
  expect(bodies.length).toBeGreaterThan(2);
  expect((await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0)).toBeLessThan(50_000);
});

test('in print the status and the sample mark stay, and the menus go', async ({ page }) => {
  await page.goto(sample(isValid).path);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText('证书有效', { exact: true })).toHaveCSS('color', 'rgb(20, 25, 30)');
  await expect(page.getByText('示例数据', { exact: true })).toBeVisible();
  await expect(page.getByRole('navigation')).toHaveCount(0);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the lists lead to a certificate, which says as of when its status holds', async ({ page }) => {
    const { number, producer, outline, issuedOn, validUntil } = sample(isValid);
    for (const links of [['全部获证生产者', producer], [outline.name], [new RegExp(`^${issuedOn.slice(0, 4)}$`)]]) {
      await page.goto('./');
      for (const name of links) await page.getByRole('main').getByRole('link', { name }).first().click();
      await expect(page.getByText('所示为本站最近一次更新时的状态')).toBeVisible();
    }
    await page.getByRole('listitem').filter({ hasText: number }).getByRole('link').click();
    await expect(page.getByText('这是本站最近一次更新时的状态')).toBeVisible();
    await expect(page.locator('#standing')).toContainText(`有效期至 ${validUntil}`, SEEN);
    await expect(page.getByText('今天')).toBeHidden();
  });
});
