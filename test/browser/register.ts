import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page, test as base } from '@playwright/test';
import { shift } from '../../workflows/base/calendar/day.ts';
import { published } from '../../workflows/judge/results/paths.ts';
import type { ExportedRecord } from '../../workflows/station/certificates/register.ts';
import { SAMPLE_AS_OF } from '../support/site.ts';

export { expect };

/** Every test starts on the day of the build, and fails on a script error or a request that leaves the site. */
export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults: string[] = [];
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on(
      'request',
      (request) => [baseURL!, 'blob:'].some((start) => request.url().startsWith(start)) || faults.push(request.url()),
    );
    await setClock(page, `${SAMPLE_AS_OF}T12:00`);
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** The time is Beijing's. */
export function setClock(page: Page, time: string) {
  return page.clock.setFixedTime(`${time}:00+08:00`);
}

export function dayAfter(day: string) {
  return shift(day, { days: 1 });
}

export function siteFile(path: string) {
  return readFileSync(join(process.env.NONGJIAN_TEST_SITE!, path));
}

export function records(): ExportedRecord[] {
  return JSON.parse(siteFile('register.json').toString()).certificates;
}

/** A certificate of the sample register. */
export function sample(wanted: (record: ExportedRecord) => unknown) {
  const record = records().find(wanted);
  if (!record) throw new Error(`The sample register has no certificate with ${wanted}`);
  return { ...record, path: encodeURI(published.certificate(record.number)) };
}

export const isValid = ({ status }: ExportedRecord) => status === 'valid';

/** The file that a button makes. */
export async function download(page: Page, name: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return readFileSync(await file.path());
}

export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`),
    page.url(),
  ).toEqual([]);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(width, page.url()).toBeLessThanOrEqual(page.viewportSize()!.width);
}

/** All of the element is on the screen, and nothing that sticks lies over it. */
export async function expectInSight(locator: Locator) {
  const isInSight = (element: Element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const corners = [left + 2, right - 2].flatMap((x) =>
      [top + 2, bottom - 2].map((y) => document.elementFromPoint(x, y)),
    );
    return corners.every((found) => element.contains(found));
  };
  await expect.poll(() => locator.evaluate(isInSight), { message: `${locator} is in sight`, timeout: 5000 }).toBe(true);
}
