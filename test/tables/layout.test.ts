import { describe, expect, test } from 'vitest';
import { read } from './support.ts';

const table = (name, ...lines) => read({ [`${name}.csv`]: lines.join('\n') });
const measurements = (...lines) => table('measurements', ...lines);

describe('headers', () => {
  test('readings keep their numbers, however they are headed and ordered', async () => {
    const { keys, problems } = await measurements(
      '序号,测点2,测量项目,第1次,计量单位,组别,第三次,平均,备注',
      '1,5,深度,4,mm,往,6,5,雨',
    );
    expect(keys).toEqual(['序号', '2', '项目', '1', '单位', '组', '3', '平均', '备注']);
    expect(problems).toEqual([]);
  });

  test('a unit is taken from a header, and a hint is not', async () => {
    const faults = await table('faults', '来源,级别（轻度/一般）,排除时间（min）', '生产查定,轻度,9');
    expect(faults.table.columns.map(({ key, unit }) => [key, unit])).toEqual([
      ['来源', undefined],
      ['级别', undefined],
      ['排除时间', 'min'],
    ]);
    expect((await measurements('项目,数值/cm', '深度,30')).table.columns[1]).toMatchObject({ key: '数值', unit: 'cm' });
  });

  test('a header may take two rows', async () => {
    const {
      table: read,
      keys,
      lines,
    } = await measurements('项目,组,测量值(cm),,,平均', ',,1,2,3,', '深度,往,30,31,32,31');
    expect(keys).toEqual(['项目', '组', '1', '2', '3', '平均']);
    expect(read.columns[4].unit).toBe('cm');
    expect(lines).toEqual([3]);
  });

  test.each([
    ['项目,单位,检查结果,型呺', '型号'],
    ['项目,单位,检查结果,涵盖型号', '型号'],
    ['项目,单位,检查结果,日斯', '日期'],
    ['项目,单位,检查结果,Date', '日期'],
    ['项目,单位,检察结果', '检查结果'],
  ])('%s is a slip for %s', async (header, meant) => {
    const { table: read, messages } = await table('consistency', header, '轮距,mm,1408,A');
    expect(read).toBeUndefined();
    expect(messages[0]).toContain(`Did you mean ${meant}?`);
  });

  test.each([
    ['项目,单位,组,1,1', 'error 1:5 columnTwice'],
    ['项目,单位,组,1,第1次', 'error 1:5 columnTwice'],
    ['项目,单位,组,1,1.00', 'error 1:5 columnTwice'],
    ['项目,单位,组,1,3', 'error 1 readingGap'],
    ['项目,单位,组,1,2O', 'error 1:5 notReadings'],
    ['项目,单位,组,1,补测', 'warning 1:5 notReadings'],
    ['项目,单位,组,平均,备注', 'error 1 noReadings'],
    ['项目,单位,组,1,数值', 'error 2:5 readingsTwice'],
    ['名称,单位,组,1,2', 'error 1 noColumn'],
  ])('%s gives %s', async (header, problem) => {
    expect((await measurements(header, '深度,mm,,301,302')).problems).toEqual([problem]);
  });

  test('a question asked twice is an error', async () => {
    expect((await table('survey', '用户,区域,作业季数,满意度,满意度', '甲,吉林,1,5,1')).problems).toEqual([
      'error 1:5 columnTwice',
    ]);
  });
});

describe('rows', () => {
  test('titles, empty rows, repeated headers, notes and signatures are not data', async () => {
    const { lines, problems } = await table(
      'safety',
      ...['安全性检查记录,,', '产品型号：2FK-30,,', '序号,条款,结果', '1,5.1,符合', ',,', '第1页 共2页,,'],
      ...['安全性检查记录,,', '序号,条款,结果', '2,5.2,符合', '3,,', ',以下空白,', '注：1. 不适用填“/”,,'],
      ...[',2. 逐条填写,', '记录人：,张三,', ',校核人,李四'],
    );
    expect(lines).toEqual([4, 9]);
    expect(problems).toEqual([]);
  });

  test('a last row with only its first cell is a record', async () => {
    expect((await table('innovation', '评审人,具有创新性', '专家甲,是', '', '专家乙,')).lines).toEqual([2, 4]);
    expect((await table('innovation', '评审人,具有创新性', '专家甲,是', '专家乙：否')).lines).toEqual([2, 3]);
    expect((await table('safety', '条款,结果', '5.1,符合', '5.2')).lines).toEqual([2, 3]);
    expect((await table('consistency', '项目,单位,检查结果', '外形尺寸(长 × 宽 × 高),,')).lines).toEqual([2]);
  });

  test('a person called by their post is not a signature line', async () => {
    expect((await table('log', '经办人,日期,事件', '审核员,2025-03-04,综合判定')).lines).toEqual([2]);
  });

  test('an item that sounds like a form’s label is a record', async () => {
    expect((await measurements('项目,单位,组,1', '深度,mm,,301', '试验时间,,,18h')).lines).toEqual([2, 3]);
  });

  test('a remark in the first column does not make its row a note', async () => {
    expect((await table('safety', '备注,条款,结果', '注：见照片,5.1,不符合')).lines).toEqual([2]);
  });

  test('a sentence right under the data is left out with a warning', async () => {
    expect(await table('safety', '条款,结果', '5.1,符合', '本表一式两份。')).toMatchObject({
      lines: [2],
      problems: ['warning 3 takenAsNote'],
    });
  });

  test('a mean under its groups is not one more group', async () => {
    const rows = ['深度,mm,往,301', ',,返,303', ',,平均,302', '合计,,,604', '温度,℃,平均,18', '湿度,%,最大,60'];
    expect((await measurements('项目,单位,组,1', ...rows)).lines).toEqual([2, 3, 6, 7]);
  });

  test('a second header may number on, but not move a column', async () => {
    const first = ['项目,单位,组,1,2', '深度,mm,往,301,302'];
    expect(await measurements(...first, '项目,单位,组,3,4', '深度,mm,往,303,304')).toMatchObject({
      lines: [2, 4],
      problems: [],
    });
    expect((await measurements(...first, '项目,单位,组,3,平均', '深度,mm,往,303,302')).problems).toEqual([
      'error 3 otherHeader',
    ]);
  });

  test('a faults table with only its header, or 无, has no faults', async () => {
    expect(await table('faults', '来源,级别,排除时间,单位')).toMatchObject({ cells: [], problems: [] });
    expect(await table('faults', '来源,级别,排除时间,单位', '生产查定,无,0,min', '无,/,/,/')).toMatchObject({
      cells: [],
      problems: [],
    });
  });

  test('words in a faults table are never dropped unseen', async () => {
    expect((await table('faults', '来源,级别,排除时间,单位,描述', ',,,,主梁断裂')).lines).toEqual([2]);
    expect((await table('faults', '来源,级别,排除时间,单位', '', '主梁断裂，停机。')).problems).toEqual([
      'warning 3 takenAsNote',
    ]);
  });

  test.each([
    ['深度,mm,,301,302,303,304', 'error 2:7 unheaded'],
    ['宽度,mm,,1,408,,', 'error 2:4 splitNumber'],
    ['宽度,mm,,1,050,', 'error 2:4 splitNumber'],
    ['含水率,%,,15.1,16,3,', 'error 2:5 splitNumber'],
  ])('%s has shifted', async (row, problem) => {
    expect((await measurements('项目,单位,组,1,2,3', row, '温度,℃,,18,,')).problems).toEqual([problem]);
  });

  test('a spare comma at a row’s end is harmless', async () => {
    expect(await measurements('项目,单位,组,1,2', '深度,mm,,301,298,')).toMatchObject({
      cells: [['深度', 'mm', '', '301', '298']],
      problems: [],
    });
  });

  test('under an empty header, a number is an error and words are a warning', async () => {
    const { problems } = await measurements('项目,单位,组,1,', '深度,mm,,301,302', '宽度,mm,,250,已核对');
    expect(problems).toEqual(['error 2:5 unheaded', 'warning 3:5 unheadedRemark']);
  });
});

describe('notation', () => {
  test.each([
    [',', ['1,408', '250'], '.'],
    [',', ['1,408', '2.5'], '.'],
    [',', ['1,408', '2,5'], 'unknown'],
    [',', ['1,408', '2,5', '3,5', '0,125'], ','],
    [';', ['1,408', '250'], 'unknown'],
    [';', ['1,408', '2,5'], ','],
    [';', ['1,408', '2.5'], '.'],
  ])('with %s between %j the decimal mark is %s', async (delimiter, values, mark) => {
    const rows = values.map((value) => ['轮距', 'mm', `"${value}"`].join(delimiter));
    const read = await table('consistency', ['项目', '单位', '检查结果'].join(delimiter), ...rows);
    expect(read.table.notation.decimalMark).toBe(mark);
  });

  test.each([
    [['03/04/2025'], 'unknown'],
    [['03/04/2025', '14/04/2025'], 'day-first'],
    [['03/04/2025', '04/14/2025'], 'month-first'],
    [['14/04/2025', '04/14/2025'], 'unknown'],
  ])('%j are %s', async (dates, order) => {
    const read = await table('log', '日期,事件,经办人', ...dates.map((date) => `${date},申请,甲`));
    expect(read.table.notation.dateOrder).toBe(order);
  });
});

test.each(['-,-,/,—', '合计,,3,9', '平均,,2,4', '```'])(
  'a line of %s in the survey is not one more user',
  async (line) => {
    const { cells, problems } = await read({ 'survey.csv': `用户,区域,作业季数,满意度\n甲,山西,2,5\n${line}` });
    expect([cells, problems]).toEqual([[['甲', '山西', '2', '5']], []]);
  },
);

test('a line of strokes in the faults is kept, since an empty table would say that there were none', async () => {
  expect((await read({ 'faults.csv': '来源,级别,排除时间,单位\n/,/,/,/' })).lines).toEqual([2]);
});

test('readings with exponents under an unknown header are not passed over in silence', async () => {
  const { problems } = await read({ 'measurements.csv': '项目,1E+00,2\n深度,3.02E+02,298' });
  expect(problems).toEqual(['error 1:2 notReadings']);
});
