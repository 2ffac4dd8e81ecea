import { addDesign, addInstruments, addSafety, addSoilLayers, addWeather, begin, paperwork } from './common.ts';
import type { Options } from './common.ts';
import { groups, type Dice } from './dice.ts';
import { people } from './names.ts';
import type { Records } from './records.ts';

export const QUESTIONS = [
  '土壤质地适用情况',
  '耕前植被适用情况',
  '种植方式适用情况',
  '土壤特性适用情况',
  '深松深度的适用情况',
  '浅翻深度的变化情况',
  '耕后植被覆盖情况',
  '大小田块适用情况',
  '地头转弯情况',
  '机耕道及田间行走情况',
];
const CLAUSES = '4.2.1.1 4.2.1.2 4.2.1.3 4.2.2.1a 4.2.2.1b 4.2.2.1c 4.2.2.1d 4.2.2.1e 4.2.2.1f 4.2.2.2';

/** `shanks` is 深松部件数量, which sets the class. */
export function subsoiler(options: Options & { shanks?: number } = {}): Records {
  const { shanks = 5 } = options;
  const start = begin(options, 6);
  const { dice } = start;
  const large = shanks >= 6;
  const pitch = dice.pick([50, 55, 60]);
  const width = pitch * shanks;
  const name = '深松浅翻机';
  const model = `1SF-${width}${start.options.series}`;
  const samples = large ? 'two supplied' : 'two drawn';
  const records = paperwork(start, { outline: 'subsoiler-plough-draft', name, model, kind: '推广', samples });
  const sold = dice.int(14, 90);
  records.add(
    'application',
    { 项目: '生产量', 内容: String(sold + dice.int(10, 30)) },
    { 项目: '销售量', 内容: String(sold) },
  );
  addDesign(records, dice, [
    ['型号名称', '/', `${model}型${name}`, 'same'],
    ['结构型式', '/', large ? '牵引式' : '悬挂式', 'same'],
    ['配套动力', 'kW', `${shanks * 20}～${shanks * 30}`],
    ['工作状态外形尺寸(长×宽×高)', 'cm', [150 + shanks * 45, width + 25, dice.int(135, 170)].join('×'), 'measured'],
    ['翻转机构型式', '/', dice.pick(['液压翻转式', '/']), 'same'],
    ['深松部件结构型式', '/', dice.pick(['曲面铲式', '翼铲式', '凿形铲式']), 'same'],
    ['深松部件间距', 'cm', pitch, 'measured'],
    ['深松部件数量', '个', shanks, 'same'],
    ['浅翻部件(犁体)类型', '/', '通用型铧式犁体', 'same'],
    ['浅翻部件(犁体)数量', '个', shanks, 'same'],
    ['浅翻部件(犁体)幅宽', 'cm', pitch - 10, 'same'],
    ['犁铧类型', '/', dice.pick(['梯形', '凿形']), 'same'],
    ['犁壁类型', '/', dice.pick(['整体式', '组合式', '栅条式']), 'same'],
    ['总工作幅宽', 'cm', width, 'measured'],
    ['限深轮(运输轮)结构型式', '/', dice.pick(['充气轮胎', '钢制轮']), 'same'],
    ['限深轮(运输轮)数量', '个', 2, 'same'],
  ]);
  addInstruments(
    records,
    dice,
    ['电子台秤', '质量', '0～6000 g', '1 g'],
    ['土壤坚实度仪', '压强', '0～5 MPa', '0.05 MPa'],
  );
  addSafety(records, CLAUSES, width + 25 > 210 ? [] : ['4.2.2.1f']);
  records
    .measure('运输宽度', 'm', (width + 25) / 100)
    .measure('测区长度', 'm', dice.int(6, 10) * 10)
    .measure('拖拉机功率', 'kW', shanks * 22)
    .measure('滑转率', '%', dice.series(2, 9, 16, 1));
  addWeather(records, dice, 3);
  addSoilLayers(records, dice);
  const shallow = dice.int(14, 18);
  records
    .measure('植被高度', 'cm', dice.series(5, 16, 26))
    .measure('植被密度', 'g/m²', dice.series(5, 420, 560))
    .measure('入土行程', 'm', dice.text(2.6, 4.8, 1))
    .measure('深松深度', 'cm', dice.series(5, 33, 38.5, 1))
    .measure(
      '浅翻深度',
      'cm',
      groups(['左', '右'], () => dice.series(11, shallow - 1.5, shallow + 1.5, 1)),
    )
    .measure('地表以上植被质量', 'g', dice.series(3, 45, 110, 1))
    .measure('地表以下植被质量', 'g', dice.series(3, 260, 420, 1))
    .measure('作业时间', 'h', dice.series(3, 6.05, 6.3, 2))
    .add('faults', { 来源: '生产查定', 级别: '轻度', 排除时间: dice.text(3, 8), 单位: 'min', 描述: '限深轮销轴脱出' });
  addSurvey(records, dice, large ? 5 : 10);
  return records;
}

function addSurvey(records: Records, dice: Dice, users: number): void {
  const regions = dice.pick([
    ['辽宁', '内蒙古', '河北'],
    ['山西', '陕西', '甘肃'],
    ['河南', '安徽', '江苏'],
  ]);
  people(dice, '农户', users).forEach((用户, index) => {
    const 区域 = regions[index % 3]!;
    const middling = dice.int(0, 13);
    const answers = QUESTIONS.map((question, place) => [question, place === middling ? '中' : dice.pick(['优', '良'])]);
    records.add('survey', {
      用户,
      区域,
      作业季数: dice.text(1, 3),
      ...Object.fromEntries(answers),
      满意度: index % 3 === 0 ? '5' : dice.text(4, 5),
      重大质量故障: '无',
      安全事故: '无',
      // No Chinese number starts with 000.
      电话: `000-${dice.int(1000, 9999)}-${dice.int(100, 999)}${index}`,
      地址: `${区域}虚构乡${dice.int(1, 40)}村${dice.int(101, 399)}号`,
    });
  });
}
