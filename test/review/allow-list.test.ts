import { expect, test } from 'vitest';
import { auditorsAppraisal } from '../../workflows/judge/appraisal/editions/auditors.ts';
import { isFigure, isGroupLabel } from '../../workflows/judge/appraisal/editions/plain-values.ts';
import { publicAppraisal } from '../../workflows/judge/appraisal/editions/public.ts';
import { appraiseWithTrail } from '../../workflows/judge/appraisal/trace.ts';
import { redactor } from '../../workflows/records/dossier/privacy.ts';
import { openLibrary, readDossier } from '../../workflows/index.ts';
import { hasErrors } from '../../workflows/base/messages/problem.ts';
import { accept, AS_OF, orchard, peanut, rice, subsoiler, type Records } from '../support/dossiers.ts';

const { library } = openLibrary();
const MARKER = '哨兵哨兵';

async function judged(records: Records) {
  const dossier = await readDossier({ id: records.id, files: records.files() }, library);
  return { dossier, appraisal: appraiseWithTrail(dossier, AS_OF) };
}

/** Cells and paths are addresses, which nothing prints. */
const printable = (appraisal: object) =>
  JSON.stringify(appraisal, (key, value) => (key === 'cell' || key === 'path' ? undefined : value));

const withFault = () =>
  subsoiler().add('faults', { 来源: '用户调查', 级别: '严重', 排除时间: '1', 单位: 'h', 描述: '机架断裂' });
const withReport = () => accept(orchard(), '性能试验', { 施肥均匀性变异系数: '20.1', 开沟深度稳定性系数: '91.2' });

test('of all the columns that take any words, only the listed ones reach the public', async () => {
  const reached = new Set<string>();
  for (const original of [withFault(), withReport()]) {
    for (const table of original.names()) {
      for (const column of original.grid(table)[0]!.filter((name) => !/^([2-9]|\d\d)$/.test(name))) {
        // A void row may not be read at all, so that it can hold words where a figure belongs.
        for (const voided of ['faults', 'measurements', 'safety'].includes(table) ? [false, true] : [false]) {
          const records = original.copy();
          const row = records.rows(table).at(-1)!;
          if (voided) records.add(table, { ...row, 作废: '记错', [column]: MARKER });
          else row[column] = MARKER;
          const { dossier, appraisal } = await judged(records);
          if (!hasErrors(dossier.problems) && printable(publicAppraisal(appraisal)).includes(MARKER))
            reached.add(`${table} ${column}`);
        }
      }
    }
  }
  expect([...reached].sort()).toEqual([
    'instruments 名称',
    'instruments 被测参数',
    // The last event is 发证, whose 内容 is the certificate's number.
    'log 内容',
    'log 经办人',
    'reports 出具单位',
    'reports 出具单位类别',
    'reports 报告编号',
    'samples 出厂编号',
  ]);
});

test.each([orchard, rice, peanut, subsoiler])(
  'of a tidy dossier, the public misses only who was asked',
  async (make) => {
    const shown = publicAppraisal((await judged(make())).appraisal);
    const withheld = shown.trail.tables.flatMap(({ columns, rows }) =>
      rows.flatMap(({ cells }) => cells.flatMap((text, at) => (text === null ? columns[at]!.header : []))),
    );
    expect(withheld.filter((header) => !['评审人', '用户', '电话', '地址', '描述'].includes(header))).toEqual([]);
    expect(publicAppraisal(shown)).toEqual(shown);
  },
);

test('a group that is not a plain label is numbered, and its readings stay together', async () => {
  const depths = Array.from({ length: 11 }, (_, at) => 300 + at);
  const { appraisal } = await judged(
    orchard().readings('开沟深度', { 王家果园: depths, 返: depths, 李家果园: depths }),
  );
  const { groups } = publicAppraisal(appraisal).trail.readings.find(({ item }) => item === '开沟深度')!;
  expect(groups.map(({ name, readings }) => [name, readings.length])).toEqual([
    ['#1', 11],
    ['返', 11],
    ['#2', 11],
  ]);
  expect(printable(publicAppraisal(appraisal))).not.toContain('家果园');
});

test.each([
  '302',
  '4200×1800×1650',
  '36.8～58.8 kW',
  '90/240',
  '2025年3月4日',
  '20250304',
  '1分36.4秒',
  'DC48',
  '8台',
  'kg/hm2',
  '≥36.8',
])('%s is a figure', (text) => expect(isFigure(text)).toBe(true));

test.each(['张三', '3 张三', '13800138000', '138-0013-8000', '0991-4567890', 'Li Si', '12 见王工'])(
  '%s is neither a figure nor a label',
  (text) => expect([isFigure(text), isGroupLabel(text, null)]).toEqual([false, false]),
);

test('a reason for voiding a vote does not tell auditors whose it was', async () => {
  const records = orchard().add('innovation', {
    评审人: '欧明远',
    具有创新性: '否',
    作废: '欧教授是生产者的顾问，欧明远回避',
  });
  const { dossier, appraisal } = await judged(records);
  const shown = printable(auditorsAppraisal(appraisal, redactor(dossier)));
  expect(shown).toContain('教授是生产者的顾问');
  expect(shown.match(/.{0,60}欧.{0,20}/g)).toBeNull();
});
