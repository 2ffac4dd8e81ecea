import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { draftOutline } from '../../workflows/records/outline/draft/draft.ts';
import { nongjian } from '../cli/support.ts';
import { scratch } from '../history/repository.ts';

/** The rows that a draft has under a heading, without their clauses, and with each gap as a question mark. */
function drafted(heading: string, ...lines: string[]) {
  const text = ['农业机械推广鉴定大纲', '1 范围', '2 术语', '3 基本要求', ...lines].join('\n');
  const section = draftOutline(text, 'zh')!.split(`# ${heading}\n`)[1]?.split('\n#')[0] ?? '';
  const rows = section.split('\n').filter((line) => line && !/^\| (条款|---)/.test(line));
  return rows.map((row) =>
    row
      .replace(/【待补：[^】]*】/g, '?')
      .replace(/^\|[^|]*/, '')
      .replace(/[\s|]+/g, ' ')
      .trim(),
  );
}

test.each([
  ['制动距离不大于6 m。', ['制动距离 m ≤6']],
  ['踏板宽度应不小于1,200 mm且踏板高度不大于550 mm。', ['踏板宽度 mm ≥1200', '踏板高度 mm ≤550']],
  ['环境温度应在-5℃～40℃。', ['环境温度 ℃ -5～40']],
  ['整机质量不大于8000 kg时制动距离不大于6 m。', ['制动距离 m ≤6 ?']],
  ['当整机质量大于8000 kg时，制动距离不大于8 m；否则制动距离不大于6 m。', ['制动距离 m ≤8 ?', '否则制动距离 m ≤6 ?']],
  ['整机质量不大于8000 kg的，制动距离不大于6 m。', ['制动距离 m ≤6 ?']],
  ['整机质量不大于8000 kg的拖拉机制动距离不大于6 m。', ['整机质量 kg ? ?']],
  ['功率不小于50 kW的拖拉机，制动距离不大于6 m。', ['制动距离 m ≤6 ?']],
  ['功率不小于50 kW的拖拉机应装驾驶室。', ['功率 kW ? ?']],
  ['整机质量≤8000 kg，制动距离≤6 m。', ['整机质量 kg ≤8000 ?', '制动距离 m ≤6 ?']],
  ['护罩间隙不大于8 mm，或加装挡板。', ['护罩间隙 mm ≤8 ?']],
  ['最大爬坡度不小于20%。', ['最大爬坡度 % ≥20']],
  ['平台面积不小于0.5 m2。', ['平台面积 m² ≥0.5']],
  ['踏板宽度为300 mm。', ['?']],
  ['带驾驶室的，耳旁噪声不大于89 dB(A)。', ['耳旁噪声 dB(A) ≤89 ?']],
  ['自走式制动距离不大于6 m，牵引式不大于8 m。', ['自走式制动距离 m ≤6 ?', '牵引式 m ≤8 ?']],
  ['踏板宽度不小于300 mm（小型机为250 mm）。', ['踏板宽度 mm ? ?']],
  ['扶手高度为50 cm～1 m。', ['扶手高度 m ?']],
  ['长度和宽度均不小于300 mm。', ['长度和宽度均 mm ?']],
  ['转速偏差不大于额定转速的5%。', ['?']],
  ['护罩间隙应小于8 mm。', ['?']],
  ['护栏高度应在1 m以上。', ['?']],
  ['制动距离不大于6米。', ['?']],
])('the safety clause %s is read rightly or marked', (sentence, expected) => {
  expect(drafted('安全尺寸', '4 安全性评价', '4.1 安全性能', `4.1.1 ${sentence}`)).toEqual(expected);
});

test('a condition that leads into lettered parts marks each of them', () => {
  const lines = ['4.1 安全性能', '4.1.1 装有驾驶室的机器应满足：', 'a) 出口宽度不小于450 mm。'];
  expect(drafted('安全尺寸', ...lines)).toEqual(['出口宽度 mm ≥450 ?']);
});

test.each([
  ['作业一个季节以上且分布在 3 个主要使用(销售)区域,数量为10户', ['10 3 1']],
  ['分布在三个区域，不少于十五户', ['15 3 ?']],
  ['作业1个季节以上，3个区域各5户', ['? 3 1']],
  ['作业1个季节以上，2～3个区域，大型机不少于5户，中小型机不少于10户', ['大型 5 ? 1', '中型、小型 10 ? 1']],
  ['由企业提供', ['? ? ?']],
])('the survey of %s is read rightly or marked', (words, expected) => {
  expect(drafted('调查对象', '3.1 需补充提供的材料', `a) 用户名单（${words}）。`)).toEqual(expected);
});

test.each([
  ['样机由制造商提供，应是十二个月以内生产的，数量为1台。', ['1 0 制造商提供、随机抽取 12']],
  ['样机应是一年以内生产的，数量为1台。', ['1 0 ? ?']],
  ['样机应是6个月以内生产的，随机抽取，数量为2台（大型机为1台）。', ['? ? ? 随机抽取 6']],
  ['样机应是6个月以内生产的，随机抽取3台，其中1台用于试验，1台备用，库存不少于10台。', ['? ? 随机抽取 ? 6']],
])('the sampling of %s is read rightly or marked', (sentence, expected) => {
  expect(drafted('样机确定', '3.2 样机确定', sentence)).toEqual(expected);
});

test('a second limit of an indicator is neither dropped nor taken for every machine', () => {
  const rows = [
    '序号\t项目\t单位\t要求',
    '1\t耕深\tcm\t≥12',
    '2\t\tcm\t≥8',
    '3\t幅宽\tcm\t150±2%',
    '4\t油耗\tkg\t大型≤20',
  ];
  expect(drafted('指标', '4 适用性评价', '表 1 要求', ...rows)).toEqual([
    '耕深 ? cm ≥12',
    '耕深 ? cm ≥8 ?',
    '幅宽 ? cm ?',
    '油耗 ? kg ?',
  ]);
});

test('a limit in a clause that no rule takes up is quoted in a gap', () => {
  const text = ['1 范围', '2 术语', '3 作业质量', '3.1 总损失率应不大于2%。'].join('\n');
  expect(draftOutline(text, 'zh')).toContain('【待补：没有读懂 3.1 的“总损失率应不大于2%”');
});

test.each([
  ['a.txt', '今天开会。\n1 议程\n2 名单\n3 其他\n', 'is not an appraisal outline'],
  ['b.txt', '鉴定大纲还没有发布。', 'has no numbered clauses'],
  ['c.pdf', '%PDF-1.7', 'Save it from Word'],
])('%s is told what is wrong with it', (name, text, words) => {
  const file = join(scratch(), name);
  writeFileSync(file, text);
  const { status, stderr } = nongjian(['outline', 'draft', file]);
  expect([status, stderr.includes(words), stderr.includes('plain text')]).toEqual([1, true, name === 'c.pdf']);
});
