import { addDesign, addInnovation, addInstruments, addSafety, addSoilLayers, begin, paperwork } from './common.ts';
import type { Options } from './common.ts';
import { groups } from './dice.ts';
import type { Records } from './records.ts';

export function orchard(options: Options = {}): Records {
  const start = begin(options, 1);
  const { dice } = start;
  const depth = dice.pick([250, 350, 400, 450]);
  const name = '果园用有机肥深施机';
  const model = `2FGY-${depth / 10}${start.options.series}`;
  const records = paperwork(start, { outline: 'dg65-z-002-2020', name, model, kind: '专项', samples: 'one' });
  const size = [dice.int(340, 470), dice.int(150, 195), dice.int(140, 185)].map((part) => part * 10).join('×');
  addDesign(records, dice, [
    ['型号名称', '/', `${model}型${name}`],
    ['工作状态外形尺寸(长×宽×高)', 'mm', size, 'measured'],
    ['与配套拖拉机联接方式', '/', '牵引式', 'same'],
    ['配套动力', 'kW', dice.pick(['29.4～44.1', '33.1～51.5', '44.1～66.2'])],
    ['开沟器型式', '/', dice.pick(['单圆盘式', '双圆盘式', '链刀式', '螺旋式']), 'same'],
    ['开沟刀数量', '个', dice.pick([8, 10, 16, 18, 24]), 'same'],
    ['开沟深度', 'mm', depth, 'measured'],
    ['开沟宽度', 'mm', dice.pick([180, 220, 280, 320]), 'same'],
    ['肥料箱容积', 'm³', dice.pick([1.2, 1.5, 1.8, 2.4, 3]), 'same'],
    ['排肥机构型式', '/', dice.pick(['链板式', '螺旋输送式', '输送带式']), 'same'],
    ['排肥机构传动方式', '/', dice.pick(['液压马达驱动', '齿轮传动', '链传动']), 'same'],
    ['覆土机构型式', '/', dice.pick(['圆盘式', '刮土板式']), 'same'],
    ['轮胎规格', '/', dice.pick(['10.0/75-15.3', '6.50-16', '400/60-15.5']), 'same'],
    ['轮胎个数', '/', 2, 'same'],
    ['轮距', 'mm', dice.int(24, 29) * 50, 'measured'],
    ['适用动力输出轴转速', 'r/min', dice.pick([540, 720]), 'same'],
  ]);
  addInnovation(records, dice, '专家组评价');
  addInstruments(records, dice, ['电子台秤', '质量', '0～6000 g', '1 g']);
  addSafety(records, '5.3.1.1 5.3.1.2 5.3.1.3 5.3.1.4 5.3.1.5 5.3.2.1 5.3.2.2a 5.3.2.2b 5.3.2.2c 5.3.2.2d 5.3.2.3');
  records
    .measure('料箱上边缘高度', 'mm', dice.text(980, 1150))
    .measure('料箱边缘水平距离', 'mm', dice.text(90, 170))
    .measure('装载台宽度', 'mm', dice.text(500, 680))
    .measure('装载台深度', 'mm', dice.text(335, 420))
    .measure('装载台高度', 'mm', dice.text(220, 270))
    .measure('风速', 'm/s', dice.text(0.6, 2.4, 1))
    .measure('试验地长度', 'm', dice.int(17, 26) * 10)
    .measure('排肥管口离地高度', 'cm', dice.text(3.6, 4.4, 1))
    .measure('肥箱装肥比例', '%', dice.int(12, 18) * 5);
  addSoilLayers(records, dice);
  const mass = dice.int(180, 330);
  const spread = (mass * dice.int(20, 42)) / 100;
  const wander = (depth * dice.int(5, 14)) / 100;
  return records.measure('小段肥料质量', 'g', dice.series(20, mass - spread, mass + spread, 1)).measure(
    '开沟深度',
    'mm',
    groups(['往', '返'], () => dice.series(11, depth - wander, depth + wander)),
  );
}
