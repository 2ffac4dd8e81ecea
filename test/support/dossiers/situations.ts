import type { Records } from './records.ts';

type Failable = 'consistency' | 'innovation' | 'safety' | 'performance' | 'applicability' | 'reliability';

/** Readings that break a limit when scaled, and the factor: one for each outline. */
const SPOILT: Record<string, number> = { 小段肥料质量: 7, 纵向盘间距: 15, 排出破损质量: 12, 入土行程: 2.5 };

export function failableStages(records: Records): Failable[] {
  if (!records.tables.innovation) return ['consistency', 'safety', 'applicability', 'reliability'];
  const tested = records.rows('measurements').some((row) => row['项目']! in SPOILT);
  return ['consistency', 'innovation', 'safety', ...(tested ? (['performance'] as const) : [])];
}

/** Fails one stage, and ends the log with the delivery of the report. */
export function fail(records: Records, stage: Failable): Records {
  if (stage === 'consistency') {
    const size = records.rows('consistency').find((row) => row['项目']!.includes('外形尺寸'))!;
    // A shorter side that grew could be taken for another one, written in the wrong place.
    const sides = size['检查结果']!.split('×').map(Number);
    const longest = Math.max(...sides);
    size['检查结果'] = sides.with(sides.indexOf(longest), Math.round(longest * 1.08)).join('×');
  } else if (stage === 'innovation') {
    for (const row of records.rows('innovation').slice(0, 2)) row['具有创新性'] = '否';
  } else if (stage === 'safety') {
    records.rows('safety')[0]!['结果'] = '不符合';
  } else if (stage === 'reliability') {
    records.add('faults', { 来源: '生产查定', 级别: '严重', 排除时间: '2.5', 单位: 'h', 描述: '深松铲柄断裂' });
  } else {
    const row = records.rows('measurements').find((row) => row['项目']! in SPOILT)!;
    row[1] = (Number(row[1]) * SPOILT[row['项目']!]!).toFixed(1);
  }
  return records.until('送达报告');
}

/** Adds a peanut planter of `rows` rows that passes as a covered model, named like the main one: 2BHQF-4. */
export function cover(records: Records, rows: number): Records {
  const main = records.get('application', '产品型号');
  const 型号 = main.replace(/-\d+/, `-${rows}`);
  const listed = records.rows('application').find((row) => row['项目'] === '涵盖型号');
  if (listed) listed['内容'] += `、${型号}`;
  else records.add('application', { 项目: '涵盖型号', 内容: 型号 });

  const share = rows / Number(records.get('specification', '播种行数'));
  const resized = (item: string, text: string) => {
    const scaled = (part: string) => String(Math.round(Number(part) * share));
    if (item.includes('外形尺寸'))
      return text.replace(/(?<=×)\d+/, (width) => String(Math.round((+width - 240) * share) + 240));
    return /行数|数量|刀数|幅宽|容积|动力/.test(item) ? text.replace(/[\d.]+/g, scaled) : text.replace(main, 型号);
  };
  for (const [table, column] of [
    ['specification', '设计值'],
    ['consistency', '检查结果'],
  ] as const) {
    for (const row of records.rows(table, { 型号: '' })) {
      records.add(table, { ...row, [column]: resized(row['项目']!, row[column]!), 型号 });
    }
  }
  for (const { 材料 = '', 收到日期 = '' } of records.rows('materials', { 型号: '' })) {
    if (/规格表|照片|专利|科技成果/.test(材料)) records.add('materials', { 材料, 盖章: '是', 收到日期, 型号 });
  }
  const 生产日期 = records.get('samples', '试验', '生产日期');
  const 出厂编号 = records.get('samples', '试验').replace(/-\d+$/, `-1${String(rows).padStart(2, '0')}`);
  return records.add('samples', { 出厂编号, 型号, 用途: '涵盖', 生产日期, 获取方式: '制造商提供' });
}

const DIMENSION = /^(料箱|装载台|脚踏板|防护罩|前部|端部)/;

/**
 * Puts an outside report in place of the station's own records of a stage. For 性能试验, `results` gives each
 * indicator, in % unless it has a unit (`'3.2 mm'`). For 安全性检查, the report repeats the clauses and dimensions.
 */
export function accept(
  records: Records,
  阶段: '安全性检查' | '性能试验',
  results: Record<string, string> = {},
): Records {
  const safety = 阶段 === '安全性检查';
  const report = {
    阶段,
    出具单位: safety ? '示例正衡农机产品检测中心' : '示例县农业机械化技术推广站',
    出具单位类别: safety ? '检验检测机构' : '县级以上农机单位',
    报告编号: `${safety ? 'JY' : 'SD'}-${records.id.slice(2)}`,
  };
  const add = (项目 = '', 结果 = '', 单位 = '%') => records.add('reports', { ...report, 项目, 单位, 结果 });
  const dimensions = records.rows('measurements').filter((row) => DIMENSION.test(row['项目']!));
  if (safety) {
    for (const row of records.rows('safety')) add(row['条款'], row['结果'], '/');
    for (const row of dimensions) add(row['项目'], row[1], row['单位']);
    records.drop('safety');
  }
  for (const [item, result] of Object.entries(results)) add(item, ...result.split(' '));
  const kept = (row: Record<string, string>) => row['项目'] === '企业明示生产率' || dimensions.includes(row) !== safety;
  records.tables.measurements = records.rows('measurements').filter(kept);
  return records;
}
