import { expect, test } from 'vitest';
import { certificateFacts } from '../../workflows/documents/certificate/facts.ts';
import { readIdentity } from '../../workflows/documents/identity.ts';
import { cover, orchard, peanut, subsoiler } from '../support/dossiers.ts';
import { pdfPages, pdfQrCode, pdfText } from '../support/pdf.ts';
import { blanks, collisions } from './inspect.ts';
import { certificateOf, OPTIONS, renderer, problemsOf, traced } from './renderer.ts';

const issued = (records = orchard(), number = 'Z202565650014') =>
  records.set('log', '发证', { 日期: '2025-06-10', 内容: number });

test('a certificate is one page with its product, holder, dates and digest', async () => {
  const records = issued(cover(peanut({ producer: '示例播种机械厂', address: '河南省示例市1号' }), 4));
  const bytes = await certificateOf(records);
  const digest = (await traced(records)).trail.certificateDigest!;
  const [page, ...others] = await pdfPages(bytes);
  expect(others).toEqual([]);
  expect(page).toContain('产品型号2BHQF-6涵盖型号2BHQF-4生产者示例播种机械厂注册地址河南省示例市1号');
  expect(page).toContain('发证日期2025年6月10日有效期至2028年6月9日');
  expect(page).toContain(digest);
  expect([...(await collisions(bytes)), ...(await blanks(bytes, 1))]).toEqual([]);
  expect(await readIdentity(bytes)).toEqual({
    kind: 'certificate',
    id: records.id,
    number: 'Z202565650014',
    digest,
    version: '1.2.3',
  });
});

test.each([
  ['Z202565650014', 'https://example.org/nongjian/', 'https://example.org/nongjian/certificates/Z202565650014/'],
  ['鉴/7#1', 'https://example.org/', 'https://example.org/certificates/%E9%89%B4~2f7~231/'],
  ['鉴/7#1', null, '鉴/7#1'],
])('the QR code of %s at %s scans', async (number, url, expected) => {
  expect(await pdfQrCode(await certificateOf(issued(orchard(), number), { url }))).toBe(expected);
});

test('a reissued and registered certificate shows the present holder and expiry', async () => {
  const records = issued(orchard({ producer: '示例旧名机械厂', address: '新疆示例市旧址' }))
    .log('换证', { date: '2026-03-02', note: '生产者=示例新名有限公司；注册地址=新疆示例市新址' })
    .log('注册', { date: '2028-03-01' });
  const text = await pdfText(await certificateOf(records, {}, '2028-07-01'));
  expect(text).toContain('生产者示例新名有限公司原生产者示例旧名机械厂注册地址新疆示例市新址');
  expect(text).toContain('换证日期2026年3月2日注册日期2028年3月1日有效期至2031年6月9日');
});

test('a certificate has the brand, the category and a former model where the dossier has them', async () => {
  expect(await pdfText(await certificateOf(issued()))).not.toMatch(/商标|品目|原型号/);
  const records = issued().add('application', { 项目: '商标', 内容: '示例牌' }, { 项目: '品目', 内容: '施肥机' });
  const model = records.get('application', '产品型号');
  records.log('换证', { date: '2026-03-02', note: `产品型号=${model}(G4)` });
  expect(await pdfText(await certificateOf(records))).toContain(
    `产品型号${model}(G4)原型号${model}商标示例牌品目施肥机`,
  );
});

test.each([
  [
    '撤销',
    '第25条第7项，张三举报',
    /本证书已撤销，自2026年3月2日起失效。依据《农业机械试验鉴定办法》第25条第7项：侵犯专利权/,
  ],
  ['注销', '张三申请注销', /本证书已注销，自2026年3月2日起失效。依据《农业机械试验鉴定办法》第26条产品名称/],
])('after %s a certificate says so, without the words that were logged', async (event, note, sentence) => {
  const text = await pdfText(await certificateOf(issued().log(event, { date: '2026-03-02', note })));
  expect(text).toMatch(sentence);
  expect(text).not.toMatch(/特发此证|张三/);
});

const REVOKED = { status: 'revoked', date: '2026-03-02', article: 25, ground: null } as const;

test('an ended copy is made from facts alone', async () => {
  const facts = JSON.parse(JSON.stringify(certificateFacts(await traced(issued()))));
  const text = await pdfText(await renderer.endedCertificate(facts, REVOKED, OPTIONS));
  const fromDossier = await pdfText(await certificateOf(issued().log('撤销', { date: '2026-03-02', note: '其他' })));
  const withoutDigest = (words: string) => words.slice(0, words.indexOf('记录摘要'));
  expect(withoutDigest(text)).toBe(withoutDigest(fromDossier));
});

test('no name can hold back an ended copy', async () => {
  const facts = { ...certificateFacts(await traced(issued()))!, name: '𠮷'.repeat(3000), number: '号'.repeat(300) };
  const station = { ...OPTIONS.station, name: '🌾站' };
  const text = await pdfText(await renderer.endedCertificate(facts, REVOKED, { ...OPTIONS, station }));
  expect(text).toMatch(/本证书已撤销.*产品名称□{16}….*□站/);
});

test('sample data and a draft outline are marked', async () => {
  expect(await pdfText(await certificateOf(subsoiler(), { sample: true }))).toContain(
    '示例数据，纯属虚构所依据的大纲为征求意见稿',
  );
});

test('long names still fit one page, whole, and the code still scans', async () => {
  const [producer, address] = ['示例农牧机械装备制造集团'.repeat(10), `新疆${'示例经济技术开发区'.repeat(20)}`];
  const records = issued(orchard({ producer, address })).log('换证', {
    date: '2026-03-02',
    note: `生产者=新${producer}`,
  });
  const bytes = await certificateOf(records, { name: '示例农业机械试验鉴定站'.repeat(5) });
  expect(await pdfPages(bytes)).toEqual([
    expect.stringContaining(`新${producer}原生产者${producer}注册地址${address}`),
  ]);
  expect(await collisions(bytes)).toEqual([]);
  expect(await pdfQrCode(bytes)).toMatch(/Z202565650014\/$/);
});

test('a dossier that was never certified has no certificate', async () => {
  const printed = await renderer.certificate(await traced(orchard().until('公布')), OPTIONS);
  expect(problemsOf(printed)).toEqual([expect.stringContaining('log.csv:1: This dossier has no certificate')]);
});
