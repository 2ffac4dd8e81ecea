import { describe, expect, test } from 'vitest';
import { parseReissue } from '../../workflows/records/dossier/index.ts';
import { appraisalOf, judge } from '../rules/judge.ts';
import { orchard, subsoiler, type Records } from '../support/dossiers.ts';

const LATER = '2040-01-01';
const lastLine = (records: Records) => [`log.csv:${records.rows('log').length + 1}`];
/** `orchard()` is certified on 2025-05-15, so through 2028-05-14. */
const after = (event: string, date: string, note = '') => orchard().log(event, { date, note });
const revoked = () => after('撤销', '2026-03-02', '监督抽查不合格');

test.each([
  [orchard, '2025-05-15', '2028-05-14', '2028-05-15'],
  [subsoiler, '2025-05-15', '2030-05-14', '2030-05-15'],
  [orchard, '2024-02-29', '2027-02-28', '2027-03-01'],
  [subsoiler, '2024-02-29', '2029-02-28', '2029-03-01'],
  [orchard, '2025-03-01', '2028-02-29', '2028-03-01'],
  [orchard, '2024-02-28', '2027-02-27', '2027-02-28'],
  [orchard, '2025-01-01', '2027-12-31', '2028-01-01'],
])('term %#', async (build, issued, validUntil, next) => {
  const records = build({ applied: '2023-11-01' }).set('log', '发证', issued);
  expect((await judge(records, issued)).certificate).toMatchObject({ status: 'valid', validUntil });
  expect((await judge(records, validUntil)).certificate).toMatchObject({ status: 'valid' });
  expect((await judge(records, next)).certificate).toMatchObject({ status: 'expired', validUntil });
});

describe('registration', () => {
  test.each(['2027-11-15', '2028-05-14'])('on %s adds a term to the old expiry', async (date) => {
    const certificate = { status: 'valid', validUntil: '2031-05-14' };
    expect(await judge(after('注册', date), '2028-06-01')).toMatchObject({ certificate, errors: [] });
  });

  test.each(['2027-11-14', '2028-05-15'])('on %s is an error, and the expiry stands', async (date) => {
    const certificate = { status: 'expired', validUntil: '2028-05-14' };
    expect(await judge(after('注册', date), '2028-06-01')).toMatchObject({ certificate, errors: ['log.csv:14'] });
  });

  test('comes once a term', async () => {
    const again = (date: string) => judge(after('注册', '2028-01-05').log('注册', { date }), LATER);
    expect(await again('2028-02-07')).toMatchObject({
      certificate: { validUntil: '2031-05-14' },
      errors: ['log.csv:15'],
    });
    expect(await again('2031-02-07')).toMatchObject({ certificate: { validUntil: '2034-05-14' }, errors: [] });
  });

  test('adds five years to a 推广 certificate', async () => {
    expect((await judge(subsoiler().log('注册', { date: '2030-01-07' }), LATER)).certificate!.validUntil).toBe(
      '2035-05-14',
    );
  });
});

describe('reissue', () => {
  test('keeps the number, the expiry and the old name', async () => {
    const old = (await appraisalOf(orchard())).certificate!;
    const { certificate } = await appraisalOf(
      after('换证', '2026-03-02', '生产者=示例新名有限公司；注册地址=甘肃省示例县1号'),
    );
    expect(certificate).toMatchObject({
      number: old.number,
      validUntil: '2028-05-14',
      holder: { producer: '示例新名有限公司', address: '甘肃省示例县1号', province: '甘肃' },
      formerHolders: [old.holder],
    });
  });

  test('of the address alone keeps the name', async () => {
    const { certificate } = await appraisalOf(after('换证', '2026-03-02', '注册地址=甘肃省示例县1号'));
    expect(certificate!.holder.producer).toBe(orchard().get('application', '生产者'));
  });
});

describe('the end of a certificate', () => {
  test('a revocation holds from its day, and past the expiry', async () => {
    const status = async (day: string) => (await judge(revoked(), day)).certificate!.status;
    expect([await status('2026-03-01'), await status('2026-03-02'), await status(LATER)]).toEqual([
      'valid',
      'revoked',
      'revoked',
    ]);
  });

  test('an expired one may be cancelled', async () => {
    const records = after('注销', '2028-06-01', '有效期届满未注册');
    expect(await judge(records, LATER)).toMatchObject({ certificate: { status: 'cancelled' }, errors: [] });
  });

  test.each([
    ['撤销', '第25条第1项', 1, 'ground.quality'],
    ['撤销', '第25条第5项 提供虚假材料，侵犯专利', 5, 'ground.fraud'],
    ['撤销', '依据《农业机械试验鉴定办法》第二十五条第（七）项', 7, 'ground.patent'],
    ['撤销', '第 ２５ 条第 ３ 项', 3, 'ground.changed'],
    ['注销', '第26条第1项，企业注销营业执照，申请注销证书', 1, 'ground.requested'],
    ['注销', '26条(4)', 4, 'ground.licence'],
  ])('%s with %s is on the ground of item %i', async (event, note, item, key) => {
    const { certificate, problems } = await appraisalOf(after(event, '2026-03-02', note));
    expect([certificate!.ended, problems]).toMatchObject([{ words: note, item, ground: { key } }, []]);
  });

  test.each([
    ['注销', '企业注销营业执照，申请注销证书'],
    ['撤销', '侵犯专利'],
    ['撤销', '第26条第1项'],
    ['撤销', '第25条第8项'],
    ['撤销', '经查不属于第25条第5项'],
  ])('%s with %s ends it all the same, with no ground and a warning', async (event, note) => {
    const { certificate, problems } = await appraisalOf(after(event, '2026-03-02', note));
    expect(certificate!.ended).toMatchObject({ date: '2026-03-02', item: null, ground: null });
    expect(problems).toMatchObject([{ severity: 'warning', message: { key: 'warning.unknownGround' } }]);
  });
});

describe("a reissue under a model's new name", () => {
  const model = orchard().get('application', '产品型号');

  test.each([`产品型号=${model}(G4)`, '产品型号=2FKX-9；原因=法规'])('%s keeps the old one', async (note) => {
    const { certificate, problems } = await appraisalOf(after('换证', '2026-03-02', note));
    const renamed = /=([^；]+)/.exec(note)![1];
    expect([certificate, problems]).toMatchObject([{ model: renamed, formerModels: [model] }, []]);
  });

  test('is refused when no law forced it', async () => {
    const { certificate, problems } = await appraisalOf(after('换证', '2026-03-02', '产品型号=2FKX-9'));
    expect([certificate!.model, problems[0]!.message.key]).toEqual([model, 'refused.otherModel']);
  });
});

test('each 更正报告 with a reason is a revision of the report', async () => {
  const records = after('更正报告', '2026-03-02', '读数抄错').log('更正报告', { note: '型号写错' });
  const revisions = [
    { revision: 2, date: '2026-03-02' },
    { revision: 3, date: '2026-03-03' },
  ];
  expect((await appraisalOf(records)).report).toMatchObject({ revisions });
  expect((await judge(after('更正报告', '2026-03-02', ''))).errors).toHaveLength(1);
  expect((await judge(orchard().until('综合判定').log('更正报告', { note: '读数抄错' }))).errors).toHaveLength(1);
});

test.each<[string, () => Records]>([
  ['registering a revoked certificate', () => revoked().log('注册', { date: '2028-01-05' })],
  ['reissuing a revoked one', () => revoked().log('换证', { note: '生产者=示例新名有限公司' })],
  ['reissuing an expired one', () => after('换证', '2028-05-15', '生产者=示例新名有限公司')],
  ['a reissue that names nothing', () => after('换证', '2026-03-02')],
  ['revoking one never issued', () => orchard().until('公布').log('撤销', { note: '监督抽查不合格' })],
  ['confirming a change never filed', () => after('变更确认', '2026-03-02', '轮距')],
])('%s is an error', async (_title, build) => {
  expect((await judge(build(), LATER)).errors).toEqual(lastLine(build()));
});

describe('what a 换证 says', () => {
  test.each([
    ['生产者=甲公司,注册地址=乙地', { producer: '甲公司', address: '乙地' }],
    ['生产者： 甲公司 ，  注册地址 ＝乙地； ', { producer: '甲公司', address: '乙地' }],
    ['生产者=甲公司注册地址=乙地:1号', { producer: '甲公司', address: '乙地:1号' }],
    ['产品型号=A；原因=法规', { model: 'A', reason: '法规' }],
    ['产品型号=A；原因=自主', null],
    ['生产者=甲公司；生产者=乙公司', null],
    ['生产者=甲公司；电话=1', null],
    ['生产者=甲公司；注册地址=', null],
    ['原因=法规', null],
  ])('%s', (note, said) => expect(parseReissue(note)).toEqual(said));

  test('each one builds on the last', async () => {
    const records = after('换证', '2026-01-05', '生产者=示例甲公司')
      .log('换证', { date: '2026-02-05', note: '生产者=示例乙公司' })
      .log('换证', { date: '2026-03-05', note: '注册地址=示例丙地' });
    const { certificate } = await appraisalOf(records);
    expect(certificate!.holder).toMatchObject({ producer: '示例乙公司', address: '示例丙地' });
  });
});

test('a certificate keeps each 注册, and each ending that was overturned', async () => {
  const { certificate: untouched } = await appraisalOf(orchard());
  expect(untouched).toMatchObject({ registrations: [], formerHolders: [] });
  expect(untouched).not.toHaveProperty('overturned');
  const records = after('注销', '2026-01-05', '第26条第1项')
    .log('恢复', { date: '2026-02-05', note: '复议' })
    .log('注册', { date: '2028-01-05' });
  expect((await appraisalOf(records, '2028-06-01')).certificate).toMatchObject({
    registrations: [{ date: '2028-01-05', validUntil: '2031-05-14' }],
    overturned: [{ event: '注销', date: '2026-01-05', restoredOn: '2026-02-05' }],
  });
});

test.each([
  ['2025-05-14', ['changes.csv:2']],
  ['2025-05-15', []],
  ['2028-05-14', []],
  ['2028-05-15', ['changes.csv:2']],
])('a change on %s needs a certificate that is valid on that day', async (日期, errors) => {
  const records = orchard().add('changes', { 日期, 项目: '轮胎规格', 单位: '/', 变更后: '7.50-16', 原因: '自主' });
  expect((await judge(records, 日期 < '2026' ? '2026-01-01' : 日期)).errors).toEqual(errors);
});

test('a change comes before an ending of the same day', async () => {
  const records = revoked().add('changes', {
    日期: '2026-03-02',
    项目: '轮胎规格',
    单位: '/',
    变更后: '7.50-16',
    原因: '自主',
  });
  expect((await judge(records)).errors).toEqual([]);
  expect((await judge(records.set('changes', '轮胎规格', { 日期: '2026-03-03' }))).errors).toEqual(['changes.csv:2']);
});
