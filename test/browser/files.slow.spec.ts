import { readFileSync } from 'node:fs';
import { preparePhotograph, type PreparedPhotograph } from '../../workflows/records/photos/index.ts';
import { phoneJpeg, quarters } from '../documents/images.ts';
import { orchard } from '../support/dossiers.ts';
import { labels, ods, odsCell, odsRow, xls } from '../tables/other-formats.ts';
import { expect, test } from './register.ts';

test('the workbench reads .et and .ods files, and its draft holds the same photographs as Node makes', async ({
  page,
}) => {
  const photographs = {
    'a.jpg': phoneJpeg(6, quarters(2000, 1500)),
    'b.heic': readFileSync(new URL('../photos/quarters.heic', import.meta.url)),
    'c.webp': quarters().toBuffer('image/webp'),
    'd.png': quarters(1700, 100).toBuffer('image/png'),
  };
  const records = orchard();
  const listed = records.rows('materials').filter((row) => row['材料']!.endsWith('照片'));
  Object.keys(photographs).forEach((name, index) => (listed[index]!['文件'] = name));
  const grid = (table: string) => {
    const header = Object.keys(records.rows(table)[0]!);
    return [header, ...records.rows(table).map((row) => header.map((key) => row[key] ?? ''))];
  };
  const files = {
    ...photographs,
    '甲.et': xls('样机', labels(grid('samples'))),
    '乙.ods': ods(
      '安全性检查',
      grid('safety')
        .map((cells) => odsRow(cells.map((cell) => odsCell(cell)).join('')))
        .join(''),
    ),
    ...Object.fromEntries(
      records
        .drop('samples')
        .drop('safety')
        .files()
        .map(({ name, bytes }) => [name, bytes]),
    ),
  };

  await page.goto('workbench/');
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: '选择文件', exact: true }).click();
  await (
    await chooser
  ).setFiles(Object.entries(files).map(([name, bytes]) => ({ name, mimeType: '', buffer: Buffer.from(bytes) })));
  await expect(page.locator('#summary').getByRole('heading')).toHaveText('鉴定结论：通过', { useInnerText: true });

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: '下载报告草稿' }).click();
  const report = readFileSync(await (await download).path());
  for (const file of Object.values(photographs)) {
    expect(report.includes(Buffer.from(((await preparePhotograph(file)) as PreparedPhotograph).bytes))).toBe(true);
  }
});
