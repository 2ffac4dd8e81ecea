import { expect, test } from 'vitest';
import { publicAppraisal } from '../../workflows/judge/appraisal/editions/public.ts';
import { appraiseWithTrail } from '../../workflows/judge/appraisal/trace.ts';
import type { TracedAppraisal } from '../../workflows/judge/results/index.ts';
import { openLibrary, readDossier } from '../../workflows/index.ts';
import { edited, example, judge } from '../outline/examples.ts';
import { AS_OF, peanut, type Records, subsoiler } from '../support/dossiers.ts';

const { library } = openLibrary();
const PERSONAL = ['评审人', '用户', '电话', '地址'];

async function judged(records: Records) {
  return appraiseWithTrail(await readDossier({ id: records.id, files: records.files() }, library), AS_OF);
}

/** Gives each person what a later one said. The names and the `kept` columns stay on their lines. */
function passedOn(original: Records, table: 'innovation' | 'survey', by: number, kept: string[] = []) {
  const records = original.copy();
  const before = original.rows(table);
  records.tables[table] = before.map((row, at) => ({
    ...before[(at + by) % before.length],
    ...Object.fromEntries(Object.entries(row).filter(([column]) => [...PERSONAL, ...kept].includes(column))),
  }));
  return records;
}

function withDissent() {
  const records = peanut();
  records.tables.innovation = [...'是否是是弃是是'].map((vote, at) => ({
    评审人: `虚构专家${'甲乙丙丁戊己庚'[at]}`,
    具有创新性: vote === '弃' ? '弃权' : vote,
  }));
  return records.add('innovation', { 评审人: '虚构专家辛', 具有创新性: '否', 作废: '回避' });
}

const totalsIn = ({ trail }: TracedAppraisal, name: string) =>
  trail.tables.find(({ table }) => table === name)!.totals!;

test('the votes that count are totalled, and a vote that was set aside is only counted as a row', async () => {
  const { rows, columns } = totalsIn(publicAppraisal(await judged(withDissent())), 'innovation');
  expect(rows.map(({ decision, count }) => `${decision.status} ${count}`)).toEqual(['counted 7', 'void 1']);
  expect(columns.flatMap(({ counts }) => counts.map(({ text, count }) => `${text} ${count}`))).toEqual([
    '是 5',
    '否 1',
    '弃权 1',
  ]);
});

test('answers are totalled by their meaning, and a region is public only as a province', async () => {
  const records = example('tractor-pass').set('survey', '虚构用户一', { 区域: '山西省某村', 满意度: '5分' });
  const { columns } = totalsIn(publicAppraisal((await judge(records)).appraisal), 'survey');
  expect(columns.map(({ header, counts }) => [header, ...counts.map(({ text, count }) => `${text} ${count}`)])).toEqual(
    [
      ['区域', 'null 3', '山西 1'],
      ['作业季数', '1 2', '2 2'],
      ['满意度', '好 2', '较好 1', '中 1', '较差 0', '差 0'],
    ],
  );
});

test('nothing public depends on which expert gave which vote', async () => {
  const original = await judged(withDissent());
  for (const by of [1, 3, 6]) {
    const other = await judged(passedOn(withDissent(), 'innovation', by));
    expect(other.trail.tables).not.toEqual(original.trail.tables);
    expect(publicAppraisal(other)).toEqual(publicAppraisal(original));
  }
});

test.each([
  ['a pass', {}],
  ['a veto', { 安全事故: '有' }],
])('nothing public but the digest depends on which user gave which answers, in %s', async (_, answer) => {
  const records = subsoiler();
  Object.assign(records.rows('survey')[2]!, answer);
  const shown = publicAppraisal(await judged(records));
  expect(shown.stages.flatMap(({ findings }) => findings).some(({ outcome }) => outcome === 'fail')).toBe(
    '安全事故' in answer,
  );
  expect(publicAppraisal(await judged(passedOn(records, 'survey', 4)))).toEqual(shown);

  // The printed digest covers each user's region and seasons together with the answers.
  const { trail, ...moved } = publicAppraisal(await judged(passedOn(records, 'survey', 1, ['区域', '作业季数'])));
  const { reportDigest, certificateDigest } = shown.trail;
  expect({ ...moved, trail: { ...trail, reportDigest, certificateDigest } }).toEqual(shown);
});

test("a station's own formulas list no answers in the order of the users", async () => {
  const outline = edited(
    'tractor',
    ['| 4.3.1 | 各次功率 |', '| 4.3.3 | 各户得分 | `20 * 满意度` | 分 |\n| 4.3.1 | 各次功率 |'],
    [
      '| 4.3.3 | 最低区域满意度 |',
      `| 4.3.3 | 得分中位数 | \`median(各户得分)\` | 分 | ≥60 | |
| 4.3.3 | 较高的评分 | \`mean(where(满意度, 满意度 > 3))\` | 分 | ≥4 | |
| 4.3.3 | 最低区域满意度 |`,
    ],
  );
  const { appraisal, finding } = await judge(example('tractor-pass'), outline);
  expect(finding('得分中位数').figure!.derivation!.steps[0]!.result).toBe('[100, 100, 80, 60] 分');
  for (const by of [1, 2, 3]) {
    const other = await judge(passedOn(example('tractor-pass'), 'survey', by), outline);
    expect(publicAppraisal(other.appraisal)).toEqual(publicAppraisal(appraisal));
  }
});
