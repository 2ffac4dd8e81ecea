import { Dice, groups } from './dice.ts';
import { firm, people, provinceCode } from './names.ts';
import { Records } from './records.ts';
import { daysAfter, workday } from './workdays.ts';

export interface Options {
  /** Decides the firm, the design values and the readings. */
  seed?: number;
  /** Ends the id and the report and certificate numbers. By default it differs by seed, outline and variant. */
  serial?: number;
  id?: string;
  /** The day of 申请. The certificate follows 40 working days later. */
  applied?: string;
  producer?: string;
  address?: string;
  /** Letters after the model's main figure, as the A of 2BHQF-4A. */
  series?: string;
}

interface Product {
  outline: string;
  name: string;
  model: string;
  variant?: string;
  kind: '专项' | '推广';
  samples: 'one' | 'two drawn' | 'two supplied';
}

/** Item, unit, design value, and how it is checked: `same`, `measured` (found within 1 %) or not at all. */
export type Design = [item: string, unit: string, value: string | number, check?: 'same' | 'measured'];

const PHOTOGRAPHS = ['左前方45°照片', '右前方45°照片', '正后方照片', '产品铭牌照片'];
const STAGES = {
  专项: ['一致性检查', '创新性评价', '安全性检查', '性能试验'],
  推广: ['一致性检查', '安全性检查', '适用性评价', '可靠性评价'],
};

/** `rank` is the builder's own digit, which keeps two builders' default numbers and firms apart. */
export function begin(
  options: Options,
  rank: number,
): { dice: Dice; options: Required<Omit<Options, 'id'>> & Options } {
  const { seed = 1, serial = seed * 10 + rank, applied = '2025-03-17', series = '' } = options;
  const { producer, address } = { ...firm(seed * 10 + rank), ...options };
  return {
    dice: new Dice(`${seed} ${rank}`),
    options: { ...options, seed, serial, applied, series, producer, address },
  };
}

/** The tables that every outline has, but for the specification, the safety clauses and the readings. */
export function paperwork({ dice, options }: ReturnType<typeof begin>, product: Product): Records {
  const day = (workdays: number) => workday(options.applied, workdays);
  const serial = String(options.serial).padStart(3, '0');
  const special = product.kind === '专项';
  const records = new Records(options.id ?? `${special ? 'ZX' : 'TG'}${day(0).slice(0, 4)}-${serial}`);
  const application = {
    大纲: product.outline,
    产品名称: product.name,
    产品型号: product.model,
    ...(product.variant && { 机型: product.variant }),
    生产者: options.producer,
    注册地址: options.address,
  };
  records.add('application', ...Object.entries(application).map(([项目, 内容]) => ({ 项目, 内容 })));

  const certificate = `${special ? 'Z' : 'T'}${day(40).slice(0, 4)}00${provinceCode(options.address)}`;
  records
    .log('申请', { date: day(0) })
    .log('材料审查', { date: day(5) })
    .log('样机确定', { date: day(12) });
  STAGES[product.kind].forEach((event, index) => records.log(event, { date: day(14 + 2 * index) }));
  records.log('综合判定', { date: day(25) });
  records.log('出具报告', { date: day(29), note: `JB${day(29).slice(0, 4)}-${serial}` });
  records.log('送达报告', { date: day(31) }).log('公布', { date: day(36) });
  records.log('发证', { date: day(40), note: certificate + serial.padStart(4, '0') });

  const own = special
    ? ['创新产品说明材料', dice.pick(['发明专利', '实用新型专利', '科技成果查新报告'])]
    : ['用户名单'];
  for (const 材料 of ['申请表', '产品执行标准', '产品使用说明书', '承诺书', '产品规格表', ...PHOTOGRAPHS, ...own]) {
    records.add('materials', { 材料, 盖章: '是', 收到日期: day(0) });
  }
  addSamples(records, dice, product);
  return records;
}

function addSamples(records: Records, dice: Dice, { model, samples }: Product): void {
  const drawn = samples === 'two drawn';
  const obtained = { 获取方式: drawn ? '随机抽取' : '制造商提供', ...(drawn && { 抽样基数: dice.text(6, 15) }) };
  const made = daysAfter(records.day('申请'), -dice.int(20, 150));
  const first = dice.int(10, 80);
  (samples === 'one' ? ['试验'] : ['试验', '备用']).forEach((用途, index) => {
    const 出厂编号 = `SL${made.slice(2, 7).replace('-', '')}-0${first + 3 * index}`;
    records.add('samples', { 出厂编号, 型号: model, 用途, 生产日期: made, ...obtained });
  });
}

export function addDesign(records: Records, dice: Dice, designs: Design[]): void {
  for (const [项目, 单位, value, check] of designs) {
    const 设计值 = String(value);
    records.add('specification', { 项目, 单位, 设计值 });
    if (check)
      records.add('consistency', { 项目, 单位, 检查结果: check === 'same' ? 设计值 : measured(dice, 设计值, 单位) });
  }
}

function measured(dice: Dice, design: string, unit: string): string {
  return design.replace(/[\d.]+/g, (part) =>
    dice.text(0.992 * Number(part), 1.008 * Number(part), unit === 'cm' ? 1 : 0),
  );
}

/** Everyone says yes: a panel of five, or two reviewers of the materials. */
export function addInnovation(records: Records, dice: Dice, method: '专家组评价' | '材料评审'): void {
  records.add('application', { 项目: '创新性评价方式', 内容: method });
  for (const 评审人 of people(dice, '专家', method === '专家组评价' ? 5 : 2)) {
    records.add('innovation', { 评审人, 具有创新性: '是' });
  }
}

export function addSafety(records: Records, clauses: string, waived: string[] = []): void {
  for (const 条款 of clauses.split(' '))
    records.add('safety', { 条款, 结果: waived.includes(条款) ? '不适用' : '符合' });
}

export function addInstruments(records: Records, dice: Dice, ...more: string[][]): void {
  const instruments = [
    ['钢卷尺', '长度', '0～5 m', '1 mm'],
    ['纤维卷尺', '长度', '0～50 m', '10 mm'],
    ['电子天平', '质量', '0～3000 g', '0.1 g'],
    ['电子秒表', '时间', '0～24 h', '0.5 s/d'],
    ['数字温度计', '温度', '0～50 ℃', '0.5 ℃'],
    ['数字湿度计', '湿度', '0～100 %', '3 %'],
    ...more,
  ];
  for (const [名称 = '', 被测参数 = '', 量程 = '', 准确度 = ''] of instruments) {
    records.add('instruments', {
      名称,
      被测参数,
      量程,
      准确度,
      有效期至: daysAfter(records.day('申请'), dice.int(200, 340)),
    });
  }
}

/** Five points in each of three layers. */
export function addSoilLayers(records: Records, dice: Dice): void {
  const layers = ['0～10cm', '10～20cm', '20～30cm'];
  const moisture = dice.int(12, 19);
  records.measure(
    '土壤含水率',
    '%',
    groups(layers, () => dice.series(5, moisture - 1.5, moisture + 1.5, 1)),
  );
  records.measure(
    '土壤坚实度',
    'MPa',
    groups(layers, () => dice.series(5, 0.7, 1.6, 1)),
  );
}

export function addWeather(records: Records, dice: Dice, count: number): void {
  records.measure('环境温度', '℃', dice.series(count, 13, 25)).measure('环境湿度', '%', dice.series(count, 38, 66));
}
