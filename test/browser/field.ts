import type { Page } from '@playwright/test';

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

export function openTab(page: Page, name: string) {
  return page.locator('.tabs').getByRole('link', { name }).click();
}

export async function startFrom(page: Page, files: { name: string; bytes: Uint8Array }[]) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: '选择文件' }).click();
  await (await chooser).setFiles(files.map(({ name, bytes }) => ({ name, mimeType: '', buffer: Buffer.from(bytes) })));
  await page.locator('.tabs').waitFor();
}

export async function openReading(page: Page, name: string) {
  if (await page.locator('.pad').isVisible()) await page.getByRole('link', { name: '返回' }).click();
  await page.locator('.reading-list a', { has: page.getByText(name, { exact: true }) }).click();
  await page.getByRole('region', { name }).waitFor();
}

/** Presses the pad's keys, as a thumb would. */
export async function press(page: Page, reading: string) {
  for (const key of [...reading, '记录'])
    await page.locator('.keys').getByRole('button', { name: key, exact: true }).tap();
}

/** Types readings on a keyboard, which is quicker, and without waiting for the page between them. */
export function type(page: Page, readings: (string | number)[]) {
  return page.locator('#reading').pressSequentially(readings.map((reading) => `${reading}\n`).join(''));
}
