import { addDesign, addInnovation, addInstruments, addSafety, addWeather, begin, paperwork } from './common.ts';
import type { Options } from './common.ts';
import { groups, type Dice } from './dice.ts';
import type { Records } from './records.ts';

const CLAUSES =
  '6.3.1.2 6.3.1.3 6.3.1.4 6.3.1.5 6.3.1.6 6.3.1.7 6.3.1.8 6.3.1.9 6.3.1.10 6.3.1.11 6.3.1.12 6.3.2.1 6.3.2.2 6.3.2.3 6.3.2.4';

/** `rows` is 播种行数, which sets the class. */
export function peanut(options: Options & { variant?: '带施肥功能' | '不带施肥功能'; rows?: number } = {}): Records {
  const { variant = '带施肥功能', rows = 6 } = options;
  const fertilises = variant === '带施肥功能';
  const start = begin(options, fertilises ? 4 : 5);
  const { dice } = start;
  const name = fertilises ? '花生起垄施肥播种机' : '花生起垄播种机';
  const model = `${fertilises ? '2BHQF' : '2BHQ'}-${rows}${start.options.series}`;
  const large = rows > 10;
  const samples = large ? 'two supplied' : 'two drawn';
  const records = paperwork(start, { outline: 'henan-peanut-planter', name, model, variant, kind: '专项', samples });
  const ridges = Math.ceil(rows / 2);
  const fertiliser = (value: string | number) => (fertilises ? value : '/');
  const size = [dice.int(220, 295) * 10, ridges * 850 + 240, dice.int(115, 150) * 10].join('×');
  addDesign(records, dice, [
    ['型号名称', '/', `${model}型${name}`, 'same'],
    ['结构型式', '/', large ? '牵引式' : '悬挂式', 'same'],
    ['配套动力范围', 'kW', `${ridges * 15 + 5}～${ridges * 20 + 10}`],
    ['整机外形尺寸(长×宽×高)', 'mm', size, 'measured'],
    ['作业速度范围', 'm/s', '0.7～1.3'],
    ['作业小时生产率', 'hm²/h', `${(ridges * 0.2).toFixed(1)}～${(ridges * 0.4).toFixed(1)}`],
    ['播种行数', '行', rows, 'same'],
    ['播种行距', 'cm', dice.pick([25, 28, 30]), 'measured'],
    ['工作幅宽', 'cm', ridges * 85, 'measured'],
    ['排种器型式', '/', dice.pick(['内侧充种式', '气吸式', '窝眼轮式']), 'same'],
    ['排种器数量', '个', rows, 'same'],
    ['排肥器型式', '/', fertiliser(dice.pick(['外槽轮式', '螺旋式'])), 'same'],
    ['排肥器数量', '个', fertiliser(ridges), 'same'],
    ['排种开沟器型式', '/', dice.pick(['双圆盘式', '滑刀式', '芯铧式']), 'same'],
    ['排种开沟器数量', '个', rows, 'same'],
    ['排种开沟器深度调节范围', 'mm', '25～70'],
    ['排肥开沟器型式', '/', fertiliser('箭铲式'), 'same'],
    ['排肥开沟器数量', '个', fertiliser(ridges), 'same'],
    ['排肥开沟器深度调节范围', 'mm', fertiliser('70～160')],
    ['种/肥箱容积', 'L', fertilises ? `${rows * 18}/${ridges * 70}` : rows * 18, 'same'],
    ['种/肥排量调节方式', '/', fertilises ? '变速箱/调节手柄' : '变速箱', 'same'],
    ['播种部分传动方式', '/', '地轮链传动', 'same'],
    ['地轮型式', '/', dice.pick(['橡胶轮', '带爪铁轮']), 'same'],
    ['地轮直径', 'mm', dice.pick([420, 480, 500]), 'measured'],
    ['地轮高度调节范围', 'mm', '0～100'],
    ['覆土器型式', '/', dice.pick(['刮板式', '双圆盘式']), 'same'],
    ['镇压器型式', '/', dice.pick(['橡胶轮式', '圆柱辊式']), 'same'],
    ['起垄器型式', '/', dice.pick(['铧式', '圆盘式']), 'same'],
    ['起垄器数量', '个', ridges, 'same'],
    ['起垄行数', '行', ridges, 'same'],
    ['起垄器位置', '/', '旋耕部件后方', 'same'],
    ['垄高', 'cm', '10～16'],
    ['垄顶宽', 'cm', '52～60'],
    ['垄间距', 'cm', 85],
    ['旋耕部分传动方式', '/', dice.pick(['侧边齿轮传动', '侧边链传动']), 'same'],
    ['旋耕刀型号', '/', dice.pick(['IT195', 'IT225']), 'same'],
    ['总安装旋耕刀数', '/', ridges * 18, 'same'],
    ['耕深', 'cm', '10～16'],
  ]);
  addInnovation(records, dice, '专家组评价');
  addInstruments(records, dice);
  addSafety(records, CLAUSES, large ? [] : ['6.3.1.5']);
  addGuards(records, dice, large);
  addFieldTest(records, dice, Math.min(6, rows));
  return fertilises
    ? records.measure(
        '种肥间距',
        'cm',
        groups(Math.min(6, rows), () => dice.series(3, 5.2, 8.4, 1)),
      )
    : records;
}

function addGuards(records: Records, dice: Dice, large: boolean): void {
  records
    .measure('装载台宽度', 'mm', dice.text(500, 700))
    .measure('装载台深度', 'mm', dice.text(335, 400))
    .measure('料箱上边缘高度', 'mm', dice.text(920, 1140))
    .measure('料箱边缘水平距离', 'mm', dice.text(80, 170));
  if (large) records.measure('脚踏板宽度', 'mm', dice.text(335, 400)).measure('脚踏板高度', 'mm', dice.text(230, 270));
  records
    .measure('防护罩重叠量', 'mm', dice.text(58, 85))
    .measure('前部防护延伸量', 'mm', dice.text(222, 270))
    .measure('前部防护离地高度', 'mm', dice.text(400, 450))
    .measure('前部栅栏间隙', 'mm', dice.text(38, 53))
    .measure('端部防护延伸量', 'mm', dice.text(222, 260))
    .measure('端部栅栏间隙', 'mm', dice.text(50, 70));
}

function addFieldTest(records: Records, dice: Dice, rows: number): void {
  const spacing = dice.pick([150, 170, 180]);
  const passes = (target: number) => groups(['往', '返'], () => dice.series(5, target - 2.8, target + 2.8, 1));
  records
    .measure('测区长度', 'm', dice.int(6, 10) * 10)
    .measure('土壤含水率', '%', dice.series(3, 12.5, 15.5, 1))
    .measure('土壤坚实度', 'MPa', dice.series(3, 0.4, 0.9, 1));
  addWeather(records, dice, 2);
  records
    .measure('种子百粒质量', 'g', dice.series(3, 74, 78, 1))
    .measure('种子含水率', '%', dice.series(3, 7.4, 8.2, 1))
    .measure('原始样本质量', 'g', dice.series(3, 98, 103, 1))
    .measure('原始破损质量', 'g', dice.series(3, 0.1, 0.4, 1))
    .measure('排出样本质量', 'g', dice.series(3, 98, 103, 1))
    .measure('排出破损质量', 'g', dice.series(3, 0.6, 1.3, 1))
    .measure('理论穴距', 'mm', spacing)
    .measure('理论穴粒数', '粒', 2)
    .measure('农艺播深', 'cm', 4.5)
    .measure('农艺垄高', 'cm', 13)
    .measure('农艺垄顶宽', 'cm', 56)
    .measure('农艺垄间距', 'cm', 85)
    .measure(
      '穴距',
      'mm',
      groups(rows, () => dice.series(10, spacing * 0.86, spacing * 1.14)),
    )
    .measure(
      '穴粒数',
      '粒',
      groups(rows, () => Array.from({ length: 10 }, () => dice.pick([...'12222223']))),
    )
    .measure(
      '播种深度',
      'cm',
      groups(3, () => dice.series(5, 3.6, 5.4, 1)),
    )
    .measure('垄高', 'cm', passes(13))
    .measure('垄顶宽', 'cm', passes(56))
    .measure('垄间距', 'cm', passes(85));
  // A real test has a few points out of band; these keep every rate clear of its limit.
  if (dice.int(0, 1)) records.set('measurements', '播种深度', { [dice.int(1, 5)]: dice.text(5.6, 6.1, 1) });
  if (dice.int(0, 1)) records.set('measurements', '垄顶宽', { [dice.int(1, 5)]: dice.text(51.5, 52.8, 1) });
  if (dice.int(0, 1)) records.set('measurements', '穴粒数', { [dice.int(1, 10)]: '4' });
}
