import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { VERSION } from '../../workflows/base/package.ts';
import { createPdfRenderer } from '../../workflows/documents/index.ts';
import { TABLES } from '../../workflows/records/tables/declarations.ts';
import { AS_OF, fail, orchard, peanut, rice, subsoiler } from '../support/dossiers.ts';
import { assets, bytesOf, certificateOf, OPTIONS, renderer, reportOf, traced } from './renderer.ts';

const hash = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

test('a document does not depend on those made before it', async () => {
  for (const records of [rice(), peanut({ producer: '示例䶮喆机械厂' }), subsoiler(), orchard({ seed: 2 })])
    await reportOf(records);
  const appraisal = await traced(orchard());
  const fresh = createPdfRenderer(assets);
  for (const kind of ['certificate', 'report'] as const) {
    expect(hash(bytesOf(await renderer[kind](appraisal, OPTIONS)))).toBe(
      hash(bytesOf(await fresh[kind](appraisal, OPTIONS))),
    );
  }
});

// `verify` makes a document again, and would call a genuine one altered. So new bytes need a new version. After
// raising it, record the bytes with `npx vitest run test/documents/same-bytes.test.ts --update`.
test('a version always makes the same bytes', async () => {
  const all = [rice(), peanut(), subsoiler(), orchard()].flatMap((each) => [reportOf(each), certificateOf(each)]);
  expect(`${VERSION} ${hash(Buffer.concat(await Promise.all(all))).slice(0, 16)}`).toMatchInlineSnapshot(
    `"0.5.0 9f7891316213d614"`,
  );
});

test('another process, in another zone and locale, makes the same bytes', async () => {
  const url = (path: string) => JSON.stringify(new URL(path, import.meta.url).href);
  const script = `
    const [{ reportOf }, { subsoiler }] = await Promise.all([import(${url('renderer.ts')}), import(${url('../support/dossiers.ts')})]);
    process.stdout.write(await reportOf(subsoiler()));`;
  const env = { ...process.env, TZ: 'Pacific/Honolulu', LC_ALL: 'tr_TR.UTF-8' };
  const theirs = execFileSync(process.execPath, ['--input-type=module', '--eval', script], { env });
  expect(hash(theirs)).toBe(hash(await reportOf(subsoiler())));
});

test("an issued report outlasts all of the certificate's life", async () => {
  const issued = subsoiler().until('出具报告');
  const later = subsoiler()
    .log('换证', { date: '2026-01-05', note: '生产者=示例新名有限公司' })
    .add('changes', { 日期: '2026-02-02', 项目: '深松部件数量', 单位: '个', 变更后: '9', 原因: '自主' })
    .log('注册', { date: '2030-03-01' })
    .log('撤销', { date: '2031-01-06', note: '侵犯专利权' });
  expect(hash(await reportOf(later, {}, '2040-01-01'))).toBe(hash(await reportOf(issued, {}, issued.day('出具报告'))));
});

test('a failed report is not changed by the request for a re-test', async () => {
  const failed = fail(orchard(), 'safety');
  expect(hash(await reportOf(failed.copy().log('申请复验')))).toBe(hash(await reportOf(failed.until('出具报告'))));
});

test('neither a certificate nor a draft depends on the day of asking', async () => {
  expect(hash(await certificateOf(orchard(), {}, '2040-01-01'))).toBe(hash(await certificateOf(orchard())));
  const draft = orchard().until('一致性检查');
  expect(hash(await reportOf(draft, {}, '2040-01-01'))).toBe(hash(await reportOf(draft)));
});

test.each([
  ['passed', peanut()],
  ['failed', fail(subsoiler(), 'reliability')],
  ['incomplete', rice().drop('safety', rice().rows('safety')[0]!).until('安全性检查')],
])(
  'a %s dossier saved in GB18030 with Chinese names, titles and semicolons gives the same report',
  async (_, records) => {
    const files = records.names().map((table) => {
      const text = stringify([[`${TABLES[table].chinese}（抄件）`], [], ...records.grid(table)], {
        delimiter: ';',
        record_delimiter: '\r\n',
      });
      return { name: `${TABLES[table].chinese}.csv`, bytes: iconv.encode(text, 'gb18030') };
    });
    const resaved = bytesOf(await renderer.report(await traced(records, AS_OF, files), OPTIONS));
    expect(hash(resaved)).toBe(hash(await reportOf(records)));
  },
);
