import { addDesign, addInnovation, addSafety, begin, paperwork, type Design, type Options } from './common.ts';
import { groups } from './dice.ts';
import type { Records } from './records.ts';

export function rice(options: Options & { variant?: '摆盘播土机' | '摆盘机' } = {}): Records {
  const { variant = '摆盘播土机' } = options;
  const soil = variant === '摆盘播土机';
  const start = begin(options, soil ? 2 : 3);
  const { dice } = start;
  const rows = dice.pick([3, 5, 6, 8]);
  const name = `电动水稻育秧${variant}`;
  const model = `${soil ? '2YPT' : '2YP'}-${rows}${start.options.series}`;
  const records = paperwork(start, { outline: 'dg23-z-009-2022', name, model, variant, kind: '专项', samples: 'one' });
  const only = (has: boolean, ...design: Design): Design => (has ? design : [design[0], design[1], '/']);
  const size = [dice.int(160, 240) * 10, rows * 300 + dice.int(20, 40) * 10, dice.int(85, 125) * 10].join('×');
  addDesign(records, dice, [
    ['型号名称', '/', `${model}型${name}`, 'same'],
    ['结构型式', '/', dice.pick(['轨道', '履带', '轮式']), 'same'],
    ['工作状态外形尺寸(长×宽×高)', 'mm', size, 'measured'],
    ['适用秧盘尺寸', 'mm', dice.pick(['600×300×30', '580×280×25']), 'same'],
    ['摆盘行数', '行', rows, 'same'],
    ['配套电源电压', 'V', dice.pick([24, 36, 60]), 'same'],
    ['蓄电池容量', 'A·h', dice.pick([32, 45, 58]), 'same'],
    ['配套电机规格型号', '/', `SLDJ-${dice.pick([400, 550, 750])}W`, 'same'],
    ['工作速度范围', 'm/s', dice.pick(['0.12～0.25', '0.15～0.35']), 'same'],
    only(soil, '播土器型式', '/', dice.pick(['槽轮式', '皮带式']), 'same'),
    only(soil, '土箱容积', 'L', rows * dice.pick([35, 45])),
    ['秧盘输送传动型式', '/', dice.pick(['同步带传动', '链传动']), 'same'],
    only(soil, '镇压辊型式', '/', dice.pick(['橡胶辊', '钢制平辊']), 'same'),
    only(soil, '镇压辊数量', '个', dice.int(1, 2), 'same'),
    only(!soil, '载盘量', '盘', rows * dice.pick([40, 60]), 'same'),
  ]);
  addInnovation(records, dice, '材料评审');
  addSafety(records, '5.3.1.1 5.3.1.2 5.3.1.3 5.3.2.1a 5.3.2.1b 5.3.2.2a 5.3.2.2b 5.3.2.2c');
  if (soil) {
    const tray = () => {
      const middle = dice.int(140, 160) / 10;
      return dice.series(5, middle - 0.9, middle + 0.9, 1);
    };
    records.measure('土壤含水率', '%', dice.series(3, 11.5, 13.5, 1)).measure('农艺播土厚度', 'mm', '13～17');
    records.measure('播土厚度', 'mm', groups(15, tray));
  }
  const stated = dice.pick([800, 900, 1100, 1200]);
  const seconds = (3600 * 30) / stated;
  return records
    .measure(
      '纵向盘间距',
      'mm',
      groups(3, () => dice.series(9, 0.6, dice.int(30, 43) / 10, 1)),
    )
    .measure(
      '横向偏差',
      'mm',
      groups(3, () => dice.series(10, -4.8, 4.8, 1)),
    )
    .measure('企业明示生产率', '盘/h', stated)
    .measure('摆放30盘用时', 's', dice.series(3, seconds * 0.82, seconds * 0.9, 1));
}
