import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeInto } from '../../workflows/base/disk/tree.ts';
import { render } from '../../workflows/base/messages/render.ts';
import { columnRules } from '../../workflows/judge/appraisal/editions/columns.ts';
import { DOSSIER_TABLES, laterEvidence } from '../../workflows/records/dossier/meanings.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { TABLES } from '../../workflows/records/tables/index.ts';
import { compareRegisters } from '../../workflows/station/diff/register.ts';
import { issueDocuments } from '../../workflows/station/issued/issue.ts';
import { builtIn } from '../rules/judge.ts';
import { accept, AS_OF, cover, orchard, peanut, type Records, subsoiler } from '../support/dossiers.ts';
import { writeStation } from '../support/register.ts';
import { scratch } from './repository.ts';

async function diffOf(before: Records, after: Records, { issued = false } = {}) {
  const [from, to] = [join(scratch(), 'data'), join(scratch(), 'data')];
  for (const data of [from, to]) {
    writeStation(data);
    before.write(join(data, before.id));
    if (issued) await issueDocuments({ data, asOf: AS_OF, onIssued: () => {} });
  }
  after.write(join(to, before.id));
  return (await compareRegisters(from, to, AS_OF)).dossiers[0];
}

const covering = () => cover(peanut({ rows: 6 }), 4);
const accepting = () => accept(orchard(), '性能试验', { 施肥均匀性变异系数: '21.5', 开沟深度稳定性系数: '93.0' });
const changed = () =>
  peanut().add('changes', { 日期: '2026-01-05', 项目: '工作幅宽', 单位: 'cm', 变更后: '150', 原因: '自主' });
const supervised = () =>
  covering().add('supervision', { 日期: '2026-01-05', 项目: '工作幅宽', 单位: 'cm', 检查结果: '150' });
const faulty = () => subsoiler().add('faults', { 来源: '用户调查', 级别: '轻度', 排除时间: '5', 单位: 'min' });
const DATED = { 日期: '2025-03-20', 作废: '记错了机器' };
const sample = (records: Records) => records.get('samples', '试验');
const model = (records: Records) => records.get('application', '涵盖型号');

/** For each table, a dossier that has it, the row to edit, and another value for each column. */
const EDITS = {
  application: [orchard, '生产者', { 项目: '商标', 内容: '示例乙厂' }],
  log: [orchard, '送达报告', { 日期: '2026-01-05', 事件: '申请复验', 经办人: '周某', 内容: '邮寄' }],
  materials: [covering, '申请表', { 材料: '承诺书', 盖章: '否', 收到日期: '2025-01-02', 文件: 'a.pdf', 型号: model }],
  specification: [covering, { 单位: 'cm' }, { 项目: '工作幅宽', 单位: 'mm', 设计值: '77', 型号: model }],
  samples: [
    covering,
    '试验',
    { 出厂编号: 'X9', 型号: model, 用途: '备用', 生产日期: '2024-12-01', 获取方式: '使用现场', 抽样基数: '77' },
  ],
  instruments: [
    orchard,
    { 被测参数: '长度' },
    { 名称: '卡尺', 被测参数: '角度', 量程: '0～77 m', 准确度: '0.7 mm', 有效期至: '2031-01-01', 仪器编号: 'Y7' },
  ],
  consistency: [
    covering,
    { 单位: 'cm' },
    { 项目: '工作幅宽', 单位: 'mm', 检查结果: '77', 型号: model, 样机: sample, ...DATED },
  ],
  innovation: [orchard, { 具有创新性: '是' }, { 评审人: '示例新专家', 具有创新性: '否', ...DATED }],
  safety: [orchard, { 结果: '符合' }, { 条款: '5.3.3.1', 结果: '不符合', 说明: '复查', 样机: sample, ...DATED }],
  measurements: [
    orchard,
    '开沟深度',
    { 项目: '小段肥料质量', 单位: 'cm', 组: '丙', 样机: sample, 数值: '77', ...DATED },
  ],
  survey: [subsoiler, {}, { 用户: '示例新用户', 区域: '海南', 作业季数: '7', 电话: '13800000077', 地址: '示例新村' }],
  faults: [
    faulty,
    '用户调查',
    { 来源: '生产查定', 级别: '一般', 排除时间: '77', 单位: 'h', 描述: '漏油', 样机: sample, ...DATED },
  ],
  reports: [
    accepting,
    '施肥均匀性变异系数',
    {
      阶段: '可靠性评价',
      出具单位: '示例乙所',
      出具单位类别: '行业协会',
      报告编号: 'B7',
      项目: '开沟深度稳定性系数',
      单位: '‰',
      结果: '7',
      ...DATED,
    },
  ],
  supervision: [supervised, {}, { 日期: '2026-02-05', 项目: '播种行距', 单位: 'mm', 检查结果: '151', 型号: model }],
  changes: [changed, {}, { 日期: '2026-02-05', 项目: '外观颜色', 单位: 'mm', 变更后: '151', 原因: '法规' }],
};

const COLUMNS = DOSSIER_TABLES.flatMap((table) =>
  Object.keys(TABLES[table].columns).map((column) => [table, column] as const),
);

test.each(COLUMNS)('diff lists an edit of %s, column %s, among the records', async (table, column) => {
  const [make, where, values] = EDITS[table] as [() => Records, string, object];
  const [before, after] = [make(), make()];
  const value = values[column];
  expect(value, 'Every declared column needs an edit in this test.').toBeDefined();
  // A row's readings stand under numbers.
  after.rows(table, where)[0]![column === '数值' ? '1' : column] = typeof value === 'function' ? value(after) : value;
  expect((await diffOf(before, after))?.records.map(({ topic }) => topic)).toContain(table);
});

test('voiding a row is told beside the verdict that it takes away, and so is moving the mark to another row', async () => {
  const voided = (index: number) => {
    const records = orchard();
    records.rows('measurements', '开沟深度')[index]!['作废'] = '尺子有误';
    return records;
  };
  const diff = await diffOf(orchard(), voided(0));
  expect(diff?.verdict).toEqual({ before: 'pass', after: null });
  expect(diff?.records).toMatchObject([{ topic: 'measurements', before: null, after: ['尺子有误'] }]);
  expect(diff?.records[0]?.subject).toContain('作废');
  expect((await diffOf(voided(0), voided(1)))?.records).toHaveLength(2);
});

test('an edit under an issued report changes no indicator, since the issued ones stand', async () => {
  const edited = orchard().set('samples', '试验', { 生产日期: '2025-01-02' });
  const diff = await diffOf(orchard(), edited, { issued: true });
  expect(diff?.records).toHaveLength(1);
  expect(diff?.results).toEqual([]);
});

test('a column that the format gains is private, and is evidence only where it is filled', async ({
  onTestFinished,
}) => {
  Object.assign(TABLES.samples.columns, { 封样人: {} });
  onTestFinished(() => void Reflect.deleteProperty(TABLES.samples.columns, '封样人'));
  const dossier = await readDossier({ id: 'A', files: orchard().files() }, builtIn);
  const show = columnRules('samples', dossier, (text) => text)('封样人');
  expect(show('12', { line: 2, column: 7 })).toEqual(['12', null]);

  const later = laterEvidence('samples', ['出厂编号', '型号', '用途', '生产日期', '获取方式', '抽样基数']);
  const row = (封样人: string) => ({ cell: dossier.samples[0]!.cell, values: { 封样人 } });
  expect([later(row('')), later(row('周某'))]).toEqual([[], ['封样人=周某']]);
});

test('votes that change places are told, and not whose they are', async () => {
  const voting = (against: number) => {
    const records = orchard();
    records.rows('innovation').forEach((row, index) => (row['具有创新性'] = index === against ? '否' : '是'));
    return records;
  };
  const diff = await diffOf(voting(0), voting(1));
  expect(diff?.records).toMatchObject([{ topic: 'innovation', subject: ['创新性评价'], place: null }]);
  for (const name of orchard().personalData()) expect(JSON.stringify(diff)).not.toContain(name);
});

test('diff tells an ending in a list, and names a damaged document and a calendar from the data folder', async () => {
  const [from, to] = [join(scratch(), 'data'), join(scratch(), 'data')];
  const records = orchard();
  for (const data of [from, to]) {
    writeStation(data);
    records.write(join(data, records.id));
    writeInto(
      data,
      'lists/a.csv',
      '证书编号,产品名称,产品型号,生产者,有效期至\nT1,旋耕机,1GQN-200,示例甲厂,2030-01-01\n',
    );
    await issueDocuments({ data, asOf: AS_OF, onIssued: () => {} });
  }
  const pdf = `issued/documents/${records.id}/report-1/report-1.pdf`;
  writeInto(to, 'lists/b.csv', '证书编号,状态,日期\nT1,撤销,2026-01-05\n');
  writeInto(to, 'calendars/2026.csv', '某天,休息\n2026-13-01,休息\n');
  writeInto(to, pdf, 'damaged');
  const diff = await compareRegisters(from, to, AS_OF);
  expect(render(diff.changes[0]!.after!, 'zh')).toMatch(/T1.*撤销/);
  expect(diff.introduced[0]?.file).toBe('calendars/2026.csv');
  expect(diff.dossiers[0]?.introduced).toMatchObject([{ file: pdf, message: { key: 'issued.damaged' } }]);
});
