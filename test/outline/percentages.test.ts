import { expect, test } from 'vitest';
import { digestOf } from '../../workflows/records/outline/digest.ts';
import { loadOutline } from '../../workflows/records/outline/load.ts';
import { judge, told } from './examples.ts';
import { seeder, starter, table } from './starter.ts';

const READINGS = ['损失率|%|', '得分|分|', '读数|/|', '比率|/|0～1'];
const TABLES = ['系数|≤6 行|8', '系数|>6 行|10', '允差|≤6 行|8%', '允差|>6 行|10%', '按数|0|1', '按数|100|2'];

/** The starter with an indicator X, given as 计算|单位|要求, and perhaps a 中间量 Y, given as 计算|单位. */
function outline(x: string, y?: string) {
  const readings = READINGS.filter((row) => `${x}${y}`.includes(row.split('|')[0]!));
  return [
    starter(),
    table('查表', '查表', '条款|表名|输入|输出', ...[...TABLES, '按率|0%|1', '按率|100%|2'].map((row) => `9|${row}`)),
    readings.length ? table('性能试验', '测量项目', '条款|项目|单位|取值', ...readings.map((row) => `9|${row}`)) : '',
    `${x}${y}`.includes('明示值') ? table('性能试验', '给定值', '条款|项目|单位', '9|明示值|/') : '',
    y ? table('性能试验', '中间量', '条款|名称|计算|单位', `9|Y|${y}`) : '',
    table('性能试验', '指标', '条款|指标|计算|单位|要求', `9|X|${x}`),
  ].join('');
}

const BARE = 'is written with no unit';
const PLAIN = 'is a count or has no unit';
const FACTOR = 'convert by themselves';

test.each([
  ['if(spec(行数) ≤ 6, 8, 10)|%', BARE],
  ['if(spec(行数) ≤ 6, 0.5, 0.8)|%', BARE],
  ['if(spec(行数) ≤ 6, 0.8%, 1)|%', BARE],
  ['if(spec(行数) ≤ 6, 8, 10) * 0.8|%', BARE],
  ['8|%', BARE],
  ['5 + 3|%', BARE],
  ['max(8, 10)|%', BARE],
  ['lookup(系数, spec(行数))|%', BARE],
  ['interpolate(按数, mean(损失率)) * 1%|%', BARE],
  ['interpolate(按率, spec(行数)) * 1%|%', PLAIN],
  ['5% + lookup(系数, spec(行数))|%', BARE],
  ['明示值|%', PLAIN],
  ['0.9 * 明示值|%', PLAIN],
  ['2 * spec(行数)|%', PLAIN],
])('a limit that is worked out as %s is refused at its own row', (y, words) => {
  expect(told(outline('mean(损失率)|%|≤Y', y))).toMatchObject([
    { severity: 'error', row: `|9|Y|${y}|`, words: expect.stringContaining(words) },
  ]);
});

test.each([
  ['share(损失率 < 0.5)|%|≥90', BARE],
  ['share(损失率 > -5)|%|≥90', BARE],
  ['share(损失率 < 2 * 4)|%|≥90', BARE],
  ['share(between(损失率, 0.5, 1))|%|≥90', BARE],
  ['share(损失率 < Y)|%|≥90', BARE, 'if(spec(行数) ≤ 6, 8, 10)|/'],
  ['share(Y < 8)|%|≥90', BARE, '损失率|/'],
  ['share(损失率 < 读数)|%|≥90', PLAIN],
  ['min(损失率, 1)|%|≤5', BARE],
  ['round(max(损失率), 1)|%|≤5', BARE],
  ['round(min(播种深度) / max(播种深度), 1)|%|≥80', BARE],
  ['max(损失率) - 1|%|≤5', BARE],
  ['max(损失率)|%|≤min(损失率) + 1', BARE],
  ['100 - min(播种深度) / max(播种深度)|%|≥80', BARE],
  ['20 * mean(得分)|%|≥80', PLAIN],
  ['mean(读数)|%|≥80', PLAIN],
  ['count(播种深度 > 3 cm)|%|≥80', PLAIN],
  ['mean(读数)|/|≥80%', PLAIN],
  ['mean(读数)|g/kg|≥80', PLAIN],
  ['100 * count(播种深度 > 4 cm) / count(播种深度)|%|≥80', FACTOR],
  ['mean(Y)|%|≥80', FACTOR, '播种深度 / 5 cm * 100|/'],
  ['min(播种深度) / max(播种深度) * 1000|‰|≥800', FACTOR],
  ['mean(损失率) * 100 / 2 h|%/h|≥1', FACTOR],
  ['mean(播种深度) * (1 - mean(损失率) / 100)|cm|≥3', FACTOR],
  ['mean(损失率) * 0.01|%|≤5', FACTOR],
  ['cv(播种深度)|/|≤20', 'Write % under 单位'],
  ['mean(损失率)|/|≤0.5', 'Write % under 单位'],
  ['min(播种深度) / max(播种深度)|/|5%～10', 'write it with %'],
] as [string, string, string?][])('the indicator %s is refused', (x, words, y) => {
  expect(told(outline(x, y))).toMatchObject([
    { severity: 'error', row: `|9|X|${x}|`, words: expect.stringContaining(words) },
  ]);
});

test.each([
  ['性能试验', '否决项', '条款|项目|条件', '9|Z|cv(播种深度) > 0.5'],
  ['性能试验', '试验条件', '条款|项目|单位|要求', '9|坡度|/|≤5%'],
  ['安全性检查', '安全条款', '条款|要求|适用', '9|Z|cv(播种深度) > 0.5'],
  ['机型划分', '机型划分', '条款|类别|条件', '9|Z|spec(行数) > 50%'],
  ['解释', '解释', '编号|条款|解释|涉及|另一种算法', '1|9|Z|全部指标|播种深度合格率 = 80'],
])('a bare number is found under %s › %s too', (chapter, heading, head, row) => {
  expect(told(starter() + table(chapter, heading, head, row))).toMatchObject([{ severity: 'error', row: `|${row}|` }]);
});

// The ten depths run from 3.6 cm to 5.2 cm, and five of them are over 4 cm. The seeder has four rows.
test.each([
  ['mean(损失率)|%|≤Y', '60', 'fail', 'if(spec(行数) ≤ 6, 8%, 10%)|%'],
  ['mean(损失率)|%|≤Y', '60', 'fail', 'lookup(允差, spec(行数))|%'],
  ['mean(损失率)|%|≤Y', '60', 'fail', 'lookup(系数, spec(行数)) * 1%|%'],
  ['Y|%|≤8', '8', 'pass', 'lookup(系数, spec(行数)) / 100|%'],
  ['count(播种深度 > 4 cm) / count(播种深度)|%|≥80', '50', 'fail'],
  ['count(播种深度 > 4 cm) / 10 * 100%|%|≥50', '50', 'pass'],
  ['mean(if(播种深度 > 4 cm, 1, 0))|%|≥50', '50', 'pass'],
  ['20 * mean(得分)|分|≥80', '90', 'pass'],
  ['mean(得分) / 5|%|≥80', '90', 'pass'],
  ['0.2 * mean(得分)|%|≥80', '90', 'pass'],
  ['1 - mean(损失率)|%|≥50', '40', 'fail'],
  ['1 + mean(损失率)|倍|≥1.5', '1.6', 'pass'],
  ['max(播种深度) / 4 cm - 1|%|≤30', '30', 'pass'],
  ['min(max(播种深度) / 4 cm, 1)|%|≥100', '100', 'pass'],
  ['max(损失率 - 70%, 0)|%|≤1', '0', 'pass'],
  ['100 * share(播种深度 > 4 cm)|分|≥60', '50', 'fail'],
  ['40 * share(播种深度 > 4 cm) + 60 * mean(损失率)|分|≥56', '56', 'pass'],
  ['share(播种深度 > 4 cm)|/|≥0.5', '0.5', 'pass'],
  ['mean(比率)|%|≥80', '85', 'pass'],
  ['ceil(25% * count(播种深度))|个|≤3', '3', 'pass'],
  ['interpolate(按率, mean(损失率))|/|≤2', '1.6', 'pass'],
] as [string, string, string, string?][])('%s comes to %s', async (x, value, outcome, y) => {
  const text = outline(x, y);
  const records = seeder();
  if (text.includes('|损失率|')) records.measure('损失率', '%', [55, 65]);
  if (text.includes('|得分|')) records.measure('得分', '分', [4, 5]);
  if (text.includes('|比率|')) records.measure('比率', '/', [0.8, 0.9]);
  expect((await judge(records, text)).indicators['X']).toMatchObject({ value, outcome });
});

test('the copy that is kept with an issued report still loads', () => {
  const text = outline('share(损失率 < 0.5)|%|≥90');
  expect(loadOutline(text, `data/issued/outlines/${digestOf(text)}.md`).problems).toEqual([]);
});
