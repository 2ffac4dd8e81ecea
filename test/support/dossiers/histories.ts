import type { Dice } from './dice.ts';
import { orchard } from './orchard.ts';
import { peanut } from './peanut.ts';
import type { Records, Row } from './records.ts';
import { rice } from './rice.ts';
import { subsoiler } from './subsoiler.ts';
import { daysAfter } from './workdays.ts';

interface Plan {
  build: (options: { seed: number }) => Records;
  event: string;
  stage: 'performance' | 'applicability' | 'reliability';
  /** The readings of each test. `spoil` makes the first row of the first test break a limit. */
  tests: string[][];
  spoil: (reading: number, at: number) => number;
  /** Without this condition the stage is not valid. */
  needed?: string;
  /** A condition, and a value of it that is out of range. */
  bad?: [item: string, value: string];
  /** A target, and a value of it that every machine meets. */
  easy?: [item: string, value: string];
  /** What an outside report gives: each indicator's unit, a figure that passes, and one that fails. */
  reported?: Record<string, [unit: string, good: string, bad: string]>;
}

const PLANS: Record<string, Plan> = {
  orchard: {
    build: orchard,
    event: '性能试验',
    stage: 'performance',
    tests: [['小段肥料质量'], ['开沟深度']],
    spoil: (reading, at) => reading * (at % 2 ? 0.05 : 3),
    needed: '肥箱装肥比例',
    bad: ['风速', '4.2'],
    reported: { 施肥均匀性变异系数: ['%', '21', '55'], 开沟深度稳定性系数: ['%', '92', '70'] },
  },
  rice: {
    build: rice,
    event: '性能试验',
    stage: 'performance',
    tests: [['摆放30盘用时'], ['纵向盘间距'], ['横向偏差'], ['播土厚度']],
    spoil: (reading) => reading * 2,
    needed: '土壤含水率',
    easy: ['企业明示生产率', '300'],
    reported: {
      播土厚度: ['mm', '15', '19'],
      播土厚度合格率: ['%', '93', '60'],
      播土厚度均匀性变异系数: ['%', '6', '30'],
      秧盘摆放纵向盘间距: ['mm', '3', '9'],
      秧盘摆放横向偏差: ['mm', '2', '8'],
      纯工作小时生产率: ['盘/h', '1500', '100'],
    },
  },
  peanut: {
    build: peanut,
    event: '性能试验',
    stage: 'performance',
    tests: [['排出破损质量', '排出样本质量', '原始破损质量', '原始样本质量'], ['穴距', '穴粒数'], ['播种深度']],
    spoil: (reading) => reading + 9,
    needed: '土壤含水率',
  },
  'subsoiler in the field': {
    build: subsoiler,
    event: '适用性评价',
    stage: 'applicability',
    tests: [['地表以上植被质量', '地表以下植被质量'], ['入土行程'], ['深松深度'], ['浅翻深度']],
    spoil: (reading) => reading + 900,
    needed: '环境湿度',
    bad: ['滑转率', '30'],
  },
  'subsoiler on its run': {
    build: subsoiler,
    event: '可靠性评价',
    stage: 'reliability',
    tests: [['作业时间']],
    spoil: (reading) => reading,
  },
};

export const HISTORIES = Object.keys(PLANS);

/** A dossier whose last stage is logged twice, with repeats, reports, further samples and undated rows mixed at random. */
export class History {
  readonly records: Records;
  readonly plan: Plan;
  /** The days of the stage's two events. */
  readonly days: [string, string];
  readonly #dice: Dice;
  readonly #good: Row[];
  #reports = 0;

  /** With `spoilt` the first try misses a limit. */
  constructor(name: string, dice: Dice, spoilt = dice.int(0, 1) === 0) {
    const plan = (this.plan = PLANS[name]!);
    const records = (this.records = plan.build({ seed: dice.int(1, 1000) }).until(plan.event));
    this.#dice = dice;
    this.#good = structuredClone(records.rows('measurements'));
    const first = records.day(plan.event);
    this.days = [first, daysAfter(first, 4)];
    if (records.rows('samples').length > 1 && dice.int(0, 3) === 0) this.#takeBackup();
    records.log(plan.event, { date: this.days[1] });

    for (const [index, items] of plan.tests.entries()) {
      const rows = this.#copies(items, this.#dayOrNone(first), spoilt && index === 0);
      for (const item of items) records.drop('measurements', item);
      records.add('measurements', ...rows);
    }
    if (plan.needed) for (const row of records.rows('measurements', plan.needed)) row['日期'] = this.days[1];
    else {
      // The run is found too short, and its last hours follow.
      const [run] = records.rows('measurements', '作业时间');
      records.measure('作业时间', 'h', run![3]!, { 日期: this.days[1] });
      delete run![3];
      records.tables.faults = [this.#fault(spoilt ? 90 : 3, first)];
    }
  }

  /** The first sample was begun on, and then the backup went through every stage again. */
  #takeBackup(): void {
    const { records, plan } = this;
    const since = records.day('一致性检查');
    const cells = { 样机: records.get('samples', '试验'), 日期: since };
    const log = records.rows('log');
    const at = records.line('log', '一致性检查') - 2;
    log.splice(at, 0, { ...log[at], 事件: '启用备用样机' });
    this.#ofFirstSample = () => this.#copies(plan.tests[0]!, cells, true).map((row) => ({ ...row, 2: '', 3: '' }));
  }

  #ofFirstSample: (() => Row[]) | undefined;

  #dayOrNone(day: string): Row {
    return this.#dice.int(0, 2) === 0 ? {} : { 日期: day };
  }

  #copies(items: string[], cells: Row, spoilt = false): Row[] {
    const rows = this.#good.filter((row) => items.includes(row['项目']!)).map((row) => ({ ...row, ...cells }));
    const spoiltRow = spoilt ? rows.find((row) => row['项目'] === this.plan.tests[0]![0]) : undefined;
    for (const key of Object.keys(spoiltRow ?? {}).filter(Number))
      spoiltRow![key] = this.plan.spoil(Number(spoiltRow![key]), Number(key)).toFixed(2);
    return rows;
  }

  #fault(minutes: number, day: string): Row {
    return { 来源: '生产查定', 级别: '一般', 排除时间: String(minutes), 单位: 'min', ...this.#dayOrNone(day) };
  }

  /** Adds some evidence after the first event, and returns its kind. */
  add(): string {
    const { records, plan, days } = this;
    const dice = this.#dice;
    const later = dice.pick([daysAfter(days[0], 2), days[1]]);
    const items = dice.pick([plan.tests[0]!, dice.pick(plan.tests)]);
    const measure = (rows: Row[]) => records.add('measurements', ...rows);
    const like = ([item, value]: [string, string], cells: Row) =>
      records.measure(item, records.get('measurements', item, '单位'), value, cells);
    const repeat = () => measure(this.#copies(items, this.#dayOrNone(later), dice.int(0, 3) === 0));
    const additions: Record<string, false | undefined | (() => unknown)> = {
      repeat,
      'second repeat': repeat,
      'half a repeat': items.length > 1 && (() => measure(this.#copies([dice.pick(items)], this.#dayOrNone(later)))),
      'short repeat':
        !!plan.needed &&
        (() =>
          measure(
            this.#copies(items, { 日期: later }).map((row) => ({
              项目: row['项目']!,
              单位: row['单位']!,
              组: row['组']!,
              日期: later,
              1: row[1]!,
            })),
          )),
      'bad day': plan.bad && (() => like(plan.bad!, this.#dayOrNone(dice.pick([days[0], later])))),
      'easier target': plan.easy && (() => like(plan.easy!, this.#dayOrNone(later))),
      report: plan.reported && (() => this.#report(later)),
      'second report': plan.reported && (() => this.#report(later)),
      'test left to reports': plan.reported && (() => (this.#void(items), this.#report(later))),
      fault:
        !plan.needed && (() => records.add('faults', this.#fault(dice.pick([1, 90]), dice.pick([days[0], later])))),
      'first sample': this.#ofFirstSample && (() => measure(this.#ofFirstSample!())),
      'second sample': !this.#ofFirstSample && dice.int(0, 2) === 0 && (() => this.#secondSample(later)),
      作废: () => this.#void(items),
    };
    const [kind, make] = dice.pick(Object.entries(additions).filter(([, each]) => each));
    (make as () => unknown)();
    return kind;
  }

  #void(items: string[]): void {
    const rows = this.records.rows('measurements').filter((row) => items.includes(row['项目']!));
    const day = this.#dice.pick(rows)['日期'];
    for (const row of rows) if (row['日期'] === day) row['作废'] = '记录有误';
  }

  #report(day: string): void {
    const results = Object.entries(this.plan.reported!);
    const failing = this.#dice.int(0, 2 * results.length);
    const head = { 阶段: '性能试验', 出具单位: '示例检测中心', 出具单位类别: '检验检测机构', ...this.#dayOrNone(day) };
    const 报告编号 = `JC-${(this.#reports += 1)}`;
    const rows = results.map(([项目, [单位, good, bad]], at) => ({
      ...head,
      报告编号,
      项目,
      单位,
      结果: at === failing ? bad : good,
    }));
    this.records.add('reports', ...rows.slice(this.#dice.int(0, 4) === 0 ? 1 : 0));
  }

  /** A further sample has good readings of every test of the dossier. All earlier readings are the first sample's. */
  #secondSample(day: string): void {
    const { records, plan } = this;
    if (records.rows('samples', '试验').length > 1) return;
    const own = records.get('samples', '试验');
    const isShared = (row: Row) =>
      /^农艺|^企业明示/.test(row['项目']!) || [plan.needed, plan.bad?.[0]].includes(row['项目']);
    for (const row of [...records.rows('measurements').filter((each) => !isShared(each)), ...records.rows('faults')])
      row['样机'] = own;
    records.add('samples', { ...records.rows('samples', '试验')[0], 出厂编号: 'SECOND' });
    for (const row of this.#good.filter((each) => !isShared(each)))
      records.add('measurements', {
        ...row,
        样机: 'SECOND',
        ...(plan.tests.flat().includes(row['项目']!) && { 日期: day }),
      });
  }
}
