import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { writeInto } from '../../workflows/base/disk/tree.ts';
import { textCsv } from '../../workflows/station/lists/files.ts';
import { AS_OF, certificates } from '../search/certificates.ts';
import { launchBrowser } from '../support/browser.ts';
import { serveForTest } from '../support/site.ts';
import { MAIN, measure, type Row, sizeRow, timeOf } from './measure.ts';

const PURCHASES = 5000;
const LONGEST_PAUSE_PERCENT = 20;

/** Gives how long the answers take, and the longest time for which the page could not have answered a click. */
async function timeLookup(page: Page, table: string): Promise<{ total: number; longest: number }> {
  await page.evaluate(`{
    window.longest = 0;
    new PerformanceObserver((tasks) => {
      for (const { duration } of tasks.getEntries()) window.longest = Math.max(window.longest, duration);
    }).observe({ entryTypes: ['longtask'] });
  }`);
  const start = performance.now();
  await page.locator('input[type=file]').setInputFiles({ name: 'a.csv', mimeType: '', buffer: Buffer.from(table) });
  await page.locator('#results tbody tr').first().waitFor({ timeout: 120_000 });
  const total = performance.now() - start;
  await page.waitForTimeout(500);
  return { total, longest: await page.evaluate<number>('window.longest') };
}

/** Builds a register of one long list, and checks purchases against it on its own page. */
export async function listRows(count: number, root: string): Promise<Row[]> {
  const listed = certificates(count);
  const rows = listed.map(({ number, name, model, producer, brand }) => [
    ...[number, name, model, producer, brand],
    ...['2023-03-15', '2028-03-14'],
  ]);
  const header = ['证书编号', '产品名称', '产品型号', '生产者', '商标', '发证日期', '有效期至'];
  writeInto(root, 'data/lists/获证产品.csv', textCsv([header, ...rows]));
  writeInto(root, 'data/station.csv', '项目,内容\n机构名称,示例站\n示例数据,是\n');
  const build = measure([MAIN, 'build', '--as-of', AS_OF], root);

  // Two of the columns have headings that are not known, so each row is answered in several ways.
  const purchases = listed
    .slice(0, PURCHASES)
    .map(({ model, producer }, at) => [`${at + 1}`, at % 4 ? model : `${model}9`, producer, '2024-05-01']);
  const [site, browser] = await Promise.all([serveForTest(join(root, 'public')), launchBrowser()]);
  try {
    const page = await browser.newPage();
    await page.goto(`${site.url}lookup/`);
    const { total, longest } = await timeLookup(page, textCsv([['序号', '型号', '来源', '提车'], ...purchases]));
    return [
      {
        ...sizeRow(`A list of ${count} rows: the build's peak memory`, build.peakBytes, 1000),
        note: `The build took ${timeOf(build)}.`,
      },
      {
        what: `${purchases.length} purchases against it: the page's longest pause`,
        beside: 'The whole check',
        ours: `${longest.toFixed(0)} ms`,
        theirs: `${total.toFixed(0)} ms`,
        result: `${((100 * longest) / total).toFixed(0)} %`,
        target: `≤ ${LONGEST_PAUSE_PERCENT} %`,
        met: 100 * longest <= LONGEST_PAUSE_PERCENT * total,
      },
    ];
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}
