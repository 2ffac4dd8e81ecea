import { describe, expect, test } from 'vitest';
import { cover, orchard, peanut, rice, subsoiler, VARIANTS, type Records } from '../support/dossiers.ts';
import { type Case, judge, stageCases } from './judge.ts';

async function errors(records: Records) {
  return (await judge(records)).problems
    .filter(({ severity }) => severity === 'error')
    .map(({ file, code }) => `${file} ${code}`);
}

describe.each(Object.entries(VARIANTS))('%s', (_name, build) => {
  const model = build().get('application', '产品型号');

  test.each([`${model}0型`, `${model}A`, `${model}.5`, `${model}(G4)型`, `1${model}`, '农机'])(
    'a specification of %s is of another model',
    async (name) => {
      expect(await errors(build().design('型号名称', name))).toEqual(['specification.csv dossier.otherModel']);
    },
  );

  test('work dated before the sample was made is an error', async () => {
    const records = build();
    for (const table of ['consistency', 'safety'] as const) records.rows(table)[1]!['日期'] = '2020-01-06';
    expect(await errors(records)).toEqual(['consistency.csv dossier.beforeMade', 'safety.csv dossier.beforeMade']);
  });

  test("a change of the model is never the producer's own affair", async () => {
    const changes = ['产品型号', '型号', '型号名称'].map((项目) => ({
      日期: '2025-09-01',
      项目,
      单位: '/',
      变更后: '9X-1',
      原因: '自主',
    }));
    const outcomes = (await judge(build().add('changes', ...changes))).changes.map(({ outcome }) => outcome);
    expect(outcomes.map((outcome) => outcome !== 'self')).toEqual([true, true, true]);
  });
});

test("a covered model's specification must name it", async () => {
  const records = cover(peanut({ rows: 6 }), 4);
  const [main, covered] = records.rows('specification', '型号名称');
  covered!['设计值'] = main!['设计值']!;
  expect(await errors(records)).toEqual(['specification.csv dossier.otherModel']);
});

test.each([
  ['排肥器数量', 3, () => peanut({ variant: '不带施肥功能' })],
  ['排肥开沟器型式', '凿式', () => peanut({ variant: '不带施肥功能' })],
  ['土箱容积', 160, () => rice({ variant: '摆盘机' })],
  ['镇压辊数量', 1, () => rice({ variant: '摆盘机' })],
])('a variant that is spared tests cannot have a %s', async (item, value, build) => {
  expect(await errors(build().design(item, value))).toEqual(['specification.csv dossier.variantHasPart']);
});

test('a variant needs its parts', async () => {
  expect(await errors(rice({ variant: '摆盘机' }).set('application', '机型', '摆盘播土机'))).toEqual([
    'specification.csv dossier.variantLacksPart',
  ]);
});

test.each([
  ['开沟器型式', '无', orchard],
  ['蓄电池容量', '/', rice],
  ['起垄器数量', '0', peanut],
  ['浅翻部件(犁体)数量', '/', subsoiler],
])('a machine whose %s is %s is outside its outline', async (item, value, build) => {
  expect(await errors(build().design(item, value))).toEqual(['specification.csv dossier.outsideOutline']);
});

describe('readings and 不适用', () => {
  stageCases('performance', () => peanut({ variant: '不带施肥功能' }), [
    ['readings of a test that the variant is spared', 'incomplete', (r) => r.measure('种肥间距', 'cm', [2, 2, 2])],
    ['/ for that test', 'pass', (r) => r.measure('种肥间距', 'cm', '/')],
  ]);
  stageCases('safety', orchard, [
    [
      '不适用 beside a reading that breaks the clause',
      'fail',
      (r) => r.set('safety', '5.3.1.4', '不适用').readings('装载台宽度', 300),
    ],
    ['不适用 beside readings that meet it', 'incomplete', (r) => r.set('safety', '5.3.1.4', '不适用')],
  ]);
  stageCases('safety', subsoiler, [
    [
      '不适用 on the hoses of a hydraulic machine',
      'incomplete',
      (r) => r.design('翻转机构型式', '液压式').set('safety', '4.2.1.2', '不适用'),
    ],
    [
      '不适用 on those of a mechanical one',
      'pass',
      (r) => r.design('翻转机构型式', '机械式').set('safety', '4.2.1.2', '不适用'),
    ],
  ]);
});

describe('findings as people write them', () => {
  const found = (item: string, design: string, finding: string, outcome: Case[1]): Case => [
    `${finding} against ${design}`,
    outcome,
    (r) => r.design(item, design, finding),
  ];
  stageCases('consistency', subsoiler, [
    found('翻转机构型式', '无', '/', 'pass'),
    found('限深轮(运输轮)数量', '/', '无', 'pass'),
    found('犁壁类型', '栅条式', '无', 'fail'),
    found('犁壁类型', '栅条式', '栅条式、栅条式', 'pass'),
    ...['符合要求', '与设计值一致', '待查', '有', '同设计值', '栅条式（符合）', 'OK'].map((word) =>
      found('犁壁类型', '栅条式', word, 'error'),
    ),
    found('犁壁类型', '待定', '待定', 'error'),
    found('深松部件间距', '45', '43.65、46.35', 'pass'),
    found('深松部件间距', '45', '452；454 mm', 'pass'),
    found('深松部件间距', '45', '45.2、46.36', 'fail'),
    found('深松部件间距', '45', '45.2/45.4', 'error'),
    found('深松部件间距', '45', '44～46', 'error'),
    found('深松部件间距', '40～50', '45', 'error'),
    found('深松部件间距', '45', '≥45', 'error'),
    found('浅翻部件(犁体)幅宽', '≥35', '38', 'pass'),
    found('浅翻部件(犁体)幅宽', '≥35', '34', 'fail'),
    found('工作状态外形尺寸(长×宽×高)', '400×200×100', '401×201×101、399×199×99', 'pass'),
    found('工作状态外形尺寸(长×宽×高)', '400×200×100', '401×201×101、399×199×94', 'fail'),
  ]);
  stageCases('consistency', rice, [
    found('配套电源电压', 'DC48', '48', 'pass'),
    found('配套电源电压', 'DC48', 'AC48', 'fail'),
  ]);
  stageCases('consistency', peanut, [
    found('种/肥箱容积', '90/240', '90', 'error'),
    found('种/肥箱容积', '90/240', '90、240', 'pass'),
  ]);
  stageCases('applicability', subsoiler, [
    ['a tractor above a least power', 'pass', (r) => r.design('配套动力', '≥88').readings('拖拉机功率', 103)],
    ['a tractor below it', 'incomplete', (r) => r.design('配套动力', '≥88').readings('拖拉机功率', 87)],
  ]);

  test('a least power draws no caution about a stronger tractor', async () => {
    expect(await judge(orchard().design('配套动力', '≥36.8').measure('拖拉机功率', 'kW', 50))).toMatchObject({
      verdict: 'pass',
      problems: [],
    });
  });
});

describe('the instruments for the test conditions', () => {
  const listed = (被测参数: string, 量程: string, 有效期至: string) => (r: Records) => {
    r.tables.instruments = r.rows('instruments').filter((row) => row['被测参数'] !== 被测参数);
    if (有效期至) r.add('instruments', { 名称: '示例仪器', 被测参数, 量程, 准确度: '/', 有效期至 });
  };
  stageCases('applicability', subsoiler, [
    ['a hygrometer out of calibration', 'incomplete', listed('湿度', '0～100 %', '2025-04-01')],
    ['no thermometer, which the accuracy table names', 'incomplete', listed('温度', '', '')],
    ['a thermometer whose range is too small', 'pass', listed('温度', '0～1 ℃', '2025-04-14')],
  ]);
  stageCases('performance', orchard, [
    ['an anemometer out of calibration', 'incomplete', listed('风速', '0～30 m/s', '2025-04-14')],
    ['a penetrometer out of calibration, known by its unit', 'incomplete', listed('压强', '0～5 MPa', '2025-04-14')],
    ['no anemometer, which the accuracy table does not name', 'pass', listed('风速', '', '')],
  ]);
});

test('注册 after a change that called for a new appraisal is a warning on the log', async () => {
  const records = peanut().add('changes', {
    日期: '2025-09-03',
    项目: '播种行距',
    单位: 'cm',
    变更后: '99',
    原因: '自主',
  });
  const { problems } = await judge(records.log('注册', { date: '2028-03-01' }), '2028-03-02');
  expect(problems).toContainEqual(expect.objectContaining({ file: 'log.csv', code: 'warning.registeredAfterChange' }));
});

test('a stage may be logged again for a covered model that it left incomplete, and only then', async () => {
  const records = cover(peanut({ rows: 6 }), 4).log('材料审查', { date: '2025-03-28' });
  expect(await errors(records)).toEqual(['log.csv refused.stageDone']);
  records.rows('materials', '正后方照片').at(-1)!['收到日期'] = '2025-03-27';
  const { covered, problems } = await judge(records);
  expect([Object.values(covered), problems]).toEqual([['pass'], []]);
});
