import { parse } from 'csv-parse/sync';
import { readLists } from '../../workflows/station/lists/read.ts';
import { SAMPLE_AS_OF } from '../support/site.ts';
import { download, expect, expectAccessible, isValid, sample, test } from './register.ts';

test('a listed certificate is found by its former model, and its page names its list', async ({ page }) => {
  const { formerModels, lists, statusAsOf } = sample((each) => each.lists.length > 0 && each.formerModels.length > 0);
  await page.goto(`./?q=${formerModels[0]}`);
  await expect(page.locator('#results li').first()).toContainText(/完全匹配[^]*原型号/);
  await page.locator('#results a').first().click();
  await expect(page.locator('#standing')).toContainText(statusAsOf!);
  await expect(page.locator('#source')).toContainText(lists[0]!);
  await expectAccessible(page);
});

test('5,000 pasted rows are checked with progress, nothing is sent, and cells stay text', async ({ page }) => {
  const { number, model, producer, issuedOn } = sample(isValid);
  const kinds = [
    [number, '', '', issuedOn, '=1+1'],
    ['', model, producer, '2001-01-01', '<img src=x>'],
    ['', `${model}9`, producer, issuedOn, '0014'],
    ['', '', producer, '', '甲,"乙"'],
  ];
  const rows = Array.from({ length: 5000 }, (_, at) => kinds[at % 4]!.join('\t'));
  const sent: string[] = [];
  page.on(
    'request',
    (request) => (request.method() !== 'GET' || request.url().includes('?')) && sent.push(request.url()),
  );
  await page.goto('lookup/');
  await page.evaluate(
    (text) => {
      document.querySelector('textarea')!.value = text;
      const note = () =>
        document.querySelector('progress[max="5000"]') && document.body.setAttribute('data-progress', '');
      new MutationObserver(note).observe(document.body, { childList: true, subtree: true });
    },
    ['证书编号\t产品型号\t生产者\t购机日期\t备注', ...rows].join('\n'),
  );
  await page.getByRole('button', { name: '核对', exact: true }).click();
  await expect(page.getByRole('status')).toContainText('已核对 5000 行');
  await expect(page.locator('body[data-progress]')).toHaveCount(1);

  const results = parse<Record<string, string>>(await download(page, '下载 CSV'), { bom: true, columns: true });
  expect(results).toHaveLength(5000);
  expect(results.slice(-4).map((row) => [row['核对结果'], row['备注']])).toEqual([
    ['当日有证', "'=1+1"],
    ['当日无效', '<img src=x>'],
    ['本库未查到', "'0014"],
    ['无法核对', '甲,"乙"'],
  ]);
  expect(results[0]!['证书网页']).toBe(new URL(`../certificates/${number}/`, page.url()).href);
  expect(sent).toEqual([]);
});

test('a dropped file is checked, and its rows can be narrowed to one outcome', async ({ page }) => {
  await page.goto('lookup/');
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], '申请.csv'));
      return transfer;
    },
    `证书编号\n${sample(isValid).number}\n<b>T0</b>`,
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await page.getByRole('button', { name: '本库未查到' }).click();
  await expect(page.locator('tbody tr')).toHaveText([/<b>T0<\/b>/]);
  await expectAccessible(page);
});

test('a column that was not understood is put to the reader, whose choice decides the answer', async ({ page }) => {
  const { number } = sample(isValid);
  await page.goto('lookup/');
  await page.locator('textarea').fill(`证书编号\t提车\n${number}\t2001-01-01`);
  await page.getByRole('button', { name: '核对', exact: true }).click();
  await expect(page.locator('tbody tr')).toHaveText([/需要核实[^]*B（提车）/]);
  await expect(page.getByLabel('A（证书编号）')).toHaveValue('number');
  await expect(page.locator('.asks')).toContainText('内容像购机日期');
  await expectAccessible(page);
  for (const [role, outcome] of [
    ['购机日期', /当日无效/],
    ['不读取', /当日有证/],
  ] as const) {
    await page.getByLabel('B（提车）').selectOption({ label: role });
    await expect(page.locator('tbody tr')).toHaveText([outcome]);
    await expect(page.getByLabel('B（提车）')).toBeFocused();
  }
});

test("a span's announcement is a page, and a workbook that reads back as a list", async ({ page }) => {
  const { number, ended } = sample(({ status }) => status === 'revoked');
  await page.goto(`announcements/?from=${ended!.date}&to=${ended!.date}`);
  await expect(page.locator('#results')).toContainText(new RegExp(`撤销证书的产品[^]*${number}`));
  await expectAccessible(page);
  const files = [{ name: 'a.xlsx', bytes: await download(page, '工作簿') }];
  const { certificates, problems } = await readLists(files, { asOf: SAMPLE_AS_OF, sample: true });
  expect([certificates.find((each) => each.number === number)?.status, problems]).toEqual(['revoked', []]);
});
