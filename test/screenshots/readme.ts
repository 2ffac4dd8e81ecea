// Makes the README's picture from the sample register: node test/screenshots/readme.ts
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { chromium } from '@playwright/test';
import { launchOptions } from '../support/browser.ts';
import serveSampleSite from '../support/sample-site.ts';
import { SAMPLE_AS_OF } from '../support/site.ts';

const [DESKTOP, PHONE, HEIGHT, MARGIN] = [1000, 360, 720, 9];

const stop = await serveSampleSite();
const browser = await chromium.launch(await launchOptions());
try {
  const page = await browser.newPage({ viewport: { width: DESKTOP, height: HEIGHT }, locale: 'zh-CN' });
  await page.clock.setFixedTime(`${SAMPLE_AS_OF}T10:00:00+08:00`);
  await page.goto(`${process.env.NONGJIAN_TEST_URL}?q=bozhongji`);
  await page.getByText(/找到 \d+ 份证书/).waitFor();
  const search = await loadImage(await page.screenshot({ caret: 'hide' }));
  await page
    .getByRole('link', { name: /播种机/ })
    .first()
    .click();
  await page.setViewportSize({ width: PHONE, height: HEIGHT });
  await page.waitForURL(/certificates/, { waitUntil: 'networkidle' });
  const certificate = await loadImage(await page.screenshot());

  const canvas = createCanvas(DESKTOP + PHONE + 4 * MARGIN, HEIGHT + 2 * MARGIN);
  const context = Object.assign(canvas.getContext('2d'), { fillStyle: 'white', strokeStyle: 'silver' });
  context.fillRect(0, 0, canvas.width, canvas.height);
  for (const [image, x] of [[search, MARGIN] as const, [certificate, DESKTOP + 3 * MARGIN] as const]) {
    context.drawImage(image, x, MARGIN);
    context.strokeRect(x - 0.5, MARGIN - 0.5, image.width + 1, HEIGHT + 1);
  }
  writeFileSync(join(import.meta.dirname, '../../docs/screenshot.png'), canvas.toBuffer('image/png'));
} finally {
  await browser.close();
  await stop();
}
