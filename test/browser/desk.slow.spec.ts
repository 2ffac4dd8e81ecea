import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { runDesk } from '../desk/command.ts';
import { Engineer } from '../desk/journey.ts';

let dir: string;
let desk: Awaited<ReturnType<typeof runDesk>>;

test.beforeEach(async () => {
  dir = mkdtempSync(join(tmpdir(), '鉴定站 '));
  desk = await runDesk(dir);
});

test.afterEach(async () => {
  await desk.stop();
  rmSync(dir, { recursive: true, force: true });
});

test('an empty folder becomes a published certificate through the desk alone, and it is then revoked', async ({
  page,
  context,
}) => {
  const faults: Error[] = [];
  page.on('pageerror', (error) => faults.push(error));
  const engineer = new Engineer(page);
  const { id } = engineer.records;
  const number = engineer.records.get('log', '发证', '内容');
  const read = (...path: string[]) => readFileSync(join(dir, ...path));
  const status = () => JSON.parse(String(read('public', 'register.json'))).certificates[0].status;

  await engineer.setUp(desk.url);
  await engineer.openDossier();
  await engineer.importWorkbook();
  await engineer.editReadings();
  await engineer.addPhotograph();
  await engineer.logEveryEvent();

  await engineer.button('查看报告和证书').click();
  const [, preview] = await engineer.finished();
  await engineer.button('签发…').click();
  await engineer.button('取消', engineer.dialog).click();
  expect(existsSync(join(dir, 'data', 'issued'))).toBe(false);
  await engineer.issue();

  const site = await engineer.publish();
  const fixed = read('data', 'issued', 'documents', id, 'certificate-1', 'certificate.pdf');
  expect(fixed.equals(await (await context.request.get(preview!)).body())).toBe(true);
  expect(fixed.equals(read('public', 'certificates', number, 'certificate.pdf'))).toBe(true);
  expect(status()).toBe('valid');

  await engineer.revoke();
  await engineer.publish();
  expect(status()).toBe('revoked');
  const visitor = await context.newPage();
  await visitor.goto(`${site}certificates/${number}/`);
  await expect(visitor.locator('main')).toContainText('监督抽查或检查不合格');
  await expect(visitor.locator('main')).not.toContainText('省级抽查');
  await visitor.close();

  await engineer.go('历史');
  await expect(page.getByRole('listitem').filter({ hasText: '记入综合判定' }).locator('.headline')).toHaveText(
    /结论：通过/,
  );
  const git = (...args: string[]) => execFileSync('git', ['-C', dir, ...args], { encoding: 'utf8' }).trim();
  git('fsck', '--strict');
  expect(git('status', '--porcelain')).toBe('');
  expect(new Set(git('log', '--format=%an').split('\n'))).toEqual(new Set(['钱试验']));
  const record = JSON.parse(String(read('data', 'issued', 'documents', id, 'certificate-1', 'record.json')));
  expect(git('log', '-1', '--format=%s', record.commit)).toBe(`${id} 记入发证`);
  expect(faults).toEqual([]);
});
